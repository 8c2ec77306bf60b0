import { queryError } from '../../../../errors';
import { BOOLEAN, DATE, DOUBLE, INTEGER, LONG, STRING, TIMESTAMP } from '../../../../schema/types';
import {
  daysInMonth,
  floorDivide,
  MICROS_PER_DAY,
  MICROS_PER_SECOND,
  toCivilDate,
  toDays,
  weekdayOf,
} from '../../../../values/calendar';
import { memoized } from '../../../../values/memo';
import { MICROS_PER_UNIT } from '../../../../values/time-text';
import { callText, literal, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { isTimestamp } from '../../../types/cast-rules';
import { requireType, typeMismatch } from '../../../types/coerce';
import { dateOf } from '../../../types/converters';
import { checkedLong } from '../../../types/integers';
import type { ScalarFunction } from '../../definition';
import { type Bind, coerceAll, constantArgument, declarer, invalidParameter, NULLABLE, strict } from '../declare';
import { addDays, addMonths, addMonthsToTimestamp } from '../operators/temporal';
import { checkedTimestamp } from './instants';
import { DAY_NAMES } from './pattern';

const fn = declarer('datetime');

/** A unit is a number of months, or a bigint of microseconds. */
const UNITS = new Map<string, number | bigint>([
  ...Object.entries(MICROS_PER_UNIT),
  ['year', 12],
  ['quarter', 3],
  ['month', 1],
  ['week', 7n * MICROS_PER_DAY],
  ['millisecond', 1000n],
  ['microsecond', 1n],
]);

const TRUNCATION_SPELLINGS = new Map(
  Object.entries({ yyyy: 'year', yy: 'year', mon: 'month', mm: 'month', dd: 'day' }),
);

const truncationUnit = memoized(
  (word: string) => UNITS.get(TRUNCATION_SPELLINGS.get(word.toLowerCase()) ?? word.toLowerCase()) ?? null,
);

/** Null for a unit shorter than a week. */
function truncatedDate(days: number, word: string): number | null {
  const unit = truncationUnit(word);
  if (typeof unit !== 'number') return unit === UNITS.get('week') ? days - weekdayOf(days) : null;
  const { year, month } = toCivilDate(days);
  return toDays(year, month - ((month - 1) % unit), 1);
}

function truncatedTimestamp(word: string, micros: bigint): bigint | null {
  const unit = truncationUnit(word);
  if (unit === null) return null;
  if (typeof unit === 'bigint' && unit <= MICROS_PER_DAY) return checkedLong(floorDivide(micros, unit) * unit);
  return checkedLong(BigInt(truncatedDate(dateOf(micros), word)!) * MICROS_PER_DAY);
}

function lastDay(days: number): number {
  const { year, month, day } = toCivilDate(days);
  return days - day + daysInMonth(year, month);
}

function nextDay(days: number, word: string): number {
  const wanted = DAY_NAMES.findIndex((name) =>
    [2, 3, 9].some((length) => name.slice(0, length).toUpperCase() === word.toUpperCase()),
  );
  if (wanted < 0) throw queryError('ILLEGAL_DAY_OF_WEEK', `'${word}' is not a day of the week.`);
  return days + 1 + ((wanted - weekdayOf(days + 1) + 7) % 7);
}

function monthIndex(days: number): number {
  const { year, month } = toCivilDate(days);
  return year * 12 + month;
}

function monthsBetween(end: bigint, start: bigint, isRounded: boolean): number {
  const [last, first] = [dateOf(end), dateOf(start)];
  const months = monthIndex(last) - monthIndex(first);
  const days = toCivilDate(last).day - toCivilDate(first).day;
  if (days === 0 || (lastDay(last) === last && lastDay(first) === first)) return months;
  const secondsOfDay = (micros: bigint, day: number): number =>
    Number((micros - BigInt(day) * MICROS_PER_DAY) / MICROS_PER_SECOND);
  const exact = months + (days * 86_400 + secondsOfDay(end, last) - secondsOfDay(start, first)) / (31 * 86_400);
  return isRounded ? Math.round(exact * 1e8) / 1e8 + 0 : exact;
}

/** The last month counts once the day of the month and the time of day have both come round. */
function wholeMonths(start: bigint, end: bigint): number {
  const first = dateOf(start);
  let last = dateOf(end);
  const clockAhead = end - start - BigInt(last - first) * MICROS_PER_DAY;
  if (last > first && clockAhead < 0n) last--;
  else if (last < first && clockAhead > 0n) last++;
  const packed = (days: number): number => monthIndex(days) * 32 + toCivilDate(days).day;
  return Math.trunc((packed(last) - packed(first)) / 32);
}

function unitOf(name: string, unit: Expression): number | bigint {
  const word = constantArgument(unit, name);
  const size =
    typeof word === 'string'
      ? UNITS.get(name === 'timestampadd' ? word.toLowerCase().replace('dayofyear', 'day') : word.toLowerCase())
      : undefined;
  if (size === undefined) throw invalidParameter(name, `${unit.text} is not a unit from YEAR to MICROSECOND`);
  return size;
}

const timestampAdd: Bind = ({ name }, unit, ...given) => {
  const size = unitOf(name, unit);
  const args = coerceAll(given, [LONG, 'timestamps'], name);
  const spec = {
    name: `${name} ${typeof size} ${size}`,
    args,
    type: args[1]!.type,
    text: callText(name, [unit, ...args]),
  };
  return strictCall(spec, (count: bigint, start: bigint) => {
    if (typeof size === 'bigint') return checkedTimestamp(start + count * size);
    // A month is taken at its shortest first, to see whether the sum can fit.
    checkedTimestamp(start + count * BigInt(size * 28) * MICROS_PER_DAY);
    return addMonthsToTimestamp(start, Number(count) * size);
  });
};

const timestampDifference: Bind = ({ name }, unit, ...given) => {
  const size = unitOf(name, unit);
  const args = coerceAll(given, [TIMESTAMP], name);
  const spec = { name: `${name} ${typeof size} ${size}`, args, type: LONG, text: callText(name, [unit, ...args]) };
  return strictCall(spec, (start: bigint, end: bigint) =>
    typeof size === 'bigint' ? (end - start) / size : BigInt(Math.trunc(wholeMonths(start, end) / size)),
  );
};

function bucketStart(size: number | bigint, time: bigint, origin: bigint): bigint {
  if (typeof size === 'bigint') return checkedLong(origin + floorDivide(time - origin, size) * size);
  const months = Math.floor((monthIndex(dateOf(time)) - monthIndex(dateOf(origin))) / size) * size;
  const start = addMonthsToTimestamp(origin, months);
  return start <= time ? start : addMonthsToTimestamp(origin, months - size);
}

const timeBucket: Bind = (
  { name },
  size,
  time,
  origin = literal(0n, isTimestamp(time.type) ? time.type : TIMESTAMP),
) => {
  const args = coerceAll(
    [size, time, origin],
    [['day_time', 'year_month'], 'timestamps', origin.type],
    name,
    requireType,
  );
  const [length] = [size, origin].map((arg) => constantArgument(arg, name));
  if (args[1]!.type.kind !== origin.type.kind || (length !== null && Number(length) <= 0)) {
    throw typeMismatch(`${name} needs a positive size, and an origin of the timestamp's type.`);
  }
  return strictCall({ name, args, type: origin.type }, bucketStart);
};

export const TIME_ARITHMETIC_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'date_add|dateadd(date, days)',
    'The date so many days later.',
    ["date_add('2024-02-28', 2)", '2024-03-01'],
    (_, date, days) => addDays('date_add', date, days),
  ),
  fn(
    'date_sub(date, days)',
    'The date so many days earlier.',
    ["date_sub('2024-03-01', 1)", '2024-02-29'],
    (_, date, days) => addDays('date_sub', date, days),
  ),
  fn(
    'datediff|date_diff(end, start)',
    'The days from start to end.',
    ["datediff('2024-03-01', '2024-02-01')", '29'],
    strict([DATE], INTEGER, (end: number, start: number) => (end - start) | 0),
  ),
  fn(
    'add_months(date, months)',
    'The date so many months later, or the last day of a shorter month.',
    ["add_months('2024-01-31', 1)", '2024-02-29'],
    strict([DATE, INTEGER], DATE, addMonths),
  ),
  fn(
    'months_between(end, start[, round])',
    'The months from start to end, with 31 days to a month for the fraction.',
    ["months_between('2024-03-16', '2024-01-01')", '2.48387097'],
    strict([TIMESTAMP, TIMESTAMP, BOOLEAN], DOUBLE, monthsBetween, { defaults: [literal(true, BOOLEAN)] }),
  ),
  fn(
    'last_day(date)',
    'The last day of the month.',
    ["last_day('2024-02-10')", '2024-02-29'],
    strict([DATE], DATE, lastDay),
  ),
  fn(
    'next_day(date, weekday)',
    'The first later date that falls on a day of the week.',
    ["next_day('1995-08-01', 'Mon')", '1995-08-07'],
    strict([DATE, STRING], DATE, nextDay, NULLABLE),
  ),
  fn(
    'trunc(date, unit)',
    'The first day of the YEAR, QUARTER, MONTH or WEEK.',
    ["trunc('1995-08-17', 'quarter')", '1995-07-01'],
    strict([DATE, STRING], DATE, truncatedDate, NULLABLE),
  ),
  fn(
    'date_trunc(unit, timestamp)',
    'The start of the unit, from YEAR to MICROSECOND, that holds a timestamp.',
    ["date_trunc('hour', '1995-08-01 06:30:15')", '1995-08-01 06:00:00'],
    strict([STRING, TIMESTAMP], TIMESTAMP, truncatedTimestamp, NULLABLE),
  ),
  fn(
    'time_bucket(size, timestamp[, origin])',
    'The start of the stretch of that size which holds a timestamp, counted from 1970 or an origin.',
    ["time_bucket(INTERVAL 15 MINUTES, TIMESTAMP '1995-08-01 06:40')", '1995-08-01 06:30:00'],
    timeBucket,
  ),
  fn(
    'timestampadd(unit, count, timestamp)',
    'The timestamp so many units later. The unit is a bare word from YEAR to MICROSECOND.',
    ["timestampadd(HOUR, 30, '2024-02-28')", '2024-02-29 06:00:00'],
    timestampAdd,
  ),
  fn(
    'timestampdiff(unit, start, end)',
    'The whole units from start to end.',
    ["timestampdiff(MINUTE, '2024-01-01', '2024-01-01 02:30:59')", '150'],
    timestampDifference,
  ),
];
