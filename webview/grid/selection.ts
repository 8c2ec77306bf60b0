import type { Cell, CellRange } from '../../src/core/view/view';
import { clamp } from './geometry';

/** The cursor can rest on the header, which sorts from the keyboard. */
export const HEADER_ROW = -1;

export interface Selection {
  readonly anchor: Cell;
  /** The cursor. */
  readonly focus: Cell;
}

/** How many rows and columns there are. */
export type Extent = Cell;

export function single(cell: Cell): Selection {
  return { anchor: cell, focus: cell };
}

export function rangeOf({ anchor, focus }: Selection): CellRange {
  return {
    start: { row: Math.max(0, Math.min(anchor.row, focus.row)), column: Math.min(anchor.column, focus.column) },
    end: { row: Math.max(anchor.row, focus.row) + 1, column: Math.max(anchor.column, focus.column) + 1 },
  };
}

export function holds({ start, end }: CellRange, { row, column }: Cell): boolean {
  return row >= start.row && row < end.row && column >= start.column && column < end.column;
}

export function within({ row, column }: Cell, extent: Extent): Cell {
  return { row: clamp(row, HEADER_ROW, extent.row - 1), column: clamp(column, 0, extent.column - 1) };
}

/** Where a key takes the selection, as in a spreadsheet. Undefined if the key does not move it. */
export function moved(selection: Selection, chord: string, extent: Extent, pageRows: number): Selection | undefined {
  const { row, column } = selection.focus;
  const [lastRow, lastColumn] = [extent.row - 1, extent.column - 1];
  if (chord === 'Ctrl+a')
    return { anchor: { row: lastRow, column: lastColumn }, focus: within({ row: 0, column: 0 }, extent) };
  if (chord === 'Ctrl+ ') return { anchor: { row: lastRow, column }, focus: within({ row: 0, column }, extent) };
  if (chord === 'Shift+ ') return { anchor: { row, column: lastColumn }, focus: { row, column: 0 } };
  const targets: Record<string, [row: number, column: number]> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [Math.max(0, row - pageRows), column],
    PageDown: [row + pageRows, column],
    Home: [row, 0],
    End: [row, lastColumn],
    'Ctrl+ArrowUp': [0, column],
    'Ctrl+ArrowDown': [lastRow, column],
    'Ctrl+ArrowLeft': [row, 0],
    'Ctrl+ArrowRight': [row, lastColumn],
    'Ctrl+Home': [0, 0],
    'Ctrl+End': [lastRow, lastColumn],
  };
  const target = targets[chord.replace('Shift+', '')];
  if (!target) return undefined;
  const focus = within({ row: target[0], column: target[1] }, extent);
  return chord.includes('Shift+') ? { anchor: selection.anchor, focus } : single(focus);
}
