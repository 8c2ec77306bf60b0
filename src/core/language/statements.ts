import { FiresteelError, type Span } from '../errors';
import { splitStatements, type Token, tokenize } from '../sql/syntax/tokens';
import type { RunChoice, StatementOutline, TextEdit } from './api';
import { between, encloses } from './spans';

export function spanOf(tokens: readonly Token[]): Span {
  return between(tokens[0]!, tokens.at(-1)!);
}

export function isWord(token: Token | undefined, pattern: RegExp): boolean {
  return token?.kind === 'word' && pattern.test(token.text.toLowerCase());
}

export function isSymbol(token: Token | undefined, text: string): boolean {
  return token?.kind === 'symbol' && token.text === text;
}

export function changesViews([first]: readonly Token[]): boolean {
  return isWord(first, /^(?:create|drop)$/);
}

export function outline(text: string): StatementOutline[] {
  return splitStatements(tokenize(text)).map((tokens) => ({
    span: spanOf(tokens),
    isQuery: isWord(tokens[0], /^(?:select|with|values|from|table)$/) || isSymbol(tokens[0], '('),
  }));
}

/** Between two statements, a caret belongs to the one before it, unless it is on the first line of the next. */
function statementAt(text: string, statements: readonly Token[][], offset: number): Token[] | undefined {
  const before = statements.findLast((tokens) => tokens[0]!.start <= offset);
  const after = statements.find((tokens) => tokens[0]!.start > offset);
  const isOnLineOf = (other: number): boolean =>
    !/[\r\n]/.test(text.slice(Math.min(offset, other), Math.max(offset, other)));
  if (!before || !after) return before ?? after;
  return isOnLineOf(after[0]!.start) && offset > spanOf(before).end && !isOnLineOf(spanOf(before).end) ? after : before;
}

/** Only line breaks and indentation, so that what follows keeps its line and column. */
function blank(text: string): string {
  return text.replace(/[^\r\n]+(?=[\r\n])/g, '').replace(/[^\r\n]/g, ' ');
}

export function scriptToRun({ text, selection, explains }: RunChoice): string {
  const statements = splitStatements(tokenize(text));
  const isSelected = text.slice(selection.start, selection.end).trim() !== '';
  const atCaret = isSelected ? undefined : statementAt(text, statements, selection.start);
  const chosen = atCaret ? spanOf(atCaret) : selection;
  const code = text.slice(chosen.start, chosen.end);
  if (splitStatements(tokenize(code)).length === 0) {
    throw new FiresteelError('usage', 'There is no statement to run; write one, such as SELECT * FROM t.');
  }
  const views = statements.filter(
    (tokens) => changesViews(tokens) && encloses({ start: 0, end: chosen.start }, spanOf(tokens)),
  );
  const parts: TextEdit[] = [
    ...views.map(spanOf).map((span) => ({ span, text: `${text.slice(span.start, span.end)};` })),
    { span: chosen, text: explains ? `EXPLAIN ${code}` : code },
  ];
  // The semicolon of a view takes the place of the first blank after it.
  const gap = (at: number): string =>
    blank(text.slice(parts[at - 1]?.span.end ?? 0, parts[at]!.span.start)).replace(at > 0 ? /^ / : /^/, '');
  const script = parts.map((part, at) => gap(at) + part.text).join('');
  const viewName = atCaret && createdView(atCaret);
  return viewName ? `${script};\nSELECT * FROM ${text.slice(viewName.start, viewName.end)} LIMIT 100` : script;
}

/** A view on its own gives no rows, so running it shows its first ones. */
function createdView(tokens: readonly Token[]): Token | undefined {
  const at = isWord(tokens[0], /^create$/) ? tokens.slice(0, 5).findIndex((token) => isWord(token, /^view$/)) : -1;
  return at < 0 || tokens[at + 1]!.kind === 'end' ? undefined : tokens[at + 1];
}
