import { queryError } from '../../../../errors';
import { sqlName } from '../../../../schema/type-names';
import { BYTE, type DataType, DATE, decimalOf, DOUBLE, INTEGER, STRING } from '../../../../schema/types';
import {
  dayOfYear,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  toCivilDate,
  weekdayOf,
} from '../../../../values/calendar';
import { DAY_TIME_UNITS } from '../../../../values/time-text';
import type { CalendarInterval, Value } from '../../../../values/value';
import { callText, type Compute, literal, respelled, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { isAnsiInterval } from '../../../types/cast-rules';
import { coerceTo, type Expected } from '../../../types/coerce';
import type { ScalarFunction } from '../../definition';
import { type Bind, constantArgument, declarer, strict } from '../declare';
import { DAY_NAMES, MONTH_NAMES } from './pattern';

const fn = declarer('datetime');

const SECONDS = decimalOf(8, 6);

interface Part {
  readonly takes: Expected;
  readonly type: DataType;
  readonly compute: Compute;
}

function ofDate(compute: (days: number) => Value, type = INTEGER): Part {
  return { takes: DATE, type, compute };
}

/** The whole `unit`s since the last whole `within`. */
function ofClock(unit: bigint, within: bigint): Part {
  const [size, period] = [Number(unit), Number(within)];
  return {
    takes: 'timestamps',
    type: INTEGER,
    compute: (micros: bigint) => Math.floor(((Number(micros % within) + period) % period) / size),
  };
}

/** An ISO week belongs to the year of its Thursday. */
function thursdayOf(days: number): number {
  return days - weekdayOf(days) + 3;
}

const PARTS = {
  year: ofDate((days) => toCivilDate(days).year),
  yearofweek: ofDate((days) => toCivilDate(thursdayOf(days)).year),
  quarter: ofDate((days) => Math.ceil(toCivilDate(days).month / 3)),
  month: ofDate((days) => toCivilDate(days).month),
  week: ofDate((days) => Math.ceil(dayOfYear(toCivilDate(thursdayOf(days))) / 7)),
  day: ofDate((days) => toCivilDate(days).day),
  dayofweek: ofDate((days) => weekdayOf(days + 1) + 1),
  dayofweek_iso: ofDate((days) => weekdayOf(days) + 1),
  doy: ofDate((days) => dayOfYear(toCivilDate(days))),
  hour: ofClock(MICROS_PER_HOUR, MICROS_PER_DAY),
  minute: ofClock(MICROS_PER_MINUTE, MICROS_PER_HOUR),
  second: {
    takes: 'timestamps',
    type: SECONDS,
    compute: (micros: bigint) => ((micros % MICROS_PER_MINUTE) + MICROS_PER_MINUTE) % MICROS_PER_MINUTE,
  },
} satisfies Record<string, Part>;

type PartName = keyof typeof PARTS;

const SPELLINGS: Partial<Record<PartName, RegExp>> = {
  year: /^(?:y|years|yrs?)$/,
  quarter: /^qtr$/,
  month: /^(?:mons?|months)$/,
  week: /^(?:w|weeks)$/,
  day: /^(?:d|days)$/,
  dayofweek: /^dow$/,
  dayofweek_iso: /^dow_iso$/,
  hour: /^(?:h|hours|hrs?)$/,
  minute: /^(?:m|mins?|minutes)$/,
  second: /^(?:s|secs?|seconds)$/,
};

const INTERVAL_PARTS: Partial<Record<PartName, readonly [DataType, (interval: CalendarInterval) => Value]>> = {
  year: [INTEGER, ([months]) => (months / 12) | 0],
  month: [BYTE, ([months]) => (months % 12) | 0],
  day: [INTEGER, ([, days, micros]) => days + Number(micros / MICROS_PER_DAY)],
  hour: [BYTE, ([, , micros]) => Number((micros % MICROS_PER_DAY) / MICROS_PER_HOUR)],
  minute: [BYTE, ([, , micros]) => Number((micros % MICROS_PER_HOUR) / MICROS_PER_MINUTE)],
  second: [SECONDS, ([, , micros]) => micros % MICROS_PER_MINUTE],
};

function partOf(name: PartName, source: DataType): Part | undefined {
  if (source.kind !== 'interval' && !isAnsiInterval(source)) return PARTS[name];
  if (!INTERVAL_PARTS[name]) return undefined;
  const [type, compute] = INTERVAL_PARTS[name];
  if (!isAnsiInterval(source)) return { takes: source, type, compute };
  const units = ['year', 'month', ...DAY_TIME_UNITS];
  if (!units.slice(units.indexOf(source.start), units.indexOf(source.end) + 1).includes(name)) return undefined;
  return {
    takes: source,
    type,
    compute: (size: number | bigint) => compute(typeof size === 'number' ? [size, 0, 0n] : [0, 0, size]),
  };
}

const extract: Bind = ({ name }, field, source) => {
  const text = name === 'date_part' ? callText(name, [field, source]) : `${name}(${field.text} FROM ${source.text})`;
  const word = constantArgument(field, name, 'NON_FOLDABLE_ARGUMENT');
  if (word === null) return respelled(literal(null, DOUBLE), text);
  if (field.type.kind !== 'string')
    throw queryError('NON_FOLDABLE_ARGUMENT', `${name} needs a field's name, not ${field.text}.`);
  const lowered = (word as string).toLowerCase();
  const partName = (Object.keys(PARTS) as PartName[]).find(
    (each) => each === lowered || SPELLINGS[each]?.test(lowered),
  );
  const part = partName && partOf(partName, source.type);
  if (!part) throw queryError('INVALID_EXTRACT_FIELD', `${sqlName(source.type)} has no field ${field.text}.`);
  const args: Expression[] = [coerceTo(source, part.takes, name)];
  return strictCall({ name: `extract ${partName}`, args, type: part.type, text }, part.compute);
};

function getter({ takes, type, compute }: Part): Bind {
  return strict([takes], type, compute);
}

export const TIME_FIELD_FUNCTIONS: readonly ScalarFunction[] = [
  fn('year(date)', 'The year.', ["year('1995-08-01')", '1995'], getter(PARTS.year)),
  fn('quarter(date)', 'The quarter, from 1 to 4.', ["quarter('1995-08-01')", '3'], getter(PARTS.quarter)),
  fn('month(date)', 'The month, from 1 to 12.', ["month('1995-08-01')", '8'], getter(PARTS.month)),
  fn(
    'monthname(date)',
    "The first three letters of the month's name.",
    ["monthname('1995-08-01')", 'Aug'],
    getter(ofDate((days) => MONTH_NAMES[toCivilDate(days).month - 1]!.slice(0, 3), STRING)),
  ),
  fn(
    'weekofyear(date)',
    'The ISO week, which starts on Monday.',
    ["weekofyear('1995-08-01')", '31'],
    getter(PARTS.week),
  ),
  fn('day|dayofmonth(date)', 'The day of the month.', ["day('1995-08-01')", '1'], getter(PARTS.day)),
  fn('dayofyear(date)', 'The day of the year, from 1.', ["dayofyear('1995-08-01')", '213'], getter(PARTS.doy)),
  fn(
    'dayofweek(date)',
    'The day of the week, from 1 for Sunday.',
    ["dayofweek('1995-08-01')", '3'],
    getter(PARTS.dayofweek),
  ),
  fn(
    'weekday(date)',
    'The day of the week, from 0 for Monday.',
    ["weekday('1995-08-01')", '1'],
    getter(ofDate(weekdayOf)),
  ),
  fn(
    'dayname(date)',
    "The first three letters of the weekday's name.",
    ["dayname('1995-08-01')", 'Tue'],
    getter(ofDate((days) => DAY_NAMES[weekdayOf(days)]!.slice(0, 3), STRING)),
  ),
  fn('hour(timestamp)', 'The hour, from 0 to 23.', ["hour('1995-08-01 06:30:15')", '6'], getter(PARTS.hour)),
  fn('minute(timestamp)', 'The minute.', ["minute('1995-08-01 06:30:15')", '30'], getter(PARTS.minute)),
  fn(
    'second(timestamp)',
    'The second, without its fraction.',
    ["second('1995-08-01 06:30:15.9')", '15'],
    getter(ofClock(MICROS_PER_SECOND, MICROS_PER_MINUTE)),
  ),
  fn(
    'extract|date_part|datepart(field, source)',
    'A field of a date, a timestamp or an interval: YEAR, QUARTER, MONTH, WEEK, DAY, DOW, DOY, HOUR, MINUTE or SECOND.',
    ["extract(SECOND FROM TIMESTAMP '1995-08-01 06:30:15.9')", '15.900000'],
    extract,
  ),
];
