import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { catalogName } from '../../src/core/schema/type-names';
import { shortTypeName } from '../../src/core/view/field-tree';
import { scaleOf } from '../../src/core/view/measure';
import { shortened } from '../../src/core/view/page';
import { Icon } from '../controls/icon';
import { openMenu } from '../controls/menu';
import { consume, runBinding } from '../keys';
import { ColumnSummary, useSummaries } from './column-summary';
import { filterId, focusGrid, gridMenu, sortBy } from './commands';
import { indexesOf, type Stretch } from './geometry';
import type { GridModel } from './grid-model';
import { cellId, placeOf } from './grid-rows';
import { HEADER_ROW, single } from './selection';
import { withFilter } from './view-changes';

const HEIGHTS = { names: 40, summaries: 62, filters: 30 };

export function headHeight({ isOpen }: GridModel): number {
  return HEIGHTS.names + (isOpen.summaries ? HEIGHTS.summaries : 0) + (isOpen.filters ? HEIGHTS.filters : 0);
}

interface ColumnProps {
  readonly model: GridModel;
  readonly column: number;
}

export function GridHead({ model, across }: { model: GridModel; across: Stretch }): JSX.Element {
  const { isOpen, columns } = model;
  const drawn = indexesOf(across);
  const summaries = useSummaries(model.shown.viewRef, isOpen.summaries && !model.pages.current.isEmpty ? drawn : []);
  const corner = <div class="row-number" aria-hidden="true" />;
  return (
    <div role="rowgroup" class="grid-head">
      <div role="row" aria-rowindex={1} style={{ height: `${HEIGHTS.names}px` }}>
        {corner}
        {drawn.map((column) => (
          <Name key={column} model={model} column={column} />
        ))}
      </div>
      {isOpen.summaries && (
        // The Profile tab says the same in words.
        <div class="summaries" aria-hidden="true" style={{ height: `${HEIGHTS.summaries}px` }}>
          {corner}
          {drawn.map((column) => (
            <div key={column} style={placeOf(columns.all[column]!)}>
              <ColumnSummary profile={summaries.get(column)} type={columns.all[column]!.type} />
            </div>
          ))}
        </div>
      )}
      {isOpen.filters && (
        <div role="row" class="filters" style={{ height: `${HEIGHTS.filters}px` }}>
          {corner}
          {drawn.map((column) => (
            <Filter key={column} model={model} column={column} />
          ))}
        </div>
      )}
    </div>
  );
}

function Name({ model, column }: ColumnProps): JSX.Element {
  const { shown, columns, selection, select } = model;
  const gridColumn = columns.all[column]!;
  const { name, type, isNumeric, width } = gridColumn;
  const { sort } = shown.view;
  const rank = sort.findIndex((key) => key.column === column);
  const key = sort[rank];
  const cell = { row: HEADER_ROW, column };
  const hasCursor = selection.focus.row === HEADER_ROW && selection.focus.column === column;
  /** The pointer's place less the column's width, while its edge is dragged. */
  const grip = useRef<number | undefined>(undefined);
  return (
    <div
      role="columnheader"
      id={cellId(cell)}
      class={`${isNumeric ? 'number' : ''} ${hasCursor ? 'cursor' : ''}`}
      style={placeOf(gridColumn)}
      title={`${name}: ${shortened(catalogName(type), 300)}\nClick to sort. Shift+click adds a sort key.`}
      aria-colindex={column + 1}
      aria-label={`${name} ${shortTypeName(type)}`}
      aria-sort={key && (key.descending ? 'descending' : 'ascending')}
      onClick={(event) => (select(single(cell), null), sortBy(model, column, event.shiftKey))}
      onContextMenu={(event) => (consume(event), openMenu(gridMenu(model, cell), event))}
    >
      <div class="name" data-rank={key && sort.length > 1 ? rank + 1 : undefined}>
        <span>{name}</span>
        {key && <Icon name={key.descending ? 'arrow-down' : 'arrow-up'} />}
      </div>
      <div class="type" data-type={shortTypeName(type)} />
      <div
        class="resizer"
        title=""
        onPointerDown={(event) => {
          grip.current = event.clientX - width;
          event.currentTarget.setPointerCapture(event.pointerId);
        }}
        onPointerMove={(event) => grip.current !== undefined && columns.resize(column, event.clientX - grip.current)}
        onLostPointerCapture={() => (grip.current = undefined)}
        onClick={consume}
        onDblClick={() => columns.resize(column)}
      />
    </div>
  );
}

const EXAMPLES = { number: '> 10', time: '>= 2024-01', category: 'contains', nested: 'contains' };
const FILTER_HELP = 'text, = exactly, > 10, 1..5 or null. A leading ! leaves such rows out.';

function Filter({ model: { shown, columns }, column }: ColumnProps): JSX.Element {
  const gridColumn = columns.all[column]!;
  return (
    <div role="gridcell" aria-colindex={column + 1} style={placeOf(gridColumn)}>
      <input
        id={filterId(column)}
        aria-label={`Filter ${gridColumn.name}`}
        title={FILTER_HELP}
        placeholder={EXAMPLES[scaleOf(gridColumn.type)]}
        spellcheck={false}
        value={shown.view.filters.find((filter) => filter.column === column)?.text ?? ''}
        onInput={(event) => shown.setView(withFilter(shown.view, column, event.currentTarget.value))}
        onKeyDown={(event) => runBinding(event, { Enter: focusGrid, Escape: focusGrid, ArrowDown: focusGrid })}
      />
    </div>
  );
}
