import { queryError } from '../../errors';
import type { Expression } from '../expressions/expression';
import { expressionKey, referencesOf, rewrite } from '../expressions/traverse';
import {
  type AggregateCall,
  type Binding,
  compute,
  filtered,
  type Plan,
  type SortKey,
  type WindowCall,
} from '../plan/plan';
import { newReference } from '../plan/reference';
import { idsOf, mapExpressions, visibleColumns } from '../plan/walk';
import type { Select, SortItem } from '../syntax/ast';
import { refuseCorrelatedValues, refuseOuterColumns } from './correlation';
import { at } from './errors';
import { resolve, resolveCondition, sortKey } from './expressions';
import { distinct, group, type Grouped, ordinalOf, resolveGroupBy } from './grouping';
import { analyzeRelation } from './relations';
import {
  asNullable,
  type Column,
  type Environment,
  type GroupingCall,
  type Named,
  type Relation,
  sameName,
  type Scope,
} from './scope';
import { aliasesOf, resolveSelectList, type SelectItem } from './select-list';
import { oneRow } from './tables';
import { withTimeWindow } from './time-window';

/** To Spark, HAVING and ORDER BY do not even see a column that is not grouped. */
const UNSEEN = 'UNRESOLVED_COLUMN';

/** ORDER BY is analyzed with its SELECT, since it may use the input's columns and add aggregates. */
export function analyzeSelect(written: Select, orderBy: readonly SortItem[], environment: Environment): Relation {
  const [select, input] = withTimeWindow(written, analyzeInput(written, environment), environment);
  const aggregates: AggregateCall[] = [];
  const windows: WindowCall[] = [];
  const groupings: GroupingCall[] = [];
  const hasSets = Array.isArray(select.groupBy) && select.groupBy.some(({ isPlain }) => !isPlain);
  const rows: Scope = {
    environment,
    clause: 'SELECT',
    columns: hasSets ? input.columns.map(asNullable) : input.columns,
  };
  const groups: Scope = { ...rows, aggregates, groupings: hasSets ? groupings : undefined };
  const windowed: Scope = { ...groups, windows, namedWindows: select.windows };

  const { items, generators } = resolveSelectList(select.items, windowed);
  const aliases = aliasesOf(items);
  const derived = [...aggregates, ...windows, ...groupings].map(({ output }) => output);
  const selected = items.map(({ expression }) => expression);
  const groupScope: Scope = { environment, clause: 'GROUP BY', columns: input.columns, aliases };
  const grouping = select.groupBy && resolveGroupBy(select.groupBy, selected, derived, groupScope);
  const leadingAliases = aliases.filter(
    ({ name }) => !grouping?.keys.some((key) => key.kind === 'reference' && sameName(name, key.text)),
  );
  const having =
    select.having && resolveCondition(select.having, { ...groups, clause: 'HAVING', leadingAliases, aliases });
  const qualify = select.qualify && resolveCondition(select.qualify, { ...windowed, clause: 'QUALIFY', aliases });
  if (qualify && windows.length === 0) {
    throw queryError(
      'QUALIFY_REQUIRES_WINDOW_FUNCTION',
      'QUALIFY filters by a window function, and there is none.',
      select.qualify.span,
    );
  }
  const isGrouped = grouping !== undefined || having !== undefined || aggregates.length > 0;
  const outputs = items.map((item): Named => ({ ...item, expression: item.output }));
  const sortScope: Scope = {
    ...groups,
    clause: 'ORDER BY',
    aliases,
    aggregates: isGrouped && !select.isDistinct ? aggregates : undefined,
  };
  const sortKeys = resolveOrderBy(orderBy, outputs, {
    ...sortScope,
    leadingAliases: outputs,
    columns: select.isDistinct ? leftByDistinct(rows.columns, items) : rows.columns,
  });

  at(select.span, () => {
    const sortValues = sortKeys.map(({ expression }) => expression);
    refuseOuterColumns(sortValues, 'ORDER BY', environment);
    refuseCorrelatedValues(sortValues, 'ORDER BY');
    if (!isGrouped) return;
    const keys = new Set(grouping?.keys.map((key) => expressionKey(key)));
    const inputs = aggregates.flatMap(({ aggregate }) => aggregate.args);
    refuseOuterColumns([...selected, ...(grouping?.keys ?? []), ...inputs], 'an aggregation', environment);
    const ungrouped = selected.filter((item) => !keys.has(expressionKey(item)));
    refuseCorrelatedValues(ungrouped, 'a grouped SELECT', 'SCALAR_SUBQUERY_IS_IN_GROUP_BY_OR_AGGREGATE_FUNCTION');
  });

  const { plan: grouped, lift }: Grouped = isGrouped
    ? at(select.span, () => group(input, grouping ?? { keys: [] }, aggregates, groupings, environment.books.spans))
    : { plan: input.plan, lift: (same) => same };
  // A fault in the select list is told before one in HAVING.
  selected.forEach((item) => lift(item));
  let plan = having ? filtered(grouped, [lift(having, UNSEEN)]) : grouped;
  if (windows.length > 0) plan = mapExpressions({ kind: 'window', input: plan, calls: windows }, (part) => lift(part));
  if (qualify) plan = filtered(plan, [lift(qualify)]);
  plan = generators.reduce((below, generator) => generator.applyTo(below, lift), plan);
  const projected = project(plan, items, lift);
  const keys = sortKeys.map((key) => ({ ...key, expression: lift(key.expression, UNSEEN) }));
  if (!select.isDistinct) return { ...projected, plan: sorted(projected.plan, keys) };
  return at(select.span, () => sortDistinct(projected, keys, orderBy));
}

function analyzeInput({ from, where }: Select, environment: Environment): Relation {
  const relation = from ? analyzeRelation(from, environment) : oneRow();
  if (!where) return relation;
  const condition = resolveCondition(where, { environment, clause: 'WHERE', columns: relation.columns });
  return { ...relation, plan: filtered(relation.plan, [condition]) };
}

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

function project(input: Plan, items: readonly SelectItem[], lift: Grouped['lift']): Relation {
  const bindings: Binding[] = [];
  const columns = items.map(({ name, qualifier, definition, origin, output, expression: original }): Column => {
    const expression = lift(original);
    const isColumn = original.kind === 'reference' && original.id === output.id && expression.kind === 'reference';
    if (!isColumn) bindings.push({ output, expression });
    const reference = isColumn ? expression : { ...output, nullable: expression.nullable };
    return { name, qualifier, definition, origin, expression: { ...reference, text: name } };
  });
  return { plan: compute(input, bindings), columns };
}

/** A column that is not selected under its own name stands for nothing after DISTINCT. */
function leftByDistinct(columns: readonly Column[], items: readonly SelectItem[]): Column[] {
  return columns.map((column) => {
    const isKept = items.some(({ name, output }) => output.id === column.expression.id && sameName(name, column.name));
    return isKept ? column : { ...column, expression: newReference(column.name, column.expression) };
  });
}

/** After DISTINCT only the selected values are left to sort by. */
function sortDistinct(projected: Relation, keys: readonly SortKey[], orderBy: readonly SortItem[]): Relation {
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
