import { type Column, columnReader, compactColumn } from '../../../columns/column';
import type { DataType } from '../../../schema/types';
import { pack } from '../packed';
import { storageOf } from '../storage';

// A record's header gives each field a serial type, which tells its kind and its size.
const NULL_TYPE = 0;
const INT32_TYPE = 4;
const INT64_TYPE = 6;
const REAL_TYPE = 7;
const ZERO_TYPE = 8;
const EMPTY_BLOB_TYPE = 12;
const EMPTY_TEXT_TYPE = 13;
const FIXED_SIZES = [0, 1, 2, 3, 4, 6, 8, 8, 0, 0];

const NAN_TEXT = Uint8Array.from('NaN', (letter) => letter.charCodeAt(0));
/** Up to here a loop copies faster than `set` with a subarray does. */
const SHORT_COPY = 64;

export function bodySize(serialType: number): number {
  return serialType < EMPTY_BLOB_TYPE ? FIXED_SIZES[serialType]! : (serialType - EMPTY_BLOB_TYPE) >>> 1;
}

/** One column of a batch as the fields of SQLite records. */
export interface Fields {
  readonly serialTypes: Int32Array;
  /** Writes each row's field at its position. */
  write(out: Uint8Array, positions: Int32Array): void;
}

export function fieldsOf(given: Column, type: DataType, rowCount: number): Fields {
  const column = compactColumn(given, type);
  const serialTypes = new Int32Array(rowCount);
  if (column.layout === 'text')
    return textFields(column.codes, column.dictionary.bytes, column.dictionary.offsets, serialTypes);
  if (column.layout === 'values') return otherFields(column, type, serialTypes);
  const { data, nulls } = column;
  const write =
    data instanceof Int32Array
      ? intFields(data, serialTypes)
      : data instanceof Float64Array
        ? realFields(data, serialTypes)
        : longFields(data, serialTypes);
  if (nulls) for (let row = 0; row < rowCount; row++) if (nulls[row]) serialTypes[row] = NULL_TYPE;
  return { serialTypes, write };
}

function intFields(data: Int32Array, serialTypes: Int32Array): Fields['write'] {
  for (let row = 0; row < serialTypes.length; row++) {
    const magnitude = data[row]! ^ (data[row]! >> 31);
    serialTypes[row] = magnitude < 0x80 ? 1 : magnitude < 0x8000 ? 2 : magnitude < 0x800000 ? 3 : INT32_TYPE;
  }
  return (out, positions) => {
    for (let row = 0; row < serialTypes.length; row++) {
      let at = positions[row]!;
      for (let shift = 8 * (serialTypes[row]! - 1); shift >= 0; shift -= 8) out[at++] = data[row]! >> shift;
    }
  };
}

function longFields(data: BigInt64Array, serialTypes: Int32Array): Fields['write'] {
  serialTypes.fill(INT64_TYPE);
  return (out, positions) => {
    const view = new DataView(out.buffer, out.byteOffset);
    for (let row = 0; row < serialTypes.length; row++)
      if (serialTypes[row] !== NULL_TYPE) view.setBigInt64(positions[row]!, data[row]!);
  };
}

function realFields(data: Float64Array, serialTypes: Int32Array): Fields['write'] {
  for (let row = 0; row < serialTypes.length; row++) {
    serialTypes[row] = Number.isNaN(data[row]) ? EMPTY_TEXT_TYPE + 2 * NAN_TEXT.length : REAL_TYPE;
  }
  return (out, positions) => {
    const view = new DataView(out.buffer, out.byteOffset);
    for (let row = 0; row < serialTypes.length; row++) {
      if (serialTypes[row] === REAL_TYPE) view.setFloat64(positions[row]!, data[row]!);
      else if (serialTypes[row] !== NULL_TYPE) out.set(NAN_TEXT, positions[row]);
    }
  };
}

function textFields(codes: Int32Array, bytes: Uint8Array, offsets: Int32Array, serialTypes: Int32Array): Fields {
  for (let row = 0; row < serialTypes.length; row++) {
    const code = codes[row]!;
    if (code >= 0) serialTypes[row] = EMPTY_TEXT_TYPE + 2 * (offsets[code + 1]! - offsets[code]!);
  }
  const write: Fields['write'] = (out, positions) => {
    for (let row = 0; row < serialTypes.length; row++) {
      const code = codes[row]!;
      if (code < 0) continue;
      const end = offsets[code + 1]!;
      let from = offsets[code]!;
      let at = positions[row]!;
      if (end - from > SHORT_COPY) out.set(bytes.subarray(from, end), at);
      else while (from < end) out[at++] = bytes[from++]!;
    }
  };
  return { serialTypes, write };
}

function otherFields(column: Column, type: DataType, serialTypes: Int32Array): Fields {
  const read = columnReader(column);
  const storage = storageOf(type);
  const blobs = new Map<number, Uint8Array>();
  for (let row = 0; row < serialTypes.length; row++) {
    const value = read(row);
    if (value === null) continue;
    const blob = storage === 'boolean' ? undefined : storage === 'binary' ? (value as Uint8Array) : pack(value, type);
    serialTypes[row] = blob ? EMPTY_BLOB_TYPE + 2 * blob.length : ZERO_TYPE + Number(value);
    if (blob) blobs.set(row, blob);
  }
  return { serialTypes, write: (out, positions) => blobs.forEach((blob, row) => out.set(blob, positions[row])) };
}
