import type { Batch } from '../../columns/table';
import { FiresteelError } from '../../errors';
import type { Host } from '../../host';
import type { RunContext } from '../../run-context';
import { catalogName } from '../../schema/type-names';
import { type DataType, fieldAt, type FieldPath, structOf, type StructType } from '../../schema/types';
import { type ParquetLayout, type ScanRequest, SchemaRevised } from '../dataset';
import type { DataFile } from '../files/listing';
import { Snapshot } from '../files/snapshot';
import type { FileBatchSink, Reader } from '../reader';
import { damaged, openParquetFile, type ParquetFile } from './footer';
import { Conflict, mergedType } from './merge';
import { groupMayPass, readRowGroup, type TypedPath } from './row-groups';
import { type ColumnNode, type LeafNode, leavesOf } from './tree';

/** The footers that are read at once, and to open a table. */
const FOOTERS_AT_ONCE = 32;

function pathsOf(node: ColumnNode, path: FieldPath): (readonly [LeafNode, FieldPath])[] {
  if (node.kind === 'leaf') return [[node, path]];
  if (node.kind === 'list')
    return node.type.kind === 'map' ? leavesOf(node).map((leaf) => [leaf, path]) : pathsOf(node.element, path);
  return node.members.flatMap((member, at) => pathsOf(member, [...path, node.type.fields[at]!.name]));
}

function layoutOf(parquets: readonly ParquetFile[]): ParquetLayout {
  const columns = new Map<string, ParquetLayout['columns'][number]>();
  const rowGroups = parquets.flatMap(({ root, metadata }) => {
    const leaves = pathsOf(root, []).map(([leaf, path]) => ({
      leaf,
      path,
      key: JSON.stringify([path, leaf.element.name]),
    }));
    return metadata.row_groups.map((group) => {
      let compressedBytes = 0;
      for (const { leaf, path, key } of leaves) {
        const { total_compressed_size: size = 0n, codec = 'UNCOMPRESSED' } =
          group.columns[leaf.column]?.meta_data ?? {};
        columns.set(key, { path, codec, compressedBytes: (columns.get(key)?.compressedBytes ?? 0) + Number(size) });
        compressedBytes += Number(size);
      }
      return { rowCount: Number(group.num_rows), compressedBytes };
    });
  });
  return { rowGroups, columns: [...columns.values()] };
}

function schemaOf(parquets: readonly ParquetFile[]): StructType {
  return parquets.reduce<DataType>((known, { root, file }) => {
    try {
      return mergedType(known, root.type);
    } catch (error) {
      if (!(error instanceof Conflict)) throw error;
      const [before, now] = error.types.map(catalogName);
      throw new FiresteelError(
        'input',
        `The column '${error.path.join('.')}' is ${now} in '${file.label}' but ${before} in the files before it; read them apart.`,
      );
    }
  }, structOf([])) as StructType;
}

function infoOf(parquets: readonly ParquetFile[], isSampled: boolean): Reader['info'] {
  const parquet = layoutOf(parquets);
  const rounded = parquets.flatMap(({ root }) => pathsOf(root, [])).find(([leaf]) => leaf.losesNanoseconds);
  return {
    schema: schemaOf(parquets).fields,
    isSampled,
    ...(!isSampled && { rowCount: parquet.rowGroups.reduce((sum, { rowCount }) => sum + rowCount, 0) }),
    options: { inputFormat: 'parquet' },
    notices: rounded
      ? [
          {
            message: `Times in nanoseconds, as in '${rounded[1].join('.')}', are cut to the microseconds that Spark's timestamps hold.`,
          },
        ]
      : [],
    parquet,
  };
}

class ParquetReader implements Reader {
  info!: Reader['info'];
  private parquets: readonly ParquetFile[] = [];

  constructor(
    private readonly files: readonly DataFile[],
    private readonly host: Host,
  ) {}

  async readFooters(count: number): Promise<void> {
    const parquets = [...this.parquets];
    while (parquets.length < Math.min(count, this.files.length)) {
      const next = this.files.slice(parquets.length, parquets.length + FOOTERS_AT_ONCE);
      parquets.push(...(await Promise.all(next.map((file) => openParquetFile(file, this.host.files)))));
    }
    if (parquets.length <= this.parquets.length) return;
    this.info = infoOf(parquets, parquets.length < this.files.length);
    this.parquets = parquets;
  }

  async scan(
    { paths, filters = [], limit = Infinity }: ScanRequest,
    sink: FileBatchSink,
    context: RunContext,
    isWanted: (file: DataFile) => boolean,
  ): Promise<void> {
    const typesOf = (): string =>
      JSON.stringify([...paths, ...filters.map(({ path }) => path)].map((path) => fieldAt(this.info.schema, path)));
    const before = typesOf();
    const sampledRows = this.info.parquet!.rowGroups.reduce((sum, { rowCount }) => sum + rowCount, 0);
    if (limit > sampledRows || filters.length > 0 || !this.parquets.every(({ file }) => isWanted(file)))
      await this.readFooters(Infinity);
    if (typesOf() !== before) throw new SchemaRevised();

    const typed = (path: FieldPath): TypedPath => ({ path, type: fieldAt(this.info.schema, path)!.type });
    const tests = filters.map((filter) => ({ ...filter, ...typed(filter.path) }));
    const parquets = this.parquets.filter(({ file }) => isWanted(file));
    const total = parquets.reduce((sum, { metadata }) => sum + Number(metadata.num_rows), 0);
    let given = 0;
    for (const parquet of parquets) {
      if (given >= limit) break;
      for await (const batch of this.batchesOf(parquet, paths.map(typed), tests, limit - given, context)) {
        given += batch.rowCount;
        context.onProgress({ phase: 'read', fraction: Math.min(1, given / total) });
        await sink(batch, parquet.file);
      }
    }
  }

  private async *batchesOf(
    parquet: ParquetFile,
    wanted: readonly TypedPath[],
    filters: readonly Parameters<typeof groupMayPass>[2][],
    mostRows: number,
    context: RunContext,
  ): AsyncGenerator<Batch> {
    const { file, metadata } = parquet;
    const snapshot = await Snapshot.open(file, this.host.files);
    async function read(position: number, length: number): Promise<Uint8Array> {
      const bytes = new Uint8Array(Math.max(0, Math.min(length, file.size - position)));
      context.bytesRead += await snapshot.read(bytes, position);
      return bytes;
    }
    try {
      for (const [group, { num_rows: rows }] of metadata.row_groups.entries()) {
        if (mostRows <= 0 || !filters.every((filter) => groupMayPass(parquet, group, filter))) continue;
        yield* readRowGroup(parquet, group, wanted, mostRows, read, this.host);
        mostRows -= Number(rows);
      }
      await snapshot.checkUnchanged();
    } catch (error) {
      await snapshot.checkUnchanged();
      throw damaged(file, error);
    } finally {
      await snapshot.close();
    }
  }
}

export async function openParquet(files: readonly DataFile[], host: Host): Promise<Reader> {
  const reader = new ParquetReader(files, host);
  await reader.readFooters(FOOTERS_AT_ONCE);
  return reader;
}
