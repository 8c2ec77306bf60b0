import { type Column, columnOf, type NullMask, nullMask } from '../../../columns/column';
import { longAt, withRoom, WORD, wordsOf } from '../../../columns/words';
import type { DataType } from '../../../schema/types';

/** Numbers, times or booleans (as 0 and 1) held exactly as finite doubles. A null row holds 0. */
export interface Vector {
  readonly data: Float64Array;
  readonly nulls: NullMask;
}

const LIMITS: Partial<Record<DataType['kind'], number>> = {
  boolean: 1,
  byte: 2 ** 7 - 1,
  short: 2 ** 15 - 1,
  integer: 2 ** 31 - 1,
  date: 2 ** 31 - 1,
  long: Number.MAX_SAFE_INTEGER,
  timestamp: Number.MAX_SAFE_INTEGER,
  timestamp_ntz: Number.MAX_SAFE_INTEGER,
  double: Number.MAX_VALUE,
};

/** The greatest magnitude at which a vector holds the type exactly; undefined for a type that it does not hold. */
export function limitOf({ kind }: DataType): number | undefined {
  return LIMITS[kind];
}

/** Gives an array of the length asked for, and the same memory each time. */
export function scratch(): (length: number) => Float64Array {
  let room = new Float64Array();
  return (length) => (room = withRoom(room, length)).subarray(0, length);
}

/** `data` as a vector of `type`, or undefined if a value is out of its range, infinite or not a number. */
export function checked(data: Float64Array, nulls: NullMask, type: DataType): Vector | undefined {
  if (nulls) for (let row = 0; row < data.length; row++) if (nulls[row] === 1) data[row] = 0;
  if (type.kind === 'boolean') return { data, nulls };
  const limit = limitOf(type)!;
  for (let row = 0; row < data.length; row++) if (!(Math.abs(data[row]!) <= limit)) return undefined;
  return { data, nulls };
}

/** Copies the column into `out`, each value as the nearest double. */
export function fillDoubles(column: Column, out: Float64Array): void {
  if (column.layout === 'number') return out.set(column.data);
  if (column.layout === 'bigint') {
    const words = wordsOf(column.data);
    for (let row = 0; row < out.length; row++) out[row] = longAt(words, row);
  } else if (column.layout === 'values') {
    for (let row = 0; row < out.length; row++) out[row] = Number(column.data[row]);
  }
}

export function vectorOf(column: Column, type: DataType, out: Float64Array): Vector | undefined {
  fillDoubles(column, out);
  const nulls = nullMask(column);
  return column.layout === 'number' && column.data instanceof Int32Array
    ? { data: out, nulls }
    : checked(out, nulls, type);
}

export function columnOfVector({ data, nulls }: Vector, type: DataType): Column {
  if (type.kind === 'boolean') {
    return { layout: 'values', data: Array.from(data, (value, row) => (nulls?.[row] ? null : value === 1)) };
  }
  if (type.kind === 'double') return { layout: 'number', data: data.slice(), nulls };
  if (columnOf([], type).layout === 'number') return { layout: 'number', data: new Int32Array(data), nulls };
  const words = new Int32Array(2 * data.length);
  for (let row = 0; row < data.length; row++) {
    words[2 * row] = data[row]!;
    words[2 * row + 1] = Math.floor(data[row]! / WORD);
  }
  return { layout: 'bigint', data: new BigInt64Array(words.buffer), nulls };
}

export function eitherNull(a: NullMask, b: NullMask): NullMask {
  if (!a || !b) return a ?? b;
  const nulls = new Uint8Array(a.length);
  for (let row = 0; row < nulls.length; row++) nulls[row] = a[row]! | b[row]!;
  return nulls;
}
