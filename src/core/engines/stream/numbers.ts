import type { BigIntColumn, Column, NullMask, NumberColumn } from '../../columns/column';

export const TWO_TO_32 = 2 ** 32;

/** A null's slot holds 0. */
export interface Numbers {
  readonly data: Int32Array | Float64Array;
  readonly nulls: NullMask;
}

/** Each value's low word, then its high word. Reading these allocates no bigint. */
export function wordsOf(data: BigInt64Array): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, data.length * 2);
}

/** A column of numbers as doubles, exact up to 2^53. */
export function numbersOf(column: Column): Numbers {
  const packed = column as NumberColumn | BigIntColumn;
  if (packed.layout === 'number') return packed;
  const words = wordsOf(packed.data);
  const data = new Float64Array(packed.data.length);
  for (let row = 0; row < data.length; row++) data[row] = words[2 * row + 1]! * TWO_TO_32 + (words[2 * row]! >>> 0);
  return { data, nulls: packed.nulls };
}

/** `totals` with room for `size` entries. */
export function withRoom(totals: Float64Array, size: number): Float64Array {
  if (size <= totals.length) return totals;
  const larger = new Float64Array(Math.max(size, 2 * totals.length));
  larger.set(totals);
  return larger;
}
