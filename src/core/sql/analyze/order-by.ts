import { queryError } from '../../errors';
import type { Expression } from '../expressions/expression';
import { expressionKey, referencesOf, rewrite } from '../expressions/traverse';
import type { Plan, SortKey } from '../plan/plan';
import { newReference } from '../plan/reference';
import { idsOf, visibleColumns } from '../plan/walk';
import type { SortItem } from '../syntax/ast';
import { resolve, sortKey } from './expressions';
import { distinct, ordinalOf } from './grouping';
import { type Column, type Named, type Relation, sameName, type Scope } from './scope';
import type { SelectItem } from './select-list';

export function resolveOrderBy(orderBy: readonly SortItem[], outputs: readonly Named[], scope: Scope): SortKey[] {
  const [first, second] = orderBy;
  const isAll =
    first?.expression.kind === 'name' &&
    !second &&
    first.expression.parts.map(({ text }) => text.toLowerCase()).join('.') === 'all';
  if (isAll && ![...outputs, ...scope.columns].some(({ name }) => sameName(name, 'all'))) {
    return outputs.map(({ expression }) => sortKey(first, expression));
  }
  return orderBy.map((item) => {
    const ordinal = ordinalOf(item.expression, outputs.length, 'ORDER BY');
    return sortKey(item, ordinal === undefined ? resolve(item.expression, scope) : outputs[ordinal]!.expression);
  });
}

export function sorted(input: Plan, keys: readonly SortKey[]): Plan {
  return keys.length > 0 ? { kind: 'sort', input, keys } : input;
}

/** A column that is not selected under its own name stands for nothing after DISTINCT. */
export function leftByDistinct(columns: readonly Column[], items: readonly SelectItem[]): Column[] {
  return columns.map((column) => {
    const isKept = items.some(({ name, output }) => output.id === column.expression.id && sameName(name, column.name));
    return isKept ? column : { ...column, expression: newReference(column.name, column.expression) };
  });
}

/** After DISTINCT only the selected values are left to sort by. */
export function sortDistinct(projected: Relation, keys: readonly SortKey[], orderBy: readonly SortItem[]): Relation {
  const { plan, columns } = distinct(projected);
  const outputs = new Map<string, Expression>();
  columns.forEach(({ expression: output }, index) => {
    outputs.set(expressionKey(projected.columns[index]!.expression), output);
  });
  const kept = idsOf(visibleColumns(plan));
  const distinctKeys = keys.map((key, index) => {
    const expression = rewrite(key.expression, (node) => outputs.get(expressionKey(node)));
    const missing = referencesOf(expression).find(({ id }) => !kept.has(id));
    if (!missing) return { ...key, expression };
    const message = `With DISTINCT, ORDER BY can use only the selected columns, and ${missing.text} is not one.`;
    throw queryError('UNRESOLVED_COLUMN', message, orderBy[index]?.expression.span);
  });
  return { plan: sorted(plan, distinctKeys), columns };
}
