import { columnReader } from '../columns/column';
import type { Table } from '../columns/table';
import type { DataType } from '../schema/types';
import { hashKey, type HashKey } from '../values/order';
import type { Row, Value } from '../values/value';

/** One column of a whole table, by row number. */
export interface Series {
  readonly name: string;
  readonly type: DataType;
  readonly at: (row: number) => Value;
}

export function seriesOf({ schema, batches }: Table, column: number): Series {
  const starts = [0];
  for (const { rowCount } of batches) starts.push(starts.at(-1)! + rowCount);
  const readers: ((row: number) => Value)[] = [];
  let batch = 0;

  function at(row: number): Value {
    if (row < starts[batch]! || row >= starts[batch + 1]!) batch = lastAtOrBelow(starts, row);
    return (readers[batch] ??= columnReader(batches[batch]!.columns[column]!))(row - starts[batch]!);
  }

  const { name, type } = schema[column]!;
  return { name, type, at };
}

/** A column, or for a struct each field within it as a column of its own. */
export function leavesOf(series: Series): Series[] {
  if (series.type.kind !== 'struct') return [series];
  return series.type.fields.flatMap(({ name, type }, member) =>
    leavesOf({ name: `${series.name}.${name}`, type, at: (row) => (series.at(row) as Row | null)?.[member] ?? null }),
  );
}

export function lastAtOrBelow(sorted: readonly number[], value: number): number {
  let low = 0;
  for (let high = sorted.length - 1; low < high;) {
    const middle = (low + high + 1) >>> 1;
    if (sorted[middle]! <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The distinct values among some rows, null too, in the order of their first appearance. */
export interface Distinct {
  readonly values: readonly Value[];
  readonly counts: readonly number[];
  /** For each of the rows, the index of its value. */
  readonly codes: Int32Array;
}

export function distinctValues(series: Series, rows: Uint32Array): Distinct {
  const known = new Map<HashKey, number>();
  const values: Value[] = [];
  const counts: number[] = [];
  const codes = new Int32Array(rows.length);
  for (let position = 0; position < rows.length; position++) {
    const value = series.at(rows[position]!);
    const key = hashKey(value);
    let code = known.get(key);
    if (code === undefined) {
      known.set(key, (code = values.push(value) - 1));
      counts.push(0);
    }
    counts[code]!++;
    codes[position] = code;
  }
  return { values, counts, codes };
}
