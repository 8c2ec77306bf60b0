import { FiresteelError } from '../errors';
import type { Notice } from '../result';
import { escapeControls } from '../schema/tree';
import { sqlName } from '../schema/type-names';
import { type DataType, isNested, type Schema } from '../schema/types';
import { showText } from '../values/text';
import { isoTimestampText } from '../values/time-text';
import type { Value } from '../values/value';
import type { Encoder } from './encoder';
import { looksLikeFormula, spreadsheetText } from './formula';
import { truncated } from './show';
import { textEncoder } from './text-encoder';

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

function formulaNotice(text: string): Notice {
  const example = truncated(escapeControls(text), 30);
  return {
    message: `The output holds text that a spreadsheet would run as a formula, such as '${example}'; CSV for spreadsheets (excel-csv) prevents that.`,
  };
}

export function delimitedEncoder(schema: Schema, format: DelimitedFormat): Encoder {
  refuseNested(schema, format);
  const isExcel = format === 'excel-csv';
  const needsQuotes = NEEDS_QUOTES[format];
  const separator = format === 'tsv' ? '\t' : ',';
  let formula: string | undefined;

  function textCell(text: string): string {
    if (isExcel) text = spreadsheetText(text);
    else if (formula === undefined && looksLikeFormula(text)) formula = text;
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }

  function cell(value: Value, type: DataType): string {
    if (typeof value === 'string') return textCell(value);
    if (isExcel && value === -Infinity) return textCell('-Infinity');
    if (isExcel || (type.kind !== 'timestamp' && type.kind !== 'timestamp_ntz')) return showText(value, type);
    return `${isoTimestampText(value as bigint)}${type.kind === 'timestamp' ? 'Z' : ''}`;
  }

  const close = isExcel ? '\r\n' : '\n';
  return {
    ...textEncoder({
      // Without the mark, Excel reads UTF-8 as a legacy code page.
      head: (isExcel ? '\uFEFF' : '') + schema.map(({ name }) => textCell(name)).join(separator) + close,
      cells: schema.map(({ type }) => ({ type, text: (value) => cell(value, type) })),
      // Readers skip an empty line, which would lose a row whose only value is null.
      nullText: schema.length === 1 ? '""' : '',
      separator,
      close,
    }),
    notices: () => (formula === undefined ? [] : [formulaNotice(formula)]),
  };
}
