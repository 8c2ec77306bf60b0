import type { Batch } from '../../../columns/table';
import type { DataType } from '../../../schema/types';
import { MAX_IMAGE_BYTES, tooMuchData } from '../too-large';
import { bodySize, type Fields, fieldsOf } from './fields';
import { varintSize, writeVarint } from './varint';

/** Rows as the cells of a table's leaf pages, back to back: payload size, row id, then the record. */
export interface Cells {
  readonly bytes: Uint8Array;
  /** Row `i` runs from `starts[i]` to `starts[i + 1]`. */
  readonly starts: Int32Array;
  readonly payloadSizes: Int32Array;
}

/** Works column by column, so that each loop runs over one typed array. */
export function encodeCells({ rowCount, columns }: Batch, types: readonly DataType[], firstRowId: number): Cells {
  // A table needs a column, even to be counted.
  const placeholder: Fields = { serialTypes: new Int32Array(rowCount), write() {} };
  const fields =
    columns.length > 0 ? columns.map((column, at) => fieldsOf(column, types[at]!, rowCount)) : [placeholder];

  const headerSizes = new Int32Array(rowCount);
  const payloadSizes = new Int32Array(rowCount);
  for (const { serialTypes } of fields) measure(serialTypes, headerSizes, payloadSizes);

  const starts = new Int32Array(rowCount + 1);
  for (let row = 0; row < rowCount; row++) {
    // The header's size counts the bytes that say it.
    headerSizes[row]! += varintSize(headerSizes[row]! + varintSize(headerSizes[row]!));
    payloadSizes[row]! += headerSizes[row]!;
    const end = starts[row]! + varintSize(payloadSizes[row]!) + varintSize(firstRowId + row) + payloadSizes[row]!;
    if (end > MAX_IMAGE_BYTES) throw tooMuchData();
    starts[row + 1] = end;
  }

  const bytes = new Uint8Array(starts[rowCount]!);
  const headerPositions = new Int32Array(rowCount);
  const bodyPositions = new Int32Array(rowCount);
  for (let row = 0; row < rowCount; row++) {
    const record = writeVarint(bytes, writeVarint(bytes, starts[row]!, payloadSizes[row]!), firstRowId + row);
    headerPositions[row] = writeVarint(bytes, record, headerSizes[row]!);
    bodyPositions[row] = record + headerSizes[row]!;
  }
  for (const column of fields) {
    column.write(bytes, bodyPositions);
    advance(column.serialTypes, bytes, headerPositions, bodyPositions);
  }
  return { bytes, starts, payloadSizes };
}

function measure(serialTypes: Int32Array, headerSizes: Int32Array, bodySizes: Int32Array): void {
  for (let row = 0; row < serialTypes.length; row++) {
    headerSizes[row]! += varintSize(serialTypes[row]!);
    bodySizes[row]! += bodySize(serialTypes[row]!);
  }
}

function advance(
  serialTypes: Int32Array,
  bytes: Uint8Array,
  headerPositions: Int32Array,
  bodyPositions: Int32Array,
): void {
  for (let row = 0; row < serialTypes.length; row++) {
    headerPositions[row] = writeVarint(bytes, headerPositions[row]!, serialTypes[row]!);
    bodyPositions[row]! += bodySize(serialTypes[row]!);
  }
}
