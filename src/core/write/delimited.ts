import { FiresteelError } from '../errors';
import { sqlName } from '../schema/type-names';
import { type DataType, isNested, type Schema } from '../schema/types';
import { showText } from '../values/text';
import { isoTimestampText } from '../values/time-text';
import type { Value } from '../values/value';
import { type Encoder, textEncoder } from './encoder';
import { looksLikeFormula, spreadsheetText } from './formula';

type DelimitedFormat = 'csv' | 'excel-csv' | 'tsv';

/** Also quoted: what a reader would trim, skip as a comment or take for null, and what another locale splits at. */
const NEEDS_QUOTES: Record<DelimitedFormat, RegExp> = {
  csv: /[",\r\n]|^[\s#]|\s$|^$/,
  'excel-csv': /[",;\t\r\n]|^[\s#]|\s$|^$/,
  tsv: /["\t\r\n]|^[\s#]|\s$|^$/,
};

function refuseNested(schema: Schema, format: DelimitedFormat): void {
  const nested = schema.find(({ type }) => isNested(type));
  if (!nested) return;
  throw new FiresteelError(
    'input',
    `${format === 'tsv' ? 'TSV' : 'CSV'} cannot hold the column \`${nested.name}\` of the type ${sqlName(nested.type)}; write JSON or Parquet, or select its fields or to_json() of it.`,
    { subject: nested.name, errorClass: 'UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE' },
  );
}

export function delimitedEncoder(schema: Schema, format: DelimitedFormat): Encoder {
  refuseNested(schema, format);
  const isExcel = format === 'excel-csv';
  const needsQuotes = NEEDS_QUOTES[format];
  let formulas = 0;

  function textCell(text: string): string {
    if (isExcel) text = spreadsheetText(text);
    else if (looksLikeFormula(text)) formulas++;
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }

  function cell(value: Value, type: DataType): string {
    if (value === null) return '';
    if (typeof value === 'string') return textCell(value);
    if (value === -Infinity) return textCell('-Infinity');
    if (isExcel || (type.kind !== 'timestamp' && type.kind !== 'timestamp_ntz')) return showText(value, type);
    return `${isoTimestampText(value as bigint)}${type.kind === 'timestamp' ? 'Z' : ''}`;
  }

  // Readers skip an empty line, which would lose a row whose only value is null.
  const line = (cells: string[]): string =>
    (cells.join(format === 'tsv' ? '\t' : ',') || '""') + (isExcel ? '\r\n' : '\n');
  const notice = (): string =>
    `${formulas} ${formulas === 1 ? 'text starts' : 'texts start'} like a formula, which a spreadsheet would run; CSV for spreadsheets (excel-csv) prevents that.`;
  return {
    ...textEncoder({
      // Without the mark, Excel reads UTF-8 as a legacy code page.
      head: (isExcel ? '\uFEFF' : '') + line(schema.map(({ name }) => textCell(name))),
      row: (row) => line(row.map((value, at) => cell(value, schema[at]!.type))),
    }),
    notices: () => (formulas > 0 ? [{ message: notice() }] : []),
  };
}
