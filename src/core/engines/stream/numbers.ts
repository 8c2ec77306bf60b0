import type { BigIntColumn, Column, NullMask, NumberColumn } from '../../columns/column';
import { longAt, wordsOf } from '../../columns/words';

/** A null's slot holds 0. */
export interface Numbers {
  readonly data: Int32Array | Float64Array;
  readonly nulls: NullMask;
}

/** A column of numbers as doubles, exact up to 2^53. */
export function numbersOf(column: Column): Numbers {
  const packed = column as NumberColumn | BigIntColumn;
  if (packed.layout === 'number') return packed;
  const words = wordsOf(packed.data);
  const data = new Float64Array(packed.data.length);
  for (let row = 0; row < data.length; row++) data[row] = longAt(words, row);
  return { data, nulls: packed.nulls };
}
