import { byteAt, COLON, isDigit, LOWER_CASE, MINUS, PLUS, POINT, SLASH, SPACE, ZERO } from './ascii';

export const NO_TIME = i64.MIN_VALUE;
export const MICROS_PER_SECOND: i64 = 1000000;
export const SECONDS_PER_DAY: i64 = 86400;
export const ISO_DATE_BYTES: usize = 10;

const LETTER_T: u32 = 0x54;
const LETTER_Z: u32 = 0x5a;
const MONTH_NAMES = 'janfebmaraprmayjunjulaugsepoctnovdec';
/** Too large for any part of a time. */
const NO_NUMBER = 100000;

function twoDigits(at: usize): i32 {
  const tens = byteAt(at);
  const ones = byteAt(at + 1);
  return isDigit(tens) && isDigit(ones) ? (tens - ZERO) * 10 + ones - ZERO : NO_NUMBER;
}

function daysOf(yearAt: usize, month: i32, day: i32): i64 {
  let year = twoDigits(yearAt) * 100 + twoDigits(yearAt + 2);
  if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1) return NO_TIME;
  const isLeap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
  if (day > (month == 2 ? 28 + i32(isLeap) : 30 + ((month + (month >> 3)) & 1))) return NO_TIME;
  // Years count from March, which puts the leap day last.
  if (month <= 2) year--;
  return year * 365 + year / 4 - year / 100 + year / 400 + (153 * ((month + 9) % 12) + 2) / 5 + day - 719469;
}

/** `2024-01-31` as days. */
export function isoDate(at: usize): i64 {
  if (byteAt(at + 4) != MINUS || byteAt(at + 7) != MINUS) return NO_TIME;
  return daysOf(at, twoDigits(at + 5), twoDigits(at + 8));
}

/** `08:30:00` and the zone from `zone` to `end` (nothing, `Z`, `+0200` or `+02:00`) on a day, as Unix seconds. */
function secondsOf(days: i64, clock: usize, zone: usize, end: usize): i64 {
  const hour = twoDigits(clock);
  const minute = twoDigits(clock + 3);
  const second = twoDigits(clock + 6);
  if (days == NO_TIME || hour > 23 || minute > 59 || second > 59) return NO_TIME;
  if (byteAt(clock + 2) != COLON || byteAt(clock + 5) != COLON) return NO_TIME;
  const local = days * SECONDS_PER_DAY + hour * 3600 + minute * 60 + second;
  const sign = byteAt(zone);
  if (zone == end || (zone + 1 == end && sign == LETTER_Z)) return local;
  if ((sign != PLUS && sign != MINUS) || end - zone != (byteAt(zone + 3) == COLON ? 6 : 5)) return NO_TIME;
  const offset = twoDigits(zone + 1) * 60 + twoDigits(end - 2);
  if (offset > 18 * 60 || twoDigits(end - 2) > 59) return NO_TIME;
  return local + (sign == PLUS ? -offset : offset) * 60;
}

/** `2024-01-31T08:30:00.25+02:00` as microseconds. */
export function isoTimestamp(start: usize, end: usize): i64 {
  if (end - start < 19 || (byteAt(start + 10) != LETTER_T && byteAt(start + 10) != SPACE)) return NO_TIME;
  let zone = start + 19;
  let micros = 0;
  if (zone + 1 < end && byteAt(zone) == POINT && isDigit(byteAt(zone + 1))) {
    zone++;
    for (let unit = 100000; zone < end && isDigit(byteAt(zone)); zone++, unit /= 10) {
      micros += (byteAt(zone) - ZERO) * unit;
    }
  }
  const seconds = secondsOf(isoDate(start), start + 11, zone, end);
  return seconds == NO_TIME ? NO_TIME : seconds * MICROS_PER_SECOND + micros;
}

function monthNamed(at: usize): i32 {
  for (let month = 0; month < 12; month++) {
    let same = 0;
    while (same < 3 && (byteAt(at + same) | LOWER_CASE) == <u32>MONTH_NAMES.charCodeAt(month * 3 + same)) same++;
    if (same == 3) return month + 1;
  }
  return 0;
}

/** An access log's `31/Jan/2024:08:30:00 +0200`, or an ISO time, as Unix seconds. */
export function logTime(start: usize, end: usize): i64 {
  if (byteAt(start + 2) != SLASH) {
    const micros = isoTimestamp(start, end);
    return micros == NO_TIME ? NO_TIME : micros / MICROS_PER_SECOND;
  }
  if (end - start < 20 || byteAt(start + 6) != SLASH || byteAt(start + 11) != COLON) return NO_TIME;
  let zone = start + 20;
  if (byteAt(zone) == POINT)
    do zone++;
    while (isDigit(byteAt(zone)));
  if (byteAt(zone) == SPACE) zone++;
  return secondsOf(daysOf(start + 7, monthNamed(start + 3), twoDigits(start)), start + 12, zone, end);
}
