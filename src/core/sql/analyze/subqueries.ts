import { queryError } from '../../errors';
import { sqlName } from '../../schema/type-names';
import { BOOLEAN, type Field } from '../../schema/types';
import { literal } from '../expressions/build';
import type { Expression, Reference } from '../expressions/expression';
import { onlyRow } from '../functions/aggregate/picking';
import type { BoundAggregate } from '../functions/definition';
import { binaryOperator, isBoolean, structOfExpressions } from '../functions/scalar/operators';
import { compute, type Plan, type Projection, type Subquery } from '../plan/plan';
import { asColumns, newReference } from '../plan/reference';
import type { NodeOf, Query, RelationNode } from '../syntax/ast';
import { castTo } from '../types/cast';
import { requireOrderable, widerType } from '../types/coerce';
import { resolve, resolveList } from './expressions';
import { analyzeQuery } from './query';
import { type Correlation, type Scope, shownColumns } from './scope';

function analyzeInside(query: Query, scope: Scope): Projection & { outer: Correlation } {
  const outer: Correlation = { scope, parameters: [], uses: [] };
  const { plan, columns } = analyzeQuery(query, { ...scope.environment, outer });
  return { plan, columns: shownColumns(columns).map(({ expression }) => expression), outer };
}

export function subqueryCall(
  form: Subquery['subquery']['form'],
  node: Query | RelationNode,
  { plan, columns }: Projection,
  { parameters, uses }: Correlation,
  result: Omit<Field, 'name'>,
  sought: readonly Expression[] = [],
): Subquery {
  const name = { scalar: 'scalarsubquery', exists: 'exists', in: 'listquery' }[form];
  const outerValues = parameters.map(({ expression }) => expression);
  return {
    kind: 'call',
    // GROUP BY knows a subquery in the select list by being written alike.
    name: `${name} ${JSON.stringify(node, (key, value: unknown) => (key === 'span' ? undefined : value))}`,
    args: [...outerValues, ...sought],
    type: result.type,
    nullable: result.nullable,
    text: `${name}(${uses.join(', ')})`,
    // This keeps it from being folded, moved or evaluated anywhere but in the engine.
    isVolatile: true,
    subquery: { form, plan, columns, parameters: parameters.map(({ output }) => output) },
    compile() {
      throw new Error('a subquery was evaluated outside the engine');
    },
  };
}

/** The one row of `aggregate` over all of `input`. */
export function aggregatedWhole(input: Plan, aggregate: BoundAggregate): Projection {
  const output = newReference('value', aggregate);
  return { plan: { kind: 'aggregate', input, keys: [], calls: [{ output, aggregate }] }, columns: [output] };
}

function hasOneRowAtMost(plan: Plan): boolean {
  if (plan.kind === 'aggregate') return plan.keys.length === 0;
  if (plan.kind === 'limit' && plan.count !== undefined && plan.count <= 1) return true;
  return (plan.kind === 'compute' || plan.kind === 'filter') && hasOneRowAtMost(plan.input);
}

export function resolveSubquery(node: NodeOf<'subquery' | 'exists'>, scope: Scope): Expression {
  const { plan, columns, outer } = analyzeInside(node.query, scope);
  if (node.kind === 'exists')
    return subqueryCall('exists', node.query, { plan, columns: [] }, outer, { type: BOOLEAN, nullable: false });
  const [column] = columns;
  if (!column || columns.length > 1) {
    const message = `A subquery that stands for a value must have one column, not ${columns.length}.`;
    throw queryError('INVALID_SUBQUERY_EXPRESSION', message);
  }
  const single = hasOneRowAtMost(plan) ? { plan, columns } : aggregatedWhole(plan, onlyRow(column));
  return subqueryCall('scalar', node.query, single, outer, { type: column.type, nullable: true });
}

export function resolveInQuery(node: NodeOf<'in-query'>, scope: Scope, isNegated: boolean): Expression {
  const values =
    node.operand.kind === 'tuple' ? resolveList(node.operand.items, scope) : [resolve(node.operand, scope)];
  const { plan, columns, outer } = analyzeInside(node.query, scope);
  if (values.length !== columns.length) {
    const message = `IN compares ${values.length} values with a subquery of ${columns.length} columns.`;
    throw queryError('DATATYPE_MISMATCH', message);
  }
  const types = values.map((value, at) => commonType(value, columns[at]!));
  const listed = asColumns(columns.map((column, at) => castTo(column, types[at]!)));
  const nullable = [...values, ...columns].some((side) => side.nullable);
  const sought = values.map((value, at) => castTo(value, types[at]!));
  const list = { plan: compute(plan, listed.bindings), columns: listed.columns };
  const test = subqueryCall('in', node.query, list, outer, { type: BOOLEAN, nullable }, sought);
  const text = `(${(values.length > 1 ? structOfExpressions(values) : values[0]!).text} IN (${test.text}))`;
  // Spark runs IN and NOT IN as joins, so where the standard gives null both give false.
  const known = isNegated ? isBoolean(test, false, true) : binaryOperator('<=>', test, literal(true, BOOLEAN));
  return { ...known, nullable, text };
}

function commonType(value: Expression, column: Reference): Field['type'] {
  requireOrderable(value, 'IN');
  const type = widerType(value.type, column.type);
  if (type) return type;
  throw queryError('DATATYPE_MISMATCH', `IN cannot compare ${sqlName(value.type)} with ${sqlName(column.type)}.`);
}
