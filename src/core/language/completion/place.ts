import type { Span } from '../../errors';
import { splitStatements, type Token, tokenize } from '../../sql/syntax/tokens';
import { type Parse, parseListening } from '../listening-cursor';
import { lacksSemicolon } from '../mend';
import { caretAt } from '../spans';

/** The name that stands for what is being typed. No query can hold it by chance. */
export const HOLE = '\0';

/** Where the caret is, in the grammar's terms. */
export interface Place {
  /** What a suggestion replaces. */
  readonly span: Span;
  /** The quote that the caret is inside of. */
  readonly quote?: string;
  /** The document's statements, with a hole for what is being typed. */
  readonly statements: Token[][];
  /** The tokens of the caret's statement, up to the hole. */
  readonly before: readonly Token[];
  readonly after: Token;
  /** What the parser makes of `before`. */
  readonly parse: Parse;
}

function typedAt(text: string, offset: number): Pick<Place, 'span' | 'quote'> | undefined {
  const tokens = tokenize(text);
  const token = tokens.findLast(({ kind, start }) => kind !== 'end' && start < offset);
  const isOpen = token?.kind === 'invalid' && /^['"`]/.test(token.text);
  if (token?.text === '/*' && token.kind === 'invalid') return undefined;
  if (isOpen || (token && offset < token.end && (token.kind === 'string' || token.kind === 'quoted'))) {
    // A quote that was just opened pairs up with the next one in the text, wherever that is.
    const isStray = isOpen || /[\r\n]/.test(text.slice(offset, token.end)) || tokens.at(-2)!.kind === 'invalid';
    return { span: { start: token.start, end: isStray ? offset : token.end }, quote: text[token.start] };
  }
  if (token && offset <= token.end && token.kind === 'word') return { span: { start: token.start, end: token.end } };
  if (token && offset <= token.end && token.kind !== 'symbol') return undefined;
  // A word at the caret is a token unless it falls into a comment.
  const gap = text.slice(token?.end ?? 0, offset);
  return tokenize(`${gap}x`).at(-2)?.kind === 'word' ? { span: caretAt(offset) } : undefined;
}

/** Undefined in a comment or a number. */
export function placeAt(text: string, offset: number): Place | undefined {
  const typed = typedAt(text, offset);
  if (!typed) return undefined;
  const { start, end } = typed.span;
  const tokens = tokenize(text.slice(0, start) + ' '.repeat(end - start) + text.slice(end));
  const hole: Token = { kind: 'quoted', text: HOLE, start, end };
  const at = tokens.findIndex((token) => token.start >= end);
  const statements = splitStatements(tokens.toSpliced(at, 0, hole));
  const own = statements.find((statement) => statement.includes(hole))!;
  let before = own.slice(0, own.indexOf(hole));
  for (;;) {
    const parse = parseListening([...before, { kind: 'end', text: '', start, end: start }]);
    if (!lacksSemicolon(parse)) return { ...typed, statements, before, after: tokens[at]!, parse };
    before = before.slice(before.indexOf(parse.stop!.token));
  }
}
