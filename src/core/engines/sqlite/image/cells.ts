import {
  type Column,
  columnOf,
  compactColumn,
  type Dictionary,
  type NullMask,
  valuesOf,
} from '../../../columns/column';
import type { Batch } from '../../../columns/table';
import { concatBytes } from '../../../read/bytes/chunks';
import type { Scanner } from '../../../read/scanner/scanner';
import { type DataType, INTEGER } from '../../../schema/types';
import { pack } from '../packed';
import { storageOf } from '../storage';
import { MAX_IMAGE_BYTES, tooMuchData } from '../too-large';
import { COLUMN_WORDS, FieldKind } from './codes';

/** Rows as the cells of a table's leaf pages, back to back. */
export interface Cells {
  readonly bytes: Uint8Array;
  /** Row `i` runs from `starts[i]` to `starts[i + 1]`. */
  readonly starts: Int32Array;
  readonly payloadSizes: Int32Array;
}

/** A column in the form that wasm/records.ts reads. */
interface Fields extends Partial<Dictionary> {
  readonly kind: FieldKind;
  readonly data: Int32Array | Float64Array | BigInt64Array;
  readonly nulls?: NullMask;
}

/** SQLite's limit for one value, and far below what a serial type can tell. */
const MAX_VALUE_BYTES = 1e9;

function fieldsOf(given: Column, rowCount: number, type: DataType): Fields {
  const column = compactColumn(given, rowCount, type);
  if (column.layout === 'text') return { kind: FieldKind.Text, data: column.codes, ...column.dictionary };
  if (column.layout === 'bigint') return { kind: FieldKind.Long, ...column };
  if (column.layout === 'number') {
    return { kind: column.data instanceof Int32Array ? FieldKind.Int : FieldKind.Real, ...column };
  }
  const values = valuesOf(column, rowCount);
  const storage = storageOf(type);
  if (storage === 'boolean') {
    const numbers = values.map((value) => (value === null ? null : Number(value)));
    return fieldsOf(columnOf(numbers, INTEGER), rowCount, INTEGER);
  }
  const blobs: Uint8Array[] = [];
  const offsets = new Int32Array(rowCount + 1);
  const data = Int32Array.from(values, (value) => {
    if (value === null) return -1;
    const blob = storage === 'binary' ? (value as Uint8Array) : pack(value, type);
    const end = offsets[blobs.length]! + blob.length;
    if (blob.length > MAX_VALUE_BYTES || end > MAX_IMAGE_BYTES) throw tooMuchData();
    offsets[blobs.push(blob)] = end;
    return blobs.length - 1;
  });
  return { kind: FieldKind.Blob, data, offsets, bytes: concatBytes(blobs) };
}

/** The cells lie in the scanner's memory. */
export function encodeCells(
  scanner: Scanner,
  { rowCount, columns }: Batch,
  types: readonly DataType[],
  firstRowId: number,
): Cells {
  const put = (array?: ArrayBufferView): number =>
    array ? scanner.put(new Uint8Array(array.buffer, array.byteOffset, array.byteLength)) : 0;
  const fields = columns.map((column, at) => fieldsOf(column, rowCount, types[at]!));
  // A table needs a column, even to be counted.
  if (fields.length === 0) fields.push({ kind: FieldKind.Blob, data: new Int32Array(rowCount).fill(-1) });
  const descriptions = new Int32Array(COLUMN_WORDS * fields.length);
  fields.forEach(({ kind, data, nulls, offsets, bytes }, at) =>
    descriptions.set([kind, ...[data, nulls, offsets, bytes].map(put)], COLUMN_WORDS * at),
  );

  const table = [put(descriptions), fields.length, rowCount, firstRowId] as const;
  const room = (): number => scanner.allocate(4 * (rowCount + 1));
  const [starts, headerSizes, payloadSizes] = [room(), room(), room()];
  const size = scanner.wasm.measureCells(...table, starts, headerSizes, payloadSizes);
  if (size > MAX_IMAGE_BYTES) throw tooMuchData();
  const cells = scanner.allocate(size);
  scanner.wasm.writeCells(...table, headerSizes, payloadSizes, cells);
  return {
    bytes: scanner.bytes(cells, size),
    starts: scanner.words(starts, rowCount + 1),
    payloadSizes: scanner.words(payloadSizes, rowCount),
  };
}
