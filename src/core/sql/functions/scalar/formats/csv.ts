import { queryError, unsupported } from '../../../../errors';
import { sqlName } from '../../../../schema/type-names';
import {
  BOOLEAN,
  containsType,
  type DataType,
  DATE,
  decimalOf,
  DOUBLE,
  field,
  INTEGER,
  isFloating,
  isIntegral,
  isNested,
  LONG,
  STRING,
  structOf,
  type StructType,
  TIMESTAMP,
} from '../../../../schema/types';
import { scientificDecimalText } from '../../../../values/number-text';
import { castText } from '../../../../values/text';
import type { Row, Value } from '../../../../values/value';
import { callText, orNull, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { requireType, wrongArgument } from '../../../types/coerce';
import { trimControls } from '../../../types/parse-number';
import type { ScalarFunction } from '../../definition';
import { type Bind, declarer } from '../declare';
import { schemaOfSample } from './json';
import {
  corruptOrdinal,
  fieldReader,
  type FormatOptions,
  formatOptions,
  malformedHandler,
  nameWithOptions,
  PARSING_OPTIONS,
  schemaArgument,
  timeFieldText,
} from './options';

const fn = declarer('json');

const CSV_OPTIONS = ['sep', 'delimiter', 'nullvalue'];

function separatorOf(options: FormatOptions): string {
  const separator = (options.get('sep') ?? options.get('delimiter') ?? ',').replace('\\t', '\t');
  if (!/^[^\\"]+$/.test(separator)) throw unsupported(`The CSV separator '${separator}'`);
  return separator;
}

/** An empty field without quotes is null. */
function splitLine(line: string, separator: string): (string | null)[] {
  const fields: (string | null)[] = [];
  const quoted = /"((?:[^"\\]|\\[^])*)"/y;
  for (let at = 0; at <= line.length; at += separator.length) {
    quoted.lastIndex = at;
    const match = quoted.exec(line);
    const next = line.indexOf(separator, match ? quoted.lastIndex : at);
    const end = next < 0 ? line.length : next;
    if (line[at] === '"' && (!match || quoted.lastIndex !== end)) throw unsupported('A CSV field with a stray quote');
    fields.push(match ? match[1]!.replace(/\\(["\\])/g, '$1') : line.slice(at, end) || null);
    at = end;
  }
  return fields;
}

/** Stricter than a cast: no spaces around a whole number, and only `true` and `false`. */
function cellReader(type: DataType, options: FormatOptions): (text: string) => Value {
  const read = fieldReader(type, options);
  let shape = type.kind === 'boolean' ? /^(?:true|false)$/i : /(?:)/;
  if (isIntegral(type) || type.kind === 'decimal') shape = /^\S+$/;
  if (isFloating(type)) shape = /\d|^(?:NaN|-?Inf(?:inity)?)$/;
  return orNull((text: string) =>
    shape.test(text) ? (read(type.kind === 'decimal' ? text.replaceAll(',', '') : text) ?? null) : null,
  );
}

function lineReader(type: StructType, options: FormatOptions): (line: string) => Value {
  const [separator, nullText] = [separatorOf(options), options.get('nullvalue') ?? ''];
  const corrupt = corruptOrdinal(type, options);
  const readers = type.fields.filter((_, at) => at !== corrupt).map((member) => cellReader(member.type, options));
  const onMalformed = malformedHandler('from_csv', type, options);
  return (line) => {
    const cells = splitLine(line, separator).map((cell) => (cell === nullText ? null : cell));
    const values = readers.map((read, at) => (typeof cells[at] === 'string' ? read(cells[at]) : null));
    const isSound = cells.length === values.length && values.every((value, at) => value !== null || cells[at] === null);
    const row = corrupt < 0 ? values : values.toSpliced(corrupt, 0, null);
    return isSound ? row : onMalformed(line, row);
  };
}

const fromCsv: Bind = (site, line, schema, given?: Expression) => {
  const { name } = site;
  const type = schemaArgument(site, schema);
  if (type.kind !== 'struct') throw queryError('INVALID_SCHEMA', `The schema of ${name} must be a list of columns.`);
  const odd = type.fields.find(
    (member) => isNested(member.type) || ['binary', 'interval', 'void'].includes(member.type.kind),
  );
  if (odd) throw unsupported(`Reading ${sqlName(odd.type)} with ${name}`);
  const options = formatOptions(name, given, [...CSV_OPTIONS, ...PARSING_OPTIONS]);
  const args = [requireType(line, STRING, name)];
  return strictCall(
    { name: nameWithOptions(name, options), args, type, text: callText(name, args) },
    lineReader(type, options),
  );
};

function cellText(value: Value, type: DataType, options: FormatOptions): string {
  if (value === null) return options.get('nullvalue') ?? '';
  if (type.kind === 'decimal') return scientificDecimalText(value as bigint, type.scale);
  const full = timeFieldText(value, type, options) ?? castText(value, type);
  const text = trimControls(full);
  if (text !== '' && !full.includes(separatorOf(options)) && !/["\r\n]/.test(full)) return text;
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

const toCsv: Bind = ({ name }, struct, given?: Expression) => {
  const type = struct.type.kind === 'void' ? structOf([]) : struct.type;
  const options = formatOptions(name, given, CSV_OPTIONS);
  if (type.kind !== 'struct') throw wrongArgument(struct, 'a struct', name);
  if (type.fields.some((member) => containsType(member.type, (part) => isNested(part) || part.kind === 'binary'))) {
    throw unsupported(`${name} of nested or binary fields`);
  }
  const spec = {
    name: nameWithOptions(name, options),
    args: [struct],
    type: STRING,
    text: callText(name, [struct]),
    nullable: true,
  };
  return strictCall(spec, (row: Row) =>
    row.map((value, at) => cellText(value, type.fields[at]!.type, options)).join(separatorOf(options)),
  );
};

function cellType(cell: string | null, options: FormatOptions): DataType {
  if (cell === null || cell === options.get('nullvalue')) return STRING;
  const digits = /^[+-]?0*(\d{1,38})$/.exec(cell)?.[1];
  const dateOptions = new Map([['dateformat', 'yyyy-MM-dd'], ...options]);
  const candidates = [
    INTEGER,
    LONG,
    ...(digits ? [decimalOf(digits.length, 0)] : []),
    DOUBLE,
    DATE,
    TIMESTAMP,
    BOOLEAN,
  ];
  return candidates.find((type) => cellReader(type, dateOptions)(cell) !== null) ?? STRING;
}

function lineType(line: string, options: FormatOptions): DataType {
  return structOf(splitLine(line, separatorOf(options)).map((cell, at) => field(`_c${at}`, cellType(cell, options))));
}

export const CSV_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'from_csv(line, schema[, options])',
    'A line of CSV as a struct; a field that does not fit is null.',
    ["from_csv('7;Oslo', 'id INT, city STRING', map('sep', ';'))", '{7, Oslo}'],
    fromCsv,
  ),
  fn('to_csv(struct[, options])', 'A struct as a line of CSV.', ["to_csv(struct(7, 'a,b'))", '7,"a,b"'], toCsv),
  fn(
    'schema_of_csv(line[, options])',
    'The type of a constant line of CSV.',
    ["schema_of_csv('7,Oslo')", 'STRUCT<_c0: INT, _c1: STRING>'],
    schemaOfSample(CSV_OPTIONS, lineType),
  ),
];
