// A text file's format, by its content first and its name second.
import type { InputFormat, ReadOptions } from '../dataset';
import { sniffDialect } from '../table/sniff-dialect';
import { isTyped, looksLikeHeader } from '../table/sniff-header';

export type TextFormatName = Exclude<InputFormat, 'parquet'>;

const BY_EXTENSION: Readonly<Record<string, TextFormatName>> = {
  csv: 'csv',
  psv: 'csv',
  tsv: 'tsv',
  tab: 'tsv',
  json: 'json',
  jsonl: 'json',
  ndjson: 'json',
};

const LOG_LINE = /^ *\S+ .*?\[(?:\d\d\/[a-z]{3}\/\d{4}:|\d{4}-\d\d-\d\dT)\d\d:\d\d:\d\d[^\]]*\] +"/i;
// eslint-disable-next-line no-control-regex -- a record separator starts each record of a JSON sequence
const JSON_START = /^[\s\x1e]*(?:\[\s*)?\{\s*(?:["'][^\n]*?["']\s*:|\})/;
const JUDGED_LINES = 50;
const LONGEST_JUDGED_LINE = 2000;

/** The format that a name suggests, before any `.gz` and rotation number. */
export function formatOfName(name: string): TextFormatName | undefined {
  const extension =
    /\.([a-z]+)(?:\.\d+)?$/.exec(name.toLowerCase().replace(/\.(?:gz|gzip|bz2|zst|zstd)$/, ''))?.[1] ?? '';
  return Object.hasOwn(BY_EXTENSION, extension) ? BY_EXTENSION[extension] : undefined;
}

/** Prose and application logs have commas too, so these need more than regular rows. */
function isDelimited(head: string, options: ReadOptions): boolean {
  const { dialect, rows, regularity } = sniffDialect(head, options, '\t');
  if (regularity < 0.6) return false;
  const lineCount = rows.length;
  const cells = rows.slice(0, JUDGED_LINES).flatMap((row) => row.cells);
  const isTerse = cells.filter((cell) => cell.trim().split(' ', 4).length > 3).length * 5 <= cells.length;
  if (dialect.delimiter !== ',' && dialect.delimiter !== ';')
    return regularity >= 0.8 || looksLikeHeader(rows) === true;
  if (looksLikeHeader(rows) === true && isTerse) return true;
  const hasTypes = cells.filter(isTyped).length >= lineCount / 2 || cells.filter(isTyped).length >= JUDGED_LINES / 2;
  return (
    regularity >= 0.9 && (hasTypes ? isTerse || rows[0]!.cells.length > 3 : lineCount > 1 && isTerse && !dialect.trim)
  );
}

export function detectFormat(head: string, name: string, options: ReadOptions): TextFormatName {
  if (options.inputFormat && options.inputFormat !== 'parquet') return options.inputFormat;
  const named = formatOfName(name);
  if (options.delimiter !== undefined) return named === 'json' ? named : 'csv';
  if (JSON_START.test(head.slice(0, 4096))) return 'json';
  const lines = head
    .split(/\r\n?|\n/, 4 * JUDGED_LINES)
    .filter((line) => line.trim() !== '')
    .slice(0, JUDGED_LINES);
  const holdsFor = (pattern: RegExp, share: number): boolean =>
    lines.filter((line) => pattern.test(line.slice(0, LONGEST_JUDGED_LINE))).length >=
    Math.max(1, share * lines.length);
  if (named) return named;
  if (holdsFor(LOG_LINE, 0.5) && !lines[0]!.includes('\t')) return 'log';
  if (holdsFor(JSON_START, 0.5)) return 'json';
  return options.header !== undefined || isDelimited(head, options) ? 'csv' : 'text';
}
