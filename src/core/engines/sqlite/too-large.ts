import { columnBytes } from '../../columns/size';
import type { Batch } from '../../columns/table';
import { FiresteelError } from '../../errors';

/** sql.js is built without support for files of 2 GiB and more. */
export const MAX_IMAGE_BYTES = 2000 * 1024 * 1024;

/** SQLite's limit for a table and for a result. */
export const MAX_COLUMNS = 2000;

export function tooMuchData(): FiresteelError {
  const message =
    'This query needs more data than SQLite can hold (2 GB); select fewer columns, add a filter, or use the spark engine.';
  return new FiresteelError('too-large', message);
}

/** Enough of a table to judge the rest by. */
const JUDGED_BYTES = MAX_IMAGE_BYTES / 16;
/** The rest of a file may be sparser than its start. */
const DOUBT = 1.5;

/** Refuses a table that is sure to outgrow SQLite, from the `bytes` that a `fraction` of its rows took. */
export function checkForecast(bytes: number, fraction: number | undefined): void {
  if (fraction && bytes > JUDGED_BYTES && bytes / fraction > DOUBT * MAX_IMAGE_BYTES) throw tooMuchData();
}

export function tooManyColumns(count: number): FiresteelError {
  const message = `This query works on ${count} columns, and SQLite takes ${MAX_COLUMNS}; select fewer, or use the spark engine.`;
  return new FiresteelError('too-large', message);
}

/** Adds batches to a result in memory, until it is as large as a database may be. */
export function resultCollector(batches: Batch[]): (batch: Batch) => void {
  let bytes = 0;
  return (batch) => {
    bytes += batch.columns.reduce((sum, column) => sum + columnBytes(column), 0);
    batches.push(batch);
    if (bytes <= MAX_IMAGE_BYTES) return;
    const message =
      'The result takes more than 2 GB; select fewer columns, add a filter or a LIMIT, or use the spark engine.';
    throw new FiresteelError('too-large', message);
  };
}
