import type { Column } from '../columns/column';
import { columnBytes } from '../columns/size';
import type { Batch, BatchSink } from '../columns/table';
import { TextPool } from '../columns/text-pool';
import { withScan } from '../operations/with-scan';
import { type Dataset, type DatasetInfo, type ScanRequest, SchemaRevised } from '../read/dataset';
import type { RunContext } from '../run-context';
import type { FieldPath } from '../schema/types';

/** One field of one dataset, batch by batch. */
interface Kept {
  readonly chunks: Column[];
  readonly texts: TextPool;
  bytes: number;
}

interface Shelf {
  /** The rows of each batch, known after one whole scan. */
  rowCounts?: readonly number[];
  readonly columns: Map<string, Kept>;
}

/** The columns that later runs are likely to need. */
export type Companions = (info: DatasetInfo) => readonly FieldPath[];

const keyOf = (path: FieldPath): string => JSON.stringify(path);

/** Keeps the decoded columns of datasets under one limit, and drops those first that were used longest ago. */
export class ColumnCache {
  private readonly shelves = new WeakMap<Dataset, Shelf>();
  /** In the order of their last use. */
  private readonly order = new Map<Kept, { shelf: Shelf; key: string }>();
  private bytes = 0;

  constructor(private limitBytes: number) {}

  get keptBytes(): number {
    return this.bytes;
  }

  setLimit(limitBytes: number): void {
    this.limitBytes = limitBytes;
    this.shrinkTo(limitBytes);
  }

  /** The dataset behind the cache. A scan that must read the file also keeps the `companions` that it has. */
  view(dataset: Dataset, companions: Companions = () => []): Dataset {
    return withScan(dataset, (request, sink, context) => this.scan(dataset, request, companions, sink, context));
  }

  forget(dataset: Dataset): void {
    for (const kept of this.shelves.get(dataset)?.columns.values() ?? []) this.drop(kept);
    this.shelves.delete(dataset);
  }

  private async scan(
    dataset: Dataset,
    request: ScanRequest,
    companions: Companions,
    sink: BatchSink,
    context: RunContext,
  ): Promise<void> {
    const shelf = this.shelves.get(dataset) ?? { columns: new Map<string, Kept>() };
    this.shelves.set(dataset, shelf);
    const keys = request.paths.map(keyOf);
    const held = keys.map((key) => this.use(shelf.columns.get(key)));
    if (shelf.rowCounts && !held.includes(undefined)) {
      const batches = shelf.rowCounts.map((rowCount, at) => ({
        rowCount,
        columns: held.map((kept) => kept!.chunks[at]!),
      }));
      return replay(dataset, batches, request.limit, sink, context);
    }
    // A scan that stops early or skips row groups is quick, and shows no whole column.
    const isPartial = request.limit !== undefined || (!!request.filters?.length && !!dataset.info.parquet);
    if (isPartial || this.limitBytes === 0) return dataset.scan(request, sink, context);

    const missing = new Map([...request.paths, ...companions(dataset.info)].map((path) => [keyOf(path), path]));
    for (const key of shelf.columns.keys()) missing.delete(key);
    const missingKeys = [...missing.keys()];
    const fresh = new Map(
      missingKeys.map((key): [string, Kept] => [key, { chunks: [], texts: new TextPool(), bytes: 0 }]),
    );
    const earlierCounts = held.some((kept) => kept) ? shelf.rowCounts : undefined;
    const rowCounts: number[] = [];
    const startOver = (): never => {
      // The file changed under us, so kept and fresh columns no longer line up.
      this.forget(dataset);
      throw new SchemaRevised();
    };

    const take: BatchSink = ({ rowCount, columns }) => {
      const at = rowCounts.push(rowCount) - 1;
      if (earlierCounts && earlierCounts[at] !== rowCount) startOver();
      missingKeys.forEach((key, position) => {
        const kept = fresh.get(key);
        if (!kept) return;
        kept.chunks.push(columns[position]!);
        kept.texts.add(columns[position]!);
        kept.bytes += columnBytes(columns[position]!);
      });
      this.makeRoomFor(fresh);
      return sink({
        rowCount,
        columns: keys.map((key, position) => held[position]?.chunks[at] ?? columns[missingKeys.indexOf(key)]!),
      });
    };
    await dataset.scan({ paths: [...missing.values()] }, take, context);
    if (earlierCounts && earlierCounts.length !== rowCounts.length) startOver();
    if (this.shelves.get(dataset) === shelf) this.keep(shelf, fresh, rowCounts);
  }

  /** Gives up fresh columns, companions first, until they fit the limit, and drops older ones to make room. */
  private makeRoomFor(fresh: Map<string, Kept>): void {
    let needed = [...fresh.values()].reduce((sum, { bytes }) => sum + bytes, 0);
    for (const [key, { bytes }] of [...fresh].reverse()) {
      if (needed <= this.limitBytes) break;
      fresh.delete(key);
      needed -= bytes;
    }
    this.shrinkTo(this.limitBytes - needed);
  }

  private keep(shelf: Shelf, fresh: ReadonlyMap<string, Kept>, rowCounts: readonly number[]): void {
    const linesUp = shelf.rowCounts?.join() === rowCounts.join();
    for (const [key, kept] of shelf.columns) if (!linesUp || fresh.has(key)) this.drop(kept);
    shelf.rowCounts = rowCounts;
    for (const [key, kept] of [...fresh].reverse()) {
      shelf.columns.set(key, kept);
      this.order.set(kept, { shelf, key });
      this.bytes += kept.bytes;
    }
    this.shrinkTo(this.limitBytes);
  }

  private use(kept: Kept | undefined): Kept | undefined {
    if (!kept) return undefined;
    const place = this.order.get(kept)!;
    this.order.delete(kept);
    this.order.set(kept, place);
    return kept;
  }

  private shrinkTo(bytes: number): void {
    for (const kept of this.order.keys()) {
      if (this.bytes <= bytes) break;
      this.drop(kept);
    }
  }

  private drop(kept: Kept): void {
    const { shelf, key } = this.order.get(kept)!;
    shelf.columns.delete(key);
    this.order.delete(kept);
    this.bytes -= kept.bytes;
  }
}

/** Books all that a scan of the file would, but for its bytes and its time. */
async function replay(
  dataset: Dataset,
  batches: readonly Batch[],
  limit: number | undefined,
  sink: BatchSink,
  context: RunContext,
): Promise<void> {
  let given = 0;
  for (const [at, batch] of batches.entries()) {
    if (given >= (limit ?? Infinity)) break;
    context.onProgress({ phase: 'query', fraction: at / batches.length });
    given += batch.rowCount;
    context.rowsRead += batch.rowCount;
    await sink(batch);
  }
  for (const notice of dataset.info.notices) context.notify(notice);
}
