import { type Column, columnReader } from '../../columns/column';
import { countGroups } from '../../columns/fast-loops';
import { type KeyIds, keyIds } from '../../columns/key-ids';
import { withRoom } from '../../columns/words';
import type { DataType } from '../../schema/types';
import { compareValues } from '../../values/order';
import type { Value } from '../../values/value';

/** Numbers the distinct values of a key, and counts the rows of each. */
export class Groups {
  private readonly ids: KeyIds;
  private counts = new Float64Array(0);
  private readKey: ((id: number) => Value) | undefined;

  constructor(type: DataType) {
    this.ids = keyIds(type);
  }

  get size(): number {
    return this.ids.count;
  }

  /** The group of the rows whose key is null; -1 while there is none. */
  get nullId(): number {
    return this.ids.nullId;
  }

  /** Counts the rows, and gives the group of each in an array that the next call reuses. */
  add(column: Column, rowCount: number): Int32Array {
    const ids = this.ids.idsOf(column, rowCount);
    countGroups(ids, (this.counts = withRoom(this.counts, this.size)), this.size);
    this.readKey = undefined;
    return ids;
  }

  key(id: number): Value {
    return (this.readKey ??= columnReader(this.ids.keys()))(id);
  }

  count(id: number): bigint {
    return BigInt(this.counts[id]!);
  }

  /** The groups in the order of their keys, without the null group. */
  byKey(): number[] {
    return this.members(false).sort((a, b) => compareValues(this.key(a), this.key(b)));
  }

  /** The groups with the most rows, ties in the order of their keys. */
  largest(most: number, { withNull }: { withNull: boolean }): number[] {
    const { counts } = this;
    // One more, in case the null group is among them. Only the keys of those that pass are decoded.
    const threshold =
      counts
        .slice(0, this.size)
        .sort()
        .at(-most - 1) ?? 0;
    return this.members(withNull, threshold)
      .sort((a, b) => counts[b]! - counts[a]! || compareValues(this.key(a), this.key(b)))
      .slice(0, most);
  }

  private members(withNull: boolean, leastCount = 0): number[] {
    const { counts, size, nullId } = this;
    const members: number[] = [];
    for (let id = 0; id < size; id++) if (counts[id]! >= leastCount && (withNull || id !== nullId)) members.push(id);
    return members;
  }
}
