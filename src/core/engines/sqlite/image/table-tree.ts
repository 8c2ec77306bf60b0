import type { Batch } from '../../../columns/table';
import { withScanner } from '../../../read/blocks/decoder';
import type { DataType } from '../../../schema/types';
import { type Cells, encodeCells } from './cells';
import { INTERIOR_PAGE, LEAF_PAGE, type Page, PAGE_SIZE, type Pages, writePageHeader } from './pages';
import { varintSize, writeVarint } from './varint';

const LEAF_HEADER = 8;
const INTERIOR_HEADER = 12;
const POINTER = 2;
const PAGE_NUMBER = 4;
// The file format's bounds on how much of a large row stays on its leaf.
const MAX_LOCAL = PAGE_SIZE - 35;
const MIN_LOCAL = Math.floor(((PAGE_SIZE - 12) * 32) / 255) - 23;
const MAX_CHILDREN = Math.floor((PAGE_SIZE - INTERIOR_HEADER) / (POINTER + PAGE_NUMBER + 5));

interface Child {
  readonly page: number;
  readonly lastRowId: number;
}

/** Writes one table's b-tree from the leaves up, as its rows arrive. */
export class TableTree {
  private readonly leaves: Child[] = [];
  private leaf: Page;
  private cellCount = 0;
  private contentStart = PAGE_SIZE;
  private rowCount = 0;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly pages: Pages,
    private readonly types: readonly DataType[],
  ) {
    this.leaf = pages.add();
  }

  add(batch: Batch): void {
    withScanner(this.module, (scanner) => {
      const cells = encodeCells(scanner, batch, this.types, this.rowCount + 1);
      for (let row = 0; row < batch.rowCount;) {
        row = cells.payloadSizes[row]! > MAX_LOCAL ? this.addLarge(cells, row) : this.addRun(cells, row);
      }
    });
  }

  /** Gives the number of the root page. */
  finish(): number {
    this.closeLeaf();
    let level = this.leaves;
    while (level.length > 1) {
      // Even shares, since an interior page may not be left with one child.
      const children = level;
      const count = Math.ceil(children.length / MAX_CHILDREN);
      const edge = (index: number): number => Math.floor((children.length * index) / count);
      level = Array.from({ length: count }, (_, index) =>
        this.writeInterior(children.slice(edge(index), edge(index + 1))),
      );
    }
    return level[0]!.page;
  }

  private get room(): number {
    return this.contentStart - LEAF_HEADER - POINTER * this.cellCount;
  }

  private closeLeaf(): void {
    writePageHeader(this.leaf, LEAF_PAGE, this.cellCount, this.contentStart);
    this.leaves.push({ page: this.leaf.number, lastRowId: this.rowCount });
  }

  private makeRoom(size: number): void {
    if (size + POINTER <= this.room) return;
    this.closeLeaf();
    this.leaf = this.pages.add();
    this.cellCount = 0;
    this.contentStart = PAGE_SIZE;
  }

  private pointTo(position: number): void {
    this.leaf.view.setUint16(LEAF_HEADER + POINTER * this.cellCount++, position);
    this.rowCount++;
  }

  /** Copies as many rows as the leaf holds in one piece, and gives the next row. */
  private addRun({ bytes, starts, payloadSizes }: Cells, first: number): number {
    const from = starts[first]!;
    this.makeRoom(starts[first + 1]! - from);
    const { room } = this;
    let end = first + 1;
    while (
      end < payloadSizes.length &&
      payloadSizes[end]! <= MAX_LOCAL &&
      starts[end + 1]! - from + POINTER * (end + 1 - first) <= room
    )
      end++;
    this.contentStart -= starts[end]! - from;
    this.leaf.bytes.set(bytes.subarray(from, starts[end]), this.contentStart);
    for (let row = first; row < end; row++) this.pointTo(this.contentStart + starts[row]! - from);
    return end;
  }

  /** Keeps the start of a row on the leaf, and chains the rest over pages of its own. */
  private addLarge({ bytes, starts, payloadSizes }: Cells, row: number): number {
    const payloadSize = payloadSizes[row]!;
    const end = starts[row + 1]!;
    const fitted = MIN_LOCAL + ((payloadSize - MIN_LOCAL) % (PAGE_SIZE - PAGE_NUMBER));
    const split = end - payloadSize + (fitted <= MAX_LOCAL ? fitted : MIN_LOCAL);
    const local = bytes.subarray(starts[row], split);
    this.makeRoom(local.length + PAGE_NUMBER);
    this.contentStart -= local.length + PAGE_NUMBER;
    this.leaf.bytes.set(local, this.contentStart);
    this.pointTo(this.contentStart);

    let link = { view: this.leaf.view, position: this.contentStart + local.length };
    for (let from = split; from < end; from += PAGE_SIZE - PAGE_NUMBER) {
      const page = this.pages.add();
      link.view.setUint32(link.position, page.number);
      page.bytes.set(bytes.subarray(from, Math.min(end, from + PAGE_SIZE - PAGE_NUMBER)), PAGE_NUMBER);
      link = { view: page.view, position: 0 };
    }
    return row + 1;
  }

  private writeInterior(children: readonly Child[]): Child {
    const page = this.pages.add();
    const last = children.at(-1)!;
    let contentStart = PAGE_SIZE;
    children.slice(0, -1).forEach((child, index) => {
      contentStart -= PAGE_NUMBER + varintSize(child.lastRowId);
      page.view.setUint32(contentStart, child.page);
      writeVarint(page.bytes, contentStart + PAGE_NUMBER, child.lastRowId);
      page.view.setUint16(INTERIOR_HEADER + POINTER * index, contentStart);
    });
    writePageHeader(page, INTERIOR_PAGE, children.length - 1, contentStart);
    page.view.setUint32(LEAF_HEADER, last.page);
    return { page: page.number, lastRowId: last.lastRowId };
  }
}
