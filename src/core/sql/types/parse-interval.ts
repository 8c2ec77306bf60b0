import { type FiresteelError, queryError } from '../../errors';
import { sqlName } from '../../schema/type-names';
import type { DayTimeIntervalType, DayTimeUnit, YearMonthIntervalType } from '../../schema/types';
import { DAY_TIME_UNITS, MICROS_PER_UNIT } from '../../values/time-text';
import type { CalendarInterval } from '../../values/value';
import { fitsInteger, fitsLong } from './integers';
import { trimControls } from './parse-number';
import { fractionMicros } from './parse-time';

export type IntervalType = YearMonthIntervalType | DayTimeIntervalType;

function invalidInterval(text: string, what: string): FiresteelError {
  return queryError('INVALID_INTERVAL_FORMAT', `'${text}' cannot be read as ${what}.`);
}

/** Reads `1-2` or `3 04:05:06.7`, alone or within a whole literal, whose fields must be those of `type`. */
export function parseInterval(text: string, type: IntervalType): number | bigint {
  const trimmed = trimControls(text);
  const whole = /^interval\s+([+-]?)'(.*)'\s+(\w+(?:\s+to\s+\w+)?)$/i.exec(trimmed);
  const hasOtherFields = whole && `INTERVAL ${whole[3]!.toUpperCase().replace(/\s+/g, ' ')}` !== sqlName(type);
  const body = whole ? whole[2]! : trimmed;
  const unsigned = body.replace(/^[+-]/, '');
  const size = type.kind === 'year_month' ? monthsIn(unsigned, type) : microsIn(unsigned, type);
  if (size !== undefined && !hasOtherFields) {
    const value = body.startsWith('-') === (whole?.[1] === '-') ? size : -size;
    if (type.kind === 'day_time' ? fitsLong(value) : fitsInteger(Number(value))) {
      return type.kind === 'day_time' ? value : Number(value);
    }
  }
  throw invalidInterval(text, sqlName(type));
}

function monthsIn(text: string, { start, end }: YearMonthIntervalType): bigint | undefined {
  if (start === end) return /^\d+$/.test(text) ? BigInt(text) * (start === 'year' ? 12n : 1n) : undefined;
  const match = /^(\d+)-(\d+)$/.exec(text);
  return match && Number(match[2]) < 12 ? BigInt(match[1]!) * 12n + BigInt(match[2]!) : undefined;
}

function microsIn(text: string, { start, end }: DayTimeIntervalType): bigint | undefined {
  const units = DAY_TIME_UNITS.slice(DAY_TIME_UNITS.indexOf(start), DAY_TIME_UNITS.indexOf(end) + 1);
  const fields = units.map((unit) => (unit === start ? '(\\d+)' : `${unit === 'hour' ? ' ' : ':'}(\\d\\d?)`));
  const match = new RegExp(`^${fields.join('')}${end === 'second' ? '(?:\\.(\\d{1,9}))?' : ''}$`).exec(text);
  if (!match) return undefined;
  let micros = BigInt(fractionMicros(match[units.length + 1]));
  for (const [at, unit] of units.entries()) {
    const amount = BigInt(match[at + 1]!);
    if (at > 0 && amount >= (unit === 'hour' ? 24n : 60n)) return undefined;
    micros += amount * MICROS_PER_UNIT[unit];
  }
  return micros;
}

export type IntervalField = 'year' | 'month' | DayTimeUnit;

/** For each unit: the field that it belongs to, the part of a calendar interval that it adds to, and how much. */
const UNITS = new Map<string, readonly [IntervalField, 0 | 1 | 2, bigint]>([
  ['year', ['year', 0, 12n]],
  ['month', ['month', 0, 1n]],
  ['week', ['day', 1, 7n]],
  ['day', ['day', 1, 1n]],
  ['hour', ['hour', 2, MICROS_PER_UNIT.hour]],
  ['minute', ['minute', 2, MICROS_PER_UNIT.minute]],
  ['second', ['second', 2, MICROS_PER_UNIT.second]],
  ['millisecond', ['second', 2, 1000n]],
  ['microsecond', ['second', 2, 1n]],
]);

export interface UnitList {
  readonly interval: CalendarInterval;
  readonly fields: readonly IntervalField[];
}

/** Reads `1 day -2.5 seconds`, with or without `interval` before it. */
export function parseUnitList(text: string): UnitList | undefined {
  const rest = trimControls(text)
    .toLowerCase()
    .replace(/^interval\s+/, '');
  const term = /([+-]?)\s*(?=\.?\d)(\d*)(?:\.(\d{0,9}))?\s+([a-z]+?)s?(?:\s+|$)/y;
  const parts: [bigint, bigint, bigint] = [0n, 0n, 0n];
  const fields: IntervalField[] = [];
  do {
    const match = term.exec(rest);
    const unit = match && UNITS.get(match[4]!);
    if (!match || !unit) return undefined;
    const fraction = BigInt(fractionMicros(match[3]));
    if (match[3] && match[4] !== 'second') return undefined;
    const [field, part, size] = unit;
    parts[part] += (BigInt(match[2]!) * size + fraction) * (match[1] === '-' ? -1n : 1n);
    fields.push(field);
  } while (term.lastIndex < rest.length);
  const interval = [Number(parts[0]), Number(parts[1]), parts[2]] as const;
  return fitsInteger(interval[0]) && fitsInteger(interval[1]) && fitsLong(interval[2])
    ? { interval, fields }
    : undefined;
}
