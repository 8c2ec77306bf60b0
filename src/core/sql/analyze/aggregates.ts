import { queryError } from '../../errors';
import { BYTE, LONG } from '../../schema/types';
import type { Expression } from '../expressions/expression';
import { expressionKey, isVolatile, referencesOf } from '../expressions/traverse';
import { distinctly } from '../functions/aggregate/distinct';
import type { AggregateFunction, BoundAggregate, GroupingFunction } from '../functions/definition';
import { binaryOperator } from '../functions/scalar/operators';
import type { AggregateCall } from '../plan/plan';
import { newReference } from '../plan/reference';
import { hasSubquery, idsOf } from '../plan/walk';
import { type CallNode, callSite, refuseModifiers, resolveArguments } from './calls';
import { parameterIds } from './correlation';
import { resolve, resolveCondition, sortKey } from './expressions';
import { asParameter } from './names';
import type { Clause, Scope } from './scope';

const MISPLACED_AGGREGATE: Partial<Record<Clause, string>> = {
  WHERE: 'INVALID_WHERE_CONDITION',
  'GROUP BY': 'GROUP_BY_AGGREGATE',
  'an aggregate': 'NESTED_AGGREGATE_FUNCTION',
  FILTER: 'INVALID_AGGREGATE_FILTER',
  VALUES: 'INVALID_INLINE_TABLE',
  LIMIT: 'INVALID_LIMIT_LIKE_EXPRESSION',
};

/** Inside an aggregate, a name is an input column before it is an alias. */
function argumentScope(scope: Scope, clause: Clause): Scope {
  return {
    environment: scope.environment,
    clause,
    columns: scope.columns,
    aliases: scope.aliases,
    variables: scope.variables,
  };
}

/** Binds an aggregate's call, for a group or for a window. */
export function bindAggregate(
  written: CallNode,
  definition: AggregateFunction,
  scope: Scope,
): { aggregate: BoundAggregate; text: string } {
  const [first] = written.args;
  const isCountOfRows =
    definition.name === 'count' && written.args.length === 1 && first?.kind === 'star' && !written.isDistinct;
  if (isCountOfRows && first.qualifier.length > 0) {
    throw queryError(
      'INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT',
      'Write count(*), or name the columns to count.',
    );
  }
  const node: CallNode = isCountOfRows
    ? { ...written, args: [{ kind: 'number', text: '1', span: first.span }] }
    : written;
  refuseModifiers({
    ...node,
    isDistinct: false,
    filter: undefined,
    withinGroup: definition.takesOrder ? undefined : node.withinGroup,
    ignoresNulls: !definition.takesNullTreatment && node.ignoresNulls,
  });
  const withinGroup = node.withinGroup?.map((item) => sortKey(item, resolve(item.expression, scope)));
  const site = { ...callSite(node, scope), withinGroup };
  const args = resolveArguments(node, definition, scope);
  const bound = definition.bind(args, site);
  const head = bound.text ?? `${site.name}(${args.map(({ text }) => text).join(', ')})`;
  if (!node.isDistinct) return { aggregate: bound, text: head };
  return { aggregate: distinctly(bound), text: head.replace('(', '(DISTINCT ') };
}

export function resolveAggregate(node: CallNode, definition: AggregateFunction, scope: Scope): Expression {
  const { outer } = scope.environment;
  const [knownParameters = 0, knownUses = 0] = [outer?.parameters.length, outer?.uses.length];
  const { aggregate, text } = bindAggregate(node, definition, argumentScope(scope, 'an aggregate'));
  const ownFilter = node.filter && resolveCondition(node.filter, argumentScope(scope, 'FILTER'));
  const inputs = ownFilter ? [...aggregate.args, ownFilter] : aggregate.args;
  const read = referencesOf(...inputs);

  const parameters = parameterIds(scope.environment);
  if (outer && read.length > 0 && read.every(({ id }) => parameters.has(id))) {
    // An aggregate of outer columns alone belongs to the outer query.
    outer.parameters.length = knownParameters;
    outer.uses.length = knownUses;
    return asParameter(resolve(node, outer.scope), outer);
  }
  if (!scope.aggregates) {
    const advice = scope.clause === 'WHERE' ? '; use HAVING' : '';
    const errorClass = MISPLACED_AGGREGATE[scope.clause] ?? 'UNSUPPORTED_EXPR_FOR_OPERATOR';
    throw queryError(errorClass, `The aggregate ${text} cannot stand in ${scope.clause}${advice}.`);
  }
  const derived = [...scope.aggregates, ...(scope.windows ?? [])].map(({ output }) => output);
  const barred = idsOf([...derived, ...(scope.variables ?? []).map(({ expression }) => expression)]);
  if (read.some(({ id }) => barred.has(id))) {
    const errorClass = scope.clause === 'SELECT' ? 'UNSUPPORTED_FEATURE' : 'NESTED_AGGREGATE_FUNCTION';
    throw queryError(errorClass, `${text} can aggregate only over the input's columns.`);
  }
  if (inputs.some((input) => isVolatile(input) && !hasSubquery(input))) {
    const message = `${text} aggregates a random value; compute that in a subquery first.`;
    throw queryError('AGGREGATE_FUNCTION_WITH_NONDETERMINISTIC_EXPRESSION', message);
  }

  const shared = scope.aggregateFilter;
  const filter = shared && ownFilter ? binaryOperator('and', shared, ownFilter) : (shared ?? ownFilter);
  const fullText = ownFilter ? `${text} FILTER (WHERE ${ownFilter.text})` : text;
  const call = { output: newReference(fullText, aggregate), aggregate, filter };
  const twin = scope.aggregates.find((known) => callKey(known) === callKey(call));
  if (!twin) scope.aggregates.push(call);
  return { ...(twin ?? call).output, text: fullText };
}

function callKey({ aggregate, filter }: AggregateCall): string {
  return [aggregate.name, ...aggregate.args.map((arg) => expressionKey(arg)), filter && expressionKey(filter)].join(
    '|',
  );
}

export function resolveGrouping(node: CallNode, definition: GroupingFunction, scope: Scope): Expression {
  if (!scope.groupings) {
    throw queryError('UNSUPPORTED_GROUPING_EXPRESSION', `${definition.name} needs ROLLUP, CUBE or GROUPING SETS.`);
  }
  const args = resolveArguments(node, definition, argumentScope(scope, 'an aggregate'));
  const text = `${definition.name}(${args.map((arg) => arg.text).join(', ')})`;
  const output = newReference(text, { type: definition.name === 'grouping' ? BYTE : LONG, nullable: false });
  scope.groupings.push({ output, args });
  return output;
}
