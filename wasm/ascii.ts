export const TAB: u32 = 0x09;
export const LF: u32 = 0x0a;
export const CR: u32 = 0x0d;
export const SPACE: u32 = 0x20;
export const QUOTE: u32 = 0x22;
export const HASH: u32 = 0x23;
export const APOSTROPHE: u32 = 0x27;
export const PLUS: u32 = 0x2b;
export const COMMA: u32 = 0x2c;
export const MINUS: u32 = 0x2d;
export const POINT: u32 = 0x2e;
export const SLASH: u32 = 0x2f;
export const ZERO: u32 = 0x30;
export const COLON: u32 = 0x3a;
export const OPEN_BRACKET: u32 = 0x5b;
export const BACKSLASH: u32 = 0x5c;
export const CLOSE_BRACKET: u32 = 0x5d;
export const OPEN_BRACE: u32 = 0x7b;
export const CLOSE_BRACE: u32 = 0x7d;
export const LOWER_CASE: u32 = 0x20;
export const LETTER_E: u32 = 0x65;

// Four letters as one little-endian word.
export const TRUE: u32 = 0x65757274;
export const FALS: u32 = 0x736c6166;
export const NULL: u32 = 0x6c6c756e;

export function byteAt(at: usize): u32 {
  return load<u8>(at);
}

export function isDigit(byte: u32): bool {
  return byte - ZERO < 10;
}

export function isLineEnd(byte: u32): bool {
  return byte == LF || byte == CR;
}

export function skipDigits(at: usize): usize {
  while (isDigit(byteAt(at))) at++;
  return at;
}

export function skipSpaces(at: usize): usize {
  while (byteAt(at) == SPACE) at++;
  return at;
}

/** The first of `byte` or a line end. The input is padded with line ends, so there is one. */
export function findInLine(at: usize, byte: u32): usize {
  const wanted = i8x16.splat(<i8>byte);
  while (true) {
    const bytes = v128.load(at);
    const ends = v128.or(i8x16.eq(bytes, i8x16.splat(<i8>LF)), i8x16.eq(bytes, i8x16.splat(<i8>CR)));
    const found = i8x16.bitmask(v128.or(ends, i8x16.eq(bytes, wanted)));
    if (found) return at + ctz(found);
    at += 16;
  }
}

export function lineEnd(at: usize): usize {
  return findInLine(at, LF);
}

export function afterLineEnd(at: usize): usize {
  return at + (load<u16>(at) == ((LF << 8) | CR) ? 2 : 1);
}

export function sameBytes(a: usize, b: usize, length: usize): bool {
  while (true) {
    const differing = i8x16.bitmask(i8x16.ne(v128.load(a), v128.load(b)));
    if (length <= 16) return <usize>ctz(differing | 0x10000) >= length;
    if (differing) return false;
    a += 16;
    b += 16;
    length -= 16;
  }
}

export function hashBytes(at: usize, length: usize): u32 {
  const multiplier: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;
  let hash = <u64>length;
  for (; length >= 8; length -= 8, at += 8) hash = rotl<u64>((hash ^ load<u64>(at)) * multiplier, 29);
  const last = load<u64>(at) & (((<u64>1) << (<u64>length * 8)) - 1);
  hash = (hash ^ last) * multiplier;
  return <u32>(((hash ^ (hash >> 32)) * multiplier) >> 32);
}
