import type { Batch } from '../columns/table';
import type { Notice } from '../result';

/** Turns the batches of one table into the bytes of one file. A chunk is valid until the next is asked for. */
export interface Encoder {
  batch(batch: Batch): Iterable<Uint8Array>;
  end(): Iterable<Uint8Array>;
  /** Complete after `end`. */
  notices?(): Notice[];
}
