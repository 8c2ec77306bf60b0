// One aggregate over all groups at once. The common ones keep their state in typed arrays.
import { type Column, columnOf, columnReader, compactColumn, nullMask } from '../../../columns/column';
import { countGroups, sumGroups } from '../../../columns/fast-loops';
import { PairInterner } from '../../../columns/interners';
import { keyIds } from '../../../columns/key-ids';
import { withRoom } from '../../../columns/words';
import { type DataType, isFloating, isIntegral } from '../../../schema/types';
import { sumOverflow } from '../../../sql/functions/aggregate/summing';
import type { Accumulator, BoundAggregate } from '../../../sql/functions/definition';
import { fitsLong } from '../../../sql/types/integers';
import type { Value } from '../../../values/value';
import { storageOf } from '../storage';
import { fillDoubles, scratch } from './vector';

/** The rows of a batch, as far as one aggregate sees them. */
export interface FoldInput {
  readonly args: readonly Column[];
  readonly rowCount: number;
  readonly groupCount: number;
  /** Each row's group. */
  groups(): Int32Array;
}

export interface Fold {
  add(input: FoldInput): void;
  result(group: number): Value;
}

/** Below this, one more addend of the same size still leaves a double exact. */
const EXACT_SUM = 2 ** 52;

export function foldOf(aggregate: BoundAggregate): Fold {
  const { name, args, type } = aggregate;
  if (name === 'count' && args.length <= 1) return countFold();
  const from = args.length === 1 ? args[0]!.type : undefined;
  if (!from) return accumulatorFold(aggregate);
  if (name === 'distinct_count') return distinctCountFold(from);
  const isExact = isIntegral(from) || (from.kind === 'decimal' && storageOf(from) === 'long');
  if (name === 'sum' && isExact) return exactSumFold(from);
  if (name === 'sum' && isFloating(from)) return doubleFold((sum) => sum);
  if (name === 'avg' && type.kind === 'double') return doubleFold((sum, count) => sum / count);
  if ((name === 'min' || name === 'max') && storageOf(from) === 'int' && from.kind !== 'void') {
    return extremeFold(from, name === 'max' ? 0 : -1);
  }
  return accumulatorFold(aggregate);
}

/** Counts each group's rows whose argument, if there is one, is not null. */
function counter(): { add: Fold['add']; countOf(group: number): number } {
  let totals = new Float64Array();
  return {
    add(input) {
      const { args, rowCount, groupCount } = input;
      const counts = (totals = withRoom(totals, groupCount));
      const nulls = args[0] && nullMask(args[0]);
      if (groupCount === 1 && !nulls) return void (counts[0]! += rowCount);
      const groups = input.groups();
      if (nulls) for (let row = 0; row < rowCount; row++) counts[groups[row]!]! += 1 - nulls[row]!;
      else countGroups(groups, counts, groupCount);
    },
    countOf: (group) => totals[group] ?? 0,
  };
}

function countFold(): Fold {
  const rows = counter();
  return { add: rows.add, result: (group) => BigInt(rows.countOf(group)) };
}

function doubleFold(finish: (sum: number, count: number) => number): Fold {
  const present = counter();
  const room = scratch();
  let totals = new Float64Array();
  return {
    add(input) {
      present.add(input);
      const sums = (totals = withRoom(totals, input.groupCount));
      const column = input.args[0]!;
      const values = column.layout === 'number' ? column.data : room(input.rowCount);
      if (column.layout !== 'number') fillDoubles(column, values as Float64Array);
      sumGroups(input.groups(), values, sums, input.groupCount);
    },
    result: (group) => (present.countOf(group) === 0 ? null : finish(totals[group]!, present.countOf(group))),
  };
}

/** Adds in doubles while they are exact, and carries into a bigint when they would not be. */
function exactSumFold(from: DataType): Fold {
  const present = counter();
  const room = scratch();
  const carried = new Map<number, bigint>();
  let totals = new Float64Array();
  /** No total is larger. */
  let bound = 0;
  const total = (group: number, more: bigint): bigint => {
    const sum = (carried.get(group) ?? 0n) + BigInt(totals[group]!) + more;
    if (from.kind !== 'decimal' && !fitsLong(sum)) throw sumOverflow();
    return sum;
  };
  return {
    add(input) {
      present.add(input);
      const sums = (totals = withRoom(totals, input.groupCount));
      const groups = input.groups();
      const column = input.args[0]!;
      if (
        column.layout === 'number' &&
        column.data instanceof Int32Array &&
        (bound += input.rowCount * 2 ** 31) < EXACT_SUM
      ) {
        return sumGroups(groups, column.data, sums, input.groupCount);
      }
      const values = room(input.rowCount);
      const read = columnReader(column);
      fillDoubles(column, values);
      for (let row = 0; row < values.length; row++) {
        const group = groups[row]!;
        const sum = sums[group]! + values[row]!;
        if (Math.abs(sum) < EXACT_SUM) sums[group] = sum;
        else {
          carried.set(group, total(group, BigInt(read(row) as number | bigint)));
          sums[group] = 0;
        }
      }
      bound =
        input.groupCount > input.rowCount ? EXACT_SUM : sums.reduce((most, sum) => Math.max(most, Math.abs(sum)), 0);
    },
    result: (group) => (present.countOf(group) === 0 ? null : total(group, 0n)),
  };
}

/** Keeps the greatest of `value ^ flip`; with all bits flipped, that is the least value. */
function extremeFold(from: DataType, flip: number): Fold {
  let greatest = new Int32Array();
  let isSeen = new Uint8Array();
  return {
    add(input) {
      const column = compactColumn(input.args[0]!, input.rowCount, from);
      if (column.layout !== 'number') throw new Error('an integer column has no numbers');
      const { data, nulls } = column;
      const best = (greatest = withRoom(greatest, input.groupCount));
      const seen = (isSeen = withRoom(isSeen, input.groupCount));
      const groups = input.groups();
      for (let row = 0; row < data.length; row++) {
        const group = groups[row]!;
        const value = data[row]! ^ flip;
        if ((value <= best[group]! && seen[group] === 1) || (nulls !== undefined && nulls[row] === 1)) continue;
        best[group] = value;
        seen[group] = 1;
      }
    },
    result: (group) => (isSeen[group] ? greatest[group]! ^ flip : null),
  };
}

function distinctCountFold(from: DataType): Fold {
  const values = keyIds(from);
  // A value's first group is kept by its id, so only a value that is in several groups needs a lookup.
  let firstGroups = new Int32Array();
  const laterPairs = new PairInterner();
  let totals = new Int32Array();
  return {
    add(input) {
      const ids = values.idsOf(input.args[0]!, input.rowCount);
      const firsts = (firstGroups = withRoom(firstGroups, values.count));
      const counts = (totals = withRoom(totals, input.groupCount));
      const groups = input.groups();
      const { nullId } = values;
      for (let row = 0; row < ids.length; row++) {
        const id = ids[row]!;
        const group = groups[row]!;
        if (firsts[id] === group + 1 || id === nullId) continue;
        if (firsts[id] === 0) firsts[id] = group + 1;
        else if (laterPairs.count > laterPairs.idOf(id, group)) continue;
        counts[group]!++;
      }
    },
    result: (group) => BigInt(totals[group] ?? 0),
  };
}

function accumulatorFold(aggregate: BoundAggregate): Fold {
  const accumulators: Accumulator[] = [];
  return {
    add(input) {
      while (accumulators.length < input.groupCount) accumulators.push(aggregate.create());
      const readers = input.args.map(columnReader);
      const groups = input.groups();
      const values: Value[] = [];
      for (let row = 0; row < input.rowCount; row++) {
        for (let at = 0; at < readers.length; at++) values[at] = readers[at]!(row);
        accumulators[groups[row]!]!.add(values);
      }
    },
    result: (group) => (accumulators[group] ?? aggregate.create()).result(),
  };
}

export function resultColumn(fold: Fold, type: DataType, groups: Int32Array): Column {
  const values = new Array<Value>(groups.length);
  for (let at = 0; at < groups.length; at++) values[at] = fold.result(groups[at]!);
  return columnOf(values, type);
}
