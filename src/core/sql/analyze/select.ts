import { queryError } from '../../errors';
import { expressionKey, referencesOf } from '../expressions/traverse';
import { type AggregateCall, type Binding, compute, filtered, type Plan, type WindowCall } from '../plan/plan';
import { idsOf, mapExpressions } from '../plan/walk';
import type { Select, SortItem } from '../syntax/ast';
import { refuseCorrelatedValues, refuseOuterColumns } from './correlation';
import { at } from './errors';
import { resolveCondition } from './expressions';
import type { Generator } from './generators';
import { group, type Grouped, resolveGroupBy } from './grouping';
import { leftByDistinct, resolveOrderBy, sortDistinct, sorted } from './order-by';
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
import { aliasesOf, groupableValues, resolveSelectList, type SelectItem } from './select-list';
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
  const grouping =
    select.groupBy && resolveGroupBy(select.groupBy, groupableValues(items, generators), derived, groupScope);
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
  // Windows see the generated rows, unless those come from groups or from a window's value.
  const windowIds = idsOf(windows.map(({ output }) => output));
  const areLate = isGrouped || referencesOf(...generators.map(({ rows }) => rows)).some(({ id }) => windowIds.has(id));
  const generate = (below: Plan, generator: Generator): Plan => generator.applyTo(below, lift);
  if (!areLate) plan = generators.reduce(generate, plan);
  if (windows.length > 0) plan = mapExpressions({ kind: 'window', input: plan, calls: windows }, (part) => lift(part));
  if (areLate) plan = generators.reduce(generate, plan);
  if (qualify) plan = filtered(plan, [lift(qualify)]);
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
