// Decodes one bzip2 block. The JavaScript decoders that exist are several times slower.

const MAX_BLOCK = 900000;
const MAX_GROUPS = 6;
const MAX_SYMBOLS = 258;
const MAX_CODE_LENGTH = 20;
const MAX_SELECTORS = 32768;
const GROUP_RUN = 50;
/** Codes of up to this many bits are found in one look-up. */
const QUICK_BITS = 10;
const DAMAGED = -1;
const CUT = -2;

// A Huffman table: quick entries, then for each length the first code past it and its symbols' start, then symbols.
const LIMITS = 2 << QUICK_BITS;
const BASES = LIMITS + (MAX_CODE_LENGTH + 1) * 4;
const SYMBOLS = BASES + (MAX_CODE_LENGTH + 1) * 4;
const TABLE_BYTES = SYMBOLS + MAX_SYMBOLS * 2;

const lengths = memory.data(MAX_SYMBOLS);
const recent = memory.data(256 + 16);
const counts = memory.data(256 * 4);
const checksums = memory.data(256 * 4);

let input: usize = 0;
let position: u32 = 0;
/** For each place of the block, its byte and, above that, the place that follows it. */
let links: usize = 0;
let link: u32 = 0;
let remaining: i32 = 0;
let lastByte: i32 = 0;
let runLength: i32 = 0;
let checksum: u32 = 0;

export function bzip2WorkBytes(): usize {
  return MAX_BLOCK * 4 + MAX_SELECTORS + MAX_GROUPS * TABLE_BYTES;
}

export function bzip2BitsRead(): u32 {
  return position;
}

export function bzip2Checksum(): u32 {
  return ~checksum;
}

/** Up to 24 bits. */
function peek(count: u32): u32 {
  return (bswap<u32>(load<u32>(input + (position >> 3))) << (position & 7)) >> (32 - count);
}

function take(count: u32): i32 {
  const bits = peek(count);
  position += count;
  return bits;
}

function moveToFront(index: i32): u8 {
  const value = load<u8>(recent + index);
  if (index < 16) {
    const moves = i8x16.le_u(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat(<i8>index));
    v128.store(recent, v128.bitselect(v128.load(recent - 1), v128.load(recent), moves));
  } else {
    for (; index >= 16; index -= 16) v128.store(recent + index - 15, v128.load(recent + index - 16));
    for (; index > 0; index--) store<u8>(recent + index, load<u8>(recent + index - 1));
  }
  store<u8>(recent, value);
  return value;
}

function readTable(table: usize, symbolCount: i32, endBit: u32): bool {
  let length = take(5);
  for (let symbol = 0; symbol < symbolCount; symbol++) {
    while (position <= endBit && take(1)) length += take(1) ? -1 : 1;
    if (length < 1 || length > MAX_CODE_LENGTH) return false;
    store<u8>(lengths + symbol, length);
  }
  memory.fill(table, 0, LIMITS);
  let code = 0;
  let index = 0;
  for (length = 1; length <= MAX_CODE_LENGTH; length++, code <<= 1) {
    store<i32>(table + length * 4, index - code, BASES);
    for (let symbol = 0; symbol < symbolCount; symbol++) {
      if (<i32>load<u8>(lengths + symbol) != length) continue;
      if (code >= 1 << length) return false;
      store<u16>(table + index++ * 2, symbol, SYMBOLS);
      const spare = QUICK_BITS - length;
      if (spare >= 0)
        for (let at = 0; at < 1 << spare; at++) store<u16>(table + ((code << spare) + at) * 2, (symbol << 5) | length);
      code++;
    }
    store<i32>(table + length * 4, code, LIMITS);
  }
  return true;
}

function readLongSymbol(table: usize): i32 {
  for (let length = QUICK_BITS + 1; length <= MAX_CODE_LENGTH; length++) {
    const code = <i32>peek(length);
    if (code >= load<i32>(table + length * 4, LIMITS)) continue;
    position += length;
    return load<u16>(table + (code + load<i32>(table + length * 4, BASES)) * 2, SYMBOLS);
  }
  return DAMAGED;
}

/** Undoes the Huffman, run-length and move-to-front steps, and gives the block's length. */
function readSymbols(selectors: usize, selectorCount: i32, tables: usize, endSymbol: i32, endBit: u32): i32 {
  let size = 0;
  let run = 0;
  let weight = 1;
  memory.fill(counts, 0, 256 * 4);
  for (let selector = 0; selector < selectorCount; selector++) {
    const table = tables + <usize>load<u8>(selectors + selector) * TABLE_BYTES;
    for (let left = GROUP_RUN; left > 0; left--) {
      const quick = <i32>load<u16>(table + peek(QUICK_BITS) * 2);
      position += quick & 31;
      const symbol = quick ? quick >> 5 : readLongSymbol(table);
      if (symbol < 0 || position > endBit || size + run > MAX_BLOCK) return DAMAGED;
      if (symbol < 2) {
        run += weight << symbol;
        weight <<= 1;
        continue;
      }
      const front = <u32>load<u8>(recent);
      store<i32>(counts + front * 4, load<i32>(counts + front * 4) + run);
      for (weight = 1; run > 0; run--) store<u32>(links + size++ * 4, front);
      if (symbol == endSymbol) return size;
      if (size == MAX_BLOCK) return DAMAGED;
      const byte = <u32>moveToFront(symbol - 1);
      store<i32>(counts + byte * 4, load<i32>(counts + byte * 4) + 1);
      store<u32>(links + size++ * 4, byte);
    }
  }
  return DAMAGED;
}

function readBlock(endBit: u32): i32 {
  const selectors = links + MAX_BLOCK * 4;
  const tables = selectors + MAX_SELECTORS;
  if (take(1)) return DAMAGED;
  const origin = take(24);
  const alphabet = memory.data(256);
  let byteCount = 0;
  for (let ranges = take(16), range = 0; range < 16; range++) {
    const used = ranges & (0x8000 >> range) ? take(16) : 0;
    for (let bit = 0; bit < 16; bit++) if (used & (0x8000 >> bit)) store<u8>(alphabet + byteCount++, range * 16 + bit);
  }
  const groupCount = take(3);
  const selectorCount = take(15);
  if (byteCount == 0 || groupCount < 2 || groupCount > MAX_GROUPS) return DAMAGED;
  for (let group = 0; group < groupCount; group++) store<u8>(recent + group, group);
  for (let selector = 0; selector < selectorCount; selector++) {
    let index = 0;
    while (take(1)) if (++index >= groupCount) return DAMAGED;
    if (position > endBit) return DAMAGED;
    store<u8>(selectors + selector, moveToFront(index));
  }
  for (let group = 0; group < groupCount; group++) {
    if (!readTable(tables + group * TABLE_BYTES, byteCount + 2, endBit) || position > endBit) return DAMAGED;
  }
  memory.copy(recent, alphabet, byteCount);
  const size = readSymbols(selectors, selectorCount, tables, byteCount + 1, endBit);
  if (size <= origin) return DAMAGED;

  for (let byte = 0, total = 0; byte < 256; byte++) {
    const count = load<i32>(counts + byte * 4);
    store<i32>(counts + byte * 4, total);
    total += count;
  }
  for (let place = 0; place < size; place++) {
    const counter = counts + <usize>load<u8>(links + place * 4) * 4;
    const sorted = links + load<i32>(counter) * 4;
    store<i32>(counter, load<i32>(counter) + 1);
    store<u32>(sorted, load<u32>(sorted) | (place << 8));
  }
  link = load<u32>(links + origin * 4);
  return size;
}

/** Reads the block whose bits, after its mark and checksum, start at `bit`. Gives 0, DAMAGED or CUT. */
export function decodeBzip2Block(start: usize, bit: u32, length: u32, work: usize): i32 {
  for (let byte: u32 = 0; byte < 256; byte++) {
    let sum = byte << 24;
    for (let step = 0; step < 8; step++) sum = (sum << 1) ^ (sum >> 31 ? 0x04c11db7 : 0);
    store<u32>(checksums + byte * 4, sum);
  }
  input = start;
  position = bit;
  links = work;
  remaining = readBlock(length * 8);
  lastByte = -1;
  runLength = 0;
  checksum = u32.MAX_VALUE;
  return position > length * 8 ? CUT : min(remaining, 0);
}

/** Writes the block's next bytes, and gives how many: 0 at its end. */
export function expandBzip2Block(output: usize, room: usize): usize {
  let to = output;
  let sum = checksum;
  let next = link;
  let last = lastByte;
  let run = runLength;
  let left = remaining;
  for (const stop = output + room - 255; left > 0 && to < stop; left--) {
    next = load<u32>(links + (next >> 8) * 4);
    const byte = <i32>(next & 0xff);
    let copies = 1;
    if (run == 4) {
      // After four equal bytes comes the count of further ones.
      copies = byte;
      run = 0;
    } else {
      run = byte == last ? run + 1 : 1;
      last = byte;
    }
    for (; copies > 0; copies--) {
      store<u8>(to++, last);
      sum = (sum << 8) ^ load<u32>(checksums + ((sum >> 24) ^ last) * 4);
    }
  }
  checksum = sum;
  link = next;
  lastByte = last;
  runLength = run;
  remaining = left;
  return to - output;
}
