import type { ReadOptions } from '../../../core/read/dataset';
import { quoteText } from '../../../core/schema/type-names';
import { decodeUtf8 } from '../../../core/values/utf8';
import { CORRUPT } from '../form';
import type { Sample } from '../sample';
import { cellForm } from './cell-forms';
import { allOf, type Grammar, literalPattern } from './grammar';

/** Java patterns for the parts of a line. */
function patternsOf({
  delimiter = ',',
  quote = '"',
  escape = quote,
}: ReadOptions): Record<'gap' | 'mark' | 'inside' | 'cell', string> {
  const [gap, mark, escaping] = [delimiter, quote, escape].map(literalPattern) as [string, string, string];
  const ordinary = `[^${mark}${escaping}]*+`;
  const inside = `${ordinary}(?:(?:${mark}${mark}${escape === quote ? '' : `|${escaping}.`})${ordinary})*+`;
  const bare = `(?:(?!${gap}).)*+`;
  return { gap, mark, inside, cell: `(?:${mark}${inside}${mark}|(?! *${mark})${bare})` };
}

function cellsOf(options: ReadOptions): { cells: string; isWellFormed: string } {
  const { delimiter = ',', quote = '"', escape = quote } = options;
  const split = `transform(split(line, ${quoteText(literalPattern(delimiter))}, -1), cell -> nullif(cell, ''))`;
  if (quote === '') return { cells: split, isWellFormed: 'true' };
  const { gap, mark, cell } = patternsOf(options);
  const pairs = escape === quote ? `${mark}(${mark})()` : `${mark}(${mark})|\\\\([\\\\${mark}])`;
  const unquoted = `regexp_replace(substring(cell, 2, length(cell) - 2), ${quoteText(pairs)}, '$1$2')`;
  const quotedCells = `transform(
    regexp_extract_all(line || ${quoteText(delimiter)}, ${quoteText(`(?s)(${cell})${gap}`)}, 1),
    cell -> nullif(if(startswith(cell, ${quoteText(quote)}), ${unquoted}, cell), ''))`;
  const hasQuotes = `contains(line, ${quoteText(quote)})`;
  return {
    cells: `if(${hasQuotes}, ${quotedCells}, ${split})`,
    isWellFormed: `NOT ${hasQuotes} OR line RLIKE ${quoteText(`(?s)^${cell}(?:${gap}${cell})*+\\z`)}`,
  };
}

export function delimitedGrammar({ schema, info: { options } }: Sample, _lines: readonly Uint8Array[]): Grammar {
  const { delimiter = ',', comment } = options;
  const columns = schema.filter(({ name }) => name !== CORRUPT);
  const forms = columns.map(({ type }, at) => cellForm(`get(cells, ${at})`, type, options));
  const { cells, isWellFormed } = cellsOf(options);
  const isEmpty = `^(?:[ \\t\\x1a]|${literalPattern(delimiter)})*+$`;
  return {
    cells,
    isPlain: allOf([
      `size(cells) = ${columns.length}`,
      isWellFormed,
      `line NOT RLIKE ${quoteText(comment ? `${isEmpty}|^${literalPattern(comment)}` : isEmpty)}`,
      ...forms.map(({ isPlain }) => isPlain),
    ]),
    values: new Map(columns.map(({ name }, at) => [name, forms[at]!.value])),
  };
}

/** The lines above the first row that are known by their place alone: the title and the header. */
export function preludeOf(head: readonly Uint8Array[], { skipLines = 0, header, comment }: ReadOptions): Uint8Array[] {
  const hasText = (line: Uint8Array): boolean => decodeUtf8(line).trim() !== '';
  const isHeader = (line: Uint8Array): boolean => hasText(line) && !(comment && decodeUtf8(line).startsWith(comment));
  const headerLine = header ? head.slice(skipLines).find(isHeader) : undefined;
  return [...head.slice(0, skipLines).filter(hasText), ...(headerLine ? [headerLine] : [])];
}

/** Whether a field opens a quote that the line does not close. */
export function spansLines(line: Uint8Array, options: ReadOptions): boolean {
  if (options.quote === '') return false;
  const { gap, mark, inside, cell } = patternsOf(options);
  const java = `^(?:${cell}${gap})* *${mark}${inside}$`;
  return new RegExp(java.replaceAll('*+', '*').replaceAll('\\x{', '\\u{'), 'su').test(decodeUtf8(line));
}
