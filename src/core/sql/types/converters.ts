import { type FiresteelError, queryError, unsupported } from '../../errors';
import { sameType, sqlName } from '../../schema/type-names';
import { type DataType, type DecimalType, isFloating, isIntegral, LONG } from '../../schema/types';
import { floorDivide, MICROS_PER_DAY, MICROS_PER_SECOND } from '../../values/calendar';
import { castText } from '../../values/text';
import { MICROS_PER_UNIT } from '../../values/time-text';
import { decodeUtf8, encodeUtf8, isUtf8 } from '../../values/utf8';
import type { MapEntry, Row, Value } from '../../values/value';
import { orNull } from '../expressions/build';
import { isAnsiInterval, isDatetime } from './cast-rules';
import { checkedDecimal, decimalToDouble, divideHalfUp, powerOfTen, rescale } from './decimal';
import { bitWidth, checkedLong, clampedLong, doubleToLong, fitsInteger, fitsLong, narrowed } from './integers';
import { type IntervalType, parseInterval, parseUnitList } from './parse-interval';
import {
  exactOfDouble,
  exactToDecimal,
  parseBoolean,
  parseDecimal,
  parseDouble,
  parseFloat32,
  parseInteger,
} from './parse-number';
import { parseDate, parseSpecialTime, parseTimestamp, parseTimestampNtz } from './parse-time';

/** Casts a value that is not null. */
export type Converter = (value: Value) => Value;

/** Gives undefined for a value that the type cannot hold. */
type PartialConverter<From = never> = (value: From) => Value | undefined;

const unchanged: Converter = (value) => value;

/** For a pair that `canCast` takes. With `isTry`, a value or an element that cannot be cast becomes null. */
export function converter(from: DataType, to: DataType, isTry = false): Converter {
  if (from.kind === 'void' || sameType(from, to)) return unchanged;
  if (to.kind === 'string') return from.kind === 'binary' ? textOfBytes : (value) => castText(value, from);
  const nested = nestedConverter(from, to, isTry);
  if (nested) return nested;
  const convert = (from.kind === 'string' ? textReader(to) : atomicConverter(from, to)) as PartialConverter<Value>;
  if (isTry) return orNull((value: Value) => convert(value) ?? null);
  return (value) => {
    const result = convert(value);
    if (result === undefined) throw castFailure(value, from, to);
    return result;
  };
}

/** Spark would keep the bytes as they are, which a JavaScript string cannot. */
function textOfBytes(bytes: Value): string {
  if (!isUtf8(bytes as Uint8Array)) throw unsupported('A text that is not UTF-8 (see make_valid_utf8)');
  return decodeUtf8(bytes as Uint8Array);
}

function castFailure(value: Value, from: DataType, to: DataType): FiresteelError {
  const advice = 'Use try_cast to get NULL instead.';
  const text = castText(value, from);
  if (from.kind === 'string' || (to.kind === 'timestamp' && !Number.isFinite(value))) {
    return queryError('CAST_INVALID_INPUT', `'${text}' cannot be read as ${sqlName(to)}. ${advice}`);
  }
  return queryError('CAST_OVERFLOW', `${text} does not fit in ${sqlName(to)}. ${advice}`);
}

function nestedConverter(from: DataType, to: DataType, isTry: boolean): Converter | undefined {
  const part = (source: DataType, target: DataType): Converter => {
    const convert = converter(source, target, isTry);
    return (value) => (value === null ? null : convert(value));
  };
  if (from.kind === 'array' && to.kind === 'array') {
    const element = part(from.element, to.element);
    return (value) => (value as Row).map(element);
  }
  if (from.kind === 'map' && to.kind === 'map') {
    const [key, item] = [part(from.key, to.key), part(from.value, to.value)];
    return (value) => (value as readonly MapEntry[]).map((entry) => [key(entry[0]), item(entry[1])]);
  }
  if (from.kind !== 'struct' || to.kind !== 'struct') return undefined;
  const members = from.fields.map(({ type }, at) => part(type, to.fields[at]!.type));
  return (value) => members.map((convert, at) => convert((value as Row)[at]!));
}

export function textReader(to: DataType): PartialConverter<string> {
  switch (to.kind) {
    case 'boolean':
      return parseBoolean;
    case 'double':
      return parseDouble;
    case 'float':
      return parseFloat32;
    case 'decimal':
      return (text) => parseDecimal(text, to);
    case 'binary':
      return encodeUtf8;
    case 'date':
      return parseDate;
    case 'timestamp':
      return parseTimestamp;
    case 'timestamp_ntz':
      return parseTimestampNtz;
    case 'year_month':
    case 'day_time':
      return (text) => parseInterval(text, to);
    case 'interval':
      return (text) => parseUnitList(text)?.interval ?? null;
    default:
      return (text) => parseInteger(text, to);
  }
}

/** Reads a date or a timestamp from a constant, which may also be a word such as `today`. */
export function constantTextReader(to: DataType): PartialConverter<string> {
  return (text) => {
    const special = parseSpecialTime(text);
    if (special === undefined) return textReader(to)(text);
    return to.kind === 'date' ? dateOf(special) : special;
  };
}

export function dateOf(micros: bigint): number {
  return Number(floorDivide(micros, MICROS_PER_DAY));
}

function atomicConverter(from: DataType, to: DataType): PartialConverter {
  if (isDatetime(from) && isDatetime(to)) {
    if (to.kind === 'date') return dateOf;
    return from.kind === 'date' ? (days: number) => checkedLong(BigInt(days) * MICROS_PER_DAY) : unchanged;
  }
  if (to.kind === 'boolean') return (value: number | bigint) => Number(value) !== 0;
  if (to.kind === 'timestamp') return secondsToTimestamp(from);
  if (to.kind === 'decimal') return toDecimal(from, to);
  if (isAnsiInterval(to)) return toInterval(from, to);
  return isFloating(to) ? toFloating(from, to) : toIntegral(from, to);
}

function unitSize(type: IntervalType): bigint {
  return type.kind === 'day_time' ? MICROS_PER_UNIT[type.end] : type.end === 'year' ? 12n : 1n;
}

function secondsToTimestamp(from: DataType): PartialConverter {
  if (isFloating(from)) return (seconds: number) => truncatedDouble(seconds * 1e6, LONG);
  if (from.kind !== 'decimal') return (seconds: number | bigint) => clampedLong(BigInt(seconds) * MICROS_PER_SECOND);
  return (seconds: bigint) => BigInt.asIntN(64, (seconds * MICROS_PER_SECOND) / powerOfTen(from.scale));
}

function truncatedDouble(value: number, to: DataType): number | bigint | undefined {
  if (to.kind === 'long') return Math.abs(value) <= 2 ** 63 ? doubleToLong(value) : undefined;
  const limit = 2 ** (bitWidth(to) - 1);
  return value > -limit - 1 && value < limit ? value | 0 : undefined;
}

function toIntegral(from: DataType, to: DataType): PartialConverter {
  if (isFloating(from)) return (value: number) => truncatedDouble(value, to);
  if (from.kind === 'timestamp') return (micros: bigint) => narrowed(floorDivide(micros, MICROS_PER_SECOND), to);
  if (isIntegral(from) && bitWidth(from) < bitWidth(to)) return to.kind === 'long' ? BigInt : unchanged;
  const divisor = from.kind === 'decimal' ? powerOfTen(from.scale) : isAnsiInterval(from) ? unitSize(from) : 1n;
  return (value: number | bigint | boolean) => narrowed(BigInt(value) / divisor, to);
}

function toFloating(from: DataType, to: DataType): PartialConverter {
  if (to.kind === 'float' && (from.kind === 'long' || from.kind === 'decimal'))
    return (value: bigint) => parseFloat32(castText(value, from));
  let toDouble: (value: bigint) => number = Number;
  if (from.kind === 'decimal') toDouble = (value) => decimalToDouble(value, from.scale);
  if (from.kind === 'timestamp') toDouble = (micros) => Number(micros) / 1e6;
  return to.kind === 'double' ? toDouble : (value: bigint) => Math.fround(toDouble(value));
}

function toDecimal(from: DataType, to: DecimalType): PartialConverter {
  const fromDouble = (value: number): Value =>
    Number.isFinite(value) ? exactToDecimal(exactOfDouble(value), to) : null;
  if (isFloating(from)) return fromDouble;
  if (from.kind === 'timestamp') return (micros: bigint) => fromDouble(Number(micros) / 1e6);
  const hasMicros = from.kind === 'day_time' && from.end === 'second';
  const scale = from.kind === 'decimal' ? from.scale : hasMicros ? 6 : 0;
  const divisor = isAnsiInterval(from) && !hasMicros ? unitSize(from) : 1n;
  return (value: number | bigint | boolean) => checkedDecimal(rescale(BigInt(value) / divisor, scale, to.scale), to);
}

function toInterval(from: DataType, to: IntervalType): PartialConverter {
  const size = unitSize(to);
  const divisor = from.kind === 'decimal' ? powerOfTen(from.scale) : 1n;
  return (value: number | bigint) => {
    const amount = BigInt(value);
    const total = isAnsiInterval(from) ? amount - (amount % size) : divideHalfUp(amount * size, divisor);
    if (to.kind === 'day_time') return fitsLong(total) ? total : undefined;
    return fitsInteger(Number(total)) ? Number(total) : undefined;
  };
}
