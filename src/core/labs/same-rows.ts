import { rowsOf, type Table } from '../columns/table';
import { compareValues } from '../values/order';
import type { Value } from '../values/value';

/** Adding doubles in another order changes their last digits. */
const RELATIVE_ERROR = 1e-11;

function isSame(a: Value, b: Value): boolean {
  if (typeof a !== 'number' || typeof b !== 'number') return compareValues(a, b) === 0;
  return Object.is(a, b) || Math.abs(a - b) <= RELATIVE_ERROR * Math.max(Math.abs(a), Math.abs(b));
}

/** Whether two results of one operation hold the same rows in the same order. */
export function haveSameRows(a: Table, b: Table): boolean {
  const [ours, theirs] = [rowsOf(a.batches), rowsOf(b.batches)];
  return (
    ours.length === theirs.length &&
    ours.every((row, at) => row.every((value, column) => isSame(value, theirs[at]![column]!)))
  );
}
