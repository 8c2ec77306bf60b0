import { MAX_IMAGE_BYTES, tooMuchData } from '../too-large';

export const PAGE_SIZE = 16_384;
export const INTERIOR_PAGE = 5;
export const LEAF_PAGE = 13;

/** SQLite keeps the page at 1 GiB for file locks. */
const LOCK_PAGE = 2 ** 30 / PAGE_SIZE + 1;
const PAGES_PER_BLOCK = 64;

export interface Page {
  /** Counted from 1. */
  readonly number: number;
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

/** The pages of a database file. They are kept in blocks, so that growing copies nothing. */
export class Pages {
  count = 0;
  private readonly blocks: Uint8Array[] = [];

  add(): Page {
    const slot = this.count++ % PAGES_PER_BLOCK;
    if (this.count * PAGE_SIZE > MAX_IMAGE_BYTES) throw tooMuchData();
    if (slot === 0) this.blocks.push(new Uint8Array(PAGES_PER_BLOCK * PAGE_SIZE));
    if (this.count === LOCK_PAGE) return this.add();
    const bytes = this.blocks.at(-1)!.subarray(slot * PAGE_SIZE, (slot + 1) * PAGE_SIZE);
    return { number: this.count, bytes, view: new DataView(bytes.buffer, bytes.byteOffset, PAGE_SIZE) };
  }

  /** Hands the pages over as one file. */
  take(): Uint8Array {
    const file = new Uint8Array(this.count * PAGE_SIZE);
    this.blocks.splice(0).forEach((block, at) => {
      const start = at * PAGES_PER_BLOCK * PAGE_SIZE;
      file.set(block.subarray(0, file.length - start), start);
    });
    return file;
  }
}

/** The header of a b-tree page. `start` is past the file's own header on page 1. */
export function writePageHeader(
  { view }: Page,
  kind: number,
  cellCount: number,
  contentStart: number,
  start = 0,
): void {
  view.setUint8(start, kind);
  view.setUint16(start + 3, cellCount);
  view.setUint16(start + 5, contentStart);
}
