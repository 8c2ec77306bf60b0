import type { Value } from '../values/value';
import type { Column, NullMask } from './column';
import { gatherInts } from './fast-loops';
import { wordsOf } from './words';

/** The column's rows at `picks`, in that order. Text keeps its whole dictionary. */
export function gather(column: Column, picks: Int32Array): Column {
  switch (column.layout) {
    case 'text':
      return { ...column, codes: gatherInts(column.codes, picks) };
    case 'values': {
      const data = new Array<Value>(picks.length);
      for (let row = 0; row < picks.length; row++) data[row] = column.data[picks[row]!]!;
      return { layout: 'values', data };
    }
    case 'bigint':
      return {
        layout: 'bigint',
        data: new BigInt64Array(gatherWordPairs(wordsOf(column.data), picks)),
        nulls: gatherNulls(column.nulls, picks),
      };
    case 'number': {
      const { data } = column;
      return {
        layout: 'number',
        data:
          data instanceof Int32Array
            ? gatherInts(data, picks)
            : new Float64Array(gatherWordPairs(wordsOf(data), picks)),
        nulls: gatherNulls(column.nulls, picks),
      };
    }
  }
}

function gatherWordPairs(words: Int32Array, picks: Int32Array): ArrayBuffer {
  const out = new Int32Array(2 * picks.length);
  for (let row = 0; row < picks.length; row++) {
    const from = 2 * picks[row]!;
    out[2 * row] = words[from]!;
    out[2 * row + 1] = words[from + 1]!;
  }
  return out.buffer;
}

function gatherNulls(nulls: NullMask, picks: Int32Array): NullMask {
  if (!nulls) return undefined;
  const out = new Uint8Array(picks.length);
  for (let row = 0; row < picks.length; row++) out[row] = nulls[picks[row]!]!;
  return out.includes(1) ? out : undefined;
}
