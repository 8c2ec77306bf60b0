import { type DataType, isNested } from '../schema/types';
import { jsonText } from '../values/json-text';
import { showText } from '../values/text';
import type { Value } from '../values/value';
import type { TableView } from './table-view';
import type { CellRange } from './view';

/** The texts of a range of cells, row by row. A null stays null. */
export type Page = readonly (readonly (string | null)[])[];

const LONGEST_CELL = 300;

/** A value in full. Nested values are JSON, since `show()` leaves out their field names. */
export function valueText(value: Value, type: DataType): string {
  return isNested(type) ? jsonText(value, type) : showText(value, type);
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).toWellFormed()}…` : text;
}

export function readPage({ columns, rows }: TableView, { start, end }: CellRange): Page {
  const shown = columns.slice(start.column, end.column);
  return Array.from(rows.subarray(start.row, end.row), (row) =>
    shown.map(({ at, type }) => {
      const value = at(row);
      return value === null ? null : shortened(valueText(value, type), LONGEST_CELL);
    }),
  );
}
