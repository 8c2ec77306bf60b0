import { valueText } from './page';
import type { Series } from './series';
import type { TableView } from './table-view';
import type { Cell } from './view';

export interface Found {
  readonly cell: Cell;
  /** Counts from 1, row by row. */
  readonly ordinal: number;
  readonly total: number;
}

/** The cells of a view whose text holds `text`, in any letter case. */
export class Search {
  private readonly needle: string;
  /** How many cells match in each row of the view. */
  private readonly counts: Uint32Array;

  constructor(
    private readonly view: TableView,
    readonly text: string,
  ) {
    this.needle = text.toLowerCase();
    this.counts = new Uint32Array(view.rows.length);
    for (const series of view.columns) {
      for (let row = 0; row < this.counts.length; row++) if (this.matches(series, row)) this.counts[row]!++;
    }
  }

  /** With `step` 0, the first match at or after `from`; with 1 or -1, the one after or before it. Wraps around. */
  next(from: Cell, step: -1 | 0 | 1): Found | undefined {
    const total = this.countBefore(this.counts.length);
    if (total === 0) return undefined;
    const inRow = from.row < this.counts.length ? this.matchingColumns(from.row) : [];
    const passed = inRow.filter((column) => (step > 0 ? column <= from.column : column < from.column)).length;
    const index = (this.countBefore(from.row) + passed + Math.min(step, 0) + total) % total;
    let [row, rest] = [0, index];
    while (rest >= this.counts[row]!) rest -= this.counts[row++]!;
    return { cell: { row, column: this.matchingColumns(row)[rest]! }, ordinal: index + 1, total };
  }

  private countBefore(row: number): number {
    return this.counts.subarray(0, row).reduce((sum, count) => sum + count, 0);
  }

  private matchingColumns(row: number): number[] {
    return this.view.columns.flatMap((series, column) => (this.matches(series, row) ? column : []));
  }

  private matches({ at, type }: Series, row: number): boolean {
    const value = at(this.view.rows[row]!);
    return value !== null && valueText(value, type).toLowerCase().includes(this.needle);
  }
}
