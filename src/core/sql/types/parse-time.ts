import { floorDivide, isValidDate, MICROS_PER_DAY, toDays, toMicros } from '../../values/calendar';
import { findTimeZone, fromLocal, type TimeZone, toLocal, UTC } from '../../values/time-zone';
import { fitsInteger, fitsLong } from './integers';
import { trimControls } from './parse-number';

const DATE_TEXT = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T].*)?)?)?$/s;
const DATE_AND_CLOCK = /^([+-]?\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](.+))?)?)?$/s;
const CLOCK = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?(\D.*)?)?)?$/s;

/** A date as a cast reads it. */
export function parseDate(text: string): number | undefined {
  const match = DATE_TEXT.exec(trimControls(text));
  return match ? daysOf(match) : undefined;
}

function daysOf(match: RegExpExecArray): number | undefined {
  const [year, month, day] = [Number(match[1]), Number(match[2] ?? 1), Number(match[3] ?? 1)];
  const days = toDays(year, month, day);
  return isValidDate(year, month, day) && fitsInteger(days) ? days : undefined;
}

interface LocalTime {
  /** Absent from a time of day alone. */
  readonly days?: number;
  readonly microsOfDay: bigint;
  readonly zone?: TimeZone;
}

function parseLocalTime(text: string): LocalTime | undefined {
  const trimmed = trimControls(text);
  const match = DATE_AND_CLOCK.exec(trimmed);
  if (!match) return /^(?:T|\d+:)/.test(trimmed) ? parseClock(trimmed.replace(/^T/, ''), undefined) : undefined;
  const days = daysOf(match);
  if (days === undefined) return undefined;
  return match[4] === undefined ? { days, microsOfDay: 0n } : parseClock(match[4], days);
}

function parseClock(text: string, days: number | undefined): LocalTime | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [hour, minute, second] = [Number(match[1]), Number(match[2] ?? 0), Number(match[3] ?? 0)];
  const zone = match[5] === undefined ? undefined : findTimeZone(match[5].trim());
  if (hour > 23 || minute > 59 || second > 59 || zone === null) return undefined;
  const micro = fractionMicros(match[4]);
  return { days, zone, microsOfDay: toMicros({ year: 1970, month: 1, day: 1, hour, minute, second, micro }) };
}

/** The microseconds in the digits after a point. Further digits are dropped. */
export function fractionMicros(digits = ''): number {
  return Number(digits.slice(0, 6).padEnd(6, '0'));
}

/** An instant as a cast reads it. A time of day alone is today's. */
export function parseTimestamp(text: string): bigint | undefined {
  const time = parseLocalTime(text);
  if (!time) return undefined;
  const days = time.days ?? floorDivide(toLocal(clockMicros(), time.zone ?? UTC), MICROS_PER_DAY);
  const local = BigInt(days) * MICROS_PER_DAY + time.microsOfDay;
  const micros = time.zone ? fromLocal(local, time.zone) : local;
  return fitsLong(micros) ? micros : undefined;
}

/** A timestamp without a zone as a cast reads it: a zone in the text is ignored. */
export function parseTimestampNtz(text: string, allowsZone = true): bigint | undefined {
  const time = parseLocalTime(text);
  if (time?.days === undefined || (time.zone && !allowsZone)) return undefined;
  const micros = BigInt(time.days) * MICROS_PER_DAY + time.microsOfDay;
  return fitsLong(micros) ? micros : undefined;
}

function clockMicros(): bigint {
  return BigInt(Date.now()) * 1000n;
}

/** `epoch`, `now`, `today`, `tomorrow` and `yesterday`, which Spark reads in constants only. */
export function parseSpecialTime(text: string): bigint | undefined {
  const word = text.trim().toLowerCase();
  if (word === 'epoch') return 0n;
  if (word === 'now') return clockMicros();
  const at = ['yesterday', 'today', 'tomorrow'].indexOf(word);
  return at < 0 ? undefined : (clockMicros() / MICROS_PER_DAY + BigInt(at - 1)) * MICROS_PER_DAY;
}
