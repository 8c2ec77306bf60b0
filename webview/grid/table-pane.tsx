import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { counted, countText } from '../../src/core/view/numbers';
import { WHOLE_VIEW } from '../../src/core/view/view';
import { IconButton } from '../controls/icon';
import { Link } from '../controls/link';
import { runBinding } from '../keys';
import type { Shown } from '../shown';
import { focusGrid, goToColumn, openFilter } from './commands';
import { FindBox } from './find-box';
import { ROW_HEIGHT } from './geometry';
import { Grid } from './grid';
import { headHeight } from './grid-head';
import { type GridModel, useGridModel } from './grid-model';
import { Inspector } from './inspector';
import { rangeOf } from './selection';

/** A table of no more rows than this is taken in at a glance, and needs no toolbar until one of its tools is used. */
export const GLANCE_ROWS = 25;
const FITTED_ROWS = 14;
const FEW_COLUMNS = 6;

/** The grid with its tools. `isFitted`, it is as large as its rows; otherwise it fills the tab. */
export function TablePane({ shown, isFitted }: { shown: Shown; isFitted: boolean }): JSX.Element {
  const model = useGridModel(shown);
  const { result, rowCount, viewError } = shown;
  const findInput = useRef<HTMLInputElement>(null);
  const [needle, setNeedle] = useState('');
  const [wasFindOpened, setFindOpened] = useState(false);

  useEffect(() => {
    const openFind = (): void => {
      setFindOpened(true);
      requestAnimationFrame(() => (findInput.current?.focus(), findInput.current?.select()));
    };
    const onKeyDown = (event: KeyboardEvent): void => void runBinding(event, { 'Ctrl+f': openFind });
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);

  const isGlance = isFitted && result.rowCount <= GLANCE_ROWS;
  const error = viewError ?? model.pages.current.error;
  const size = {
    '--fitted-width': `${model.columns.gutter + model.columns.edges.at(-1)!}px`,
    '--fitted-height': `${headHeight(model) + Math.max(1, isGlance ? result.rowCount : FITTED_ROWS) * ROW_HEIGHT}px`,
  };
  return (
    <div class={`table-pane ${isFitted ? 'fitted' : ''} ${isGlance ? 'glance' : ''}`} style={size}>
      {(!isGlance || wasFindOpened || model.isOpen.filters) && (
        <div class="toolbar">
          <FindBox model={model} text={needle} setText={setNeedle} input={findInput} />
          <Tools model={model} />
        </div>
      )}
      {error && (
        <p class="problem" role="alert">
          {error}
        </p>
      )}
      <div class="table-area">
        <Grid model={model} needle={needle} />
        {rowCount === 0 && <p class="no-rows">{result.rowCount === 0 ? 'No rows.' : 'No row passes the filters.'}</p>}
        {model.isOpen.inspector && (
          <Inspector model={model} onClose={() => (model.setOpen('inspector', false), focusGrid())} />
        )}
      </div>
      {!isGlance && <StatusLine model={model} />}
    </div>
  );
}

function Tools({ model }: { model: GridModel }): JSX.Element {
  const { shown, isOpen, setOpen, selection } = model;
  function toggleFilters(): void {
    if (!isOpen.filters) return openFilter(model, selection.focus.column);
    // A filter that cannot be seen must not go on hiding rows.
    setOpen('filters', false);
    shown.setView({ ...shown.view, filters: [] });
  }
  return (
    <div class="buttons">
      {model.extent.column > FEW_COLUMNS && (
        <IconButton icon="list-selection" label="Go to Column…" onClick={() => goToColumn(model)} />
      )}
      <IconButton icon="filter" label="Filter" text="Filter" isPressed={isOpen.filters} onClick={toggleFilters} />
      <IconButton
        icon="graph"
        label="Column Summaries"
        isPressed={isOpen.summaries}
        onClick={() => setOpen('summaries', !isOpen.summaries)}
      />
      <IconButton
        icon="layout-sidebar-right"
        label="Inspector"
        isPressed={isOpen.inspector}
        onClick={() => setOpen('inspector', !isOpen.inspector)}
      />
    </div>
  );
}

function StatusLine({ model: { shown, selection } }: { model: GridModel }): JSX.Element {
  const { result, rowCount, viewRef, view } = shown;
  const { start, end } = rangeOf(selection);
  const [rows, columns] = [end.row - start.row, end.column - start.column];
  const passing = viewRef.view.filters.length > 0 ? `${countText(rowCount)} of ` : '';
  const changes = [view.sort.length > 0 && 'sort', view.filters.length > 0 && 'filters'].filter(Boolean);
  return (
    <div class="status-line">
      <span aria-live="polite" data-testid="row-count">
        {passing + counted(result.rowCount, 'row')} × {counted(result.schema.length, 'column')}
      </span>
      {changes.length > 0 && <Link onClick={() => shown.setView(WHOLE_VIEW)}>Clear {changes.join(' and ')}</Link>}
      <span class="selected">{rows * columns > 1 && `${countText(rows)} × ${countText(columns)} selected`}</span>
    </div>
  );
}
