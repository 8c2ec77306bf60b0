import { type Column, columnReader, dictionarySize, nullMask, type TextColumn } from '../columns/column';
import { type DataType, isIntegral } from '../schema/types';
import type { Value } from '../values/value';
import type { Encoder } from './encoder';
import { TextBuffer } from './text-buffer';

export interface CellLayout {
  readonly type: DataType;
  /** Comes before each value. */
  readonly label?: string;
  /** Is given no null, and a repeated text only once a batch. A whole number may be written without it. */
  readonly text: (value: Value) => string;
}

/** A text format: `head`, then each row as `open`, its cells and `close`, then `tail`. */
export interface TextLayout {
  readonly head?: string;
  readonly open?: string;
  readonly cells: readonly CellLayout[];
  /** Without it, a null has no cell at all. */
  readonly nullText?: string;
  readonly separator: string;
  readonly close: string;
  readonly betweenRows?: string;
  readonly tail?: string;
}

const CHUNK_BYTES = 1 << 18;

type CellWriter = (row: number) => void;

function textWriter(column: TextColumn, text: CellLayout['text'], output: TextBuffer): CellWriter {
  const { codes, dictionary } = column;
  const read = columnReader(column);
  const encoded = new TextBuffer();
  const starts = new Int32Array(dictionarySize(dictionary)).fill(-1);
  const ends = new Int32Array(starts.length);
  return (row) => {
    const code = codes[row]!;
    if (starts[code]! < 0) {
      starts[code] = encoded.length;
      encoded.add(text(read(row)));
      ends[code] = encoded.length;
    }
    output.addPart(encoded, starts[code]!, ends[code]!);
  };
}

function cellWriter(column: Column, { type, text }: CellLayout, output: TextBuffer): CellWriter {
  if (column.layout === 'text') return textWriter(column, text, output);
  if (column.layout === 'number' && isIntegral(type)) return (row) => output.addInteger(column.data[row]!);
  const read = columnReader(column);
  return (row) => output.add(text(read(row)));
}

export function textEncoder(layout: TextLayout): Encoder {
  const { head = '', open = '', cells, nullText, separator, close, betweenRows = '', tail = '' } = layout;
  const leads = cells.map(({ label = '' }) => new TextBuffer(separator + label));
  const output = new TextBuffer(head);
  let opening = open;
  const laterOpening = betweenRows + open;

  function writeRow(row: number, writers: readonly CellWriter[], masks: readonly (Uint8Array | undefined)[]): void {
    output.add(opening);
    opening = laterOpening;
    // The first cell that is written has no separator.
    let skipped = separator.length;
    for (let at = 0; at < writers.length; at++) {
      const isNull = masks[at]?.[row] === 1;
      if (isNull && nullText === undefined) continue;
      output.addPart(leads[at]!, skipped, leads[at]!.length);
      skipped = 0;
      if (isNull) output.add(nullText!);
      else writers[at]!(row);
    }
    output.add(close);
  }

  return {
    *batch({ rowCount, columns }) {
      const writers = columns.map((column, at) => cellWriter(column, cells[at]!, output));
      const masks = columns.map(nullMask);
      for (let row = 0; row < rowCount; row++) {
        writeRow(row, writers, masks);
        if (output.length >= CHUNK_BYTES) yield output.take();
      }
    },
    *end() {
      output.add(tail);
      yield output.take();
    },
  };
}
