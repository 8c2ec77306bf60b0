// What every splitter reads and writes. A cell is two addresses, its start and its end; a start of 0 is null.
// A column's cells lie in a row, `capacity` of them.
import { FAULT_KINDS, NAMED_LINES } from '../src/core/read/scanner/codes';
import { byteAt } from './ascii';

export const CELL_BYTES = 8;

export let inputEnd: usize = 0;
/** Whether the file ends with the input. If not, a splitter leaves a record alone that may go on. */
export let isLast: bool = false;
export let cells: usize = 0;
export let capacity: i32 = 0;
export let columnBytes: i32 = 0;
export let rows: i32 = 0;
/** Where the next cell goes whose text is not in the input as it stands. */
export let scratch: usize = 0;

const faultCounts = memory.data(FAULT_KINDS * 4);
const faultPositions = memory.data(FAULT_KINDS * NAMED_LINES * 4);

export function setInput(end: usize, last: bool, scratchAddress: usize): void {
  scratch = scratchAddress;
  inputEnd = end;
  isLast = last;
  memory.fill(faultCounts, 0, FAULT_KINDS * 4);
}

export function setTable(address: usize, rowCapacity: i32): void {
  cells = address;
  capacity = rowCapacity;
  columnBytes = rowCapacity * CELL_BYTES;
  rows = 0;
}

export function rowCount(): i32 {
  return rows;
}

export function endRow(): void {
  rows++;
}

export function setScratch(address: usize): void {
  scratch = address;
}

/** The cell of the row that is being split. */
export function cellOf(column: i32): usize {
  return cells + column * columnBytes + rows * CELL_BYTES;
}

export function setCell(cell: usize, start: usize, end: usize): void {
  store<u32>(cell, start);
  store<u32>(cell, end, 4);
}

export function clearCells(from: i32, to: i32): void {
  for (let column = from; column < to; column++) store<u64>(cellOf(column), 0);
}

/** Sets a cell to quoted text in which `quote` is doubled or, as a backslash is, follows `escape`. */
export function setUnescapedCell(cell: usize, start: usize, end: usize, quote: u32, escape: u32): void {
  let to = scratch;
  for (let at = start; at < end; at++) {
    const byte = byteAt(at);
    const next = byteAt(at + 1);
    if ((byte == quote || byte == escape) && (next == quote || (next == byte && at + 1 < end))) at++;
    store<u8>(to++, byteAt(at));
  }
  setCell(cell, scratch, to);
  scratch = to;
}

export function addFault(kind: i32, position: usize): void {
  const count = faultCount(kind);
  if (count < NAMED_LINES) store<u32>(faultPositions + (kind * NAMED_LINES + count) * 4, position);
  store<i32>(faultCounts + kind * 4, count + 1);
}

export function faultCount(kind: i32): i32 {
  return load<i32>(faultCounts + kind * 4);
}

export function faultPosition(kind: i32, index: i32): usize {
  return load<u32>(faultPositions + (kind * NAMED_LINES + index) * 4);
}
