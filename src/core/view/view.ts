/** How a result is looked at. Columns are named by position, since two may share a name. */
export interface View {
  /** The first key decides first. */
  readonly sort: readonly SortKey[];
  /** A row is shown if it passes all of them. */
  readonly filters: readonly ColumnFilter[];
}

export interface SortKey {
  readonly column: number;
  readonly descending: boolean;
}

export interface ColumnFilter {
  readonly column: number;
  /** As the user typed it; see filter.ts. */
  readonly text: string;
}

export const WHOLE_VIEW: View = { sort: [], filters: [] };

/** `row` is a position in the view, not in the result. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** The ends are exclusive. */
export interface CellRange {
  readonly start: Cell;
  readonly end: Cell;
}
