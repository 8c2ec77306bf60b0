import type { ScanFilter } from '../../../read/dataset';
import { isIntegral } from '../../../schema/types';
import type { Expression, Literal, Reference } from '../../../sql/expressions/expression';
import { bitWidth } from '../../../sql/types/integers';
import type { Value } from '../../../values/value';

/** A comparison of a column with a constant of the column's own type. */
export interface Bound extends Omit<ScanFilter, 'path'> {
  readonly column: Reference;
}

const MIRRORED = { '=': '=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

/** The bounds that together say just what the condition says, if there are such. */
export function boundsOf(condition: Expression): Bound[] | undefined {
  if (condition.kind !== 'call') return undefined;
  const [a, b, c] = condition.args as [Expression, Expression, Expression];
  let bounds: (Bound | undefined)[] = [undefined];
  if (condition.name === 'between') bounds = [bound(a, '>=', b), bound(a, '<=', c)];
  else if (Object.hasOwn(MIRRORED, condition.name)) {
    const operator = condition.name as Bound['operator'];
    bounds = [bound(a, operator, b) ?? bound(b, MIRRORED[operator], a)];
  }
  return bounds.every((found) => found !== undefined) ? bounds : undefined;
}

function bound(side: Expression, operator: Bound['operator'], constant: Expression): Bound | undefined {
  if (constant.kind !== 'literal' || constant.value === null) return undefined;
  if (side.kind === 'reference') return { column: side, operator, value: constant.value };
  const column = side.kind === 'call' && side.name === 'cast' ? side.args[0]! : undefined;
  if (column?.kind !== 'reference') return undefined;
  const value = narrowed(constant, column);
  return value === undefined ? undefined : { column, operator, value };
}

/** The constant as a value of the integer column that was widened to meet it. */
function narrowed({ value, type }: Literal, column: Reference): Value | undefined {
  if (!isIntegral(type) || !isIntegral(column.type) || bitWidth(column.type) >= bitWidth(type)) return undefined;
  return Math.abs(Number(value)) < 2 ** (bitWidth(column.type) - 1) ? Number(value) : undefined;
}
