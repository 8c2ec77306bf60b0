import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { lastAtOrBelow } from '../../src/core/view/series';
import type { Cell } from '../../src/core/view/view';
import { openMenu, openMenuBelow } from '../controls/menu';
import { useSize } from '../hooks';
import { chordOf, consume, runBinding } from '../keys';
import { copySelection, gridBindings, gridMenu } from './commands';
import { revealing, ROW_HEIGHT, rowScale, visibleColumns, visibleRows } from './geometry';
import { GridHead, headHeight } from './grid-head';
import type { GridModel } from './grid-model';
import { cellId, GridRows } from './grid-rows';
import { HEADER_ROW, holds, moved, rangeOf, single, within } from './selection';
import { useScroll } from './use-scroll';

const DRAWN_MARGIN = 8;
const PULLED_MARGIN = 60;

/** Draws only the cells in view, so its cost does not depend on the size of the result. */
export function Grid({ model, needle }: { model: GridModel; needle: string }): JSX.Element {
  const { shown, columns, pages, extent, selection, select, reveal } = model;
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const head = headHeight(model);
  const view = { width: size.width - columns.gutter, height: Math.max(0, size.height - head) };
  const scale = rowScale(extent.row, view.height);
  const scroll = useScroll(element, scale, `${shown.scope}:scroll`);
  const rows = visibleRows(scroll.top, view.height, extent.row, DRAWN_MARGIN);
  const across = visibleColumns(columns.edges, scroll.left, view.width);

  useLayoutEffect(() => pages.current.want(visibleRows(scroll.top, view.height, extent.row, PULLED_MARGIN), across));
  function scrollToCell({ row, column }: Cell): void {
    if (size.height === 0) return;
    const left = revealing(scroll.left, view.width, { start: columns.edges[column]!, end: columns.edges[column + 1]! });
    const top = revealing(scroll.top, view.height, { start: row * ROW_HEIGHT, end: (row + 1) * ROW_HEIGHT });
    scroll.scrollTo(row === HEADER_ROW ? { left } : { left, top });
  }
  useLayoutEffect(() => reveal && scrollToCell(reveal.cell), [reveal]);
  // The inspector takes room, and must not hide the cell that it shows.
  useLayoutEffect(() => {
    if (model.isOpen.inspector && extent.column > 0) scrollToCell(selection.focus);
  }, [size.width, size.height]);
  const appliedView = JSON.stringify(shown.view);
  const earlierView = useRef(appliedView);
  useLayoutEffect(() => {
    if (earlierView.current === appliedView) return;
    earlierView.current = appliedView;
    scroll.scrollTo({ top: 0 });
    select(single({ ...selection.focus, row: Math.min(0, selection.focus.row) }), null);
  }, [appliedView]);

  function cellAt({ clientX, clientY }: MouseEvent): Cell {
    const { left, top } = element.current!.getBoundingClientRect();
    const row = Math.max(0, Math.floor((clientY - top - head + scroll.top) / ROW_HEIGHT));
    return within({ row, column: lastAtOrBelow(columns.edges, clientX - left - columns.gutter + scroll.left) }, extent);
  }

  const drag = useRef<'cells' | 'rows' | undefined>(undefined);

  function selectTo(event: PointerEvent, isExtending: boolean): void {
    const cell = cellAt(event);
    const anchor = isExtending ? selection.anchor : cell;
    if (drag.current === 'cells') select({ anchor, focus: cell }, isExtending ? cell : null);
    else
      select(
        { anchor: { ...anchor, column: extent.column - 1 }, focus: { ...cell, column: 0 } },
        isExtending ? cell : null,
      );
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0 || event.pointerType === 'touch') return;
    drag.current = (event.target as Element).closest('.row-number') ? 'rows' : 'cells';
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    selectTo(event, event.shiftKey);
  }

  function onContextMenu(event: MouseEvent): void {
    consume(event);
    const cell = cellAt(event);
    const chosen = holds(rangeOf(selection), cell) ? selection : single(cell);
    select(chosen, null);
    openMenu(gridMenu({ ...model, selection: chosen }, cell), event);
  }

  function openMenuAtCursor(event: Event): void {
    consume(event);
    openMenuBelow(
      gridMenu(model, selection.focus),
      document.getElementById(cellId(selection.focus)) ?? element.current!,
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== element.current || extent.column === 0 || runBinding(event, gridBindings(model))) return;
    const chord = chordOf(event);
    if (chord === 'Shift+F10' || chord === 'ContextMenu') return openMenuAtCursor(event);
    const next = moved(selection, chord, extent, Math.max(1, Math.floor(view.height / ROW_HEIGHT)));
    if (!next) return;
    consume(event);
    select(next, chord.endsWith('+a') || chord.endsWith(' ') ? null : next.focus);
  }

  const { focus } = selection;
  const isCursorDrawn = holds(
    { start: { row: rows.start, column: across.start }, end: { row: rows.end, column: across.end } },
    { ...focus, row: focus.row === HEADER_ROW ? rows.start : focus.row },
  );
  const width = `${columns.gutter + columns.edges.at(-1)!}px`;
  return (
    <div
      role="grid"
      ref={element}
      tabIndex={0}
      aria-label="Result"
      aria-rowcount={extent.row + 1}
      aria-colcount={extent.column}
      aria-multiselectable
      aria-readonly
      aria-busy={shown.isBusy || pages.drawn !== pages.current}
      aria-activedescendant={isCursorDrawn ? cellId(focus) : undefined}
      style={{ '--gutter': `${columns.gutter}px`, '--row-height': `${ROW_HEIGHT}px`, '--width': width }}
      onScroll={scroll.onScroll}
      onWheel={scroll.onWheel}
      onKeyDown={onKeyDown}
      onCopy={(event) => event.target instanceof HTMLInputElement || (consume(event), copySelection(model))}
    >
      <GridHead model={model} across={across} />
      <div
        role="rowgroup"
        class="grid-body"
        style={{ height: `${scale.height}px` }}
        onPointerDown={onPointerDown}
        onPointerMove={(event) => drag.current && selectTo(event, true)}
        onLostPointerCapture={() => (drag.current = undefined)}
        onDblClick={() => model.setOpen('inspector', true)}
        onContextMenu={onContextMenu}
      >
        <GridRows model={model} rows={rows} across={across} shift={scroll.shift} needle={needle} />
      </div>
    </div>
  );
}
