import type { Value } from '../values/value';
import type { Column } from './column';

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
  switch (column.layout) {
    case 'text':
      return column.codes.byteLength + column.dictionary.bytes.byteLength + column.dictionary.offsets.byteLength;
    case 'values':
      return valueBytes(column.data);
    default:
      return column.data.byteLength + (column.nulls?.byteLength ?? 0);
  }
}
