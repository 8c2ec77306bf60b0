import type { ComponentChildren, JSX } from 'preact';
import { isNested } from '../../src/core/schema/types';
import type { Cell } from '../../src/core/view/view';
import { Icon } from '../controls/icon';
import { type GridColumn, overflows } from './columns';
import { indexesOf, ROW_HEIGHT, type Stretch } from './geometry';
import type { GridModel } from './grid-model';
import { holds, rangeOf } from './selection';

interface GridRowsProps {
  readonly model: GridModel;
  readonly rows: Stretch;
  readonly across: Stretch;
  readonly shift: number;
  /** The text that is being found. */
  readonly needle: string;
}

export const cellId = ({ row, column }: Cell): string => `cell-${row}-${column}`;

export function placeOf({ left, width }: GridColumn): Record<string, string> {
  return { left: `calc(var(--gutter) + ${left}px)`, width: `${width}px` };
}

export function GridRows({ model, rows, across, shift, needle }: GridRowsProps): JSX.Element {
  const { columns, pages, selection, shown } = model;
  const range = rangeOf(selection);
  const isReport = shown.result.summary !== undefined;

  function cell(row: number, column: number): JSX.Element {
    const text = pages.drawn.textAt({ row, column });
    const gridColumn = columns.all[column]!;
    const classes = [
      gridColumn.isNumeric && 'number',
      text === null ? 'null' : isNested(gridColumn.type) && 'nested',
      row === selection.focus.row && column === selection.focus.column && 'cursor',
    ];
    return (
      <div
        key={column}
        role="gridcell"
        id={cellId({ row, column })}
        class={classes.filter(Boolean).join(' ')}
        style={placeOf(gridColumn)}
        title={text && overflows(text, gridColumn) ? text : undefined}
        aria-colindex={column + 1}
        aria-selected={holds(range, { row, column })}
      >
        {isReport && gridColumn.name === 'status' && text && <Verdict text={text} />}
        {text === null ? 'null' : text && marked(oneLine(text), needle)}
      </div>
    );
  }

  return (
    <>
      {indexesOf(rows).map((row) => (
        <div key={row} role="row" aria-rowindex={row + 2} style={{ top: `${row * ROW_HEIGHT + shift}px` }}>
          <div class="row-number" aria-hidden="true" data-number={row + 1} />
          {indexesOf(across).map((column) => cell(row, column))}
        </div>
      ))}
    </>
  );
}

/** Control characters become their pictures, so that none is hidden and none breaks the line. */
function oneLine(text: string): string {
  return text.replace(/\r?\n/g, '↵').replace(/\p{Cc}/gu, (control) => {
    const code = control.charCodeAt(0);
    return control === '\t' ? '→' : code < 0x20 ? String.fromCharCode(0x2400 + code) : '␦';
  });
}

function marked(text: string, needle: string): ComponentChildren {
  if (needle === '') return text;
  const pattern = new RegExp(`(${needle.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')})`, 'i');
  return text.split(pattern).map((part, at) => (at % 2 === 1 ? <mark>{part}</mark> : part));
}

/** A tick or a cross beside the words with which a report judges a row. */
function Verdict({ text }: { text: string }): JSX.Element | null {
  if (/^(agrees?|ok)\b/.test(text)) return <Icon name="pass" />;
  return /^(differs?|failed)\b/.test(text) ? <Icon name="error" /> : null;
}
