import { FiresteelError } from '../errors';
import { containsType, type Schema, structOf } from '../schema/types';

/** A format that finds values by name would lose one of two columns or fields with the same name. */
export function refuseRepeatedNames(schema: Schema, formatTitle: string): void {
  containsType(structOf(schema), (type) => {
    const seen = new Set<string>();
    for (const { name } of type.kind === 'struct' ? type.fields : []) {
      if (seen.size < seen.add(name).size) continue;
      const message = `${formatTitle} cannot hold the column \`${name}\`: the name occurs twice, so rename one with AS.`;
      throw new FiresteelError('input', message, { subject: name });
    }
    return false;
  });
}
