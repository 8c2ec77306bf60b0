import { type Column, columnReader, dictionaryEntry, dictionarySize, type TextColumn } from '../../columns/column';
import { compareValues } from '../../values/order';
import type { Value } from '../../values/value';
import { numbersOf, withRoom } from './numbers';

/** The group of the rows whose key is null. */
export const NULL_GROUP = 0;

/** Response codes, ages and ratings all lie below this, and are looked up without hashing. */
const SMALL_KEYS = 1024;

/** Numbers the distinct values of a key, and counts the rows of each. */
export class Groups {
  private readonly keys: Value[] = [null];
  private readonly idByKey = new Map<Value, number>([[null, NULL_GROUP]]);
  private readonly idBySmallKey = new Int32Array(SMALL_KEYS);
  private counts: Float64Array = new Float64Array(SMALL_KEYS);

  get size(): number {
    return this.keys.length;
  }

  /** Counts the rows, and gives the group of each. */
  add(column: Column, rowCount: number): Int32Array {
    const ids = new Int32Array(rowCount);
    if (column.layout === 'text') this.numberTexts(column, ids);
    else this.numberValues(column, ids);
    const counts = (this.counts = withRoom(this.counts, this.size));
    for (let row = 0; row < rowCount; row++) counts[ids[row]!]!++;
    return ids;
  }

  key(id: number): Value {
    return this.keys[id]!;
  }

  count(id: number): bigint {
    return BigInt(this.counts[id]!);
  }

  /** The groups in the order of their keys, without the null group. */
  byKey(): number[] {
    return Array.from({ length: this.size - 1 }, (_, at) => at + 1).sort((a, b) =>
      compareValues(this.key(a), this.key(b)),
    );
  }

  /** The groups with the most rows, ties in the order of their keys. */
  largest(most: number, { withNull }: { withNull: boolean }): number[] {
    const { counts } = this;
    const first = withNull && counts[NULL_GROUP]! > 0 ? 0 : 1;
    const threshold = counts.slice(first, this.size).sort().at(-most) ?? 0;
    const candidates: number[] = [];
    for (let id = first; id < this.size; id++) if (counts[id]! >= threshold) candidates.push(id);
    return candidates.sort((a, b) => counts[b]! - counts[a]! || compareValues(this.key(a), this.key(b))).slice(0, most);
  }

  private idOf(key: Value): number {
    let id = this.idByKey.get(key);
    if (id === undefined) {
      // Spark groups -0.0 as 0.0.
      id = this.keys.push(key === 0 ? 0 : key) - 1;
      this.idByKey.set(key, id);
    }
    return id;
  }

  private numberTexts({ codes, dictionary }: TextColumn, ids: Int32Array): void {
    const idByCode = new Int32Array(dictionarySize(dictionary));
    for (let row = 0; row < ids.length; row++) {
      const code = codes[row]!;
      if (code >= 0) ids[row] = idByCode[code] ||= this.idOf(dictionaryEntry(dictionary, code));
    }
  }

  private numberValues(column: Column, ids: Int32Array): void {
    const read = columnReader(column);
    if (column.layout === 'values') {
      for (let row = 0; row < ids.length; row++) ids[row] = this.idOf(read(row));
      return;
    }
    const { data, nulls } = numbersOf(column);
    const { idBySmallKey } = this;
    for (let row = 0; row < ids.length; row++) {
      if (nulls?.[row]) continue;
      const key = data[row]!;
      const slot = key & (SMALL_KEYS - 1);
      ids[row] = slot === key ? (idBySmallKey[slot] ||= this.idOf(read(row))) : this.idOf(read(row));
    }
  }
}
