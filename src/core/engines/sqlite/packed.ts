// Nested values and wide decimals as bytes that sort, byte by byte, in Spark's order.
import { arrayOf, type DataType, field, INTEGER, LONG, structOf } from '../../schema/types';
import { decodeUtf8, encodeUtf8 } from '../../values/utf8';
import type { Row, Value } from '../../values/value';
import { storageOf } from './storage';

// Every value starts with a mark, so that the end of an array sorts before a null, and a null before a value.
const END = 0;
const NULL = 1;
const PRESENT = 2;
/** Follows a zero byte of the data, to tell it from the zero that ends a text. */
const ESCAPE = 0xff;

/** For such a text, a loop is several times quicker than a call of the encoder or the decoder. */
const SHORT_ASCII = /^[ -~]{0,32}$/;
const SHORT_BYTES = 12;

const CALENDAR_INTERVAL_PARTS = structOf([field('months', INTEGER), field('days', INTEGER), field('micros', LONG)]);

const word = new DataView(new ArrayBuffer(16));

function asSequence(type: DataType): DataType {
  if (type.kind === 'interval') return CALENDAR_INTERVAL_PARTS;
  return type.kind === 'map' ? arrayOf(structOf([field('key', type.key), field('value', type.value)])) : type;
}

function widthOf(type: DataType): number {
  return { boolean: 1, int: 4, long: 8, real: 8, packed: 16, text: 0, binary: 0 }[storageOf(type)];
}

/** Puts a fixed-width value in `word`, big end first. */
function store(value: Value, type: DataType): void {
  const storage = storageOf(type);
  if (storage === 'boolean') word.setInt8(0, Number(value));
  else if (storage === 'int') word.setInt32(0, value as number);
  else if (storage === 'real') word.setFloat64(0, Number.isNaN(value) ? NaN : (value as number));
  else if (storage === 'long') word.setBigInt64(0, value as bigint);
  else {
    word.setBigInt64(0, (value as bigint) >> 64n);
    word.setBigInt64(8, value as bigint);
  }
}

function load(type: DataType): Value {
  const storage = storageOf(type);
  if (storage === 'boolean') return word.getInt8(0) !== 0;
  if (storage === 'int') return word.getInt32(0);
  if (storage === 'real') return word.getFloat64(0);
  return storage === 'long' ? word.getBigInt64(0) : (word.getBigInt64(0) << 64n) | word.getBigUint64(8);
}

function write(out: number[], value: Value, declared: DataType): void {
  out.push(value === null ? NULL : PRESENT);
  if (value === null) return;
  const type = asSequence(declared);
  if (type.kind === 'struct') {
    type.fields.forEach((member, at) => write(out, (value as Row)[at]!, member.type));
  } else if (type.kind === 'array') {
    for (const element of value as Row) write(out, element, type.element);
    out.push(END);
  } else if (type.kind === 'string' && SHORT_ASCII.test(value as string)) {
    for (let at = 0; at < (value as string).length; at++) out.push((value as string).charCodeAt(at));
    out.push(END);
  } else if (type.kind === 'string' || type.kind === 'binary') {
    for (const byte of type.kind === 'string' ? encodeUtf8(value as string) : (value as Uint8Array)) {
      out.push(byte);
      if (byte === 0) out.push(ESCAPE);
    }
    out.push(END);
  } else {
    store(value, type);
    // A flipped sign bit puts negatives first. Negative doubles also grow the wrong way, so all their bits flip.
    const flipsAll = storageOf(type) === 'real' && word.getInt8(0) < 0;
    for (let at = 0, width = widthOf(type); at < width; at++)
      out.push(word.getUint8(at) ^ (flipsAll ? 0xff : at === 0 ? 0x80 : 0));
  }
}

export function pack(value: Value, type: DataType): Uint8Array {
  const out: number[] = [];
  write(out, value, type);
  return Uint8Array.from(out);
}

export function unpack(bytes: Uint8Array, root: DataType): Value {
  let position = 0;

  function readBytes(): Uint8Array {
    const start = position;
    let hasZeros = false;
    while (bytes[(position = bytes.indexOf(0, position) + 1)] === ESCAPE) hasZeros = true;
    const data = bytes.slice(start, position - 1);
    return hasZeros ? data.filter((_, at) => data[at - 1] !== 0) : data;
  }

  function readShortAscii(): string | undefined {
    let [text, at] = ['', position];
    while (at - position < SHORT_BYTES && bytes[at]! > 0 && bytes[at]! < 0x80)
      text += String.fromCharCode(bytes[at++]!);
    if (bytes[at] !== END || bytes[at + 1] === ESCAPE) return undefined;
    position = at + 1;
    return text;
  }

  function read(declared: DataType): Value {
    if (bytes[position++] === NULL) return null;
    const type = asSequence(declared);
    if (type.kind === 'struct') return type.fields.map((member) => read(member.type));
    if (type.kind === 'string') return readShortAscii() ?? decodeUtf8(readBytes());
    if (type.kind === 'binary') return readBytes();
    if (type.kind === 'array') {
      const elements: Value[] = [];
      while (bytes[position] !== END) elements.push(read(type.element));
      position++;
      return elements;
    }
    const flipsAll = storageOf(type) === 'real' && bytes[position]! < 0x80;
    for (let at = 0, width = widthOf(type); at < width; at++)
      word.setUint8(at, bytes[position++]! ^ (flipsAll ? 0xff : at === 0 ? 0x80 : 0));
    return load(type);
  }

  return read(root);
}
