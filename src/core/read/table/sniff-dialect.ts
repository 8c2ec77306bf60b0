import { plainNumber } from '../cells/numbers';
import type { ReadOptions } from '../dataset';
import { type Dialect, type SampleRow, sampleRows, usualWidth } from './dialect';
import { isTyped } from './sniff-header';

const SAMPLE_ROWS = 200;
const SCORED_CELLS = 400;
/** In order of preference. The last three are Hive's, legal exports' and MovieLens's. */
const DELIMITERS = ['\t', ';', '||', '|', ',', '\x01', 'þ', '::'];
const COMMENT_MARKS = ['#', '~', '//', '%'];
/** Excel's way to name the separator. */
export const SEPARATOR_LINE = /^"?sep=([^\r\n])"?(?=[\r\n])/i;

export interface DialectGuess {
  readonly dialect: Dialect;
  readonly rows: readonly SampleRow[];
  /** The share of the rows that have the usual width, if that is more than one. */
  readonly regularity: number;
}

export const commentMarkOf = ({ text }: SampleRow): string | undefined =>
  COMMENT_MARKS.find((mark) => text.startsWith(mark));

const share = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  items.filter(test).length / (items.length || 1);
const total = (rows: readonly SampleRow[], count: 'quotedCount' | 'strayQuoteCount'): number =>
  rows.reduce((sum, row) => sum + row[count], 0);
const withoutComments = (rows: readonly SampleRow[]): SampleRow[] => rows.filter((row) => !commentMarkOf(row));

function regularityOf(rows: readonly SampleRow[]): number {
  const width = usualWidth(rows);
  return width > 1 ? share(rows, ({ cells }) => cells.length === width) : 0;
}

function scoreOf(rows: readonly SampleRow[]): number {
  const cells = rows.flatMap((row) => row.cells).slice(0, SCORED_CELLS);
  const split = (regularityOf(rows) + share(rows, (row) => row.cells.length > 1)) / 2;
  return split * (1 + 0.3 * share(cells, isTyped) - 0.3 * share(rows, (row) => row.strayQuoteCount > 0));
}

function dialectWith(delimiter: string, { quote = '"', escape, comment = '', trim = false }: ReadOptions): Dialect {
  return { delimiter, quote, escape: escape || quote, comment, trim };
}

/** One column under its name, whose values merely hold the delimiter. */
function isOneColumn([first, ...rest]: readonly SampleRow[], delimiter: string, usual: string): boolean {
  if (first?.cells.length !== 1 || rest[0]?.line !== first.line + 1) return false;
  if (rest.every(({ text }) => plainNumber(text, ',') !== undefined)) return true;
  return delimiter !== usual && !first.text.includes(' ') && !rest.some(({ cells }) => cells.some(isTyped));
}

function sniffDelimiter(text: string, options: ReadOptions, usual: string): string {
  let best = { delimiter: usual, score: 0.45 };
  for (const delimiter of DELIMITERS) {
    // A doubled mark is the delimiter only if the mark never stands alone.
    if (!text.includes(delimiter) || (delimiter === '||' && text.replaceAll('||', '').includes('|'))) continue;
    const rows = withoutComments(sampleRows(text, dialectWith(delimiter, { ...options, trim: true }), SAMPLE_ROWS));
    if (isOneColumn(rows, delimiter, usual)) {
      if (best.delimiter === delimiter && rows.every(({ text }) => !text.includes(';'))) best.delimiter = ';';
      continue;
    }
    const score = scoreOf(rows) + (delimiter === usual ? 0.05 : 0);
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}

/** Whether a space follows every delimiter, or every row has one beside a delimiter. */
function isPadded(rows: readonly SampleRow[], delimiter: string): boolean {
  const width = usualWidth(rows);
  const full = rows.filter(({ cells }) => cells.length === width);
  if (width === 1 || delimiter === ' ') return false;
  const gaps = full.flatMap(({ cells }) => cells.slice(1).map((cell, at) => [cells[at]!, cell] as const));
  const padded = share(
    gaps.filter(([, after]) => after !== ''),
    ([before, after]) => before.endsWith(' ') || after.startsWith(' '),
  );
  return padded >= 0.8 && full.every(({ text }) => text.includes(`${delimiter} `) || text.includes(` ${delimiter}`));
}

/** A mark that starts lines below the top, most of which are no rows. Those at the top are simply skipped. */
function sniffComment(rows: readonly SampleRow[]): string {
  const width = usualWidth(withoutComments(rows));
  const top = rows.findIndex((row) => !commentMarkOf(row));
  const found = COMMENT_MARKS.find((mark) => {
    const marked = rows.filter(({ text }) => text.startsWith(mark));
    const prose = share(
      marked,
      ({ text, cells }) => (width > 1 && cells.length !== width) || text.startsWith(`${mark} `),
    );
    return (
      top >= 0 &&
      prose > 0.5 &&
      rows.slice(top).some((row) => marked.includes(row)) &&
      (width > 1 || marked[0] === rows[0])
    );
  });
  return found ?? '';
}

/** `usual` is the delimiter that the file's name suggests. */
export function sniffDialect(text: string, options: ReadOptions, usual: string): DialectGuess {
  const delimiter = options.delimiter ?? SEPARATOR_LINE.exec(text)?.[1] ?? sniffDelimiter(text, options, usual);
  let dialect = dialectWith(delimiter, options);
  let rows = sampleRows(text, dialect, SAMPLE_ROWS);
  const attempt = (change: Partial<Dialect>, isBetter: (other: SampleRow[]) => boolean): void => {
    const other = sampleRows(text, { ...dialect, ...change }, SAMPLE_ROWS);
    if (isBetter(other)) [dialect, rows] = [{ ...dialect, ...change }, other];
  };

  if (options.quote === undefined && total(rows, 'quotedCount') === 0 && text.includes("'")) {
    attempt(
      { quote: "'", escape: options.escape || "'" },
      (other) => total(other, 'quotedCount') > 1 && total(other, 'strayQuoteCount') === 0,
    );
  }
  if (options.trim === undefined) {
    const isQuotedAfterSpace = dialect.quote !== '' && text.includes(`${delimiter} ${dialect.quote}`);
    const trims = (other: SampleRow[]): boolean =>
      isPadded(withoutComments(rows), delimiter) || (isQuotedAfterSpace && regularityOf(other) > regularityOf(rows));
    if (text.includes(`${delimiter} `) || text.includes(` ${delimiter}`)) attempt({ trim: true }, trims);
  }
  if (options.escape === undefined && dialect.quote !== '' && text.includes(`\\${dialect.quote}`)) {
    const faults = (some: readonly SampleRow[]): number => total(some, 'strayQuoteCount') - regularityOf(some);
    attempt({ escape: '\\' }, (other) => faults(other) < faults(rows));
  }
  const comment = options.comment ?? sniffComment(rows);
  rows = rows.filter((row) => comment === '' || !row.text.startsWith(comment));
  return { dialect: { ...dialect, comment }, rows, regularity: regularityOf(withoutComments(rows)) };
}
