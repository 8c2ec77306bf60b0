import type { Value } from '../values/value';
import type { Column } from './column';
import { elementCount, ownArrays, partsOf } from './nested';

const SLOT_BYTES = 8;
const OBJECT_BYTES = 24;

/** About how much of the heap a value takes. */
export function valueBytes(value: Value): number {
  if (typeof value === 'string') return OBJECT_BYTES + 2 * value.length;
  if (typeof value === 'bigint') return SLOT_BYTES + OBJECT_BYTES;
  if (typeof value !== 'object' || value === null) return SLOT_BYTES;
  if (value instanceof Uint8Array) return 4 * OBJECT_BYTES + value.length;
  let bytes = 2 * OBJECT_BYTES;
  for (const item of value) bytes += valueBytes(item);
  return bytes;
}

export function columnBytes(column: Column): number {
  let bytes = 0;
  for (const part of partsOf(column)) {
    if (part.layout === 'values') bytes += valueBytes(part.data);
    for (const { byteLength } of ownArrays(part)) bytes += byteLength;
  }
  return bytes;
}

function valueCount(column: Column, rowCount: number): number {
  if (column.layout === 'list') return rowCount + valueCount(column.elements, elementCount(column));
  if (column.layout !== 'struct') return rowCount;
  return column.members.reduce((sum, member) => sum + valueCount(member, rowCount), rowCount);
}

/** About how much of the heap a column takes once each of its values is read. */
export function unpackedBytes(column: Column, rowCount: number): number {
  return columnBytes(column) + valueCount(column, rowCount) * (SLOT_BYTES + OBJECT_BYTES);
}
