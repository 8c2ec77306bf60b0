import { queryError, unsupported } from '../../errors';
import { type Field, VOID } from '../../schema/types';
import { literal } from '../expressions/build';
import type { Expression, Lambda } from '../expressions/expression';
import type { CallSite, FunctionDefinition } from '../functions/definition';
import { markedIfLate } from '../functions/late';
import { findFunction, FUNCTION_NAMES } from '../functions/registry';
import { SPARK_FUNCTION_NAMES } from '../functions/spark-only';
import { hasSubquery } from '../plan/walk';
import { newReference } from '../plan/reference';
import type { ExpressionNode, NodeOf } from '../syntax/ast';
import { parseTypeText } from '../syntax/parse-type';
import { resolveAggregate, resolveGrouping } from './aggregates';
import { unknownName } from './errors';
import { resolve, resolveList } from './expressions';
import type { Scope } from './scope';
import { resolveWindow } from './windows';

export type CallNode = NodeOf<'call'>;

export function definitionOf({ name }: CallNode): FunctionDefinition {
  const definition = findFunction(name.text);
  if (definition) return definition;
  if (SPARK_FUNCTION_NAMES.includes(name.text.toLowerCase())) throw unsupported(`The function ${name.text}`, name.span);
  throw unknownName('UNRESOLVED_ROUTINE', 'function', name, FUNCTION_NAMES);
}

export function resolveCall(node: CallNode, scope: Scope): Expression {
  const definition = definitionOf(node);
  if (node.over) return resolveWindow(node, definition, scope);
  switch (definition.kind) {
    case 'aggregate':
      return resolveAggregate(node, definition, scope);
    case 'grouping':
      return resolveGrouping(node, definition, scope);
    case 'window':
      throw queryError('WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE', `${node.name.text} needs an OVER clause.`);
    case 'generator': {
      const message = `${node.name.text} gives rows, so it must stand alone in the select list, or in LATERAL VIEW.`;
      throw queryError('UNSUPPORTED_GENERATOR', message);
    }
    case 'scalar': {
      refuseModifiers(node);
      const call = definition.bind(resolveArguments(node, definition, scope), callSite(node, scope));
      if (call.kind === 'call' && call.isVolatile) scope.environment.books.volatileCalls++;
      return markedIfLate(definition.name, call);
    }
  }
}

/** Refuses the clauses that only aggregates take. */
export function refuseModifiers({ name, isDistinct, filter, withinGroup, ignoresNulls }: CallNode): void {
  const given = { DISTINCT: isDistinct, FILTER: filter, 'WITHIN GROUP': withinGroup, 'IGNORE NULLS': ignoresNulls };
  const modifier = Object.entries(given).find(([, value]) => value)?.[0];
  if (modifier) throw queryError('INVALID_SQL_SYNTAX', `${name.text} does not take ${modifier}.`);
}

export function resolveArguments(node: CallNode, definition: FunctionDefinition, scope: Scope): Expression[] {
  const isLambdaPlace = (arg: ExpressionNode): boolean =>
    arg.kind === 'lambda' && definition.category === 'higher-order';
  const args = node.args.flatMap((arg) => (isLambdaPlace(arg) ? [literal(null, VOID)] : resolveList([arg], scope)));
  const [least, most] = definition.arity;
  if (args.length < least || args.length > most) {
    const wanted = least === most ? `${least}` : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
    const noun = wanted === '1' || wanted === 'at least 1' ? 'argument' : 'arguments';
    const message = `${definition.name}(${definition.parameters}) takes ${wanted} ${noun}, not ${args.length}.`;
    throw queryError('WRONG_NUM_ARGS', message, node.span);
  }
  return args;
}

export function callSite(node: CallNode, scope: Scope): CallSite {
  return {
    name: node.name.text.toLowerCase(),
    now: scope.environment.analysis.now,
    lambda: (position, variables, required = variables.length) =>
      resolveLambda(node.args[position]!, variables, required, scope),
    parseType: parseTypeText,
    isDistinct: node.isDistinct,
    ignoresNulls: node.ignoresNulls,
  };
}

function resolveLambda(
  node: ExpressionNode,
  types: readonly Omit<Field, 'name'>[],
  required: number,
  scope: Scope,
): Lambda {
  // Spark takes a plain expression for a lambda that ignores its variables.
  const names = node.kind === 'lambda' ? node.parameters : [];
  if (node.kind === 'lambda' && (names.length < required || names.length > types.length)) {
    const message = `This lambda has ${names.length} variables, but the function gives it ${types.length}.`;
    throw queryError('INVALID_LAMBDA_FUNCTION_CALL', message, node.span);
  }
  if (new Set(names.map(({ text }) => text.toLowerCase())).size < names.length) {
    throw queryError('INVALID_LAMBDA_FUNCTION_CALL', "A lambda's variables need different names.", node.span);
  }
  const parameters = types
    .slice(0, names.length || required)
    .map((type) => newReference('namedlambdavariable()', type));
  const variables = names.map(({ text, span }, at) => ({ name: text, definition: span, expression: parameters[at]! }));
  const inner = { ...scope, variables: [...(scope.variables ?? []), ...variables] };
  const body = resolve(node.kind === 'lambda' ? node.body : node, inner);
  if (hasSubquery(body))
    throw queryError('UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY', 'A lambda cannot hold a subquery.', node.span);
  const text = `lambdafunction(${[body, ...parameters].map((part) => part.text).join(', ')})`;
  return { kind: 'lambda', parameters, body, type: body.type, nullable: body.nullable, text };
}
