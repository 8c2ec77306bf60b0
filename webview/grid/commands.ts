// What can be done to the grid's selection, by key or from its menu.
import type { CellsLayout } from '../../src/core/view/clipboard';
import { shortTypeName } from '../../src/core/view/field-tree';
import { counted } from '../../src/core/view/numbers';
import { LONGEST_CELL, shortened } from '../../src/core/view/page';
import type { Cell } from '../../src/core/view/view';
import { copy, copyText, toastFailure } from '../actions';
import type { MenuItem } from '../controls/menu';
import { ask } from '../host';
import type { GridModel } from './grid-model';
import { HEADER_ROW, rangeOf, single } from './selection';
import { withFilter, withNextSort } from './view-changes';

const RESIZE_STEP = 24;

export function copySelection({ shown, selection }: GridModel, layout: CellsLayout = 'cells'): void {
  const range = rangeOf(selection);
  const rowCount = range.end.row - range.start.row;
  const isCut = shown.isCut && rowCount === shown.rowCount;
  const confirmation = rowCount > 1 ? `Copied ${isCut ? 'only the first ' : ''}${counted(rowCount, 'row')}` : undefined;
  copy(shown.viewRef, { kind: 'cells', range, layout: rowCount === 0 ? 'with-header' : layout }, confirmation);
}

export function sortBy({ shown }: GridModel, column: number, isAdded: boolean): void {
  shown.setView(withNextSort(shown.view, column, isAdded));
}

export const filterId = (column: number): string => `filter-${column}`;

export function openFilter(model: GridModel, column: number): void {
  model.setOpen('filters', true);
  model.select(model.selection, { row: HEADER_ROW, column });
  requestAnimationFrame(() => document.getElementById(filterId(column))?.focus({ preventScroll: true }));
}

export function goToColumn({ columns, selection, select }: GridModel): void {
  const listed = columns.all.map(({ name, type }) => ({ name, type: shortTypeName(type) }));
  ask('pickColumn', listed).then((column) => {
    if (column !== undefined) select(single({ ...selection.focus, column }));
    focusGrid();
  }, toastFailure);
}

export function focusGrid(): void {
  document.querySelector<HTMLElement>('[role=grid]')?.focus();
}

export function gridBindings(model: GridModel): Record<string, (() => void) | undefined> {
  const { selection, columns, isOpen, setOpen } = model;
  const { row, column } = selection.focus;
  const resizeBy = (change: number) => (): void => columns.resize(column, columns.all[column]!.width + change);
  return {
    'Ctrl+c': () => copySelection(model),
    'Ctrl+Shift+c': () => copySelection(model, 'with-header'),
    Enter: () => (row === HEADER_ROW ? sortBy(model, column, false) : setOpen('inspector', !isOpen.inspector)),
    'Shift+Enter': row === HEADER_ROW ? () => sortBy(model, column, true) : undefined,
    Escape: isOpen.inspector ? () => setOpen('inspector', false) : undefined,
    'Ctrl+g': () => goToColumn(model),
    '/': () => openFilter(model, column),
    'Alt+ArrowLeft': resizeBy(-RESIZE_STEP),
    'Alt+ArrowRight': resizeBy(RESIZE_STEP),
  };
}

export function gridMenu(model: GridModel, cell: Cell): MenuItem[][] {
  const { shown, columns } = model;
  const { column } = cell;
  const sort = (label: string, descending: boolean): MenuItem => ({
    label,
    run: () => shown.setView({ ...shown.view, sort: [{ column, descending }] }),
  });
  const sorting = [sort('Sort Ascending', false), sort('Sort Descending', true)];
  const filter = { label: 'Filter…', shortcut: '/', run: () => openFilter(model, column) };
  if (cell.row === HEADER_ROW) {
    return [
      [...sorting, filter],
      [
        { label: 'Copy Name', run: () => copyText(columns.all[column]!.name) },
        { label: 'Fit Width', run: () => columns.resize(column) },
      ],
    ];
  }
  return [
    [
      { label: 'Copy', shortcut: 'Ctrl+C', run: () => copySelection(model) },
      { label: 'Copy with Header', shortcut: 'Ctrl+Shift+C', run: () => copySelection(model, 'with-header') },
      { label: 'Copy as Markdown', run: () => copySelection(model, 'markdown') },
    ],
    [{ label: 'Inspect', shortcut: 'Enter', run: () => model.setOpen('inspector', true) }],
    [...valueFilters(model, cell), filter],
    sorting,
  ];
}

function valueFilters({ shown, pages, columns, setOpen }: GridModel, cell: Cell): MenuItem[] {
  const text = pages.drawn.textAt(cell);
  if (text === undefined || (text !== null && text.length >= LONGEST_CELL - 1)) return [];
  const operand = columns.all[cell.column]!.type.kind === 'string' ? `"${text}"` : text;
  const item = (label: string, filter: string): MenuItem => ({
    label: `${label} ${text === null ? 'null' : shortened(operand!, 28)}`,
    run() {
      setOpen('filters', true);
      shown.setView(withFilter(shown.view, cell.column, filter));
    },
  });
  return [
    item('Keep Only', text === null ? 'null' : `= ${operand}`),
    item('Leave Out', text === null ? '!null' : `!= ${operand}`),
  ];
}
