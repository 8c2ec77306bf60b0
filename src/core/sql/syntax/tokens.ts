import type { Span } from '../../errors';

export interface Token extends Span {
  /** `invalid` is a stray character, or a quote or comment that never closes. */
  readonly kind: 'word' | 'quoted' | 'string' | 'number' | 'symbol' | 'invalid' | 'end';
  /** As written; for a string or a quoted name, what it stands for. */
  readonly text: string;
}

const SPACE = /(?:\s+|--(?:\\\n|[^\r\n])*)+/y;
const NUMBER = /(?:\d+\.\d*|\.\d+|\d+)(?:e[+-]?\d+)?(?:bd|[lsyfd])?(?![\p{L}\w])/iuy;
const WORD = /[\p{L}\w]+/uy;
// `>>` is left to the parser, since it also closes `ARRAY<ARRAY<INT>>`.
const SYMBOL = /<=>|<>|!=|<=|>=|==|!>|!<|<<|\|\||\|>|->|=>|::|[-+*/%&|^~!=<>()[\],.;:?]/y;

const ESCAPES: Record<string, string> = {
  0: '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};

function unescape(body: string, quote: string): string {
  return body.replace(/\\(?:u([\da-fA-F]{4})|U(00[01][\da-fA-F]{5})|([01][0-7]{2})|([^]))|''|""/g, (...match) => {
    const [whole, short, long, octal, single] = match as (string | undefined)[];
    if (single !== undefined) return ESCAPES[single] ?? single;
    if (octal !== undefined) return String.fromCharCode(parseInt(octal, 8));
    const hex = short ?? long;
    if (hex !== undefined) return String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff));
    return whole === quote + quote ? quote : whole!;
  });
}

/** The offset after the quote that closes the one at `open`, or -1. */
function quoteEnd(sql: string, open: number, hasBackslashes: boolean, hasDoubling: boolean): number {
  for (let at = open + 1; at < sql.length; at++) {
    if (hasBackslashes && sql[at] === '\\') at++;
    else if (sql[at] === sql[open] && !(hasDoubling && sql[++at] === sql[open])) return hasDoubling ? at : at + 1;
  }
  return -1;
}

/** The offset after the comment that opens at `open`, or -1. Comments nest. */
function commentEnd(sql: string, open: number): number {
  const marks = /\/\*(?!\+)|\*\//g;
  marks.lastIndex = open + 2;
  for (let depth = 1, mark = marks.exec(sql); mark; mark = marks.exec(sql)) {
    depth += mark[0] === '*/' ? -1 : 1;
    if (depth === 0) return marks.lastIndex;
  }
  return -1;
}

function matchAt(pattern: RegExp, sql: string, start: number): string | undefined {
  pattern.lastIndex = start;
  return pattern.exec(sql)?.[0];
}

function tokenAt(sql: string, start: number): Token {
  const isRaw = /^r['"]/i.test(sql.slice(start, start + 2));
  const open = isRaw ? start + 1 : start;
  const quote = sql[open]!;
  if (quote === "'" || quote === '"' || quote === '`') {
    const end = quoteEnd(sql, open, !isRaw && quote !== '`', !isRaw);
    if (end < 0) return { kind: 'invalid', text: sql.slice(open), start, end: sql.length };
    const body = sql.slice(open + 1, end - 1);
    if (quote === '`') return { kind: 'quoted', text: body.replaceAll('``', '`'), start, end };
    return { kind: 'string', text: isRaw ? body : unescape(body, quote).replace(/\p{Cs}/gu, '?'), start, end };
  }
  for (const [kind, pattern] of [
    ['number', NUMBER],
    ['word', WORD],
    ['symbol', SYMBOL],
  ] as const) {
    const text = matchAt(pattern, sql, start);
    if (text) return { kind, text, start, end: start + text.length };
  }
  const text = String.fromCodePoint(sql.codePointAt(start)!);
  return { kind: 'invalid', text, start, end: start + text.length };
}

/** Never throws, so that an editor can work on any text. The last token is `end`. Hints count as comments. */
export function tokenize(sql: string): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  while ((at += matchAt(SPACE, sql, at)?.length ?? 0) < sql.length) {
    if (!sql.startsWith('/*', at)) {
      const token = tokenAt(sql, at);
      tokens.push(token);
      at = token.end;
    } else {
      const end = commentEnd(sql, at);
      if (end < 0) tokens.push({ kind: 'invalid', text: '/*', start: at, end: sql.length });
      at = end < 0 ? sql.length : end;
    }
  }
  tokens.push({ kind: 'end', text: '', start: sql.length, end: sql.length });
  return tokens;
}

/** The tokens of each statement that is not empty, each list closed by an `end` token. */
export function splitStatements(tokens: readonly Token[]): Token[][] {
  const statements: Token[][] = [];
  let current: Token[] = [];
  for (const token of tokens) {
    if (token.kind !== 'end' && !(token.kind === 'symbol' && token.text === ';')) {
      current.push(token);
    } else if (current.length > 0) {
      const { end } = current.at(-1)!;
      statements.push([...current, { kind: 'end', text: '', start: end, end }]);
      current = [];
    }
  }
  return statements;
}
