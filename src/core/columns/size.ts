import type { Value } from '../values/value';
import type { Column } from './column';
import { ownArrays, partsOf } from './nested';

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
