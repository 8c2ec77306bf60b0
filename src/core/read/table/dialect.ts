/** How delimited text is written. */
export interface Dialect {
  readonly delimiter: string;
  /** Empty where nothing is quoted. */
  readonly quote: string;
  readonly escape: string;
  /** Empty where there are no comments. */
  readonly comment: string;
  /** Whether spaces around a field are padding. */
  readonly trim: boolean;
}

export interface SampleRow {
  readonly cells: readonly string[];
  readonly text: string;
  /** The lines above it, and those that it spans. */
  readonly line: number;
  readonly lineCount: number;
  readonly quotedCount: number;
  readonly strayQuoteCount: number;
}

const isLineEnd = (character: string | undefined): boolean =>
  character === undefined || character === '\n' || character === '\r';

/** The first rows of a text, of any width, to detect a dialect by. wasm/delimited.ts reads the data. */
export function sampleRows(text: string, { delimiter, quote, escape, trim }: Dialect, most: number): SampleRow[] {
  const endsField = (at: number): boolean => isLineEnd(text[at]) || text.startsWith(delimiter, at);
  function afterSpaces(at: number): number {
    while (text[at] === ' ' && !endsField(at)) at++;
    return at;
  }
  function quotedField(at: number): [value: string, end: number] | undefined {
    let value = '';
    for (at++; at < text.length; value += text[at++]) {
      const [character, next] = [text[at], text[at + 1]];
      if (character !== quote && character !== escape) continue;
      if (next === quote || next === character) at++;
      else if (character === quote) return endsField(afterSpaces(at + 1)) ? [value, afterSpaces(at + 1)] : undefined;
    }
    return undefined;
  }

  const rows: SampleRow[] = [];
  for (let at = 0, line = 0; at < text.length && rows.length < most;) {
    const start = at;
    const cells: string[] = [];
    let [quotedCount, strayQuoteCount] = [0, 0];
    for (; ; at += delimiter.length) {
      const from = (at = trim ? afterSpaces(at) : at);
      const quoted = text[at] === quote ? quotedField(at) : undefined;
      if (quoted) quotedCount++;
      else if (text[at] === quote) strayQuoteCount++;
      at = quoted?.[1] ?? at;
      while (!endsField(at)) at++;
      cells.push(quoted?.[0] ?? (trim ? text.slice(from, at).trimEnd() : text.slice(from, at)));
      if (isLineEnd(text[at])) break;
    }
    const whole = text.slice(start, at);
    const lineCount = quotedCount > 0 ? whole.split(/\r\n?|\n/).length : 1;
    if (quotedCount > 0 || cells.some((cell) => cell.trim() !== '')) {
      rows.push({ cells, text: whole, line, lineCount, quotedCount, strayQuoteCount });
    }
    line += lineCount;
    at += text.startsWith('\r\n', at) ? 2 : 1;
  }
  return rows;
}

/** The most frequent number of cells, past one if there is any. */
export function usualWidth(rows: readonly SampleRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) if (cells.length > 1) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 1;
}
