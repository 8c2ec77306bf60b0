import type { Batch } from '../../columns/table';
import { CELL_BYTES, Cells } from '../cells/cells';
import type { Scanner } from '../scanner/scanner';

const MOST_ROWS = 65_000;
const MOST_CELLS = 16_000_000;

/** A block's valid UTF-8 in the scanner's memory. */
export interface BlockInput {
  readonly scanner: Scanner;
  readonly start: number;
  readonly end: number;
  readonly isLast: boolean;
}

export interface Decoded<Findings> {
  readonly batches: readonly Batch[];
  /** The address at which the first record starts that is not whole. */
  readonly stop: number;
  readonly findings: Findings;
}

/** Room for the cells of one batch, and for text that must be unescaped. */
export class CellTable {
  private readonly scratch: number;
  private readonly capacity: number;
  private readonly cells: number;
  private readonly length: number;

  constructor(
    private readonly input: BlockInput,
    width: number,
  ) {
    this.length = input.end - input.start;
    this.capacity = Math.min(MOST_ROWS, Math.floor(MOST_CELLS / width), this.length + 1);
    this.cells = input.scanner.allocate(width * this.capacity * CELL_BYTES);
    this.scratch = input.scanner.allocate(2 * this.length);
  }

  /** Runs a splitter over the input, calls `take` with the rows of each batch, and gives where it stopped. */
  split(splitter: (from: number) => number, take: (rowCount: number) => void): number {
    const { scanner, start, end, isLast } = this.input;
    scanner.wasm.setInput(end, isLast, this.scratch);
    for (let at = start; ;) {
      scanner.wasm.setTable(this.cells, this.capacity);
      at = splitter(at);
      const rowCount = scanner.wasm.rowCount();
      if (rowCount > 0) take(rowCount);
      if (rowCount < this.capacity) return at;
    }
  }

  /** Lends a column of the batch to `use`. */
  withColumn<T>(column: number, rowCount: number, use: (cells: Cells) => T): T {
    const { scanner } = this.input;
    const address = this.cells + column * this.capacity * CELL_BYTES;
    return scanner.within(() => use(new Cells(scanner, address, rowCount, this.length)));
  }
}
