import { APOSTROPHE, BACKSLASH, byteAt, isDigit, LOWER_CASE, NULL, QUOTE, SLASH, SPACE, ZERO } from './ascii';
import { CELL_BYTES, setCell } from './table';

const LETTER_U: u32 = 0x75;
/** What the JVM makes of half a surrogate pair. */
const QUESTION_MARK: u32 = 0x3f;

/** Whether the last string that was skipped holds a backslash. */
export let isEscaped: bool = false;

export function isQuote(byte: u32): bool {
  return byte == QUOTE || byte == APOSTROPHE;
}

/** What a backslash makes of a letter other than `u`; 0 where nothing. */
function escaped(letter: u32): u32 {
  if (letter == SLASH || letter == BACKSLASH || isQuote(letter)) return letter;
  return letter == 0x6e ? 10 : letter == 0x74 ? 9 : letter == 0x72 ? 13 : letter == 0x62 ? 8 : letter == 0x66 ? 12 : 0;
}

/** Four hex digits, or -1. */
function codeUnit(at: usize): i32 {
  let unit = 0;
  for (let index = 0; index < 4; index++) {
    const byte = byteAt(at + index);
    const letter = (byte | LOWER_CASE) - 0x61;
    if (!isDigit(byte) && letter > 5) return -1;
    unit = unit * 16 + (isDigit(byte) ? byte - ZERO : letter + 10);
  }
  return unit;
}

/** The address after the string whose opening quote is at `at`; 0 where it is not valid. */
export function skipString(at: usize): usize {
  const quote = byteAt(at++);
  const quotes = i8x16.splat(<i8>quote);
  isEscaped = false;
  while (true) {
    const bytes = v128.load(at);
    const marks = v128.or(i8x16.eq(bytes, quotes), i8x16.eq(bytes, i8x16.splat(<i8>BACKSLASH)));
    const found = i8x16.bitmask(v128.or(marks, i8x16.lt_u(bytes, i8x16.splat(<i8>SPACE))));
    if (!found) {
      at += 16;
      continue;
    }
    at += ctz(found);
    if (byteAt(at) == quote) return at + 1;
    if (byteAt(at) != BACKSLASH) return 0;
    isEscaped = true;
    const letter = byteAt(at + 1);
    if (letter == LETTER_U ? codeUnit(at + 2) < 0 : letter != SLASH && !escaped(letter)) return 0;
    at += letter == LETTER_U ? 6 : 2;
  }
}

function putUtf8(to: usize, point: u32): usize {
  if (point < 0x80) {
    store<u8>(to, point);
    return to + 1;
  }
  const following: u32 = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  store<u8>(to++, (0xff80 >> following) | (point >> (6 * following)));
  for (let shift = <i32>(6 * following) - 6; shift >= 0; shift -= 6) store<u8>(to++, 0x80 | ((point >> shift) & 0x3f));
  return to;
}

/** Writes the text of a valid string's inside to `to`, and gives its end. */
export function unescapeString(at: usize, end: usize, to: usize): usize {
  while (at < end) {
    if (byteAt(at) != BACKSLASH) {
      store<u8>(to++, byteAt(at++));
    } else if (byteAt(at + 1) != LETTER_U) {
      store<u8>(to++, escaped(byteAt(at + 1)));
      at += 2;
    } else {
      let point = codeUnit(at + 2);
      at += 6;
      const low = at < end && byteAt(at) == BACKSLASH && byteAt(at + 1) == LETTER_U ? codeUnit(at + 2) : 0;
      if (point >> 10 == 0x36 && low >> 10 == 0x37) {
        point = 0x10000 + ((point & 0x3ff) << 10) + (low & 0x3ff);
        at += 6;
      }
      to = putUtf8(to, point >> 11 == 0x1b ? QUESTION_MARK : point);
    }
  }
  return to;
}

/** Turns cells of JSON into their text: a string loses its quotes, and `null` is null. `to` is room for them all. */
export function unquoteCells(cells: usize, count: i32, to: usize): void {
  for (const last = cells + count * CELL_BYTES; cells < last; cells += CELL_BYTES) {
    const start = <usize>load<u32>(cells);
    if (!start) continue;
    if (load<u32>(start) == NULL) store<u32>(cells, 0);
    if (!isQuote(byteAt(start))) continue;
    const end = skipString(start) - 1;
    if (isEscaped) {
      const from = to;
      to = unescapeString(start + 1, end, to);
      setCell(cells, from, to);
    } else {
      setCell(cells, start + 1, end);
    }
  }
}
