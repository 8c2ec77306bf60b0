import type { FieldPath } from '../../schema/types';
import type { Expression, Reference } from '../expressions/expression';
import { rewrite } from '../expressions/traverse';
import type { Plan, Scan } from './plan';
import { newReference } from './reference';
import { mapExpressions, mapSteps } from './walk';

interface Origin {
  /** The columns of the scan that it comes from; this list grows. */
  readonly siblings: Scan['columns'][number][];
  readonly path: FieldPath;
}

/** Makes each struct field that is read from a file a column of the scan, so that the rest need not be decoded. */
export function scanNestedFields(root: Plan): Plan {
  const origins = new Map<number, Origin>();

  function asScanColumn(node: Expression): Reference | undefined {
    if (node.kind === 'reference') return origins.has(node.id) ? node : undefined;
    if (node.kind !== 'call' || node.name !== 'field') return undefined;
    const [operand, ordinal] = node.args;
    const struct = asScanColumn(operand!);
    if (struct?.type.kind !== 'struct' || ordinal?.kind !== 'literal') return undefined;
    const { siblings, path: parent } = origins.get(struct.id)!;
    const path = [...parent, struct.type.fields[ordinal.value as number]!.name];
    const known = siblings.find((column) => JSON.stringify(column.path) === JSON.stringify(path));
    if (known) return { ...known.output, nullable: node.nullable };
    const output = newReference(path.join('.'), node);
    siblings.push({ output, path });
    origins.set(output.id, { siblings, path });
    return output;
  }

  return mapSteps(root, (step) => {
    if (step.kind === 'scan') {
      const siblings = [...step.columns];
      // Only a file's names are sure to be unique, and only a file has decoding to save.
      if (step.dataset.info.files.length === 0) return step;
      for (const { output, path } of siblings) origins.set(output.id, { siblings, path });
      return { ...step, columns: siblings };
    }
    const rewritten = mapExpressions(step, (expression) => rewrite(expression, asScanColumn));
    if (rewritten.kind === 'compute') {
      for (const { output, expression } of rewritten.bindings) {
        const origin = expression.kind === 'reference' && origins.get(expression.id);
        if (origin) origins.set(output.id, origin);
      }
    }
    return rewritten;
  });
}
