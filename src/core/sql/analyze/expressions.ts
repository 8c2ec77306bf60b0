import { FiresteelError, queryError } from '../../errors';
import { quoteName, sqlName } from '../../schema/type-names';
import { BOOLEAN, STRING, VOID } from '../../schema/types';
import { literal } from '../expressions/build';
import type { Expression } from '../expressions/expression';
import { markedIfLate } from '../functions/late';
import {
  between,
  binaryOperator,
  caseWhen,
  extractField,
  inList,
  isBoolean,
  isNull,
  like,
  structOfExpressions,
  subscript,
  unaryOperator,
} from '../functions/scalar/operators';
import type { SortKey } from '../plan/plan';
import type { ExpressionNode, NodeOf, SortItem } from '../syntax/ast';
import { explicitCast } from '../types/cast';
import { requireOrderable } from '../types/coerce';
import { intervalLiteral, numberLiteral, typedLiteral } from '../types/literals';
import { resolveCall } from './calls';
import { at, failingAt } from './errors';
import { resolveName } from './names';
import type { Clause, Scope } from './scope';
import { expandStar } from './stars';
import { resolveInQuery, resolveSubquery } from './subqueries';

const NO_CONDITION: Partial<Record<Clause, string>> = {
  ON: 'JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE',
  FILTER: 'INVALID_AGGREGATE_FILTER',
};

/** `isNegated` tells that the node stands under an odd number of NOTs, with only AND and OR between. */
export function resolve(node: ExpressionNode, scope: Scope, isNegated = false): Expression {
  const { observer } = scope.environment.analysis;
  observer?.visit?.(node, scope);
  let resolved: Expression;
  try {
    resolved = at(node.span, () => resolveNode(node, scope, isNegated));
  } catch (error) {
    if (observer?.recover && error instanceof FiresteelError) return observer.recover(node, error);
    throw error;
  }
  observer?.resolved?.(node, resolved);
  return resolved.kind === 'call' && node.kind !== 'name' ? failingAt(node.span, resolved) : resolved;
}

/** Resolves a list in which `*` may stand for several columns. */
export function resolveList(nodes: readonly ExpressionNode[], scope: Scope): Expression[] {
  return nodes.flatMap((node) =>
    node.kind === 'star' ? expandStar(node, scope).map(({ expression }) => expression) : [resolve(node, scope)],
  );
}

export function resolveCondition(node: ExpressionNode, scope: Scope): Expression {
  const condition = resolve(node, scope);
  if (condition.type.kind === 'boolean') return condition;
  if (scope.clause === 'HAVING') return explicitCast(condition, BOOLEAN);
  const errorClass = NO_CONDITION[scope.clause] ?? 'DATATYPE_MISMATCH';
  const message = `${scope.clause} needs a condition, but ${condition.text} is ${sqlName(condition.type)}.`;
  const error = queryError(errorClass, message, node.span);
  const recovered = scope.environment.analysis.observer?.recover?.(node, error);
  if (!recovered) throw error;
  return explicitCast(recovered, BOOLEAN);
}

export function sortKey({ expression: node, descending, nullsFirst }: SortItem, expression: Expression): SortKey {
  at(node.span, () => requireOrderable(expression, 'ORDER BY'));
  return { expression, descending, nullsFirst };
}

function resolveNode(node: ExpressionNode, scope: Scope, isNegated: boolean): Expression {
  const inner = (child: ExpressionNode): Expression => resolve(child, scope);
  switch (node.kind) {
    case 'constant':
      return literal(node.value, node.value === null ? VOID : typeof node.value === 'string' ? STRING : BOOLEAN);
    case 'number':
      return numberLiteral(node.text);
    case 'typed-literal':
      return typedLiteral(node.typeWord, node.text);
    case 'interval':
      return intervalLiteral(node.parts);
    case 'name':
      return resolveName(node, scope);
    case 'alias': {
      const operand = inner(node.operand);
      const ownName = node.names[0]!.text;
      return { ...operand, ownName, text: `${operand.text} AS ${quoteName(ownName)}` };
    }
    case 'cast':
      return explicitCast(inner(node.operand), node.type, node.isTry);
    case 'unary':
      return unaryOperator(node.operator, resolve(node.operand, scope, node.operator === 'not' && !isNegated));
    case 'binary': {
      const passes = isNegated && (node.operator === 'and' || node.operator === 'or');
      return binaryOperator(node.operator, resolve(node.left, scope, passes), resolve(node.right, scope, passes));
    }
    case 'is':
      if (node.expected === 'null') return isNull(inner(node.operand), node.isNegated);
      return isBoolean(
        inner(node.operand),
        node.expected === 'unknown' ? null : node.expected === 'true',
        node.isNegated,
      );
    case 'in-list':
      return inList(inner(node.operand), resolveList(node.list, scope));
    case 'in-query':
      return resolveInQuery(node, scope, isNegated);
    case 'between':
      return markedIfLate('between', between(inner(node.operand), inner(node.low), inner(node.high)));
    case 'like':
      return markedIfLate(node.operator, like(node.operator, inner(node.operand), inner(node.pattern), node.escape));
    case 'like-many':
      return resolveLikeMany(node, scope);
    case 'case':
      return caseWhen(
        node.branches.map(([condition, value]) => [inner(condition), inner(value)]),
        node.otherwise && inner(node.otherwise),
      );
    case 'field': {
      const operand = inner(node.operand);
      return at(node.name.span, () => extractField(operand, node.name.text));
    }
    case 'subscript':
      return subscript(inner(node.operand), inner(node.index));
    case 'tuple':
      return structOfExpressions(resolveList(node.items, scope));
    case 'subquery':
    case 'exists':
      return resolveSubquery(node, scope);
    case 'call':
      return resolveCall(node, scope);
    case 'star':
      throw queryError(
        'INVALID_USAGE_OF_STAR_OR_REGEX',
        "* can stand only in a select list or a function's arguments.",
      );
    case 'lambda':
      throw queryError('INVALID_LAMBDA_FUNCTION_CALL', 'A lambda can only be given to a function such as transform.');
  }
}

/** `NOT LIKE ALL (a, b)` negates each match, not the whole. */
function resolveLikeMany(
  { operator, operand, patterns, all, isNegated }: NodeOf<'like-many'>,
  scope: Scope,
): Expression {
  const subject = resolve(operand, scope);
  const joined = patterns
    .map((pattern): Expression => like(operator, subject, resolve(pattern, scope)))
    .map((match) => (isNegated ? unaryOperator('not', match) : match))
    .reduce((left, right) => binaryOperator(all ? 'and' : 'or', left, right));
  if (patterns.some((pattern) => pattern.kind !== 'constant' || typeof pattern.value !== 'string')) return joined;
  const shown = operator === 'ilike' ? `lower(${subject.text})` : subject.text;
  return { ...joined, nullable: true, text: `${isNegated ? 'not' : ''}like${all ? 'all' : 'any'}(${shown})` };
}
