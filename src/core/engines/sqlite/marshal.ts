import type { DataType } from '../../schema/types';
import { decodeUtf8 } from '../../values/utf8';
import type { Value } from '../../values/value';
import { pack, unpack } from './packed';
import type { Runtime } from './runtime';
import { storageOf } from './storage';

const SQLITE_TEXT = 3;
const SQLITE_NULL = 5;
/** Tells SQLite to copy the bytes. */
const TRANSIENT = -1;
/** Up to here a loop decodes ASCII faster than a call to TextDecoder does. */
const SHORT_TEXT = 12;

const encoder = new TextEncoder();

/** The accessors of a result's columns, or of a function's arguments, which ignore the index. */
export type Cells = Record<'type' | 'double' | 'blob' | 'bytes', (holder: number, index: number) => number>;

export function resultCells({ c }: Runtime): Cells {
  return {
    type: c._sqlite3_column_type,
    double: c._sqlite3_column_double,
    blob: c._sqlite3_column_blob,
    bytes: c._sqlite3_column_bytes,
  };
}

export function argumentCells({ c }: Runtime): Cells {
  return {
    type: c._sqlite3_value_type,
    double: c._sqlite3_value_double,
    blob: c._sqlite3_value_blob,
    bytes: c._sqlite3_value_bytes,
  };
}

export type CellReader = (holder: number, index: number) => Value;

export function cellReader(runtime: Runtime, cells: Cells, type: DataType): CellReader {
  const { type: typeOf, double, blob, bytes } = cells;

  function view(holder: number, index: number): Uint8Array {
    const start = blob(holder, index);
    const size = bytes(holder, index);
    return runtime.heap.subarray(start, start + size);
  }

  function text(holder: number, index: number): string {
    const start = blob(holder, index);
    const end = start + bytes(holder, index);
    const { heap } = runtime;
    let ascii = '';
    let at = start;
    if (end - start <= SHORT_TEXT) while (at < end && heap[at]! < 0x80) ascii += String.fromCharCode(heap[at++]!);
    return at === end ? ascii : decodeUtf8(heap.subarray(start, end));
  }

  const readers: Record<ReturnType<typeof storageOf>, CellReader> = {
    boolean: (holder, index) => double(holder, index) !== 0,
    int: (holder, index) => double(holder, index) | 0,
    long(holder, index) {
      // sql.js exports no 64-bit accessor, but past 2^53 the text is still exact.
      const rounded = double(holder, index);
      return BigInt(Number.isSafeInteger(rounded) ? rounded : text(holder, index));
    },
    real: (holder, index) => (typeOf(holder, index) === SQLITE_TEXT ? NaN : double(holder, index)),
    text,
    binary: (holder, index) => view(holder, index).slice(),
    packed: (holder, index) => unpack(view(holder, index), type),
  };
  const read = readers[storageOf(type)];
  return (holder, index) => (typeOf(holder, index) === SQLITE_NULL ? null : read(holder, index));
}

/** Puts a text and a closing zero in the runtime's scratch room. */
export function putText(runtime: Runtime, text: string): { start: number; size: number } {
  const room = text.length * 3;
  const start = runtime.scratch(room + 1);
  const size = encoder.encodeInto(text, runtime.heap.subarray(start, start + room)).written;
  runtime.heap[start + size] = 0;
  return { start, size };
}

export type ResultWriter = (context: number, value: Value) => void;

export function resultWriter(runtime: Runtime, type: DataType): ResultWriter {
  const { c } = runtime;

  function text(context: number, value: Value): void {
    const { start, size } = putText(runtime, value as string);
    c._sqlite3_result_text(context, start, size, TRANSIENT);
  }

  function binary(context: number, value: Value): void {
    const data = value as Uint8Array;
    const start = runtime.scratch(data.length);
    runtime.heap.set(data, start);
    c._sqlite3_result_blob(context, start, data.length, TRANSIENT);
  }

  const writers: Record<ReturnType<typeof storageOf>, ResultWriter> = {
    boolean: (context, value) => c._sqlite3_result_int(context, value ? 1 : 0),
    int: (context, value) => c._sqlite3_result_int(context, value as number),
    long: (context, value) => c._sqlite3_result_int64(context, value as bigint),
    real: (context, value) =>
      Number.isNaN(value) ? text(context, 'NaN') : c._sqlite3_result_double(context, value as number),
    text,
    binary,
    packed: (context, value) => binary(context, pack(value, type)),
  };
  const write = writers[storageOf(type)];
  return (context, value) => (value === null ? c._sqlite3_result_null(context) : write(context, value));
}
