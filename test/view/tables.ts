import { batchOf } from '../../src/core/columns/table';
import { field, type DataType } from '../../src/core/schema/types';
import type { Row } from '../../src/core/values/value';
import { applyView } from '../../src/core/view/table-view';
import { WHOLE_VIEW, type View } from '../../src/core/view/view';

/** In small batches, so that every test crosses their edges. */
export function tableIn(types: Record<string, DataType>, rows: readonly Row[], batchRows = 3) {
  const schema = Object.entries(types).map(([name, type]) => field(name, type));
  const batches = Array.from({ length: Math.ceil(rows.length / batchRows) }, (_, at) =>
    batchOf(schema, rows.slice(at * batchRows, (at + 1) * batchRows)),
  );
  return { schema, batches };
}

export function viewOf(types: Record<string, DataType>, rows: readonly Row[], view: Partial<View> = {}) {
  return applyView(tableIn(types, rows), { ...WHOLE_VIEW, ...view });
}

export function cells(startRow: number, startColumn: number, endRow: number, endColumn: number) {
  return { start: { row: startRow, column: startColumn }, end: { row: endRow, column: endColumn } };
}
