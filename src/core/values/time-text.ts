import type { DayTimeIntervalType, DayTimeUnit, YearMonthIntervalType } from '../schema/types';
import {
  type CivilDate,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  toCivilDate,
  toCivilTime,
} from './calendar';
import { decimalText } from './number-text';
import type { CalendarInterval } from './value';

export const DAY_TIME_UNITS: readonly DayTimeUnit[] = ['day', 'hour', 'minute', 'second'];

export const MICROS_PER_UNIT: Record<DayTimeUnit, bigint> = {
  day: MICROS_PER_DAY,
  hour: MICROS_PER_HOUR,
  minute: MICROS_PER_MINUTE,
  second: MICROS_PER_SECOND,
};

export function zeroPadded(value: number | bigint, width: number): string {
  return String(value).padStart(width, '0');
}

function civilDateText({ year, month, day }: CivilDate): string {
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  return `${sign}${zeroPadded(Math.abs(year), 4)}-${zeroPadded(month, 2)}-${zeroPadded(day, 2)}`;
}

/** `.25` for 250000, and nothing for 0. */
function fractionText(micros: number | bigint): string {
  return `.${zeroPadded(micros, 6)}`.replace(/\.?0*$/, '');
}

export function dateText(days: number): string {
  return civilDateText(toCivilDate(days));
}

/** `2024-01-31 08:00:00.25` */
export function timestampText(micros: bigint): string {
  const time = toCivilTime(micros);
  const clock = [time.hour, time.minute, time.second].map((part) => zeroPadded(part, 2)).join(':');
  return `${civilDateText(time)} ${clock}${fractionText(time.micro)}`;
}

/** `2024-01-31T08:00:00.250`, as Spark's writers give it, but with six digits where three would lose some. */
export function isoTimestampText(micros: bigint): string {
  const [whole, fraction = ''] = timestampText(micros).replace(' ', 'T').split('.');
  return `${whole}.${fraction.padEnd(fraction.length > 3 ? 6 : 3, '0')}`;
}

function intervalLiteral(body: string, { start, end }: YearMonthIntervalType | DayTimeIntervalType): string {
  return `INTERVAL '${body}' ${(start === end ? start : `${start} to ${end}`).toUpperCase()}`;
}

export function yearMonthText(months: number, type: YearMonthIntervalType): string {
  const size = Math.abs(months);
  const years = Math.floor(size / 12);
  const body = type.start === 'month' ? size : type.end === 'year' ? years : `${years}-${size % 12}`;
  return intervalLiteral(`${months < 0 ? '-' : ''}${body}`, type);
}

export function dayTimeText(micros: bigint, type: DayTimeIntervalType): string {
  let rest = micros < 0n ? -micros : micros;
  let body = micros < 0n ? '-' : '';
  for (const unit of DAY_TIME_UNITS.slice(DAY_TIME_UNITS.indexOf(type.start), DAY_TIME_UNITS.indexOf(type.end) + 1)) {
    if (unit !== type.start) body += unit === 'hour' ? ' ' : ':';
    body += zeroPadded(rest / MICROS_PER_UNIT[unit], unit === 'day' ? 1 : 2);
    rest %= MICROS_PER_UNIT[unit];
  }
  return intervalLiteral(type.end === 'second' ? body + fractionText(rest) : body, type);
}

export function calendarIntervalText([months, days, micros]: CalendarInterval): string {
  const parts = Object.entries({
    years: Math.trunc(months / 12),
    months: months % 12,
    days,
    hours: micros / MICROS_PER_HOUR,
    minutes: (micros % MICROS_PER_HOUR) / MICROS_PER_MINUTE,
    seconds: decimalText(micros % MICROS_PER_MINUTE, 6).replace(/\.?0*$/, ''),
  });
  const shown = parts.filter(([, amount]) => Number(amount) !== 0).map(([unit, amount]) => `${amount} ${unit}`);
  return shown.join(' ') || '0 seconds';
}
