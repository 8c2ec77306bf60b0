import { BINARY, STRING } from '../../../../schema/types';
import { byteString, bytesOfString } from '../../../../values/bytes';
import type { Row } from '../../../../values/value';
import { strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { coerceTo, unify } from '../../../types/coerce';

/** Joins arrays, binaries or else texts. */
export function concat(parts: readonly Expression[]): Expression {
  const name = 'concat';
  const allAre = (kind: string): boolean => parts.length > 0 && parts.every(({ type }) => type.kind === kind);
  if (allAre('array')) {
    const args = unify(parts, name);
    return strictCall({ name, args, type: args[0]!.type }, (...arrays: Row[]) => ([] as Row).concat(...arrays));
  }
  if (allAre('binary')) {
    return strictCall({ name, args: parts, type: BINARY }, (...all: Uint8Array[]) =>
      bytesOfString(all.map(byteString).join('')),
    );
  }
  const spec = { name, args: parts.map((part) => coerceTo(part, STRING, name)), type: STRING };
  if (parts.length === 2) return strictCall(spec, (a: string, b: string) => a + b);
  return strictCall(spec, (...texts: string[]) => texts.join(''));
}
