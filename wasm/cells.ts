// Reads the common spellings of numbers, booleans and times. src/core/read/cells reads them all, slowly.
import { INEXACT, Packing, Shape } from '../src/core/read/scanner/codes';
import { byteAt, COMMA, FALS, isDigit, LETTER_E, LOWER_CASE, MINUS, PLUS, POINT, sameBytes } from './ascii';
import { SPACE, TRUE, ZERO } from './ascii';
import { CELL_BYTES } from './table';
import { ISO_DATE_BYTES, isoDate, isoTimestamp, MICROS_PER_SECOND, NO_TIME, SECONDS_PER_DAY } from './time';

/** The powers of ten that a double holds exactly. */
const POWERS = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
]);

function readBoolean(start: usize, end: usize, value: usize): i32 {
  const word = load<u32>(start) | 0x20202020;
  const isTrue = end - start == 4 && word == TRUE;
  store<i64>(value, i64(isTrue));
  const isFalse = end - start == 5 && word == FALS && (byteAt(start + 4) | LOWER_CASE) == LETTER_E;
  return isTrue || isFalse ? Shape.Boolean : Shape.Other;
}

function readTime(start: usize, end: usize, value: usize): i32 {
  const isDate = end - start == ISO_DATE_BYTES;
  const time = isDate ? isoDate(start) : isoTimestamp(start, end);
  store<i64>(value, time);
  return time == NO_TIME ? Shape.Other : isDate ? Shape.Date : Shape.Timestamp;
}

/** Reads on from `at`, after the whole part, which starts at `first` and has the value `digits`. */
function readFraction(first: usize, at: usize, end: usize, digits: u64, isNegative: bool, value: usize): i32 {
  const mark = byteAt(at);
  const wholeCount = <i32>(at - first);
  let shape = Shape.Exponent;
  let scale = 0;
  if (mark == POINT || mark == COMMA) {
    for (at++; at < end && isDigit(byteAt(at)); at++, scale++) digits = digits * 10 + (byteAt(at) - ZERO);
    if (scale == 0) return Shape.Other;
    const mayBeGroup = scale == 3 && at == end && wholeCount <= 3 && byteAt(first) != ZERO;
    shape = (mark == POINT ? Shape.PointFraction : Shape.CommaFraction) + i32(mayBeGroup);
  }
  const isExact = wholeCount + scale <= 19 && digits <= (<u64>1) << 53;
  if (at < end) {
    if ((byteAt(at++) | LOWER_CASE) != LETTER_E) return Shape.Other;
    const sign = byteAt(at);
    if (sign == MINUS || sign == PLUS) at++;
    if (at >= end || end - at > 2) return Shape.Other;
    let exponent = 0;
    for (; at < end; at++) {
      if (!isDigit(byteAt(at))) return Shape.Other;
      exponent = exponent * 10 + byteAt(at) - ZERO;
    }
    scale += sign == MINUS ? exponent : -exponent;
  }
  if (!isExact || abs(scale) > 22) return shape | INEXACT;
  const power = load<f64>(POWERS + abs(scale) * 8);
  const size = scale > 0 ? <f64>digits / power : <f64>digits * power;
  store<f64>(value, isNegative ? -size : size);
  return shape;
}

function readCell(start: usize, end: usize, value: usize): i32 {
  while (start < end && byteAt(start) == SPACE) start++;
  while (start < end && byteAt(end - 1) == SPACE) end--;
  if (start == end) return Shape.Null;
  const isNegative = byteAt(start) == MINUS;
  const first = start + usize(isNegative);
  let at = first;
  let digits: u64 = 0;
  for (; at < end && isDigit(byteAt(at)); at++) digits = digits * 10 + (byteAt(at) - ZERO);
  const count = at - first;
  if (count == 0) return readBoolean(start, end, value);
  if (at < end && byteAt(at) == MINUS) return readTime(start, end, value);
  if (count > 19 || (count > 1 && byteAt(first) == ZERO)) return Shape.Other;
  if (at < end) return readFraction(first, at, end, digits, isNegative, value);
  // As a double, minus zero is not zero.
  if (digits > <u64>i64.MAX_VALUE || (isNegative && digits == 0)) return Shape.Other;
  const whole = isNegative ? -(<i64>digits) : <i64>digits;
  store<i64>(value, whole);
  return whole == <i64>(<i32>whole) ? Shape.Integer : Shape.Long;
}

/** Writes each cell's shape, and its value in 8 bytes. Gives the shapes that occur, as bits. */
export function readCells(cells: usize, count: i32, shapes: usize, values: usize): i32 {
  let seen = 0;
  for (let row = 0; row < count; row++, cells += CELL_BYTES) {
    const start = load<u32>(cells);
    const shape = start ? readCell(start, load<u32>(cells, 4), values + row * 8) : Shape.Null;
    store<u8>(shapes + row, shape);
    seen |= 1 << (shape & ~INEXACT);
  }
  return seen;
}

/**
 * Packs the values of `readCells` whose shape is among the bits of `accepted`, in place, and marks the nulls.
 * The other cells become `Shape.Other` and are left to the caller. Gives how many those are.
 */
export function packCells(count: i32, shapes: usize, values: usize, packing: i32, accepted: i32, nulls: usize): i32 {
  let left = 0;
  for (let row = 0; row < count; row++) {
    const shape = <i32>load<u8>(shapes + row);
    let value = load<i64>(values + row * 8);
    if (!((accepted >> shape) & 1)) {
      value = 0;
      if (shape != Shape.Null) {
        store<u8>(shapes + row, Shape.Other);
        left++;
      }
    } else if (packing == Packing.Float64 && shape <= Shape.Long) {
      value = reinterpret<i64>(<f64>value);
    } else if (packing == Packing.Micros && shape == Shape.Date) {
      value *= SECONDS_PER_DAY * MICROS_PER_SECOND;
    }
    store<u8>(nulls + row, u8(shape == Shape.Null));
    if (packing == Packing.Int32) store<i32>(values + row * 4, <i32>value);
    else store<i64>(values + row * 8, value);
  }
  return left;
}

/** Makes null of the cells that hold just this text. */
export function nullCells(cells: usize, count: i32, text: usize, length: usize): void {
  for (const end = cells + count * CELL_BYTES; cells < end; cells += CELL_BYTES) {
    const start = <usize>load<u32>(cells);
    if (start && <usize>load<u32>(cells, 4) - start == length && sameBytes(start, text, length)) store<u32>(cells, 0);
  }
}
