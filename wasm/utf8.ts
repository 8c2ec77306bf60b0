import { byteAt, CR, LF } from './ascii';

let multibyte: i32 = 0;

/** The characters past ASCII that the last `findInvalidUtf8` went over. */
export function multibyteCount(): i32 {
  return multibyte;
}

function isContinuation(at: usize): bool {
  return (byteAt(at) & 0xc0) == 0x80;
}

/** 0 where no valid sequence starts. */
function sequenceLength(at: usize): usize {
  const lead = byteAt(at);
  const second = byteAt(at + 1);
  if (lead < 0xc2 || lead > 0xf4 || !isContinuation(at + 1)) return 0;
  if (lead < 0xe0) return 2;
  if (!isContinuation(at + 2) || (lead == 0xe0 && second < 0xa0) || (lead == 0xed && second > 0x9f)) return 0;
  if (lead < 0xf0) return 3;
  return !isContinuation(at + 3) || (lead == 0xf0 && second < 0x90) || (lead == 0xf4 && second > 0x8f) ? 0 : 4;
}

/** The first byte that is not UTF-8, or `end`. */
export function findInvalidUtf8(at: usize, end: usize): usize {
  multibyte = 0;
  while (at < end) {
    const front = v128.or(v128.load(at), v128.load(at, 16));
    if (!i8x16.bitmask(v128.or(front, v128.or(v128.load(at, 32), v128.load(at, 48))))) {
      at += 64;
      continue;
    }
    for (const stop = min(at + 64, end); at < stop;) {
      if (byteAt(at) < 0x80) {
        at++;
        continue;
      }
      const length = sequenceLength(at);
      if (!length) return at;
      at += length;
      multibyte++;
    }
  }
  return end;
}

/** LF, CRLF and CR each end a line. */
export function countLines(at: usize, end: usize): i32 {
  const feed = i8x16.splat(<i8>LF);
  let count = 0;
  while (at + 16 < end) {
    // A lane counts to 255.
    let lanes = i8x16.splat(0);
    for (const stop = min(at + 255 * 16, end - 16); at < stop; at += 16) {
      const bytes = v128.load(at);
      const loneReturn = v128.andnot(i8x16.eq(bytes, i8x16.splat(<i8>CR)), i8x16.eq(v128.load(at, 1), feed));
      lanes = i8x16.sub(lanes, v128.or(i8x16.eq(bytes, feed), loneReturn));
    }
    const sums = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(lanes));
    count += i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
    count += i32x4.extract_lane(sums, 2) + i32x4.extract_lane(sums, 3);
  }
  for (; at < end; at++) {
    if (byteAt(at) == LF || (byteAt(at) == CR && (at + 1 == end || byteAt(at + 1) != LF))) count++;
  }
  return count;
}
