import { type DataType, isNested } from '../schema/types';
import { jsonText } from '../values/json-text';
import { showText } from '../values/text';
import type { Value } from '../values/value';
import type { TableView } from './table-view';
import type { CellRange } from './view';

/** The texts of a range of cells, row by row. A null stays null. */
export type Page = readonly (readonly (string | null)[])[];

export const LONGEST_CELL = 300;
const NESTED_LENGTH = 30;

/** A value in full. Nested values are JSON, since `show()` leaves out their field names. */
export function valueText(value: Value, type: DataType): string {
  return isNested(type) ? jsonText(value, type) : showText(value, type);
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…` : text;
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

const MEASURED_ROWS = 100;

/** For each column, a length that holds nearly all its texts: judged from the first rows, and from all over. */
export function usualLengths({ columns, rows }: TableView): number[] {
  const count = Math.min(MEASURED_ROWS, rows.length);
  const spread = Array.from({ length: count }, (_, at) => rows[Math.ceil(((at + 1) * rows.length) / count) - 1]!);
  const sample = [...rows.subarray(0, count), ...spread];
  return columns.map(({ at, type }) => {
    if (isNested(type)) return NESTED_LENGTH;
    const lengths = sample.map((row) => valueText(at(row), type).length).sort((a, b) => a - b);
    const isCutOffBadly = type.kind !== 'string' || rows.length <= MEASURED_ROWS;
    return lengths.at(isCutOffBadly ? -1 : Math.floor(lengths.length * 0.9)) ?? 0;
  });
}
