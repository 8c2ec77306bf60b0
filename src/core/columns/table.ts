import type { Schema } from '../schema/types';
import type { Row } from '../values/value';
import { type Column, columnOf, columnReader } from './column';

/** A run of rows, column by column. With no columns it still counts rows. */
export interface Batch {
  readonly rowCount: number;
  readonly columns: readonly Column[];
}

export interface Table {
  readonly schema: Schema;
  readonly batches: readonly Batch[];
}

/** Takes the batches of a stream in order. A returned promise holds the stream back. */
export type BatchSink = (batch: Batch) => void | Promise<void>;

export function batchOf(schema: Schema, rows: readonly Row[]): Batch {
  const columns = schema.map(({ type }, at) =>
    columnOf(
      rows.map((row) => row[at]!),
      type,
    ),
  );
  return { rowCount: rows.length, columns };
}

export function tableOf(schema: Schema, rows: readonly Row[]): Table {
  return { schema, batches: rows.length > 0 ? [batchOf(schema, rows)] : [] };
}

export function countRows(batches: readonly Batch[]): number {
  return batches.reduce((count, batch) => count + batch.rowCount, 0);
}

/** The rows from `start` up to, but not including, `end`. */
export function rowsOf(batches: readonly Batch[], start = 0, end = Infinity): Row[] {
  const rows: Row[] = [];
  let first = 0;
  for (const { rowCount, columns } of batches) {
    if (first >= end) break;
    if (first + rowCount > start) {
      const readers = columns.map(columnReader);
      const stop = Math.min(rowCount, end - first);
      for (let row = Math.max(0, start - first); row < stop; row++) rows.push(readers.map((read) => read(row)));
    }
    first += rowCount;
  }
  return rows;
}
