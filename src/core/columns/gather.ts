import type { Value } from '../values/value';
import type { Column, ListColumn, NullMask } from './column';
import { gatherInts } from './fast-loops';
import { wordsOf } from './words';

/** The picks of `count` rows that follow one another. */
export function rangeOf(first: number, count: number): Int32Array {
  const picks = new Int32Array(count);
  for (let at = 0; at < count; at++) picks[at] = first + at;
  return picks;
}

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
    case 'list':
      return gatherLists(column, picks);
    case 'struct':
      return {
        layout: 'struct',
        members: column.members.map((member) => gather(member, picks)),
        nulls: gatherNulls(column.nulls, picks),
      };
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

function gatherLists({ offsets: from, elements, nulls }: ListColumn, picks: Int32Array): Column {
  const offsets = new Int32Array(picks.length + 1);
  for (let row = 0; row < picks.length; row++)
    offsets[row + 1] = offsets[row]! + from[picks[row]! + 1]! - from[picks[row]!]!;
  const inner = new Int32Array(offsets[picks.length]!);
  for (let row = 0, at = 0; row < picks.length; row++) {
    for (let element = from[picks[row]!]!; at < offsets[row + 1]!;) inner[at++] = element++;
  }
  return { layout: 'list', offsets, elements: gather(elements, inner), nulls: gatherNulls(nulls, picks) };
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
