import { catalogName } from '../../../schema/type-names';
import {
  BINARY,
  BOOLEAN,
  BYTE,
  type DataType,
  DATE,
  decimalOf,
  type DecimalType,
  DOUBLE,
  FLOAT,
  INTEGER,
  LONG,
  SHORT,
  STRING,
  TIMESTAMP,
} from '../../../schema/types';
import type { Value } from '../../../values/value';
import { callText, eagerCall, lazyCall, orNull, respelled, strictCall } from '../../expressions/build';
import type { Expression } from '../../expressions/expression';
import { explicitCast } from '../../types/cast';
import { isDatetime } from '../../types/cast-rules';
import { coerceTo, requireType } from '../../types/coerce';
import type { ScalarFunction } from '../definition';
import { dateFormat } from './datetime/text';
import { type Bind, coerceAll, constantArgument, declarer, invalidParameter } from './declare';
import { decodeBytes, hex, toBase64 } from './text/encoding';
import { type NumberFormat, numberFormat, numberReader, writeNumber } from './text/number-format';
import { formatNumber, printf } from './text/printf';

const fn = declarer('conversion');

function castFunction(type: DataType, example: readonly [string, string]): ScalarFunction {
  const name = catalogName(type).replace(/\(.*/, '');
  return fn(`${name}(value)`, `The same as \`CAST(value AS ${name.toUpperCase()})\`.`, example, (_, value) => ({
    ...explicitCast(value, type),
    text: value.text,
  }));
}

/** A null format is never used, since the call then gives null. */
function formatOf(name: string, format: Expression): NumberFormat {
  return numberFormat((constantArgument(coerceTo(format, STRING, name), name) as string | null) ?? '9999999999');
}

const toNumber: Bind = ({ name }, ...given) => {
  const args = coerceAll(given, [STRING], name);
  const format = formatOf(name, args[1]!);
  const isTry = name.startsWith('try_');
  const read = numberReader(format);
  return strictCall({ name, args, type: format.type, nullable: isTry || undefined }, isTry ? orNull(read) : read);
};

const toChar: Bind = (site, value, format) => {
  if (isDatetime(value.type)) return dateFormat(site, value, format);
  if (value.type.kind === 'binary') {
    const coding = constantArgument(format, site.name, 'NON_FOLDABLE_ARGUMENT');
    const word = typeof coding === 'string' ? coding.trim().toLowerCase() : '';
    const write = new Map([
      ['utf-8', decodeBytes],
      ['hex', hex],
      ['base64', toBase64],
    ]).get(word);
    if (!write) throw invalidParameter(site.name, 'a binary is written as hex, base64 or utf-8');
    const args = write === decodeBytes ? [value, format] : [value];
    return site.name === 'to_char' ? write(site, ...args) : respelled(write(site, ...args), callText(site.name, args));
  }
  const args = coerceAll([value, format], ['decimal', STRING], site.name);
  const { scale } = args[0]!.type as DecimalType;
  const parsed = formatOf(site.name, format);
  return strictCall({ name: 'to_char', args, type: STRING }, (unscaled: bigint) =>
    writeNumber(unscaled, scale, parsed),
  );
};

const groupedNumber: Bind = ({ name }, ...given) => {
  const args = coerceAll(given, ['numeric', [INTEGER, STRING]], name, requireType);
  const { type } = args[0]!;
  return strictCall({ name, args, type: STRING, nullable: true }, (value: number | bigint, format: number | string) => {
    if (typeof format === 'string') return formatNumber(value, type, format || '#,##0');
    return format < 0
      ? null
      : formatNumber(value, type, format ? `#,##0.${'0'.repeat(Math.min(format, 340))}` : '#,##0');
  });
};

const formatString: Bind = ({ name }, format, ...values) => {
  const args = [coerceTo(format, STRING, name), ...values];
  const types = values.map(({ type }) => type);
  return eagerCall({ name, args, type: STRING, nullable: args[0]!.nullable }, ([pattern, ...rest]: Value[]) =>
    pattern === null ? null : printf(pattern as string, rest, types),
  );
};

export const CONVERSION_FUNCTIONS: readonly ScalarFunction[] = [
  castFunction(BOOLEAN, ["boolean('yes')", 'true']),
  castFunction(BYTE, ["tinyint('7')", '7']),
  castFunction(SHORT, ["smallint('7')", '7']),
  castFunction(INTEGER, ['int(7.9)', '7']),
  castFunction(LONG, ["bigint('9007199254740993')", '9007199254740993']),
  castFunction(FLOAT, ['float(1)', '1.0']),
  castFunction(DOUBLE, ["double('1e3')", '1000.0']),
  castFunction(decimalOf(10, 0), ['decimal(7.5)', '8']),
  castFunction(STRING, ['string(array(1, 2))', '[1, 2]']),
  castFunction(BINARY, ["binary('hi')", '[68 69]']),
  castFunction(DATE, ["date('2024-2-9')", '2024-02-09']),
  castFunction(TIMESTAMP, ['timestamp(86400)', '1970-01-02 00:00:00']),
  fn('typeof(value)', "The name of the value's type.", ['typeof(1.5)', 'decimal(2,1)'], ({ name }, value) =>
    lazyCall(
      { name: `typeof ${catalogName(value.type)}`, args: [], type: STRING, text: `${name}(${value.text})` },
      () => () => catalogName(value.type),
    ),
  ),
  fn(
    'to_number(str, format)',
    'A text as a decimal, by a format of 0, 9, a point, commas, $, S, MI and PR.',
    ["to_number('$1,200.50', '$9,999.99')", '1200.50'],
    toNumber,
  ),
  fn(
    'try_to_number(str, format)',
    'As `to_number`, but null if the text does not match.',
    ["try_to_number('n/a', '999')", 'NULL'],
    toNumber,
  ),
  fn(
    'to_char|to_varchar(value, format)',
    'A number, a date or a binary as text, by a format.',
    ["to_char(1200.5, '$9,999.99')", '$1,200.50'],
    toChar,
  ),
  fn(
    'format_number(x, digits)',
    'A number with commas and so many digits after the point, or by a pattern.',
    ['format_number(1234567.891, 1)', '1,234,567.9'],
    groupedNumber,
  ),
  fn(
    'format_string|printf(format[, value, ...])',
    "Values put into a format, as Java's `String.format` does.",
    ["format_string('%s: %03d', 'code', 7)", 'code: 007'],
    formatString,
  ),
];
