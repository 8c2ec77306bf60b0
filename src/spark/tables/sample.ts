// Our own readers judge a file that only the cluster has, from lines of it that are fetched.
import { type Batch, rowsOf, type Table } from '../../core/columns/table';
import type { FileSystem, Host } from '../../core/host';
import { type DatasetInfo, type ReadOptions, settledInfo } from '../../core/read/dataset';
import { openDataset } from '../../core/read/open';
import { RunContext } from '../../core/run-context';
import { limit, read, select } from '../connect/plans';
import { fetchRows } from '../rows';
import type { ClusterFiles } from './form';
import { baseName, firstFile } from './listing';

export const HEAD_LINES = 1000;
const LONGEST_HEAD_LINE = 1 << 20;
const LINE_END = Buffer.from('\n');

export interface Sample extends Table {
  readonly info: DatasetInfo;
}

export interface Head {
  /** As bytes, without their ends. */
  readonly lines: readonly Uint8Array[];
  /** Whether they stop before one that was too long to fetch. */
  readonly isCut: boolean;
  /** The start of the first line. */
  readonly start: Uint8Array;
}

/** The first lines of the first file, decompressed. */
export async function fetchHead({ session, listing }: ClusterFiles): Promise<Head> {
  const start = `substring(CAST(value AS BINARY), 1, ${LONGEST_HEAD_LINE})`;
  const rows = await fetchRows(session, limit(select(read('text', firstFile(listing).paths, {}), [start]), HEAD_LINES));
  const lines = rows.map(([line]) => line as Uint8Array);
  const long = lines.findIndex(({ length }) => length === LONGEST_HEAD_LINE);
  return { lines: long < 0 ? lines : lines.slice(0, long), isCut: long >= 0, start: lines[0] ?? new Uint8Array() };
}

function withFile(host: Host, path: string, bytes: Uint8Array): Host {
  const files: FileSystem = {
    ...host.files,
    stat: (asked) =>
      Promise.resolve(asked === path ? { isDirectory: false, size: bytes.length, stamp: '' } : undefined),
    realPath: () => Promise.resolve(path),
    open: () =>
      Promise.resolve({
        size: bytes.length,
        read(target, position) {
          const part = bytes.subarray(position, position + target.length);
          target.set(part);
          return Promise.resolve(part.length);
        },
        close: () => Promise.resolve(),
      }),
  };
  return { ...host, files };
}

/** Reads lines as if they were the whole of the first file. */
export async function readSample(
  { host, source, listing }: ClusterFiles,
  lines: readonly Uint8Array[],
  options: ReadOptions | undefined,
): Promise<Sample> {
  const path = host.files.resolve('/', baseName(listing.files[0]!).replace(/\.(?:gz|bz2|zstd?)$/i, ''));
  const bytes = Buffer.concat(lines.flatMap((line) => [line, LINE_END]));
  const dataset = await openDataset({ paths: [path], label: source.label, options }, withFile(host, path, bytes));
  const info = await settledInfo(dataset, new RunContext());
  const batches: Batch[] = [];
  const paths = info.schema.map(({ name }) => [name]);
  await dataset.scan({ paths }, (batch) => void batches.push(batch), new RunContext());
  return { info, schema: info.schema, batches };
}

/** One text for each row, equal where the rows are. */
export function rowKeys({ batches }: Pick<Table, 'batches'>, most?: number): string[] {
  const plain = (_: string, value: unknown): unknown =>
    typeof value === 'bigint' || typeof value === 'number' ? String(value) : value;
  return rowsOf(batches, 0, most).map((row) => JSON.stringify(row, plain));
}
