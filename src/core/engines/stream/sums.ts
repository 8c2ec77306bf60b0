import { type BigIntColumn, type Column, columnReader, nullMask, type NumberColumn } from '../../columns/column';
import { sumGroups } from '../../columns/fast-loops';
import { withRoom, WORD, wordsOf } from '../../columns/words';
import { queryError } from '../../errors';
import { type DataType, isFloating } from '../../schema/types';
import type { Groups } from './groups';

/** So many 32-bit words add up exactly in a double. */
const ROWS_BETWEEN_CARRIES = 1 << 20;

/** The sum of a column in each group. Whole numbers and decimals add up exactly. */
export class Sums {
  private nullCounts: Float64Array = new Float64Array(0);
  /** An exact sum is `high * 2^32 + low + wide`. A sum of doubles is `low`. */
  private low: Float64Array = new Float64Array(0);
  private high: Float64Array = new Float64Array(0);
  private readonly wide: bigint[] = [];

  constructor(
    private readonly type: DataType,
    private readonly groups: Groups,
  ) {}

  add(column: Column, ids: Int32Array): void {
    const groupCount = this.groups.size;
    const nullCounts = (this.nullCounts = withRoom(this.nullCounts, groupCount));
    const nulls = nullMask(column);
    if (nulls) for (let row = 0; row < ids.length; row++) nullCounts[ids[row]!]! += nulls[row]!;
    this.low = withRoom(this.low, groupCount);
    this.high = withRoom(this.high, groupCount);
    if (column.layout !== 'number' && column.layout !== 'bigint') return this.addWide(column, ids);
    for (let start = 0; start < ids.length; start += ROWS_BETWEEN_CARRIES) {
      this.addPacked(column, ids, start, Math.min(ids.length, start + ROWS_BETWEEN_CARRIES));
      if (!isFloating(this.type)) this.carry(groupCount);
    }
  }

  /** Null for a group with no values, as in SQL. A decimal is unscaled. */
  sum(id: number): bigint | number | null {
    if (this.count(id) === 0) return null;
    if (isFloating(this.type)) return this.low[id]!;
    const sum = this.exactSum(id);
    if (this.type.kind === 'decimal' || BigInt.asIntN(64, sum) === sum) return sum;
    throw queryError('ARITHMETIC_OVERFLOW', `The sum ${sum} overflows BIGINT.`);
  }

  mean(id: number): number | null {
    if (this.count(id) === 0) return null;
    return (isFloating(this.type) ? this.low[id]! : Number(this.exactSum(id))) / this.count(id);
  }

  private count(id: number): number {
    return Number(this.groups.count(id)) - this.nullCounts[id]!;
  }

  private exactSum(id: number): bigint {
    return (BigInt(this.high[id]!) << 32n) + BigInt(this.low[id]!) + (this.wide[id] ?? 0n);
  }

  private addPacked(column: NumberColumn | BigIntColumn, ids: Int32Array, start: number, end: number): void {
    const { low, high } = this;
    if (column.layout === 'number') {
      return sumGroups(ids.subarray(start, end), column.data.subarray(start, end), low, this.groups.size);
    }
    const words = wordsOf(column.data);
    for (let row = start; row < end; row++) {
      low[ids[row]!]! += words[2 * row]! >>> 0;
      high[ids[row]!]! += words[2 * row + 1]!;
    }
  }

  private carry(groupCount: number): void {
    for (let id = 0; id < groupCount; id++) {
      this.high[id]! += Math.trunc(this.low[id]! / WORD);
      this.low[id]! %= WORD;
    }
  }

  private addWide(column: Column, ids: Int32Array): void {
    const read = columnReader(column);
    ids.forEach((id, row) => {
      const value = read(row) as bigint | null;
      if (value !== null) this.wide[id] = (this.wide[id] ?? 0n) + value;
    });
  }
}
