import { queryError, unsupported } from '../../errors';
import type { ExpressionNode, FrameBound, Name, NodeOf, SortItem, WindowSpec } from './ast';
import type { Cursor } from './cursor';
import { located, parseExpression, parseNamedExpression, parseSortItem, parseValue } from './parse-expression';

type CallHead = Pick<NodeOf<'call'>, 'args' | 'isDistinct' | 'ignoresNulls'> & { readonly rename?: string };

const TIME_UNIT = /^(?:year|quarter|month|week|day|dayofyear|hour|minute|(?:milli|micro)?second)$/;

export function parseCall(cursor: Cursor): NodeOf<'call'> {
  const name = cursor.name();
  const word = name.text.toLowerCase();
  const { rename, ...head } = cursor.inBrackets(
    () => parseKeywordArguments(cursor, word) ?? parseArguments(cursor, word),
  );
  const withinGroup = cursor.accept('within', 'group') ? cursor.inBrackets(() => parseOrderBy(cursor)) : undefined;
  const filter = cursor.at('filter', '(', 'where') ? parseFilter(cursor) : undefined;
  const ignoresNulls = parseNullTreatment(cursor) ?? head.ignoresNulls;
  const over = cursor.accept('over') ? parseWindow(cursor) : undefined;
  const called = { ...name, text: rename ?? name.text };
  return located(cursor, name.span, { kind: 'call', name: called, ...head, withinGroup, filter, ignoresNulls, over });
}

function parseFilter(cursor: Cursor): ExpressionNode {
  cursor.expect('filter');
  return cursor.inBrackets(() => {
    cursor.expect('where');
    return parseExpression(cursor);
  });
}

function parseNullTreatment(cursor: Cursor): boolean | undefined {
  if (cursor.accept('ignore', 'nulls')) return true;
  return cursor.accept('respect', 'nulls') ? false : undefined;
}

function parseArguments(cursor: Cursor, word: string): CallHead {
  if (cursor.at(')')) return { args: [] };
  const isQuantified = ![',', ')', '.'].includes(cursor.keyword(1));
  const isDistinct = isQuantified && cursor.acceptOneOf('distinct', 'all') === 'distinct';
  const args = cursor.list(() => {
    if (cursor.keyword(1) === '=>') throw unsupported('A named argument', cursor.peek());
    if (word === 'struct') return parseNamedExpression(cursor);
    return parseExpression(cursor);
  });
  return { args, isDistinct, ignoresNulls: parseNullTreatment(cursor) };
}

/** Whether one of `keywords` stands between the cursor and the call's closing bracket, outside inner brackets. */
function callHolds(cursor: Cursor, ...keywords: string[]): boolean {
  for (let ahead = 0, depth = 0; depth >= 0 && cursor.peek(ahead).kind !== 'end'; ahead++) {
    const word = cursor.keyword(ahead);
    if (depth === 0 && keywords.includes(word) && cursor.keyword(ahead - 1) !== '.') return true;
    depth += word === '(' ? 1 : word === ')' ? -1 : 0;
  }
  return false;
}

function parseWordAsText(cursor: Cursor): ExpressionNode {
  const token = cursor.next();
  return located(cursor, token, { kind: 'constant', value: token.text });
}

/** A first value, and one more after each of the keywords that follows in turn. */
function parseSeparated(cursor: Cursor, first: ExpressionNode, ...keywords: string[]): ExpressionNode[] {
  return [first, ...keywords.flatMap((keyword) => (cursor.accept(keyword) ? [parseValue(cursor)] : []))];
}

/** The functions whose arguments are set apart by keywords, as plain calls. */
function parseKeywordArguments(cursor: Cursor, word: string): CallHead | undefined {
  switch (word) {
    case 'extract':
      return callHolds(cursor, 'from') ? { args: parseSeparated(cursor, parseWordAsText(cursor), 'from') } : undefined;
    case 'position':
      if (!callHolds(cursor, 'in') || callHolds(cursor, ',')) return undefined;
      return { args: parseSeparated(cursor, parseValue(cursor), 'in'), rename: 'locate' };
    case 'substr':
    case 'substring':
      if (!callHolds(cursor, 'from')) return undefined;
      return { args: parseSeparated(cursor, parseValue(cursor), 'from', 'for'), rename: 'substring' };
    case 'overlay':
      if (!callHolds(cursor, 'placing')) return undefined;
      return { args: parseSeparated(cursor, parseValue(cursor), 'placing', 'from', 'for') };
    case 'trim':
      return callHolds(cursor, 'from') ? parseTrim(cursor) : undefined;
    default: {
      const arithmetic = /^(?:timestamp|date_?|time)(add|diff)$/.exec(word)?.[1];
      if (word.startsWith('timestamp') && arithmetic && cursor.peek().kind === 'string') {
        throw queryError('INVALID_PARAMETER_VALUE', `The unit of ${word} is a bare word such as DAY.`, cursor.peek());
      }
      return arithmetic && TIME_UNIT.test(cursor.keyword()) ? parseTimeArithmetic(cursor, arithmetic) : undefined;
    }
  }
}

function parseTrim(cursor: Cursor): CallHead {
  const side = cursor.acceptOneOf('both', 'leading', 'trailing');
  const characters = cursor.at('from') ? [] : [parseValue(cursor)];
  cursor.expect('from');
  const rename = side === 'leading' ? 'ltrim' : side === 'trailing' ? 'rtrim' : 'trim';
  return { args: [...characters, parseValue(cursor)], rename };
}

function parseTimeArithmetic(cursor: Cursor, arithmetic: string): CallHead | undefined {
  if (cursor.keyword(1) !== ',') return undefined;
  const [first, ...rest] = cursor.list(() => parseExpression(cursor));
  // `date_add(day, 1)` adds to a column named day.
  if (rest.length !== 2 || first?.kind !== 'name') return { args: [first!, ...rest] };
  const unit: ExpressionNode = { kind: 'constant', value: first.parts[0]!.text, span: first.span };
  return { args: [unit, ...rest], rename: `timestamp${arithmetic}` };
}

function parseOrderBy(cursor: Cursor): SortItem[] {
  cursor.expect('order', 'by');
  return cursor.list(() => parseSortItem(cursor));
}

export function parseWindow(cursor: Cursor): WindowSpec | Name {
  if (!cursor.at('(')) return cursor.name('a window');
  return cursor.inBrackets(() => {
    if (cursor.atName() && cursor.keyword(1) === ')') return cursor.name();
    const isPartitioned = ['partition', 'distribute', 'cluster'].some((word) => cursor.accept(word, 'by'));
    const partitionBy = isPartitioned ? cursor.list(() => parseExpression(cursor)) : [];
    const isOrdered = cursor.accept('order', 'by') || cursor.accept('sort', 'by');
    const orderBy = isOrdered ? cursor.list(() => parseSortItem(cursor)) : [];
    const unit = cursor.acceptOneOf('rows', 'range');
    if (!unit) return { partitionBy, orderBy };
    const hasEnd = cursor.accept('between');
    const start = parseFrameBound(cursor);
    if (hasEnd) cursor.expect('and');
    return {
      partitionBy,
      orderBy,
      frame: { unit, start, end: hasEnd ? parseFrameBound(cursor) : { side: 'current' } },
    };
  });
}

function parseFrameBound(cursor: Cursor): FrameBound {
  if (cursor.accept('current', 'row')) return { side: 'current' };
  const offset = cursor.accept('unbounded') ? undefined : parseValue(cursor);
  const side = cursor.acceptOneOf('preceding', 'following');
  if (!side) throw cursor.unexpected('PRECEDING or FOLLOWING');
  return { side, offset };
}
