import { FiresteelError, unsupported } from '../../errors';
import { MAX_SCRIPT_LENGTH } from '../limits';
import type { Name, Query, Statement, StatementShape } from './ast';
import { Cursor } from './cursor';
import { parseQuery, selectAll } from './parse-query';
import { parseRelationPrimary } from './parse-relation';
import { splitStatements, type Token, tokenize } from './tokens';

const OTHER_STATEMENTS = new Set(
  `add alter analyze begin cache call clear comment create declare delete drop execute insert list load merge msck
   refresh repair replace reset set show truncate uncache update use`.split(/\s+/),
);

export function parseScript(script: string): Statement[] {
  if (script.length > MAX_SCRIPT_LENGTH) {
    const limit = MAX_SCRIPT_LENGTH.toLocaleString('en');
    throw new FiresteelError('too-large', `The script is longer than ${limit} characters; put its data in a file.`);
  }
  return splitStatements(tokenize(script)).map(parseStatement);
}

/** Parses one of the lists that `splitStatements` gives. */
export function parseStatement(tokens: readonly Token[]): Statement {
  return parseStatementAt(new Cursor(tokens));
}

export function parseStatementAt(cursor: Cursor): Statement {
  const first = cursor.peek();
  const shape = parseShape(cursor);
  cursor.expectEnd();
  return { ...shape, span: cursor.spanFrom(first), files: cursor.files };
}

function parseShape(cursor: Cursor): StatementShape {
  const first = cursor.peek();
  if (cursor.accept('explain')) {
    cursor.acceptOneOf('extended', 'formatted', 'cost', 'codegen', 'logical');
    return { kind: 'explain', query: parseQuery(cursor) };
  }
  if (cursor.acceptOneOf('describe', 'desc')) return parseDescribe(cursor);
  if (cursor.accept('show', 'tables')) return { kind: 'show-tables', pattern: parsePattern(cursor) };
  if (['functions', 'all', 'system'].some((word) => cursor.at('show', word)) && cursor.accept('show')) {
    cursor.acceptOneOf('all', 'system');
    cursor.expect('functions');
    return { kind: 'show-functions', pattern: parsePattern(cursor) };
  }
  if (cursor.accept('show', 'columns', 'in') || cursor.accept('show', 'columns', 'from')) {
    return { kind: 'show-columns', query: parseTableAsQuery(cursor) };
  }
  if (cursor.accept('drop', 'view')) {
    const ifExists = cursor.accept('if', 'exists');
    return { kind: 'drop-view', name: cursor.name(), ifExists };
  }
  if (cursor.accept('create')) {
    const replaces = cursor.accept('or', 'replace');
    if (cursor.accept('temporary', 'view') || cursor.accept('temp', 'view')) return parseView(cursor, replaces);
    throw unsupported('CREATE, other than CREATE TEMPORARY VIEW,', first);
  }
  if (OTHER_STATEMENTS.has(cursor.keyword())) throw unsupported(`This ${first.text.toUpperCase()} statement`, first);
  return { kind: 'query', query: parseQuery(cursor) };
}

function parseTableAsQuery(cursor: Cursor): Query {
  const table = parseRelationPrimary(cursor);
  if (table.kind === 'aliased') throw unsupported('DESCRIBE of one column', table.span);
  return selectAll(table);
}

function parseDescribe(cursor: Cursor): StatementShape {
  const accept = (word: string): boolean => cursor.peek(1).kind !== 'end' && cursor.accept(word);
  if (accept('function')) {
    accept('extended');
    const { text, ...span } = cursor.next();
    return { kind: 'describe-function', name: { text, span } };
  }
  if (accept('query') || (!cursor.at('table') && cursor.atQuery()))
    return { kind: 'describe', query: parseQuery(cursor) };
  accept('table');
  if (!accept('extended')) accept('formatted');
  return { kind: 'describe', query: parseTableAsQuery(cursor) };
}

function parsePattern(cursor: Cursor): string | undefined {
  cursor.accept('like');
  if (cursor.atName()) return cursor.name().text;
  return cursor.peek().kind === 'string' ? cursor.string() : undefined;
}

function parseView(cursor: Cursor, replaces: boolean): StatementShape {
  const name = cursor.name();
  const skipComment = (): unknown => cursor.accept('comment') && cursor.string();
  const parseColumn = (): Name => {
    const column = cursor.name();
    skipComment();
    if (cursor.atName()) throw unsupported('A view with declared column types', cursor.peek());
    return column;
  };
  const columns = cursor.at('(') ? cursor.bracketedList(parseColumn) : [];
  if (cursor.accept('using')) {
    const format = cursor.name('a format');
    const options = new Map(cursor.accept('options') ? cursor.bracketedList(() => parseOption(cursor)) : []);
    return { kind: 'create-file-view', name, format, options, replaces };
  }
  skipComment();
  cursor.expect('as');
  return { kind: 'create-view', view: { name, columns, query: parseQuery(cursor) }, replaces };
}

function parseOption(cursor: Cursor): [string, string] {
  const key = cursor.atName()
    ? cursor
        .dottedName()
        .map(({ text }) => text)
        .join('.')
    : cursor.next().text;
  cursor.accept('=');
  if (!['string', 'number', 'word'].includes(cursor.peek().kind)) throw cursor.unexpected("the option's value");
  return [key.toLowerCase(), cursor.next().text];
}
