import { queryError, type Span, unsupported } from '../../errors';
import type { BinaryOperator, ComparisonOperator, ExpressionNode, ExpressionShape, SortItem } from './ast';
import type { Cursor } from './cursor';
import { CLAUSE_WORDS } from './keywords';
import { parsePrimary } from './parse-primary';
import { parseQuery } from './parse-query';

const COMPARISONS = new Map(
  Object.entries<ComparisonOperator>({
    '=': '=',
    '==': '=',
    '<=>': '<=>',
    '<>': '!=',
    '!=': '!=',
    '<': '<',
    '<=': '<=',
    '!>': '<=',
    '>': '>',
    '>=': '>=',
    '!<': '>=',
  }),
);

/** From the loosest to the tightest. */
const LEVELS = [
  [...COMPARISONS.keys()],
  ['|'],
  ['^'],
  ['&'],
  ['<<', '>>', '>>>'],
  ['+', '-', '||'],
  ['*', '/', '%', 'div'],
];
const PRECEDENCE = new Map(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level] as const)),
);

/** A node that runs from `first` to the last token taken. */
export function located<Shape extends ExpressionShape>(
  cursor: Cursor,
  first: Span,
  shape: Shape,
): Shape & { span: Span } {
  return { ...shape, span: cursor.spanFrom(first) };
}

export function parseExpression(cursor: Cursor): ExpressionNode {
  return parseJoined(cursor, 'or', () => parseJoined(cursor, 'and', () => parseNegation(cursor)));
}

/** An expression that may have an alias, with or without AS. */
export function parseNamedExpression(cursor: Cursor): ExpressionNode {
  const operand = parseExpression(cursor);
  const hasAs = cursor.accept('as');
  const endsItem = [',', 'from'].includes(cursor.keyword(1)) || cursor.peek(1).kind === 'end';
  const startsClause = cursor.at('for') || cursor.at('from') || (CLAUSE_WORDS.has(cursor.keyword()) && !endsItem);
  if (!hasAs && (!cursor.atName() || startsClause)) return operand;
  const names = cursor.at('(') ? cursor.bracketedList(() => cursor.name()) : [cursor.name('an alias')];
  return located(cursor, operand.span, { kind: 'alias', operand, names });
}

export function parseSortItem(cursor: Cursor): SortItem {
  const expression = parseExpression(cursor);
  const descending = cursor.acceptOneOf('asc', 'desc') === 'desc';
  const nullsFirst = cursor.accept('nulls', 'first') || (!cursor.accept('nulls', 'last') && !descending);
  return { expression, descending, nullsFirst };
}

function parseJoined(cursor: Cursor, operator: 'and' | 'or', parseOperand: () => ExpressionNode): ExpressionNode {
  let left = parseOperand();
  while (cursor.accept(operator))
    left = located(cursor, left.span, { kind: 'binary', operator, left, right: parseOperand() });
  return left;
}

function parseNegation(cursor: Cursor): ExpressionNode {
  const first = cursor.peek();
  if (!cursor.acceptOneOf('not', '!')) return parsePredicate(cursor, parseValue(cursor));
  return located(cursor, first, {
    kind: 'unary',
    operator: 'not',
    operand: cursor.nested(() => parseNegation(cursor)),
  });
}

function parsePredicate(cursor: Cursor, operand: ExpressionNode): ExpressionNode {
  const isTest = cursor.accept('is');
  const canNegate = isTest || ['between', 'in', 'like', 'ilike', 'rlike', 'regexp'].includes(cursor.keyword(1));
  let isNegated = canNegate && cursor.acceptOneOf('not', '!') !== undefined;
  let shape: ExpressionShape | undefined;
  if (!isTest) {
    shape = parseMatch(cursor, operand);
  } else if (cursor.accept('distinct', 'from')) {
    shape = { kind: 'binary', operator: '<=>', left: operand, right: parseValue(cursor) };
    isNegated = !isNegated;
  } else {
    const expected = cursor.acceptOneOf('null', 'true', 'false', 'unknown');
    if (!expected) throw cursor.unexpected('NULL, TRUE, FALSE or DISTINCT FROM');
    return located(cursor, operand.span, { kind: 'is', operand, expected, isNegated });
  }
  if (!shape) return operand;
  if (shape.kind === 'like-many') return located(cursor, operand.span, { ...shape, isNegated });
  const node = located(cursor, operand.span, shape);
  return isNegated ? { kind: 'unary', operator: 'not', operand: node, span: node.span } : node;
}

function parseMatch(cursor: Cursor, operand: ExpressionNode): ExpressionShape | undefined {
  const parseList = (): ExpressionNode[] => cursor.bracketedList(() => parseExpression(cursor));
  if (cursor.accept('between')) {
    const low = parseValue(cursor);
    cursor.expect('and');
    return { kind: 'between', operand, low, high: parseValue(cursor) };
  }
  if (cursor.accept('in')) {
    if (!cursor.at('(') || !cursor.atQuery(1)) return { kind: 'in-list', operand, list: parseList() };
    return { kind: 'in-query', operand, query: cursor.inBrackets(() => parseQuery(cursor)) };
  }
  const word = cursor.acceptOneOf('like', 'ilike', 'rlike', 'regexp');
  if (!word) return undefined;
  const operator = word === 'regexp' ? 'rlike' : word;
  const quantifier = operator !== 'rlike' && cursor.keyword(1) === '(' && cursor.acceptOneOf('any', 'some', 'all');
  if (quantifier) return { kind: 'like-many', operator, operand, patterns: parseList(), all: quantifier === 'all' };
  const pattern = parseValue(cursor);
  if (operator === 'rlike' || !cursor.accept('escape')) return { kind: 'like', operator, operand, pattern };
  const escape = cursor.string();
  if (escape.length !== 1) throw queryError('INVALID_ESC', 'ESCAPE takes exactly one character.', cursor.peek(-1));
  return { kind: 'like', operator, operand, pattern, escape };
}

/** The operator at the cursor, and how many tokens it spans. */
function operatorAt(cursor: Cursor): [string, number] {
  let length = 1;
  while (
    length < 3 &&
    cursor.at('>') &&
    cursor.keyword(length) === '>' &&
    cursor.peek(length).start === cursor.peek().start + length
  )
    length++;
  return [cursor.keyword().repeat(length), length];
}

/** An expression without AND, OR, NOT or a predicate such as IN. */
export function parseValue(cursor: Cursor, loosest = 0): ExpressionNode {
  let left = parseSigned(cursor);
  for (;;) {
    if (cursor.at('collate')) throw unsupported('COLLATE', cursor.peek());
    const [symbol, length] = operatorAt(cursor);
    const level = PRECEDENCE.get(symbol);
    if (level === undefined || level < loosest) return left;
    for (let taken = 0; taken < length; taken++) cursor.next();
    const operator = COMPARISONS.get(symbol) ?? (symbol as BinaryOperator);
    left = located(cursor, left.span, { kind: 'binary', operator, left, right: parseValue(cursor, level + 1) });
  }
}

function parseSigned(cursor: Cursor): ExpressionNode {
  const first = cursor.peek();
  // A minus before a number is part of the literal, which keeps -2147483648 an integer.
  const operator = cursor.at('-') && cursor.peek(1).kind === 'number' ? undefined : cursor.acceptOneOf('-', '+', '~');
  if (!operator) return parsePrimary(cursor);
  return located(cursor, first, { kind: 'unary', operator, operand: cursor.nested(() => parseSigned(cursor)) });
}
