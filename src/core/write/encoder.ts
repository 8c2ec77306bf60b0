import type { Batch } from '../columns/table';
import type { Notice } from '../result';
import { encodeUtf8 } from '../values/utf8';
import type { Row } from '../values/value';
import { columnReader } from '../columns/column';

/** Turns the batches of one table into the bytes of one file. A chunk is valid until the next is asked for. */
export interface Encoder {
  batch(batch: Batch): Iterable<Uint8Array>;
  end(): Iterable<Uint8Array>;
  /** Complete after `end`. */
  notices?(): Notice[];
}

export interface TextLayout {
  readonly head?: string;
  readonly row: (row: Row) => string;
  readonly tail?: () => string;
}

const CHUNK_LENGTH = 1 << 18;

export function textEncoder({ head = '', row, tail }: TextLayout): Encoder {
  let pending = head;
  return {
    *batch({ rowCount, columns }) {
      const readers = columns.map(columnReader);
      for (let at = 0; at < rowCount; at++) {
        pending += row(readers.map((read) => read(at)));
        if (pending.length < CHUNK_LENGTH) continue;
        yield encodeUtf8(pending);
        pending = '';
      }
    },
    end: () => [encodeUtf8(pending + (tail?.() ?? ''))],
  };
}
