// Writes a SQLite database file directly (https://www.sqlite.org/fileformat.html), which is several times
// faster than inserting rows through sql.js.
import { batchOf, type BatchSink } from '../../../columns/table';
import { type DataType, field, INTEGER, STRING } from '../../../schema/types';
import { encodeUtf8 } from '../../../values/utf8';
import type { Row } from '../../../values/value';
import { MAX_COLUMNS, tooManyColumns } from '../too-large';
import { INTERIOR_PAGE, LEAF_PAGE, PAGE_SIZE, Pages, writePageHeader } from './pages';
import { TableTree } from './table-tree';

const FILE_HEADER = 100;
const CATALOG_SCHEMA = [
  field('type', STRING),
  field('name', STRING),
  field('tbl_name', STRING),
  field('rootpage', INTEGER),
  field('sql', STRING),
];

export class ImageBuilder {
  private readonly pages = new Pages();
  private readonly firstPage = this.pages.add();
  private readonly catalog: Row[] = [];

  /** `module` is the one of wasm/. */
  constructor(private readonly module: WebAssembly.Module) {}

  get byteCount(): number {
    return this.pages.count * PAGE_SIZE;
  }

  /** Names must need no quotes. Columns get no declared type, so that SQLite converts nothing. */
  async addTable(
    name: string,
    columnNames: readonly string[],
    types: readonly DataType[],
    fill: (sink: BatchSink) => Promise<void>,
  ): Promise<void> {
    if (types.length > MAX_COLUMNS) throw tooManyColumns(types.length);
    const tree = new TableTree(this.module, this.pages, types);
    await fill((batch) => tree.add(batch));
    this.catalog.push([
      'table',
      name,
      name,
      tree.finish(),
      `CREATE TABLE ${name} (${columnNames.join(', ') || 'unused'})`,
    ]);
  }

  finish(): Uint8Array {
    // The catalog's root must be page 1, which alone may be an interior page with a single child.
    const { bytes, view } = this.firstPage;
    writePageHeader(this.firstPage, this.catalog.length > 0 ? INTERIOR_PAGE : LEAF_PAGE, 0, PAGE_SIZE, FILE_HEADER);
    if (this.catalog.length > 0) view.setUint32(FILE_HEADER + 8, this.writeCatalog());

    bytes.set(encodeUtf8('SQLite format 3\0'));
    view.setUint16(16, PAGE_SIZE);
    // Write and read version, reserved bytes, and the three fixed payload fractions.
    bytes.set([1, 1, 0, 64, 32, 32], 18);
    view.setUint32(28, this.pages.count);
    view.setUint32(44, 4); // schema format
    view.setUint32(56, 1); // UTF-8
    return this.pages.take();
  }

  private writeCatalog(): number {
    const tree = new TableTree(
      this.module,
      this.pages,
      CATALOG_SCHEMA.map(({ type }) => type),
    );
    tree.add(batchOf(CATALOG_SCHEMA, this.catalog));
    return tree.finish();
  }
}
