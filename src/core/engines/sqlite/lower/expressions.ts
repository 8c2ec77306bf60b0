// SQLite evaluates an expression itself only where its answer is sure to be Spark's: comparisons and logic.
// Anything else becomes one function of ours, over the columns that it reads.
import { containsType, type DataType, isFloating, isNested } from '../../../schema/types';
import { compileExpression, newFrame } from '../../../sql/expressions/evaluate';
import type { Call, Expression } from '../../../sql/expressions/expression';
import { referencesOf, rewrite } from '../../../sql/expressions/traverse';
import { isSubquery, type Subquery } from '../../../sql/plan/plan';
import { newReference } from '../../../sql/plan/reference';
import { hasSubquery, idsOf } from '../../../sql/plan/walk';
import type { Value } from '../../../values/value';
import { literalSql } from './literals';
import type { Lowering } from './lowering';
import { indented, renderExactly } from './select';
import { lowerPlan } from './steps';

type Spelling = (args: readonly string[]) => string;

const infix =
  (operator: string): Spelling =>
  (args) =>
    `(${args.join(` ${operator} `)})`;

const COMPARISONS = new Map<string, Spelling>([
  ...['=', '<', '<=', '>', '>='].map((operator) => [operator, infix(operator)] as const),
  ['<=>', infix('IS')],
  ['between', ([value, low, high]) => `(${value} BETWEEN ${low} AND ${high})`],
  ['in', ([value, ...list]) => `(${value} IN (${list.join(', ')}))`],
]);

const LOGIC = new Map<string, Spelling>([
  ['and', infix('AND')],
  ['or', infix('OR')],
  ['not', ([operand]) => `(NOT ${operand})`],
  ['isnull', ([operand]) => `(${operand} IS NULL)`],
  ['isnotnull', ([operand]) => `(${operand} IS NOT NULL)`],
  ['coalesce', (args) => `coalesce(${[...args, ...(args.length < 2 ? ['NULL'] : [])].join(', ')})`],
  ['case', (args) => `CASE ${args.map((arg, at) => `${caseWord(at, args.length)} ${arg}`).join(' ')} END`],
]);

function caseWord(at: number, count: number): string {
  return at === count - 1 ? 'ELSE' : at % 2 === 0 ? 'WHEN' : 'THEN';
}

/** Packed, -0.0 and 0.0 differ; Spark holds them equal. */
const hasPackedZeros = (type: DataType): boolean => isNested(type) && containsType(type, isFloating);

function spellingOf({ name, args }: Call): Spelling | undefined {
  return LOGIC.get(name) ?? (args.some(({ type }) => hasPackedZeros(type)) ? undefined : COMPARISONS.get(name));
}

/** SQLite evaluates both sides of AND and OR, so it gets them only when neither can fail. */
function isNative(expression: Expression): boolean {
  if (expression.kind !== 'call') return expression.kind !== 'lambda';
  return isSubquery(expression) || (spellingOf(expression) !== undefined && expression.args.every(isNative));
}

/** Its columns must be those of the FROM clause. */
export function expressionSql(expression: Expression, lowering: Lowering): string {
  if (expression.kind === 'literal') return literalSql(expression.value, expression.type, lowering);
  if (expression.kind === 'reference') return lowering.parameters.get(expression.id) ?? lowering.nameOf(expression);
  if (expression.kind === 'call') {
    if (isSubquery(expression)) return subquerySql(expression, lowering);
    // A subquery in a branch must run only for the rows that take the branch.
    const isLazy = (expression.name === 'case' || expression.name === 'coalesce') && hasSubquery(expression);
    if (isLazy || isNative(expression)) return nativeSql(expression, lowering);
  }
  return hostedSql(expression, lowering);
}

/** An equality stays in SQLite's sight, so that it can index one side. */
export function conditionSql(condition: Expression, lowering: Lowering): string {
  const isEquality = condition.kind === 'call' && (condition.name === '=' || condition.name === '<=>');
  const isCorrelated = referencesOf(condition).some(({ id }) => lowering.parameters.has(id));
  return isEquality && isCorrelated && spellingOf(condition)
    ? nativeSql(condition, lowering)
    : expressionSql(condition, lowering);
}

function nativeSql(call: Call, lowering: Lowering): string {
  return spellingOf(call)!(call.args.map((arg) => expressionSql(arg, lowering)));
}

/** A call of a function that evaluates `expression`; `result` turns its value into another for SQLite. */
export function hostedSql(
  expression: Expression,
  lowering: Lowering,
  result?: { readonly type: DataType; readonly of: (value: Value) => Value },
): string {
  const subqueries = new Map<number, Subquery>();
  const body = rewrite(expression, (node) => {
    if (!isSubquery(node)) return undefined;
    const standIn = newReference(node.text, node);
    subqueries.set(standIn.id, node);
    return standIn;
  });
  const inputs = referencesOf(body);
  const evaluate = compileExpression(body, [...idsOf(inputs)]);
  const frame = newFrame();
  const call = (args: Value[]): Value => {
    for (let at = 0; at < args.length; at++) frame.slots[at] = args[at]!;
    return result ? result.of(evaluate(frame)) : evaluate(frame);
  };
  return lowering.callHosted(
    expression.kind === 'call' ? expression.name : '',
    { parameters: inputs.map(({ type }) => type), type: (result ?? expression).type, meaning: expression.text, call },
    inputs.map((input) => expressionSql(subqueries.get(input.id) ?? input, lowering)),
  );
}

function subquerySql({ args, subquery }: Subquery, lowering: Lowering): string {
  const { plan, columns, parameters, form } = subquery;
  const values = args.map((arg) => expressionSql(arg, lowering));
  parameters.forEach(({ id }, at) => lowering.parameters.set(id, values[at]!));
  const depth = Number(parameters.length > 0);
  lowering.correlationDepth += depth;
  const query = indented(renderExactly(lowerPlan(plan, idsOf(columns), lowering), columns, lowering));
  lowering.correlationDepth -= depth;
  if (form === 'in') return `((${values.slice(parameters.length).join(', ')}) IN ${query})`;
  return form === 'exists' ? `EXISTS ${query}` : query;
}
