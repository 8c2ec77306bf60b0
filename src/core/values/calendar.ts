// The proleptic Gregorian calendar in UTC. `Date` is avoided: it has no microseconds and a narrower range.

export const MICROS_PER_SECOND = 1_000_000n;
export const MICROS_PER_MINUTE = 60n * MICROS_PER_SECOND;
export const MICROS_PER_HOUR = 60n * MICROS_PER_MINUTE;
export const MICROS_PER_DAY = 24n * MICROS_PER_HOUR;

const DAYS_PER_400_YEARS = 146_097;
const DAYS_FROM_MARCH_0000_TO_1970 = 719_468;

/** Months and days count from 1. */
export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface CivilTime extends CivilDate {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly micro: number;
}

export function floorDivide(a: bigint, b: bigint): bigint {
  return a % b !== 0n && a < 0n !== b < 0n ? a / b - 1n : a / b;
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

export function isValidDate(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

// Both conversions count years from March, which puts the leap day last.
function daysBeforeMarch(year: number): number {
  return year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

export function toDays(year: number, month: number, day: number): number {
  const sinceMarch = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 1;
  return daysBeforeMarch(month <= 2 ? year - 1 : year) + sinceMarch - DAYS_FROM_MARCH_0000_TO_1970;
}

export function toCivilDate(days: number): CivilDate {
  const sinceMarch0000 = days + DAYS_FROM_MARCH_0000_TO_1970;
  let year = Math.floor((sinceMarch0000 * 400) / DAYS_PER_400_YEARS) + 1;
  while (daysBeforeMarch(year) > sinceMarch0000) year--;
  const sinceMarch = sinceMarch0000 - daysBeforeMarch(year);
  const monthsAfterMarch = Math.floor((5 * sinceMarch + 2) / 153);
  const month = ((monthsAfterMarch + 2) % 12) + 1;
  return {
    year: month <= 2 ? year + 1 : year,
    month,
    day: sinceMarch - Math.floor((153 * monthsAfterMarch + 2) / 5) + 1,
  };
}

export function toMicros({ year, month, day, hour, minute, second, micro }: CivilTime): bigint {
  const seconds = toDays(year, month, day) * 86_400 + hour * 3600 + minute * 60 + second;
  return BigInt(seconds) * MICROS_PER_SECOND + BigInt(micro);
}

export function toCivilTime(micros: bigint): CivilTime {
  const days = floorDivide(micros, MICROS_PER_DAY);
  const ofDay = Number(micros - days * MICROS_PER_DAY);
  const seconds = Math.floor(ofDay / 1e6);
  const { year, month, day } = toCivilDate(Number(days));
  const hour = Math.floor(seconds / 3600);
  return { year, month, day, hour, minute: Math.floor(seconds / 60) % 60, second: seconds % 60, micro: ofDay % 1e6 };
}

/** 0 for Monday. */
export function weekdayOf(days: number): number {
  return (((days + 3) % 7) + 7) % 7;
}

export function dayOfYear({ year, month, day }: CivilDate): number {
  return toDays(year, month, day) - toDays(year, 1, 1) + 1;
}
