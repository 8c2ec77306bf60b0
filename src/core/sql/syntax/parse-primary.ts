import { unsupported } from '../../errors';
import type { ExpressionNode, ExpressionShape, IntervalPart, Name } from './ast';
import type { Cursor } from './cursor';
import { CLAUSE_WORDS } from './keywords';
import { parseCall } from './parse-call';
import { located, parseExpression, parseNamedExpression } from './parse-expression';
import { parseQuery } from './parse-query';
import { parseType } from './parse-type';

const LITERAL_TYPES = ['date', 'timestamp', 'timestamp_ntz', 'timestamp_ltz', 'x'];
const INTERVAL_UNIT = /^(?:year|month|week|day|hour|minute|(?:milli|micro|nano)?second)s?$/;

/** An operand with the field accesses, subscripts and `::` casts that follow it. */
export function parsePrimary(cursor: Cursor): ExpressionNode {
  const first = cursor.peek();
  let operand: ExpressionNode = located(cursor, first, parseOperand(cursor));
  for (;;) {
    if (cursor.accept('.')) {
      operand = located(cursor, first, { kind: 'field', operand, name: cursor.name('a field name') });
    } else if (cursor.accept('::')) {
      operand = located(cursor, first, { kind: 'cast', operand, type: parseType(cursor), isTry: false });
    } else if (cursor.accept('[')) {
      const index = cursor.nested(() => parseExpression(cursor));
      cursor.expect(']');
      operand = located(cursor, first, { kind: 'subscript', operand, index });
    } else if (cursor.at(':')) {
      throw unsupported('A VARIANT path', cursor.peek());
    } else {
      return operand;
    }
  }
}

function parseOperand(cursor: Cursor): ExpressionShape {
  const { kind } = cursor.peek();
  const word = cursor.keyword();
  if (kind === 'string') return { kind: 'constant', value: cursor.string() };
  if (kind === 'number') return { kind: 'number', text: cursor.next().text };
  if (cursor.accept('-')) return { kind: 'number', text: `-${cursor.next().text}` };
  if (cursor.accept('*')) return parseStar(cursor, []);
  if (word === ':' || word === '?') throw unsupported('A query parameter', cursor.peek());
  if (atLambda(cursor)) return parseLambda(cursor);
  if (word === '(') return parseBracketed(cursor);
  if (cursor.accept('null')) return { kind: 'constant', value: null };
  if (cursor.acceptOneOf('true', 'false')) return { kind: 'constant', value: word === 'true' };
  if (cursor.peek(1).kind === 'string' && (LITERAL_TYPES.includes(word) || word === 'time')) {
    if (word === 'time') throw unsupported('The type TIME', cursor.peek());
    return { kind: 'typed-literal', typeWord: cursor.next().text.toUpperCase(), text: cursor.string() };
  }
  if (word === 'interval' && atIntervalValue(cursor, 1)) return parseInterval(cursor);
  if (word === 'case' && !['.', ',', ')', 'from', 'as'].includes(cursor.keyword(1))) {
    return cursor.nested(() => parseCase(cursor));
  }
  if (cursor.atName() && cursor.keyword(1) === '(') return parseBracketedAfterName(cursor);
  // Without this, `SELECT a, FROM t` would read as a column named FROM with the alias t.
  if (CLAUSE_WORDS.has(word) && cursor.atName(1) && !continuesColumn(cursor.keyword(1))) {
    throw cursor.unexpected('an expression');
  }
  const parts = cursor.dottedName('an expression');
  if (cursor.accept('.', '*')) return parseStar(cursor, parts);
  if (cursor.at('(')) throw unsupported('A function name with a schema', cursor.spanFrom(parts[0]!.span));
  return { kind: 'name', parts };
}

function continuesColumn(word: string): boolean {
  return (
    CLAUSE_WORDS.has(word) || /^(?:as|and|or|not|is|in|[ir]?like|between|asc|desc|nulls|when|then|else|end)$/.test(word)
  );
}

function parseStar(cursor: Cursor, qualifier: Name[]): ExpressionShape {
  const hasExcept = cursor.at('except', '(') && !cursor.atQuery(2) && cursor.accept('except');
  return { kind: 'star', qualifier, except: hasExcept ? cursor.bracketedList(() => cursor.dottedName()) : [] };
}

function atLambda(cursor: Cursor): boolean {
  if (!cursor.at('(')) return cursor.atName() && cursor.keyword(1) === '->';
  let ahead = 1;
  while (cursor.atName(ahead) && cursor.keyword(ahead + 1) === ',') ahead += 2;
  return cursor.atName(ahead) && cursor.keyword(ahead + 1) === ')' && cursor.keyword(ahead + 2) === '->';
}

function parseLambda(cursor: Cursor): ExpressionShape {
  const parameters = cursor.at('(') ? cursor.bracketedList(() => cursor.name()) : [cursor.name()];
  cursor.expect('->');
  return { kind: 'lambda', parameters, body: cursor.nested(() => parseExpression(cursor)) };
}

function parseBracketed(cursor: Cursor): ExpressionShape {
  if (cursor.atQuery(1)) return { kind: 'subquery', query: cursor.inBrackets(() => parseQuery(cursor)) };
  const items = cursor.bracketedList(() => parseNamedExpression(cursor));
  if (items.length > 1) return { kind: 'tuple', items };
  if (items[0]!.kind === 'alias') throw cursor.unexpected('a second field; for a struct of one, use struct()');
  return items[0]!;
}

function parseBracketedAfterName(cursor: Cursor): ExpressionShape {
  if (cursor.at('exists') && cursor.atQuery(2) && cursor.accept('exists')) {
    return { kind: 'exists', query: cursor.inBrackets(() => parseQuery(cursor)) };
  }
  const cast = cursor.acceptOneOf('cast', 'try_cast');
  if (!cast) return parseCall(cursor);
  return cursor.inBrackets(() => {
    const operand = parseExpression(cursor);
    cursor.expect('as');
    return { kind: 'cast', operand, type: parseType(cursor), isTry: cast === 'try_cast' };
  });
}

function parseCase(cursor: Cursor): ExpressionShape {
  cursor.expect('case');
  const subject = cursor.at('when') ? undefined : parseExpression(cursor);
  const branches: [ExpressionNode, ExpressionNode][] = [];
  do {
    cursor.expect('when');
    const right = parseExpression(cursor);
    cursor.expect('then');
    const condition: ExpressionNode = subject
      ? { kind: 'binary', operator: '=', left: subject, right, span: right.span }
      : right;
    branches.push([condition, parseExpression(cursor)]);
  } while (cursor.at('when'));
  const otherwise = cursor.accept('else') ? parseExpression(cursor) : undefined;
  cursor.expect('end');
  return { kind: 'case', branches, otherwise };
}

/** Whether a string, or a number with its unit, stands `ahead` tokens on. */
function atIntervalValue(cursor: Cursor, ahead: number, needsUnit = false): boolean {
  const at = ['-', '+'].includes(cursor.keyword(ahead)) ? ahead + 1 : ahead;
  const { kind } = cursor.peek(at);
  if (INTERVAL_UNIT.test(cursor.keyword(at + 1))) return kind === 'string' || kind === 'number';
  return !needsUnit && kind === 'string' && at === ahead;
}

function parseInterval(cursor: Cursor): ExpressionShape {
  cursor.expect('interval');
  const parts: IntervalPart[] = [];
  while (atIntervalValue(cursor, 0, true)) {
    const isNegated = cursor.acceptOneOf('-', '+') === '-';
    const { kind, text } = cursor.next();
    const unit = cursor.next().text.toLowerCase();
    const toUnit = cursor.accept('to') ? cursor.name('a unit').text.toLowerCase() : undefined;
    parts.push({ value: text, isQuoted: kind === 'string', isNegated, unit, toUnit });
  }
  if (parts.length > 0) return { kind: 'interval', parts };
  return { kind: 'typed-literal', typeWord: 'INTERVAL', text: cursor.string() };
}
