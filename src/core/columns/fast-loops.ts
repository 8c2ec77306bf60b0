// The hottest loops over columns. In WebAssembly they take a quarter of the time, the copying in and out included.
// Each has a plain twin, for before the module is loaded and for where the copying would cost more than the loop.
import type { Host } from '../host';
import { wordsOf } from './words';

type Address = number;

/** Those exports of wasm/index.ts that come from wasm/columns.ts. */
interface Loops {
  readonly memory: WebAssembly.Memory;
  heapStart(): Address;
  translate(
    values: Address,
    row: number,
    count: number,
    shift: number,
    table: Address,
    size: number,
    out: Address,
  ): number;
  countGroups(groups: Address, count: number, totals: Address, groupCount: number, tally: Address): void;
  sumGroups(groups: Address, values: Address, count: number, totals: Address, groupCount: number, tally: Address): void;
  pickRange(values: Address, count: number, least: number, most: number, picks: Address): number;
  gatherInts(values: Address, picks: Address, count: number, out: Address): void;
}

const PAGE_BYTES = 1 << 16;
const MOST_ROWS = 1 << 20;
/** So many words are copied in the time of a few rows. */
const FREE_WORDS = 1 << 15;
const WORDS_PER_ROW = 8;

let loaded: Loops | undefined;

export async function loadFastLoops(host: Host): Promise<void> {
  loaded ??= new WebAssembly.Instance(await host.scannerModule()).exports as unknown as Loops;
}

/** The module, if it pays to copy `otherWords` into it for a loop over `rowCount` rows. */
function loopsFor(rowCount: number, otherWords = 0): Loops | undefined {
  return rowCount <= MOST_ROWS && otherWords <= FREE_WORDS + WORDS_PER_ROW * rowCount ? loaded : undefined;
}

/** Views of the module's memory, until the next call: a copy of each array, and room for each number of words. */
function staged<const Parts extends readonly (Int32Array | number)[]>(
  loops: Loops,
  ...parts: Parts
): { [At in keyof Parts]: Int32Array } {
  const lengths = parts.map((part) => (typeof part === 'number' ? part : part.length));
  const aligned = (address: Address): Address => Math.ceil(address / 16) * 16;
  const starts = [aligned(loops.heapStart())];
  for (const length of lengths) starts.push(aligned(starts.at(-1)! + 4 * length));
  const missing = starts.at(-1)! - loops.memory.buffer.byteLength;
  if (missing > 0) loops.memory.grow(Math.ceil(missing / PAGE_BYTES));
  const views = parts.map((part, at) => {
    const view = new Int32Array(loops.memory.buffer, starts[at], lengths[at]);
    if (typeof part !== 'number') view.set(part);
    return view;
  });
  return views as { [At in keyof Parts]: Int32Array };
}

/**
 * Fills `out` with `table[value + shift]`. Where that is negative or absent, `entryAt` is asked for the row's entry,
 * which the table then keeps. `entryAt` must not use these loops.
 */
export function translate(
  values: Int32Array,
  shift: number,
  table: Int32Array,
  out: Int32Array,
  entryAt: (row: number) => number,
): void {
  const count = values.length;
  const loops = loopsFor(count, table.length);
  if (!loops) {
    for (let row = 0; row < count; row++) {
      const slot = values[row]! + shift;
      const entry = slot >= 0 && slot < table.length ? table[slot]! : -1;
      out[row] = entry >= 0 ? entry : (table[slot] = entryAt(row));
    }
    return;
  }
  const [{ byteOffset: from }, entries, results] = staged(loops, values, table, count);
  const [entriesAt, resultsAt, size] = [entries.byteOffset, results.byteOffset, table.length];
  for (let row = 0; (row = loops.translate(from, row, count, shift, entriesAt, size, resultsAt)) < count; row++) {
    const slot = values[row]! + shift;
    results[row] = entries[slot] = table[slot] = entryAt(row);
  }
  out.set(results);
}

/** Adds one to its group's total for each row. */
export function countGroups(groups: Int32Array, totals: Float64Array, groupCount: number): void {
  const loops = loopsFor(groups.length, 3 * groupCount);
  if (!loops) {
    for (let row = 0; row < groups.length; row++) totals[groups[row]!]!++;
    return;
  }
  const words = wordsOf(totals.subarray(0, groupCount));
  const [ids, sums, tally] = staged(loops, groups, words, groupCount);
  loops.countGroups(ids.byteOffset, groups.length, sums.byteOffset, groupCount, tally.byteOffset);
  words.set(sums);
}

/** Adds each value to its group's total. */
export function sumGroups(
  groups: Int32Array,
  values: Int32Array | Float64Array,
  totals: Float64Array,
  groupCount: number,
): void {
  const loops = loopsFor(groups.length, 4 * groupCount);
  if (!loops || values instanceof Float64Array) {
    for (let row = 0; row < groups.length; row++) totals[groups[row]!]! += values[row]!;
    return;
  }
  const words = wordsOf(totals.subarray(0, groupCount));
  const [ids, addends, sums, tally] = staged(loops, groups, values, words, words.length);
  loops.sumGroups(ids.byteOffset, addends.byteOffset, groups.length, sums.byteOffset, groupCount, tally.byteOffset);
  words.set(sums);
}

/** Writes the rows whose value is from `least` to `most` into `picks`, and gives their number. */
export function pickRange(values: Int32Array, least: number, most: number, picks: Int32Array): number {
  [least, most] = [Math.max(least, -(2 ** 31)), Math.min(most, 2 ** 31 - 1)];
  if (least > most) return 0;
  const loops = loopsFor(values.length);
  let count = 0;
  if (!loops) {
    for (let row = 0; row < values.length; row++)
      if (values[row]! >= least && values[row]! <= most) picks[count++] = row;
    return count;
  }
  const [tested, rows] = staged(loops, values, values.length);
  count = loops.pickRange(tested.byteOffset, values.length, least, most, rows.byteOffset);
  picks.set(rows.subarray(0, count));
  return count;
}

export function gatherInts(values: Int32Array, picks: Int32Array): Int32Array {
  const loops = loopsFor(picks.length, values.length + FREE_WORDS);
  if (!loops) {
    const out = new Int32Array(picks.length);
    for (let row = 0; row < picks.length; row++) out[row] = values[picks[row]!]!;
    return out;
  }
  const [source, rows, out] = staged(loops, values, picks, picks.length);
  loops.gatherInts(source.byteOffset, rows.byteOffset, picks.length, out.byteOffset);
  return out.slice();
}
