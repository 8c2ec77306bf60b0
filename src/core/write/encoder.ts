import { type Column, columnReader, dictionarySize } from '../columns/column';
import type { Batch } from '../columns/table';
import type { Notice } from '../result';
import { encodeUtf8 } from '../values/utf8';
import type { Value } from '../values/value';

/** Turns the batches of one table into the bytes of one file. A chunk is valid until the next is asked for. */
export interface Encoder {
  batch(batch: Batch): Iterable<Uint8Array>;
  end(): Iterable<Uint8Array>;
  /** Complete after `end`. */
  notices?(): Notice[];
}

export interface TextLayout {
  readonly head?: string;
  /** For each column, the text of a value with the separator before it. A repeated text is asked for once a batch. */
  readonly cells: readonly ((value: Value) => string)[];
  /** Makes a line of a row's cells, which come joined. */
  readonly line: (cells: string) => string;
  readonly tail?: () => string;
}

const CHUNK_LENGTH = 1 << 16;

function cellReader(column: Column, cell: (value: Value) => string): (row: number) => string {
  const read = columnReader(column);
  if (column.layout !== 'text') return (row) => cell(read(row));
  const { codes, dictionary } = column;
  // Shifted by one, so that null has a place.
  const known = new Array<string | undefined>(dictionarySize(dictionary) + 1);
  return (row) => (known[codes[row]! + 1] ??= cell(read(row)));
}

export function textEncoder({ head = '', cells, line, tail }: TextLayout): Encoder {
  let pending = head;
  return {
    *batch({ rowCount, columns }) {
      const readers = columns.map((column, at) => cellReader(column, cells[at]!));
      for (let row = 0; row < rowCount; row++) {
        let joined = '';
        for (const read of readers) joined += read(row);
        pending += line(joined);
        if (pending.length < CHUNK_LENGTH) continue;
        yield encodeUtf8(pending);
        pending = '';
      }
    },
    end: () => [encodeUtf8(pending + (tail?.() ?? ''))],
  };
}
