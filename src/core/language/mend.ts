import type { Statement } from '../sql/syntax/ast';
import { CLAUSE_WORDS } from '../sql/syntax/keywords';
import { type Token, tokenize } from '../sql/syntax/tokens';
import { type Parse, parseListening } from './listening-cursor';
import { isSymbol } from './statements';

const MOST_REPAIRS = 40;

/** What stands in for each thing that the parser can miss. A missing keyword or bracket stands for itself. */
const STAND_INS: Record<string, string> = {
  'an expression': 'NULL',
  'a table': '(SELECT NULL)',
  'a type': 'STRING',
  'a string in quotes': "''",
  'a whole number': '1',
  'PRECEDING or FOLLOWING': 'PRECEDING',
  'NULL, TRUE, FALSE or DISTINCT FROM': 'NULL',
};

function standIn(expected: string, offset: number): Token[] {
  const text = STAND_INS[expected] ?? /^'(.+)'$/.exec(expected)?.[1] ?? (/^[A-Z]+$/.test(expected) ? expected : '_');
  return tokenize(text)
    .slice(0, -1)
    .map((token) => ({ ...token, start: offset, end: offset }));
}

/** How many tokens the bracket that opens at `first` holds, with both its ends; 0 if none opens and closes. */
function bracketLength(tokens: readonly Token[], first: number): number {
  for (let at = first, depth = 0; at < tokens.length; at++) {
    depth += Number(isSymbol(tokens[at], '(')) - Number(isSymbol(tokens[at], ')'));
    if (depth <= 0) return at === first ? 0 : at - first + 1;
  }
  return 0;
}

/** Whether the parser stopped at the start of another statement, which lacks the semicolon before it. */
export function lacksSemicolon({ stop }: Parse): boolean {
  const first = stop?.expected === undefined && stop?.token.kind === 'word' ? stop.token.text : '';
  return /^(?:select|with|create|explain|describe|show|drop)$/i.test(first);
}

/**
 * Parses a statement that may be half typed, by putting in what is missing and leaving out what is stray.
 * Where two statements run together, it gives the one that `offset` is in.
 */
export function parseMending(written: readonly Token[], offset: number): Statement | undefined {
  const tokens = [...written];
  for (let repairs = 0; repairs < MOST_REPAIRS; repairs++) {
    const parse = parseListening(tokens);
    if (parse.statement) return parse.statement;
    const token = parse.stop?.token ?? tokens.findLast(({ start }) => start === parse.error?.details.span?.start);
    if (!token) return undefined;
    const at = tokens.indexOf(token);
    // In `CAST(a AS FROM t`, the parser takes FROM for a type.
    const isTypeMissing =
      parse.error?.details.errorClass === 'UNSUPPORTED_DATATYPE' && CLAUSE_WORDS.has(token.text.toLowerCase());
    const expected = isTypeMissing ? 'a type' : parse.stop?.expected;
    if (lacksSemicolon(parse)) {
      if (offset < token.start) tokens.splice(at, tokens.length - 1 - at);
      else tokens.splice(0, at);
    } else if (expected !== undefined && token.kind !== 'invalid') {
      tokens.splice(at, 0, ...standIn(expected, tokens[at - 1]?.end ?? token.start));
    } else if (token.kind === 'end') {
      return undefined;
    } else {
      tokens.splice(at, 1 + (parse.stop ? 0 : bracketLength(tokens, at + 1)));
    }
  }
  return undefined;
}
