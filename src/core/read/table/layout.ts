// How one file's lines become rows of named columns.
import { FiresteelError } from '../../errors';
import { evidenceOf, type Evidence, TEXT } from '../cells/evidence';
import type { ReadOptions } from '../dataset';
import { MAX_COLUMNS } from '../limits';
import { uniqueNames } from '../names';
import { type Dialect, usualWidth } from './dialect';
import { commentMarkOf, SEPARATOR_LINE, sniffDialect } from './sniff-dialect';
import { looksLikeHeader, titleRowCount } from './sniff-header';

export interface DelimitedSyntax {
  readonly kind: 'delimited';
  readonly dialect: Dialect;
  /** The header's line, which is skipped where it comes again. */
  readonly headerText: string;
  readonly nullValue?: string;
  /** Whether `""` is the empty string rather than null. */
  readonly keepsQuotedEmpty: boolean;
  /** What was detected, and so may be corrected by later lines. */
  readonly guessesComments: boolean;
  readonly guessesEscape: boolean;
}

export interface TableLayout {
  readonly syntax: DelimitedSyntax | { readonly kind: 'log' | 'text' };
  readonly names: readonly string[];
  /** What the format itself says of each column. */
  readonly evidence?: readonly Evidence[];
  /** The lines above the first row. */
  readonly skippedLines: number;
  readonly options: ReadOptions;
  /** The skipped lines that were no comments, counted from 1. */
  readonly titleLines?: readonly number[];
  /** Whether the first row was taken as the header only because most tables have one. */
  readonly isHeaderAssumed?: boolean;
  /** Whether the last column has no name: each line may just end with a delimiter. */
  readonly endsUnnamed?: boolean;
}

export const TEXT_LAYOUT: TableLayout = {
  syntax: { kind: 'text' },
  names: ['value'],
  evidence: [TEXT],
  skippedLines: 0,
  options: {},
};

const WHOLE = evidenceOf('0');

/** The lab's columns. */
export const LOG_LAYOUT: TableLayout = {
  syntax: { kind: 'log' },
  names: ['host', 'logname', 'time', 'method', 'url', 'response', 'bytes', 'referer', 'useragent'],
  evidence: [TEXT, TEXT, WHOLE, TEXT, TEXT, WHOLE, WHOLE, TEXT, TEXT],
  skippedLines: 0,
  options: {},
};

/** `head` starts after the lines that the options skip. `first` is the layout of the table's first file. */
export function delimitedLayout(
  head: string,
  label: string,
  given: ReadOptions,
  usual: string,
  first?: TableLayout,
): TableLayout {
  const inherits = first && head.includes(first.options.delimiter!);
  const options = inherits ? { delimiter: first.options.delimiter, ...given } : given;
  const { dialect, rows: sampled } = sniffDialect(head, options, first?.options.delimiter ?? usual);
  const isComment = (row: (typeof sampled)[number]): boolean =>
    (given.comment === undefined && commentMarkOf(row) !== undefined) ||
    /^```\w*$/.test(row.text) ||
    SEPARATOR_LINE.test(`${row.text}\n`);
  // A later part of a table has no title unless the first has.
  const mayHaveTitle = given.skipLines === undefined && first?.options.skipLines !== 0;
  const titles = sampled.slice(0, mayHaveTitle ? titleRowCount(sampled, isComment) : 0);
  const rows = sampled.slice(titles.length);
  const [top] = rows;
  const topNames = top?.cells.map((cell) => cell.trim()) ?? [];

  const verdict = given.header ?? looksLikeHeader(rows);
  const known = new Set(first?.names.map((name) => name.toLowerCase()));
  const sharesNames = uniqueNames(topNames).some((name, at) => topNames[at] !== '' && known.has(name.toLowerCase()));
  const header =
    !!top &&
    (first && given.header === undefined
      ? first.options.header! && (sharesNames || verdict === true)
      : (verdict ?? true));

  const width = header ? topNames.length : Math.max(topNames.length, usualWidth(rows));
  if (width > MAX_COLUMNS) {
    throw new FiresteelError(
      'too-large',
      `'${label}' has more than the ${MAX_COLUMNS.toLocaleString('en-US')} columns that Firesteel reads; check its delimiter and line ends.`,
    );
  }
  const unnamed = (count: number): string[] => uniqueNames(new Array<string>(count).fill(''));
  const above = (given.skipLines ?? 0) + (top && (header || titles.length > 0) ? top.line : 0);
  return {
    syntax: {
      kind: 'delimited',
      dialect,
      headerText: header && width > 1 && top.lineCount === 1 ? top.text : '',
      nullValue: given.nullValue,
      keepsQuotedEmpty: given.inferSchema === false,
      guessesComments: given.comment === undefined,
      guessesEscape: given.escape === undefined && dialect.quote !== '' && dialect.escape !== '\\',
    },
    names: header
      ? uniqueNames(topNames)
      : first?.options.header
        ? first.names
        : unnamed(Math.max(width, first?.names.length ?? 0)),
    skippedLines: above + (header ? top.lineCount : 0),
    options: { ...dialect, header, skipLines: given.skipLines ?? (titles.length > 0 ? above : 0) },
    titleLines: titles.filter((row) => !isComment(row)).map(({ line }) => line + 1),
    isHeaderAssumed: header && verdict === undefined,
    endsUnnamed: header && width > 1 && topNames.at(-1) === '',
  };
}
