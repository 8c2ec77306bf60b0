import type { DataType } from '../schema/types';
import { decodeUtf8 } from '../values/utf8';
import type { Value } from '../values/value';

/**
 * One field's values for a run of rows, as plain data that can cross a thread boundary.
 * Any type may come as `values`; the other layouts are the compact ones.
 */
export type Column = NumberColumn | BigIntColumn | TextColumn | ListColumn | StructColumn | ValueColumn;

/** 1 where the row is null, and its slot in `data` is then 0. Absent when no row is null. */
export type NullMask = Uint8Array | undefined;

/** For the types that are held as a number. */
export interface NumberColumn {
  readonly layout: 'number';
  readonly data: Int32Array | Float64Array;
  readonly nulls: NullMask;
}

/** For the types that are held as a bigint and fit 64 bits. */
export interface BigIntColumn {
  readonly layout: 'bigint';
  readonly data: BigInt64Array;
  readonly nulls: NullMask;
}

/** Dictionary-coded strings. A code of -1 is null. */
export interface TextColumn {
  readonly layout: 'text';
  readonly codes: Int32Array;
  readonly dictionary: Dictionary;
}

/** Entry `i` is the valid UTF-8 from `offsets[i]` to `offsets[i + 1]`. Entries may repeat, and may be unused. */
export interface Dictionary {
  readonly bytes: Uint8Array;
  readonly offsets: Int32Array;
}

/** Arrays or maps. Row `i` has the elements from `offsets[i]` to `offsets[i + 1]`, and a null row has none. */
export interface ListColumn {
  readonly layout: 'list';
  /** From 0 to the number of elements. */
  readonly offsets: Int32Array;
  readonly elements: Column;
  readonly nulls: NullMask;
}

/** Where a struct is null, so are its members. */
export interface StructColumn {
  readonly layout: 'struct';
  readonly members: readonly Column[];
  readonly nulls: NullMask;
}

export interface ValueColumn {
  readonly layout: 'values';
  readonly data: readonly Value[];
}

const LONGEST_JOINT_TEXT = 2 ** 26;

export function dictionarySize(dictionary: Dictionary): number {
  return dictionary.offsets.length - 1;
}

export function dictionaryEntry({ bytes, offsets }: Dictionary, code: number): string {
  return decodeUtf8(bytes.subarray(offsets[code], offsets[code + 1]));
}

/** Gives a dictionary's entries by code, and decodes each once. */
function entryReader(dictionary: Dictionary): (code: number) => string {
  const { bytes, offsets } = dictionary;
  const size = dictionarySize(dictionary);
  const decoded = new Array<string | undefined>(size);
  let singlesLeft = size >>> 4;
  let ascii: string | undefined;
  const decode = (code: number): string => {
    // Once many entries are wanted, cutting them out of one decoded text is several times faster.
    if (singlesLeft-- === 0 && offsets[size]! < LONGEST_JOINT_TEXT) {
      const whole = decodeUtf8(bytes.subarray(0, offsets[size]));
      if (whole.length === offsets[size] && !whole.includes('\uFFFD')) ascii = whole;
    }
    return ascii?.slice(offsets[code], offsets[code + 1]) ?? dictionaryEntry(dictionary, code);
  };
  return (code) => (decoded[code] ??= decode(code));
}

/** Gives a column's value by row. Keep the reader for the whole batch: it decodes each string once. */
export function columnReader(column: Column): (row: number) => Value {
  if (column.layout === 'text') {
    const { codes } = column;
    const entry = entryReader(column.dictionary);
    return (row) => (codes[row]! < 0 ? null : entry(codes[row]!));
  }
  if (column.layout === 'list') return listReader(column);
  if (column.layout === 'struct') return structReader(column);
  const { data } = column;
  const nulls = column.layout === 'values' ? undefined : column.nulls;
  return nulls ? (row) => (nulls[row] ? null : data[row]!) : (row) => data[row]!;
}

function listReader({ offsets, elements, nulls }: ListColumn): (row: number) => Value {
  const read = columnReader(elements);
  return (row) => {
    if (nulls?.[row]) return null;
    const start = offsets[row]!;
    const items = new Array<Value>(offsets[row + 1]! - start);
    for (let at = 0; at < items.length; at++) items[at] = read(start + at);
    return items;
  };
}

function structReader({ members, nulls }: StructColumn): (row: number) => Value {
  const readers = members.map(columnReader);
  return (row) => (nulls?.[row] ? null : readers.map((read) => read(row)));
}

export function valuesOf(column: Column, rowCount: number): readonly Value[] {
  if (column.layout === 'values') return column.data;
  const read = columnReader(column);
  const values = new Array<Value>(rowCount);
  for (let row = 0; row < rowCount; row++) values[row] = read(row);
  return values;
}

/** Packs values into the most compact layout for their type. Nested ones stay as they are. */
export function columnOf(values: readonly Value[], type: DataType): Column {
  switch (type.kind) {
    case 'byte':
    case 'short':
    case 'integer':
    case 'date':
    case 'year_month':
      return { layout: 'number', ...packed(values, new Int32Array(values.length)) };
    case 'float':
    case 'double':
      return { layout: 'number', ...packed(values, new Float64Array(values.length)) };
    case 'decimal':
    case 'long':
    case 'timestamp':
    case 'timestamp_ntz':
    case 'day_time':
      if (type.kind === 'decimal' && type.precision > 18) return { layout: 'values', data: values };
      return { layout: 'bigint', ...packed(values, new BigInt64Array(values.length)) };
    case 'string':
      return textColumnOf(values as readonly (string | null)[]);
    default:
      return { layout: 'values', data: values };
  }
}

/** The column in the layout, and the kind of array, that `columnOf` gives its type. */
export function compactColumn(column: Column, rowCount: number, type: DataType): Column {
  const model = columnOf([], type);
  const isCompact =
    'data' in model && 'data' in column ? model.data.constructor === column.data.constructor : column.layout === 'text';
  return isCompact ? column : columnOf(valuesOf(column, rowCount), type);
}

/** 1 for each row that is null. */
export function nullMask(column: Column): NullMask {
  if (column.layout !== 'text' && column.layout !== 'values') return column.nulls;
  if (column.layout === 'values') {
    return column.data.includes(null) ? Uint8Array.from(column.data, (value) => Number(value === null)) : undefined;
  }
  const { codes } = column;
  if (!codes.includes(-1)) return undefined;
  const nulls = new Uint8Array(codes.length);
  for (let row = 0; row < codes.length; row++) nulls[row] = codes[row]! >>> 31;
  return nulls;
}

function packed<Data extends Record<number, Value>>(
  values: readonly Value[],
  data: Data,
): { data: Data; nulls: NullMask } {
  const slots: Record<number, Value> = data;
  let nulls: NullMask;
  for (let row = 0; row < values.length; row++) {
    const value = values[row]!;
    if (value === null) (nulls ??= new Uint8Array(values.length))[row] = 1;
    else slots[row] = value;
  }
  return { data, nulls };
}

const encoder = new TextEncoder();

function textColumnOf(values: readonly (string | null)[]): TextColumn {
  const known = new Map<string, number>();
  const codes = new Int32Array(values.length);
  let units = 0;
  values.forEach((value, row) => {
    let code = value === null ? -1 : known.get(value);
    if (code === undefined) {
      known.set(value!, (code = known.size));
      units += value!.length;
    }
    codes[row] = code;
  });
  const bytes = new Uint8Array(units * 3);
  const offsets = new Int32Array(known.size + 1);
  for (const [text, code] of known) {
    offsets[code + 1] = offsets[code]! + encoder.encodeInto(text, bytes.subarray(offsets[code])).written;
  }
  return { layout: 'text', codes, dictionary: { bytes: bytes.slice(0, offsets[known.size]), offsets } };
}
