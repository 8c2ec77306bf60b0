// Spark's type for each of Parquet's, and how the stored values become ours without losing a digit.
import type { SchemaElement } from 'hyparquet';
import { parseFloat16 } from 'hyparquet/src/convert.js';
import { type Column, columnOf, type Dictionary, dictionarySize } from '../../columns/column';
import * as types from '../../schema/types';
import { floorDivide, MICROS_PER_DAY } from '../../values/calendar';
import { decimalText } from '../../values/number-text';
import { timestampText } from '../../values/time-text';
import { decodeUtf8 } from '../../values/utf8';
import type { Value } from '../../values/value';

/** Values as a page stores them. Booleans are 0 and 1; byte arrays of any length lie in a row. */
export type Stored = Int32Array | BigInt64Array | Float32Array | Float64Array | Dictionary;

export interface LeafType {
  readonly type: types.DataType;
  readonly toColumn: (stored: Stored) => Column;
  readonly losesNanoseconds?: boolean;
}

const JULIAN_1970 = 2_440_588;
const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

function entriesOf(dictionary: Dictionary): Uint8Array[] {
  const { bytes, offsets } = dictionary;
  return Array.from({ length: dictionarySize(dictionary) }, (_, at) => bytes.subarray(offsets[at], offsets[at + 1]));
}

function each<Item>(type: types.DataType, convert: (item: Item) => Value): LeafType {
  const itemsOf = (stored: Stored): ArrayLike<unknown> => ('offsets' in stored ? entriesOf(stored) : stored);
  return { type, toColumn: (stored) => columnOf(Array.from(itemsOf(stored) as ArrayLike<Item>, convert), type) };
}

function asStored(type: types.DataType): LeafType {
  const toColumn = (stored: Stored): Column =>
    stored instanceof BigInt64Array
      ? { layout: 'bigint', data: stored, nulls: undefined }
      : {
          layout: 'number',
          data: stored instanceof Float32Array ? new Float64Array(stored) : (stored as Int32Array),
          nulls: undefined,
        };
  return { type, toColumn };
}

function isValidText({ bytes, offsets }: Dictionary): boolean {
  try {
    const isAscii = strictUtf8.decode(bytes).length === bytes.length;
    return isAscii || offsets.every((offset) => (bytes[offset]! & 0xc0) !== 0x80);
  } catch {
    return false;
  }
}

const TEXT: LeafType = {
  type: types.STRING,
  toColumn(stored) {
    const dictionary = stored as Dictionary;
    if (!isValidText(dictionary)) return each(types.STRING, decodeUtf8).toColumn(stored);
    const codes = new Int32Array(dictionarySize(dictionary));
    for (let code = 0; code < codes.length; code++) codes[code] = code;
    return { layout: 'text', codes, dictionary };
  },
};

function unscaledOf(item: number | bigint | Uint8Array): bigint {
  if (typeof item !== 'object') return BigInt(item);
  return BigInt.asIntN(
    8 * item.length,
    item.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n),
  );
}

function decimal({ type: physical, logical_type: logical, ...element }: SchemaElement): LeafType {
  const { precision = types.MAX_PRECISION, scale = 0 } = logical?.type === 'DECIMAL' ? logical : element;
  if (!(scale >= 0 && scale <= precision && precision < 1000))
    throw new Error(`the decimal '${element.name}' has no valid scale`);
  if (precision > types.MAX_PRECISION)
    return each(types.STRING, (item: Uint8Array) => decimalText(unscaledOf(item), scale));
  const type = types.decimalOf(precision, scale);
  return physical === 'INT64' ? asStored(type) : each(type, unscaledOf);
}

function microsOf(unit: string): (stored: number | bigint) => bigint {
  if (unit === 'NANOS') return (nanos) => floorDivide(BigInt(nanos), 1000n);
  return unit === 'MILLIS' ? (millis) => BigInt(millis) * 1000n : BigInt;
}

/** Nanoseconds of the day and a Julian day. The far future wraps around in 64 bits as Spark writes it. */
function int96Micros(bytes: Uint8Array): bigint {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return BigInt.asIntN(
    64,
    BigInt(view.getInt32(8, true) - JULIAN_1970) * MICROS_PER_DAY + view.getBigInt64(0, true) / 1000n,
  );
}

function uuidText(bytes: Uint8Array): string {
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** The older and the newer annotations in one spelling, such as `UINT_8` or `TIMESTAMP_NANOS`. */
function annotationOf({ logical_type: logical, converted_type: converted }: SchemaElement): string {
  if (logical?.type === 'INTEGER') return `${logical.isSigned ? '' : 'U'}INT_${logical.bitWidth}`;
  if (logical?.type === 'TIME' || logical?.type === 'TIMESTAMP') return `${logical.type}_${logical.unit}`;
  return logical?.type ?? converted ?? '';
}

function intervalOf(declared: unknown): types.DataType | undefined {
  const [, start, end = start] =
    /^interval (\w+)(?: to (\w+))?$/.exec(typeof declared === 'string' ? declared : '') ?? [];
  return start === undefined
    ? undefined
    : ({ kind: start === 'year' || start === 'month' ? 'year_month' : 'day_time', start, end } as types.DataType);
}

/** `declared` is what Spark's own schema in the footer calls the type. */
export function leafTypeOf(element: SchemaElement, declared: unknown): LeafType {
  const annotation = annotationOf(element);
  const [family, unit = ''] = annotation.split('_');
  if (annotation === 'DECIMAL') return decimal(element);
  // Spark has no type for a time of day.
  if (family === 'TIME') return each(types.STRING, (time: bigint) => timestampText(microsOf(unit)(time)).slice(11));
  switch (element.type!) {
    case 'BOOLEAN':
      return each(types.BOOLEAN, (flag: number) => flag === 1);
    case 'INT32': {
      if (annotation === 'UINT_32') return each(types.LONG, (value: number) => BigInt(value >>> 0));
      const narrow = { INT_8: types.BYTE, INT_16: types.SHORT, UINT_8: types.SHORT, DATE: types.DATE }[annotation];
      return asStored(narrow ?? intervalOf(declared) ?? types.INTEGER);
    }
    case 'INT64': {
      if (annotation === 'UINT_64') return each(types.decimalOf(20, 0), (value: bigint) => BigInt.asUintN(64, value));
      if (family !== 'TIMESTAMP') return asStored(intervalOf(declared) ?? types.LONG);
      const isLocal = element.logical_type?.type === 'TIMESTAMP' && !element.logical_type.isAdjustedToUTC;
      const type = isLocal ? types.TIMESTAMP_NTZ : types.TIMESTAMP;
      return unit === 'MICROS' ? asStored(type) : { ...each(type, microsOf(unit)), losesNanoseconds: unit === 'NANOS' };
    }
    case 'INT96':
      return each(types.TIMESTAMP, int96Micros);
    case 'FLOAT':
      return asStored(types.FLOAT);
    case 'DOUBLE':
      return asStored(types.DOUBLE);
    default:
      if (['STRING', 'UTF8', 'ENUM', 'JSON'].includes(annotation)) return TEXT;
      if (annotation === 'FLOAT16') return each(types.FLOAT, (bytes: Uint8Array) => parseFloat16(bytes)!);
      return annotation === 'UUID'
        ? each(types.STRING, uuidText)
        : each(types.BINARY, (bytes: Uint8Array) => bytes.slice());
  }
}
