import { type Span, unsupported } from '../../errors';
import { INPUT_FORMATS } from '../../read/dataset';
import type { Aliased, ExpressionNode, JoinType, Name, RelationNode, RelationShape, TableAlias } from './ast';
import type { Cursor } from './cursor';
import { CLAUSE_WORDS, JOIN_WORDS, SPARK_ONLY_FORMATS } from './keywords';
import { parseCall } from './parse-call';
import { located as locatedExpression, parseExpression, parseNamedExpression } from './parse-expression';
import { parseQuery } from './parse-query';

const FILE_FORMATS: readonly string[] = [...INPUT_FORMATS, ...SPARK_ONLY_FORMATS];

function located(cursor: Cursor, first: Span, shape: RelationShape): RelationNode {
  return { ...shape, span: cursor.spanFrom(first) };
}

/** A comma is a join like any other: `a, b JOIN c` joins `a` with `b` first. */
export function parseFrom(cursor: Cursor): RelationNode {
  let left = parseRelationPrimary(cursor);
  for (;;) {
    if (cursor.accept(',')) {
      left = located(cursor, left.span, { kind: 'join', type: 'inner', left, right: parseRelationPrimary(cursor) });
    } else if (cursor.at('lateral', 'view')) {
      left = parseLateralViews(cursor, left);
    } else if (cursor.accept('pivot')) {
      left = withAlias(cursor, located(cursor, left.span, parsePivot(cursor, left)));
    } else if (cursor.accept('unpivot')) {
      left = withAlias(cursor, located(cursor, left.span, parseUnpivot(cursor, left)));
    } else {
      const join = parseJoin(cursor, left);
      if (!join) return left;
      left = located(cursor, left.span, join);
    }
  }
}

function parseJoinType(cursor: Cursor): JoinType | undefined {
  const side = cursor.acceptOneOf('left', 'right', 'full');
  const filtering = side === 'left' || !side ? cursor.acceptOneOf('semi', 'anti') : undefined;
  if (side && !filtering) cursor.accept('outer');
  return filtering ?? side ?? (cursor.acceptOneOf('inner', 'cross') || cursor.at('join') ? 'inner' : undefined);
}

function parseJoin(cursor: Cursor, left: RelationNode): RelationShape | undefined {
  const isNatural = cursor.accept('natural');
  const type = parseJoinType(cursor);
  if (cursor.at('asof', 'join')) throw unsupported('ASOF JOIN', cursor.peek());
  if (!type && !isNatural) return undefined;
  cursor.expect('join');
  const join = { kind: 'join', type: type!, left, right: parseRelationPrimary(cursor) } as const;
  if (cursor.keyword(1) === 'nearest') throw unsupported('A NEAREST join', cursor.peek(1));
  if (isNatural) return { ...join, using: 'natural' };
  if (cursor.accept('using')) return { ...join, using: cursor.bracketedList(() => cursor.name()) };
  return cursor.accept('on') ? { ...join, on: parseExpression(cursor) } : join;
}

export function parseRelationPrimary(cursor: Cursor): RelationNode {
  const first = cursor.peek();
  const relation = located(cursor, first, parseSource(cursor));
  if (cursor.at('tablesample')) throw unsupported('TABLESAMPLE', cursor.peek());
  return withAlias(cursor, relation);
}

function parseSource(cursor: Cursor): RelationShape {
  const isLateral = cursor.accept('lateral');
  if (cursor.at('(')) {
    const isQuery = cursor.atQuery(1) && !valuesGoOnAsRelation(cursor);
    if (!isQuery) return cursor.inBrackets(() => parseFrom(cursor));
    return { kind: 'derived', query: cursor.inBrackets(() => parseQuery(cursor)), isLateral };
  }
  if (cursor.at('values') && !atAliasEnd(cursor, 1) && cursor.accept('values')) {
    return { kind: 'values', rows: cursor.list(() => parseExpression(cursor)) };
  }
  if (cursor.at('unnest', '(')) throw unsupported('UNNEST', cursor.peek());
  if (cursor.atName() && cursor.keyword(1) === '(') return { kind: 'function', call: parseCall(cursor), isLateral };
  const parts = cursor.dottedName('a table');
  const format = parts[0]!.text.toLowerCase();
  if (parts.length === 2 && FILE_FORMATS.includes(format)) {
    cursor.files.push({ format, path: parts[1]!.text, span: cursor.spanFrom(parts[0]!.span) });
  }
  return { kind: 'table', parts };
}

/** `(VALUES … AS a JOIN b)` starts like a query, but is a join in brackets. */
function valuesGoOnAsRelation(cursor: Cursor): boolean {
  if (cursor.keyword(1) !== 'values') return false;
  for (let ahead = 1, depth = 0; depth >= 0 && cursor.peek(ahead).kind !== 'end'; ahead++) {
    const word = cursor.keyword(ahead);
    if (depth === 0 && (word === 'join' || word === 'select')) return word === 'join';
    depth += word === '(' ? 1 : word === ')' ? -1 : 0;
  }
  return false;
}

function atAliasEnd(cursor: Cursor, ahead = 0): boolean {
  const word = cursor.keyword(ahead);
  if (['asof join', 'approx nearest', 'exact nearest'].includes(`${word} ${cursor.keyword(ahead + 1)}`)) return true;
  return cursor.peek(ahead).kind === 'end' || word === ')' || CLAUSE_WORDS.has(word) || JOIN_WORDS.has(word);
}

function parseOptionalAlias(cursor: Cursor): Name | undefined {
  return cursor.accept('as') || (cursor.atName() && !atAliasEnd(cursor)) ? cursor.name('an alias') : undefined;
}

function withAlias(cursor: Cursor, input: RelationNode): RelationNode {
  const name = parseOptionalAlias(cursor);
  if (!name) return input;
  const columns = cursor.at('(') ? cursor.bracketedList(() => cursor.name()) : [];
  return located(cursor, input.span, { kind: 'aliased', input, alias: { name, columns } });
}

export function parseLateralViews(cursor: Cursor, relation: RelationNode): RelationNode {
  let input = relation;
  while (cursor.accept('lateral', 'view')) {
    const isOuter = cursor.accept('outer');
    const call = parseCall(cursor);
    const name = cursor.at('as') || atAliasEnd(cursor) ? call.name : cursor.name('an alias');
    const hasColumns = cursor.accept('as') || (cursor.atName() && !atAliasEnd(cursor));
    const alias: TableAlias = { name, columns: hasColumns ? cursor.list(() => cursor.name()) : [] };
    input = located(cursor, input.span, { kind: 'lateral-view', input, call, isOuter, alias });
  }
  return input;
}

function parseOneOrMany<T>(cursor: Cursor, parseItem: () => T): T[] {
  return cursor.at('(') ? cursor.bracketedList(parseItem) : [parseItem()];
}

function parseColumn(cursor: Cursor): ExpressionNode {
  return locatedExpression(cursor, cursor.peek(), { kind: 'name', parts: cursor.dottedName() });
}

function parsePivot(cursor: Cursor, input: RelationNode): RelationShape {
  return cursor.inBrackets(() => {
    const aggregates = cursor.list(() => parseNamedExpression(cursor));
    cursor.expect('for');
    const keys = parseOneOrMany(cursor, () => parseColumn(cursor));
    cursor.expect('in');
    return { kind: 'pivot', input, aggregates, keys, values: cursor.bracketedList(() => parseNamedExpression(cursor)) };
  });
}

function parseUnpivot(cursor: Cursor, input: RelationNode): RelationShape {
  const includesNulls = !cursor.accept('exclude', 'nulls') && cursor.accept('include', 'nulls');
  return cursor.inBrackets(() => {
    const valueNames = parseOneOrMany(cursor, () => cursor.name());
    cursor.expect('for');
    const keyName = cursor.name();
    cursor.expect('in');
    const groups = cursor.bracketedList((): Aliased<ExpressionNode[]> => ({
      value: parseOneOrMany(cursor, () => parseColumn(cursor)),
      alias: parseOptionalAlias(cursor),
    }));
    return { kind: 'unpivot', input, valueNames, keyName, groups, includesNulls };
  });
}
