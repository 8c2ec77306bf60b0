import { queryError, unsupported } from '../../../../errors';
import {
  CALENDAR_INTERVAL,
  type DataType,
  DATE,
  DAY_TO_SECOND,
  decimalOf,
  INTEGER,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  YEAR_TO_MONTH,
} from '../../../../schema/types';
import { isValidDate, MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, toDays } from '../../../../values/calendar';
import { fromLocal } from '../../../../values/time-zone';
import type { CalendarInterval, Value } from '../../../../values/value';
import { callText, literal, orNull, respelled } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { checkedDuration, checkedInteger, checkedLong, checkedMonths } from '../../../types/integers';
import type { ScalarFunction } from '../../definition';
import { type Bind, declarer, integerLiteral, NULLABLE, strict, wrongArgumentCount } from '../declare';
import { zoneNamed } from './instants';

const fn = declarer('datetime');

const SECONDS = decimalOf(18, 6);
const NO_SECONDS = literal(0n, SECONDS);

function times<T>(count: number, item: T): T[] {
  return new Array<T>(count).fill(item);
}

function outOfBounds(what: string): Error {
  return queryError('DATETIME_FIELD_OUT_OF_BOUNDS', `There is no ${what}.`);
}

function makeDate(year: number, month: number, day: number): number {
  if (!isValidDate(year, month, day) || Math.abs(year) >= 1e9) throw outOfBounds(`date ${year}-${month}-${day}`);
  return checkedInteger(toDays(year, month, day));
}

function clockMicros(hours: number, minutes: number, micros: bigint): bigint {
  return BigInt(hours) * MICROS_PER_HOUR + BigInt(minutes) * MICROS_PER_MINUTE + micros;
}

/** The second 60 is the start of the next minute. */
function makeTimestamp(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  micros: bigint,
  zone?: string,
): bigint {
  const timeZone = zoneNamed(zone ?? 'UTC');
  if (micros > MICROS_PER_MINUTE && micros < 61_000_000n)
    throw queryError('INVALID_FRACTION_OF_SECOND', 'The second 60 can have no fraction.');
  const days = makeDate(year, month, day);
  if (hour < 0 || hour > 23 || minute < 0 || minute > 59 || micros < 0n || micros > MICROS_PER_MINUTE) {
    throw outOfBounds(`time of day ${hour}:${minute}:${Number(micros) / 1e6}`);
  }
  return checkedLong(fromLocal(BigInt(days) * MICROS_PER_DAY + clockMicros(hour, minute, micros), timeZone));
}

function timestampMaker(type: DataType): Bind {
  return (site, ...args) => {
    if (args.length <= 3) throw unsupported(`${site.name} of a date and a TIME`);
    if (args.length < 6) throw wrongArgumentCount(site.name, 'a year, a month, a day, an hour, a minute and a second');
    const isTry = site.name.startsWith('try_');
    // Even the try_ forms fail for an unknown zone.
    const tried = (...values: Parameters<typeof makeTimestamp>): Value =>
      zoneNamed(values[6] ?? 'UTC') && orNull(makeTimestamp)(...values);
    const call = strict(
      [...times(5, INTEGER), decimalOf(16, 6), STRING],
      type,
      isTry ? tried : makeTimestamp,
      isTry ? NULLABLE : {},
    )(site, ...args);
    return site.name === 'try_make_timestamp' ? respelled(call, callText(site.name, args.slice(0, 6))) : call;
  };
}

function makeInterval(
  years: number,
  months: number,
  weeks: number,
  days: number,
  hours: number,
  minutes: number,
  micros: bigint,
): CalendarInterval {
  return [
    checkedInteger(checkedInteger(years * 12) + months),
    checkedInteger(checkedInteger(weeks * 7) + days),
    checkedLong(clockMicros(hours, minutes, micros)),
  ];
}

function makeDuration(days: number, hours: number, minutes: number, micros: bigint): bigint {
  return checkedDuration(BigInt(days) * MICROS_PER_DAY + clockMicros(hours, minutes, micros));
}

const zeros = (count: number): Expression[] => times(count, integerLiteral(0));
const INTERVAL_FIELDS = [...times(6, INTEGER), SECONDS];
const INTERVAL_DEFAULTS = [...zeros(6), NO_SECONDS];
const TIME_FIELDS = 'year[, month, day, hour, minute, second';

export const TIME_MAKING_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'make_date(year, month, day)',
    'A date from its fields.',
    ['make_date(1995, 8, 1)', '1995-08-01'],
    strict([INTEGER], DATE, makeDate),
  ),
  fn(
    `make_timestamp|make_timestamp_ltz(${TIME_FIELDS}, zone])`,
    'A timestamp from all six of its fields, in a zone or in UTC.',
    ["make_timestamp(1995, 8, 1, 6, 0, 1.5, '+02:00')", '1995-08-01 04:00:01.5'],
    timestampMaker(TIMESTAMP),
  ),
  fn(
    `try_make_timestamp|try_make_timestamp_ltz(${TIME_FIELDS}, zone])`,
    'As `make_timestamp`, but null for a field out of range.',
    ['try_make_timestamp(1995, 13, 1, 0, 0, 0)', 'NULL'],
    timestampMaker(TIMESTAMP),
  ),
  fn(
    `make_timestamp_ntz(${TIME_FIELDS}])`,
    'A timestamp without a time zone, from all six of its fields.',
    ['make_timestamp_ntz(1995, 8, 1, 6, 0, 60)', '1995-08-01 06:01:00'],
    timestampMaker(TIMESTAMP_NTZ),
  ),
  fn(
    `try_make_timestamp_ntz(${TIME_FIELDS}])`,
    'As `make_timestamp_ntz`, but null for a field out of range.',
    ['try_make_timestamp_ntz(1995, 8, 1, 24, 0, 0)', 'NULL'],
    timestampMaker(TIMESTAMP_NTZ),
  ),
  fn(
    'make_interval([years, months, weeks, days, hours, minutes, seconds])',
    'An interval that may mix months, days and time.',
    ['make_interval(0, 14, 1)', '1 years 2 months 7 days'],
    strict(INTERVAL_FIELDS, CALENDAR_INTERVAL, makeInterval, { defaults: INTERVAL_DEFAULTS }),
  ),
  fn(
    'try_make_interval(years[, months, weeks, days, hours, minutes, seconds])',
    'As `make_interval`, but null on overflow.',
    ['try_make_interval(2147483647)', 'NULL'],
    strict(INTERVAL_FIELDS, CALENDAR_INTERVAL, orNull(makeInterval), { ...NULLABLE, defaults: INTERVAL_DEFAULTS }),
  ),
  fn(
    'make_ym_interval([years, months])',
    'An interval of years and months.',
    ['make_ym_interval(0, 14)', "INTERVAL '1-2' YEAR TO MONTH"],
    strict(
      [INTEGER, INTEGER],
      YEAR_TO_MONTH,
      (years: number, months: number) => checkedMonths(checkedMonths(years * 12) + months),
      { defaults: zeros(2) },
    ),
  ),
  fn(
    'make_dt_interval([days, hours, minutes, seconds])',
    'An interval of days and time.',
    ['make_dt_interval(0, 36)', "INTERVAL '1 12:00:00' DAY TO SECOND"],
    strict([...times(3, INTEGER), SECONDS], DAY_TO_SECOND, makeDuration, { defaults: [...zeros(3), NO_SECONDS] }),
  ),
];
