import { formatDialect, spark } from 'sql-formatter';
import { splitStatements, type Token, tokenize } from '../sql/syntax/tokens';
import type { TextEdit } from './api';
import { parseListening } from './listening-cursor';
import { spanOf } from './statements';

/** The library's idea of a keyword takes in column names such as `user` and `time`, so the parser's is used. */
function withUpperKeywords(text: string, tokens: readonly Token[]): string {
  const { start, end } = spanOf(tokens);
  const { statement, keywords } = parseListening(tokens);
  let result = '';
  let done = start;
  for (const keyword of statement ? keywords : []) {
    result += text.slice(done, keyword.start) + keyword.text.toUpperCase();
    done = keyword.end;
  }
  return result + text.slice(done, end);
}

function fingerprint(sql: string): string {
  const tokens = tokenize(sql).map(({ start, end }) => sql.slice(start, end));
  return JSON.stringify([tokens, sql.replace(/\s/g, ''), parseListening(tokenize(sql)).error?.message]);
}

/** Lays out each statement. One that the library cannot read, or would change in more than its spaces, stays as it is. */
export function format(text: string, tabWidth: number, useTabs: boolean): TextEdit[] {
  return splitStatements(tokenize(text)).flatMap((tokens) => {
    const span = spanOf(tokens);
    const sql = withUpperKeywords(text, tokens);
    try {
      const formatted = formatDialect(sql, { dialect: spark, tabWidth, useTabs, expressionWidth: 80 });
      const isSafe = fingerprint(formatted) === fingerprint(sql);
      return isSafe && formatted !== text.slice(span.start, span.end) ? { span, text: formatted } : [];
    } catch {
      return [];
    }
  });
}
