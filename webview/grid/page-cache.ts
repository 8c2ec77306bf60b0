import type { Page } from '../../src/core/view/page';
import type { Cell, CellRange } from '../../src/core/view/view';
import { indexesOf, type Stretch } from './geometry';

const BLOCK: Cell = { row: 100, column: 16 };
const MOST_BLOCKS = 60;

const keyOf = ({ row, column }: Cell): string => `${Math.floor(row / BLOCK.row)}:${Math.floor(column / BLOCK.column)}`;

/** The cells near what is on screen, pulled in blocks. */
export class PageCache {
  /** Least recently wanted first. */
  private readonly blocks = new Map<string, Page>();
  private isPulling = false;
  error: string | undefined;

  constructor(
    private readonly pull: (range: CellRange) => Promise<Page>,
    private readonly onChange: () => void,
  ) {}

  get isEmpty(): boolean {
    return this.blocks.size === 0;
  }

  /** Undefined until it has arrived. */
  textAt(cell: Cell): string | null | undefined {
    return this.blocks.get(keyOf(cell))?.[cell.row % BLOCK.row]?.[cell.column % BLOCK.column];
  }

  /**
   * Pulls what is missing. Nothing is asked while a pull is under way, so a fling of the scroll bar queues no pages
   * that have gone by; the caller asks again after `onChange`.
   */
  want(rows: Stretch, columns: Stretch): void {
    const missing = blockStarts(rows, BLOCK.row)
      .flatMap((row) => blockStarts(columns, BLOCK.column).map((column) => ({ row, column })))
      .filter((start) => !this.touch(keyOf(start)));
    if (missing.length === 0 || this.isPulling || this.error !== undefined) return;
    this.isPulling = true;
    void Promise.all(missing.map((start) => this.load(start)))
      .catch((error: Error) => (this.error = error.message))
      .then(() => {
        this.isPulling = false;
        this.onChange();
      });
  }

  private touch(key: string): boolean {
    const page = this.blocks.get(key);
    if (page && this.blocks.delete(key)) this.blocks.set(key, page);
    return page !== undefined;
  }

  private async load(start: Cell): Promise<void> {
    const end = { row: start.row + BLOCK.row, column: start.column + BLOCK.column };
    this.blocks.set(keyOf(start), await this.pull({ start, end }));
    if (this.blocks.size > MOST_BLOCKS) this.blocks.delete(this.blocks.keys().next().value!);
  }
}

function blockStarts({ start, end }: Stretch, size: number): number[] {
  return indexesOf({ start: Math.floor(start / size), end: Math.ceil(end / size) }).map((block) => block * size);
}
