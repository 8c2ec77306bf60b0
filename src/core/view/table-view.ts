import { batchOf, type Batch, countRows, type Table } from '../columns/table';
import { FiresteelError, toFailure } from '../errors';
import { compareValues } from '../values/order';
import { parseFilter } from './filter';
import { distinctValues, type Series, seriesOf } from './series';
import type { View } from './view';

/** A table as a view shows it. */
export interface TableView {
  readonly table: Table;
  readonly columns: readonly Series[];
  /** The table's row numbers, filtered and sorted. */
  readonly rows: Uint32Array;
}

const BATCH_ROWS = 16_384;

export function applyView(table: Table, { sort, filters }: View): TableView {
  const columns = table.schema.map((_, column) => seriesOf(table, column));
  let rows: Uint32Array = new Uint32Array(countRows(table.batches)).map((_, row) => row);
  for (const { column, text } of filters) rows = filtered(rows, columns[column]!, text);
  for (const { column, descending } of sort.toReversed()) rows = sorted(rows, columns[column]!, descending);
  return { table, columns, rows };
}

function filtered(rows: Uint32Array, { name, type, at }: Series, text: string): Uint32Array {
  try {
    const passes = parseFilter(text, type);
    return rows.filter((row) => passes(at(row)));
  } catch (error) {
    throw new FiresteelError('usage', `The filter on ${name}: ${toFailure(error).message}`);
  }
}

/** A stable counting sort, so only the distinct values are ever compared. Nulls go where Spark puts them. */
function sorted(rows: Uint32Array, series: Series, descending: boolean): Uint32Array {
  const { values, counts, codes } = distinctValues(series, rows);
  const direction = descending ? -1 : 1;
  const order = values.map((_, code) => code).sort((a, b) => direction * compareValues(values[a]!, values[b]!));
  const next = new Uint32Array(values.length);
  let start = 0;
  for (const code of order) {
    next[code] = start;
    start += counts[code]!;
  }
  const result = new Uint32Array(rows.length);
  for (let position = 0; position < rows.length; position++) result[next[codes[position]!]!++] = rows[position]!;
  return result;
}

/** The view's rows in its order, a batch at a time. */
export function* viewBatches({ table, columns, rows }: TableView): Iterable<Batch> {
  if (rows.length === countRows(table.batches) && rows.every((row, position) => row === position)) {
    return yield* table.batches;
  }
  for (let start = 0; start < rows.length; start += BATCH_ROWS) {
    const part = Array.from(rows.subarray(start, start + BATCH_ROWS), (row) => columns.map(({ at }) => at(row)));
    yield batchOf(table.schema, part);
  }
}
