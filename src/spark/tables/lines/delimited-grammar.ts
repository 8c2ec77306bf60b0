import { evidenceOf, merged, TEXT } from '../../../core/read/cells/evidence';
import { conventionsOf, evidenceOfOptions, verdictOn } from '../../../core/read/cells/reading';
import type { ReadOptions } from '../../../core/read/dataset';
import { type Dialect, sampleRows } from '../../../core/read/table/dialect';
import { quoteText } from '../../../core/schema/type-names';
import type { Schema } from '../../../core/schema/types';
import { decodeUtf8 } from '../../../core/values/utf8';
import { cellForm, type ColumnEvidence } from './cell-forms';
import { allOf, type Grammar, literalPattern } from './grammar';

export function dialectOf({ delimiter = ',', quote = '"', escape, comment = '', trim = false }: ReadOptions): Dialect {
  return { delimiter, quote, escape: escape || quote, comment, trim: trim && !delimiter.includes(' ') };
}

/** Java patterns for the parts of a line that has quotes. */
function patternsOf({ delimiter, quote, escape, trim }: Dialect): Record<'gap' | 'mark' | 'inside' | 'cell', string> {
  const [mark, escaping] = [literalPattern(quote), literalPattern(escape)];
  const gap = trim ? ` *+${literalPattern(delimiter)} *+` : literalPattern(delimiter);
  const ordinary = `[^${mark}${escaping}]*+`;
  const inside = `${ordinary}(?:(?:${mark}${mark}${escape === quote ? '' : `|${escaping}.`})${ordinary})*+`;
  return { gap, mark, inside, cell: `(?:${mark}${inside}${mark}|(?!${mark})(?:(?!${gap}).)*+)` };
}

function splitting(dialect: Dialect, keepsQuotedEmpty: boolean): { cells: string; isWellFormed: string } {
  const { delimiter, quote, escape, trim } = dialect;
  const { gap, mark, cell } = patternsOf(dialect);
  const line = trim ? 'trim(line)' : 'line';
  // Java splits at one plain character without a pattern, which is several times as fast.
  const split = `split(${line}, ${quoteText(!trim && /^[,;\t]$/.test(delimiter) ? delimiter : gap)}, -1)`;
  const bare = keepsQuotedEmpty ? `transform(${split}, cell -> nullif(cell, ''))` : split;
  if (quote === '') return { cells: bare, isWellFormed: 'true' };

  const escaping = literalPattern(escape);
  const pairs = `${mark}(${mark})|${escaping}([${escaping}${mark}])`;
  const unquoted = `regexp_replace(substring(cell, 2, length(cell) - 2), ${quoteText(pairs)}, '$1$2')`;
  const found = `regexp_extract_all(${line} || ${quoteText(delimiter)}, ${quoteText(`(?s)(${cell})${gap}`)}, 1)`;
  const hasQuotes = `contains(line, ${quoteText(quote)})`;
  const quoted = `transform(${found}, cell -> if(startswith(cell, ${quoteText(quote)}), ${unquoted}, nullif(cell, '')))`;
  return {
    cells: `if(${hasQuotes}, ${quoted}, ${bare})`,
    isWellFormed: `NOT ${hasQuotes} OR ${line} RLIKE ${quoteText(`(?s)^${cell}(?:${gap}${cell})*+\\z`)}`,
  };
}

/** What our reader has made of each column, and from which cells. */
function judged(rows: readonly (readonly string[])[], columns: Schema, options: ReadOptions): ColumnEvidence[] {
  const start = options.inferSchema === false ? TEXT : evidenceOfOptions(options);
  const all = columns.map((_, at) => {
    const cells = [...new Set(rows.map((row) => row[at] ?? ''))].filter((cell) => cell !== options.nullValue);
    return { cells, evidence: cells.map(evidenceOf).reduce(merged, start) };
  });
  const evidence = all.map((column) => column.evidence);
  const conventions = conventionsOf(evidence, options.delimiter);
  return all.map((column, at) => {
    const verdict = verdictOn(column.evidence, conventions);
    return { ...column, ...verdict, reading: { ...verdict.reading, type: columns[at]!.type } };
  });
}

/** `header` and `body` are texts of lines that were read with `options`, and gave `columns`. */
export function delimitedGrammar(
  columns: Schema,
  options: ReadOptions,
  header: string | undefined,
  body: readonly string[],
): Grammar {
  const dialect = dialectOf(options);
  const { delimiter, comment } = dialect;
  const cellsOf = (line: string): readonly string[] => sampleRows(line, dialect, 1)[0]?.cells ?? [];
  // Where each line ends with a delimiter, the header has one cell more than there are columns.
  const width = header === undefined ? columns.length : cellsOf(header).length;
  const rows = body.filter((line) => !(comment && line.startsWith(comment))).map(cellsOf);
  const fitting = rows.filter((row) => row.length >= width || !/^(?:#|```)/.test(row[0] ?? ''));

  const keepsQuotedEmpty = options.inferSchema === false;
  const nulls = [...(keepsQuotedEmpty ? [] : ['']), ...(options.nullValue ? [options.nullValue] : [])];
  const cellAt = (at: number): string =>
    nulls.reduce((sql, text) => `nullif(${sql}, ${quoteText(text)})`, `get(cells, ${at})`);
  const forms = judged(fitting, columns, options).map((column, at) => cellForm(cellAt(at), column));
  const { cells, isWellFormed } = splitting(dialect, keepsQuotedEmpty);
  const noRow = [
    `^(?:[ \\t\\x1a]|${literalPattern(delimiter)})*+$`,
    ...(comment ? [`^${literalPattern(comment)}`] : []),
  ];
  return {
    cells,
    isPlain: allOf([
      `size(cells) = ${width} AND ${cellAt(columns.length)} IS NULL`,
      isWellFormed,
      `line NOT RLIKE ${quoteText(noRow.join('|'))}`,
      ...forms.map(({ isPlain }) => isPlain),
    ]),
    values: new Map(columns.map(({ name }, at) => [name, forms[at]!.value])),
  };
}

/** Whether a field opens a quote that the line does not close. */
export function spansLines(line: Uint8Array, dialect: Dialect): boolean {
  if (dialect.quote === '') return false;
  const { gap, mark, inside, cell } = patternsOf(dialect);
  const java = `^ *(?:${cell}${gap})*${mark}${inside}$`;
  return new RegExp(java.replaceAll('*+', '*').replaceAll('\\x{', '\\u{'), 'su').test(decodeUtf8(line));
}
