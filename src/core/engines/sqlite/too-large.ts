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
