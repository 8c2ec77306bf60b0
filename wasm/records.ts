// Rows as the cells of a SQLite table's leaf pages: payload size, row id, then the record.
// A record's header gives each field a serial type, which tells its kind and its size.
import { COLUMN_WORDS, FieldKind } from '../src/core/engines/sqlite/image/codes';

const NULL_TYPE = 0;
const INT32_TYPE = 4;
const INT64_TYPE = 6;
const REAL_TYPE = 7;
const EMPTY_BLOB_TYPE = 12;
const EMPTY_TEXT_TYPE = 13;
/** SQLite has no NaN, so it is kept as the text 'NaN', which sorts after every number. */
const NAN_TYPE = EMPTY_TEXT_TYPE + 2 * 3;
const NAN_BYTES = 0x4e614e;
const COLUMN_BYTES: usize = 4 * COLUMN_WORDS;

function word(array: usize, index: i32): i32 {
  return load<i32>(array + ((<usize>index) << 2));
}

function setWord(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((<usize>index) << 2), value);
}

function varintSize(value: u32): u32 {
  return value < 0x80 ? 1 : (38 - clz(value)) / 7;
}

/** Seven bits a byte, big end first. Gives the address after it. */
function writeVarint(at: usize, value: u32): usize {
  for (let shift = 7 * (inline.always(varintSize(value)) - 1); shift > 0; shift -= 7)
    store<u8>(at++, (value >>> shift) | 0x80);
  store<u8>(at, value & 0x7f);
  return at + 1;
}

function serialType(column: usize, row: i32): u32 {
  const kind = word(column, 0);
  const data = <usize>word(column, 1);
  if (kind >= FieldKind.Text) {
    const code = word(data, row);
    if (code < 0) return NULL_TYPE;
    const offsets = <usize>word(column, 3);
    return (
      (kind == FieldKind.Text ? EMPTY_TEXT_TYPE : EMPTY_BLOB_TYPE) + 2 * (word(offsets, code + 1) - word(offsets, code))
    );
  }
  const nulls = <usize>word(column, 2);
  if (nulls && load<u8>(nulls + <usize>row)) return NULL_TYPE;
  if (kind == FieldKind.Long) return INT64_TYPE;
  if (kind == FieldKind.Real) return isNaN(load<f64>(data + ((<usize>row) << 3))) ? NAN_TYPE : REAL_TYPE;
  // Types 1 to 4 are integers of so many bytes.
  const value = word(data, row);
  return (40 - clz(value ^ (value >> 31))) >> 3;
}

function bodySize(type: u32): u32 {
  return type >= <u32>EMPTY_BLOB_TYPE ? (type - EMPTY_BLOB_TYPE) >>> 1 : type <= <u32>INT32_TYPE ? type : 8;
}

/** May write up to 15 bytes past the field. */
function writeField(at: usize, column: usize, row: i32, type: u32, size: u32): void {
  const data = <usize>word(column, 1);
  if (word(column, 0) >= FieldKind.Text) {
    const from = <usize>word(column, 4) + <usize>word(<usize>word(column, 3), word(data, row));
    for (let done: usize = 0; done < <usize>size; done += 16) v128.store(at + done, v128.load(from + done));
  } else if (type <= <u32>INT32_TYPE) store<i32>(at, bswap<i32>(word(data, row) << (32 - 8 * size)));
  else if (type == NAN_TYPE) store<i32>(at, NAN_BYTES);
  else store<i64>(at, bswap<i64>(load<i64>(data + ((<usize>row) << 3))));
}

/** Fills three words for each row, and one more of `starts`. Gives the size of all cells, which may not fit a word. */
export function measureCells(
  columns: usize,
  width: i32,
  rowCount: i32,
  firstRowId: i32,
  starts: usize,
  headerSizes: usize,
  payloadSizes: usize,
): f64 {
  const end = columns + <usize>width * COLUMN_BYTES;
  let total: u64 = 0;
  setWord(starts, 0, 0);
  for (let row = 0; row < rowCount; row++) {
    let header: u32 = 0;
    let body: u64 = 0;
    for (let column = columns; column < end; column += COLUMN_BYTES) {
      const type = inline.always(serialType(column, row));
      header += inline.always(varintSize(type));
      body += inline.always(bodySize(type));
    }
    // The header's size counts the bytes that say it.
    header += varintSize(header + varintSize(header));
    const payload = body + header;
    total += payload + varintSize(<u32>payload) + varintSize(firstRowId + row);
    setWord(headerSizes, row, header);
    setWord(payloadSizes, row, <i32>payload);
    setWord(starts, row + 1, <i32>total);
  }
  return <f64>total;
}

export function writeCells(
  columns: usize,
  width: i32,
  rowCount: i32,
  firstRowId: i32,
  headerSizes: usize,
  payloadSizes: usize,
  at: usize,
): void {
  const end = columns + <usize>width * COLUMN_BYTES;
  for (let row = 0; row < rowCount; row++) {
    const record = writeVarint(writeVarint(at, word(payloadSizes, row)), firstRowId + row);
    let header = writeVarint(record, word(headerSizes, row));
    at = record + <usize>word(headerSizes, row);
    for (let column = columns; column < end; column += COLUMN_BYTES) {
      const type = inline.always(serialType(column, row));
      const size = inline.always(bodySize(type));
      header = inline.always(writeVarint(header, type));
      if (size > 0) inline.always(writeField(at, column, row, type, size));
      at += <usize>size;
    }
  }
}
