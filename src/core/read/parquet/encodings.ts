// A page's bytes as typed arrays. The library's own readers make an object of every string and level.
import type { Encoding, SchemaElement } from 'hyparquet';
import { deltaBinaryUnpack, deltaByteArray, deltaLengthByteArray } from 'hyparquet/src/delta.js';
import { readVarInt } from 'hyparquet/src/thrift.js';
import type { Dictionary } from '../../columns/column';
import { concatBytes } from '../bytes/chunks';
import { viewOf } from './footer';
import type { Stored } from './leaf-types';

const NUMBERS = { INT32: Int32Array, INT64: BigInt64Array, FLOAT: Float32Array, DOUBLE: Float64Array };
const INT96_BYTES = 12;

function need(bytes: Uint8Array, length: number): void {
  if (!(length <= bytes.length)) throw new Error('a page is shorter than its values');
}

function unpackBits(bytes: Uint8Array, at: number, width: number, out: Int32Array, from: number, to: number): void {
  need(bytes, at + Math.ceil(((to - from) * width) / 8));
  const mask = width === 32 ? -1 : (1 << width) - 1;
  for (let held = 0, count = 0; from < to; from++) {
    let value = held;
    for (; count < width; count += 8) value |= (held = bytes[at++]!) << count;
    count -= width;
    held = width < 8 ? value >>> width : held >>> (8 - count);
    out[from] = value & mask;
  }
}

/** Runs and bit-packed groups, in which levels and dictionary indexes come. */
export function readHybrid(bytes: Uint8Array, width: number, count: number): Int32Array {
  const out = new Int32Array(count);
  if (width > 32) throw new Error('a page has a bad bit width');
  const reader = { view: viewOf(bytes), offset: 0 };
  for (let filled = 0; width > 0 && filled < count;) {
    const header = readVarInt(reader);
    const isPacked = (header & 1) === 1;
    const end = Math.min(count, filled + (header >>> 1) * (isPacked ? 8 : 1));
    if (isPacked) {
      unpackBits(bytes, reader.offset, width, out, filled, end);
      reader.offset += (header >>> 1) * width;
    } else {
      let value = 0;
      for (let shift = 0; shift < width; shift += 8) value |= reader.view.getUint8(reader.offset++) << shift;
      if (value !== 0) out.fill(value, filled, end);
    }
    filled = end;
  }
  return out;
}

function byteArrays(page: Uint8Array, count: number): Dictionary {
  need(page, 4 * count);
  const bytes = page.slice();
  const view = viewOf(bytes);
  const offsets = new Int32Array(count + 1);
  for (let index = 0, from = 0, to = 0; index < count; offsets[++index] = to) {
    const end = from + 4 + view.getUint32(from, true);
    need(bytes, end);
    if (end - from > 32) bytes.copyWithin(to, from + 4, end);
    else for (let at = from + 4, place = to; at < end;) bytes[place++] = bytes[at++]!;
    to += end - from - 4;
    from = end;
  }
  return { bytes: bytes.subarray(0, offsets[count]), offsets };
}

function widthOf({ type, type_length: length }: SchemaElement): number {
  return NUMBERS[type as keyof typeof NUMBERS]?.BYTES_PER_ELEMENT ?? (type === 'INT96' ? INT96_BYTES : length);
}

function plain(page: Uint8Array, element: SchemaElement, count: number): Stored {
  if (element.type === 'BYTE_ARRAY') return byteArrays(page, count);
  if (element.type === 'BOOLEAN') {
    const flags = new Int32Array(count);
    unpackBits(page, 0, 1, flags, 0, count);
    return flags;
  }
  const width = widthOf(element);
  need(page, width * count);
  const bytes = page.slice(0, width * count);
  const numbers = NUMBERS[element.type as keyof typeof NUMBERS] as (new (buffer: ArrayBuffer) => Stored) | undefined;
  return numbers ? new numbers(bytes.buffer) : { bytes, offsets: new Int32Array(count + 1).map((_, at) => at * width) };
}

function joinStreams(page: Uint8Array, width: number, count: number): Uint8Array {
  need(page, width * count);
  const bytes = new Uint8Array(width * count);
  for (let stream = 0, from = 0; stream < width; stream++) {
    for (let to = stream; to < bytes.length; to += width) bytes[to] = page[from++]!;
  }
  return bytes;
}

function dictionaryOf(entries: readonly Uint8Array[]): Dictionary {
  const offsets = new Int32Array(entries.length + 1);
  entries.forEach(({ length }, at) => (offsets[at + 1] = offsets[at]! + length));
  return { bytes: concatBytes(entries), offsets };
}

/** A page's values, in any encoding but a dictionary's indexes. */
export function readValues(page: Uint8Array, encoding: Encoding, element: SchemaElement, count: number): Stored {
  if (encoding === 'PLAIN' || count === 0) return plain(page, element, count);
  if (encoding === 'RLE' && element.type === 'BOOLEAN') return readHybrid(page.subarray(4), 1, count);
  if (encoding === 'BYTE_STREAM_SPLIT') return plain(joinStreams(page, widthOf(element), count), element, count);
  const reader = { view: viewOf(page), offset: 0 };
  if (encoding === 'DELTA_BINARY_PACKED') {
    const numbers = element.type === 'INT32' ? new Int32Array(count) : new BigInt64Array(count);
    deltaBinaryUnpack(reader, count, numbers);
    return numbers;
  }
  if (encoding !== 'DELTA_LENGTH_BYTE_ARRAY' && encoding !== 'DELTA_BYTE_ARRAY') {
    throw new Error(`Firesteel does not know the encoding ${encoding ?? 'of a page'}`);
  }
  const entries = new Array<Uint8Array>(count);
  (encoding === 'DELTA_BYTE_ARRAY' ? deltaByteArray : deltaLengthByteArray)(reader, count, entries);
  need(page, reader.offset);
  return dictionaryOf(entries);
}

/** A value in a chunk's statistics, which is plain but for the length before a byte array. */
export function readBound(bytes: Uint8Array, element: SchemaElement): Stored {
  return element.type === 'BYTE_ARRAY' ? dictionaryOf([bytes]) : plain(bytes, element, 1);
}
