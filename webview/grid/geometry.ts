// Where rows and columns lie. No DOM here.
import { lastAtOrBelow } from '../../src/core/view/series';

export const ROW_HEIGHT = 24;

/** Browsers cap an element's height, Firefox at 17.9 million pixels and less when zoomed. Taller content is scaled. */
const TALLEST = 4_000_000;

/** The ends are exclusive. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** How the scroll bar's range maps onto the rows. */
export interface RowScale {
  /** Of the element that gives the scroll bar its range. */
  readonly height: number;
  /** The furthest that the rows can be scrolled, in their own pixels. */
  readonly lastTop: number;
  /** Row pixels for each pixel of scrolling. */
  readonly ratio: number;
}

export function rowScale(rowCount: number, viewHeight: number): RowScale {
  const full = rowCount * ROW_HEIGHT;
  const height = Math.min(full, TALLEST);
  const lastTop = Math.max(0, full - viewHeight);
  return { height, lastTop, ratio: full > height ? lastTop / (height - viewHeight) : 1 };
}

export function visibleRows(top: number, viewHeight: number, rowCount: number, margin: number): Stretch {
  const end = clamp(Math.ceil((top + viewHeight) / ROW_HEIGHT) + margin, 0, rowCount);
  return { start: clamp(Math.floor(top / ROW_HEIGHT) - margin, 0, end), end };
}

/** The left edge of each column, and then the right edge of the last. */
export function columnEdges(widths: readonly number[]): number[] {
  const edges = [0];
  for (const width of widths) edges.push(edges.at(-1)! + width);
  return edges;
}

export function visibleColumns(edges: readonly number[], left: number, viewWidth: number): Stretch {
  const end = Math.min(edges.length - 1, lastAtOrBelow(edges, left + viewWidth) + 2);
  return { start: clamp(lastAtOrBelow(edges, left) - 1, 0, end), end };
}

/** The offset nearest to `offset` at which `item` is in view; its start, if it cannot all be. */
export function revealing(offset: number, viewSize: number, item: Stretch): number {
  return Math.min(item.start, Math.max(offset, item.end - viewSize));
}

export function indexesOf({ start, end }: Stretch): number[] {
  return Array.from({ length: end - start }, (_, at) => start + at);
}

export function clamp(number: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, number));
}
