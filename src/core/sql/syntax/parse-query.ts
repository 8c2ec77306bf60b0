import { queryError, type Span, unsupported } from '../../errors';
import type { ExpressionNode, NamedQuery, NamedWindow, Query, QueryBody, RelationNode, Select, SortItem } from './ast';
import type { Cursor } from './cursor';
import { parseWindow } from './parse-call';
import { parseExpression, parseNamedExpression, parseSortItem } from './parse-expression';
import { parseGroupBy } from './parse-grouping';
import { parseFrom, parseLateralViews, parseRelationPrimary } from './parse-relation';

export function parseQuery(cursor: Cursor): Query {
  const first = cursor.peek();
  if (cursor.at('with', 'recursive') && !['as', '('].includes(cursor.keyword(2))) {
    throw unsupported('WITH RECURSIVE', cursor.peek(1));
  }
  const named = cursor.accept('with') ? cursor.list(() => parseNamedQuery(cursor)) : [];
  if (cursor.at('insert')) throw unsupported('INSERT', cursor.peek());
  let body = parseSetOperations(cursor, ['union', 'except', 'minus'], () =>
    parseSetOperations(cursor, ['intersect'], () => parseQueryPrimary(cursor)),
  );
  const orderBy = parseOrdering(cursor);
  const windows = parseNamedWindows(cursor);
  if (body.kind === 'select') body = { ...body, windows: [...body.windows, ...windows] };
  const limit = cursor.accept('limit') && !cursor.accept('all') ? parseExpression(cursor) : undefined;
  const offset = cursor.accept('offset') ? parseExpression(cursor) : undefined;
  if (cursor.at('|>')) throw unsupported('The pipe syntax', cursor.peek());
  return { kind: 'query', with: named, body, orderBy, limit, offset, span: cursor.spanFrom(first) };
}

/** `SELECT * FROM relation` */
export function selectAll(from: RelationNode): Query {
  const { span } = from;
  const items: ExpressionNode[] = [{ kind: 'star', qualifier: [], except: [], span }];
  const body: Select = { kind: 'select', isDistinct: false, items, from, windows: [], span };
  return { kind: 'query', with: [], body, orderBy: [], span };
}

function parseNamedQuery(cursor: Cursor): NamedQuery {
  const name = cursor.name();
  const columns = cursor.at('(') && !cursor.atQuery(1) ? cursor.bracketedList(() => cursor.name()) : [];
  cursor.accept('as');
  return { name, columns, query: cursor.inBrackets(() => parseQuery(cursor)) };
}

/** On one machine there is one partition: sorting within it is ORDER BY, and distributing changes nothing. */
function parseOrdering(cursor: Cursor): SortItem[] {
  if (cursor.accept('distribute', 'by')) cursor.list(() => parseExpression(cursor));
  const isOrdered = ['order', 'sort', 'cluster'].some((word) => cursor.accept(word, 'by'));
  return isOrdered ? cursor.list(() => parseSortItem(cursor)) : [];
}

function parseSetOperations(
  cursor: Cursor,
  words: readonly ('union' | 'intersect' | 'except' | 'minus')[],
  parseOperand: () => QueryBody,
): QueryBody {
  let left = parseOperand();
  for (let word = cursor.acceptOneOf(...words); word; word = cursor.acceptOneOf(...words)) {
    const all = cursor.acceptOneOf('all', 'distinct') === 'all';
    const operator = word === 'minus' ? 'except' : word;
    left = { kind: 'set', operator, all, left, right: parseOperand(), span: cursor.spanFrom(left.span) };
  }
  return left;
}

function parseQueryPrimary(cursor: Cursor): QueryBody {
  const first = cursor.peek();
  if (cursor.at('(')) return cursor.inBrackets(() => parseQuery(cursor));
  if (cursor.at('values') || cursor.accept('table')) return selectAll(parseRelationPrimary(cursor)).body;
  if (!cursor.accept('from')) return parseSelect(cursor, first);
  const from = parseFrom(cursor);
  return cursor.at('select') ? parseSelect(cursor, first, from) : selectAll(from).body;
}

function parseSelect(cursor: Cursor, first: Span, leadingFrom?: RelationNode): Select {
  const clause = (keyword: string): ExpressionNode | undefined =>
    cursor.accept(keyword) ? parseExpression(cursor) : undefined;
  cursor.expect('select');
  const isDistinct =
    ![',', '.', 'from'].includes(cursor.keyword(1)) && cursor.acceptOneOf('distinct', 'all') === 'distinct';
  const items = cursor.list(() => {
    if (cursor.keyword(-1) === ',' && cursor.at('from') && ![',', '.', 'from'].includes(cursor.keyword(1))) {
      throw queryError('TRAILING_COMMA_IN_SELECT', 'Syntax error: a comma stands before FROM.', cursor.peek(-1));
    }
    return parseNamedExpression(cursor);
  });
  let from = leadingFrom ?? (cursor.accept('from') ? parseFrom(cursor) : undefined);
  if (cursor.at('lateral', 'view')) from = parseLateralViews(cursor, from ?? oneRow(cursor.peek()));
  const where = clause('where');
  const groupBy = cursor.accept('group', 'by') ? parseGroupBy(cursor) : undefined;
  const having = clause('having');
  const windows = parseNamedWindows(cursor);
  const qualify = clause('qualify');
  return {
    kind: 'select',
    isDistinct,
    items,
    from,
    where,
    groupBy,
    having,
    qualify,
    windows,
    span: cursor.spanFrom(first),
  };
}

function oneRow(span: Span): RelationNode {
  return { kind: 'values', rows: [{ kind: 'tuple', items: [], span }], span };
}

function parseNamedWindows(cursor: Cursor): NamedWindow[] {
  if (!cursor.accept('window')) return [];
  return cursor.list(() => {
    const name = cursor.name();
    cursor.expect('as');
    return { name, spec: parseWindow(cursor) };
  });
}
