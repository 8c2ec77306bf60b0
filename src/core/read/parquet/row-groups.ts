import { type Column, columnOf, columnReader } from '../../columns/column';
import type { Batch } from '../../columns/table';
import type { Host } from '../../host';
import { sameType } from '../../schema/type-names';
import { type DataType, type FieldPath, isFloating } from '../../schema/types';
import { assemble, LeafReader } from './assemble';
import type { ScanFilter } from '../dataset';
import { constantColumn } from '../files/partitions';
import { mayPass } from '../filters';
import { readBound } from './encodings';
import type { ParquetFile } from './footer';
import { positionOf, widener } from './merge';
import { type Entries, PageReader, type ReadRange } from './pages';
import { type ColumnNode, type LeafNode, leavesOf } from './tree';

export interface TypedPath {
  readonly path: FieldPath;
  /** In the merged schema. */
  readonly type: DataType;
}

const MOST_BATCH_ROWS = 65_000;
/** Of all columns, so that batches are the same whichever are read. */
const BATCH_BYTES = 32 << 20;

function nodeAt({ root }: ParquetFile, path: FieldPath): ColumnNode | undefined {
  return path.reduce<ColumnNode | undefined>(
    (node, name) => (node?.kind === 'struct' ? node.members[positionOf(node.type.fields, name)] : undefined),
    root,
  );
}

/** False only where the statistics prove that no row of the group passes. */
export function groupMayPass(parquet: ParquetFile, group: number, filter: ScanFilter & TypedPath): boolean {
  const node = nodeAt(parquet, filter.path);
  if (!node) return false;
  // These are not ordered as the values that we make of them.
  if (
    node.kind !== 'leaf' ||
    node.element.type === 'INT96' ||
    (node.type.kind === 'string' && node.element.type !== 'BYTE_ARRAY')
  )
    return true;
  const bounds = parquet.boundsOf(group, node.column);
  if (!bounds || (node.element.converted_type === 'DECIMAL' && node.type.kind === 'string')) return true;
  const widen = widener(node.type, filter.type);
  const [least, most] = bounds.map((bytes) => widen(columnReader(node.toColumn(readBound(bytes, node.element)))(0)));
  if ([least, most].some((bound) => Number.isNaN(bound) || (typeof bound === 'string' && bound.includes('\ufffd'))))
    return true;
  // Statistics leave NaN out, and to Spark it is the greatest number.
  return mayPass(filter, least!, isFloating(node.type) ? NaN : most!);
}

function widened(column: Column, rowCount: number, from: DataType, to: DataType): Column {
  if (sameType(from, to)) return column;
  const [read, widen] = [columnReader(column), widener(from, to)];
  return columnOf(
    Array.from({ length: rowCount }, (_, row) => widen(read(row))),
    to,
  );
}

/** The first `mostRows` rows of a row group. */
export async function* readRowGroup(
  parquet: ParquetFile,
  group: number,
  wanted: readonly TypedPath[],
  mostRows: number,
  read: ReadRange,
  host: Host,
): AsyncGenerator<Batch> {
  const { columns: chunks, num_rows: rows, total_byte_size: bytes } = parquet.metadata.row_groups[group]!;
  const nodes = wanted.map(({ path }) => nodeAt(parquet, path));
  const readers = [...new Set(nodes.flatMap((node) => (node ? leavesOf(node) : [])))].map((leaf) => {
    const { meta_data: chunk, file_path: elsewhere } = chunks[leaf.column]!;
    if (!chunk || elsewhere) throw new Error(`the column '${leaf.element.name}' is encrypted or in another file`);
    return [leaf, new LeafReader(new PageReader(leaf, chunk, read, host))] as const;
  });
  const batchRows = Math.min(
    MOST_BATCH_ROWS,
    Math.max(100, Math.ceil((Number(rows) * BATCH_BYTES) / Number(bytes)) || Infinity),
  );
  for (let left = Math.min(Number(rows), mostRows); left > 0; left -= batchRows) {
    const rowCount = Math.min(left, batchRows);
    const entries = new Map<LeafNode, Entries>();
    for (const [leaf, reader] of readers) entries.set(leaf, await reader.take(rowCount));
    const columns = wanted.map(({ type }, at) => {
      const node = nodes[at];
      return node
        ? widened(assemble(node, entries, rowCount), rowCount, node.type, type)
        : constantColumn(null, type, rowCount);
    });
    yield { rowCount, columns };
  }
}
