import { FiresteelError } from '../errors';
import { spreadsheetText } from '../write/formula';
import { markdownHead, markdownRow } from '../write/markdown';
import { valueText } from './page';
import type { Series } from './series';
import type { TableView } from './table-view';
import type { CellRange } from './view';

export type CellsLayout = 'cells' | 'with-header' | 'markdown';

const LONGEST_CLIPPING = 20_000_000;

export function checkedForClipboard(text: string): string {
  if (text.length <= LONGEST_CLIPPING) return text;
  throw new FiresteelError('too-large', 'That is too much for the clipboard; export it to a file instead.');
}

/** A range of cells as a spreadsheet pastes them, with no text that becomes a formula, or as a Markdown table. */
export function cellsText({ columns, rows }: TableView, { start, end }: CellRange, layout: CellsLayout): string {
  const chosen = columns.slice(start.column, end.column);
  let text = '';
  if (layout === 'markdown') text = markdownHead(chosen);
  if (layout === 'with-header') text = pastedRow(chosen.map(({ name }) => spreadsheetText(name)));
  for (const row of rows.subarray(start.row, end.row)) {
    text +=
      layout === 'markdown'
        ? markdownRow(chosen.map(({ at, type }) => valueText(at(row), type)))
        : pastedRow(chosen.map((series) => pastedCell(series, row)));
    checkedForClipboard(text);
  }
  return layout === 'markdown' ? text : text.slice(0, -1);
}

function pastedCell({ at, type }: Series, row: number): string {
  const value = at(row);
  if (value === null) return '';
  const text = valueText(value, type);
  return typeof value === 'string' || value === -Infinity ? spreadsheetText(text) : text;
}

function pastedRow(cells: readonly string[]): string {
  const quoted = (text: string): string => (/^"|[\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return `${cells.map(quoted).join('\t')}\n`;
}
