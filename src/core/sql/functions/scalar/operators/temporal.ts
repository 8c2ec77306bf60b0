import { queryError } from '../../../../errors';
import {
  BYTE,
  type DataType,
  DATE,
  DAY_TO_SECOND,
  DOUBLE,
  INTEGER,
  isFloating,
  SHORT,
  TIMESTAMP,
  YEAR_TO_MONTH,
} from '../../../../schema/types';
import { daysInMonth, MICROS_PER_DAY, toCivilDate, toDays } from '../../../../values/calendar';
import type { CalendarInterval, Value } from '../../../../values/value';
import { callText, type Compute, respelled, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { castTo } from '../../../types/cast';
import { isAnsiInterval, isDatetime, isTimestamp } from '../../../types/cast-rules';
import { coerceTo, requireType, tightestType } from '../../../types/coerce';
import { dateOf } from '../../../types/converters';
import { divideHalfUp, powerOfTen } from '../../../types/decimal';
import {
  checkedDuration,
  checkedInteger,
  checkedLong,
  checkedMonths,
  doubleToLong,
  overflow,
} from '../../../types/integers';
import { type ArithmeticOperator, signed } from './arithmetic';
import { infixText, wrongOperands } from './operands';

/** Keeps the day of the month, or takes the last of a shorter month. */
export function addMonths(days: number, months: number): number {
  const { year, month, day } = toCivilDate(days);
  const index = year * 12 + month - 1 + months;
  const newYear = Math.floor(index / 12);
  const newMonth = index - newYear * 12 + 1;
  return checkedInteger(toDays(newYear, newMonth, Math.min(day, daysInMonth(newYear, newMonth))));
}

export function addMonthsToTimestamp(micros: bigint, months: number): bigint {
  const days = dateOf(micros);
  return checkedLong(micros + BigInt(addMonths(days, months) - days) * MICROS_PER_DAY);
}

/** `date_add` and `date_sub`. */
export function addDays(name: 'date_add' | 'date_sub', date: Expression, days: Expression): Expression {
  const count = days.type.kind === 'string' ? castTo(days, INTEGER) : requireType(days, [INTEGER, SHORT, BYTE], name);
  const sign = name === 'date_add' ? 1 : -1;
  const args = [coerceTo(date, DATE, name), count];
  return strictCall({ name, args, type: DATE }, (start: number, more: number) => (start + sign * more) | 0);
}

function isInterval(type: DataType): boolean {
  return isAnsiInterval(type) || type.kind === 'interval';
}

/** Arithmetic that mixes dates, timestamps and intervals with other types. Undefined for any other. */
export function temporalArithmetic(
  operator: ArithmeticOperator,
  left: Expression,
  right: Expression,
): Expression | undefined {
  const [a, b] = [left.type, right.type];
  if (operator === '*' && isInterval(b) && !isInterval(a)) return scaleInterval('*', right, left);
  if (operator === '*' || operator === '/') return isInterval(a) ? scaleInterval(operator, left, right) : undefined;
  if (operator !== '+' && operator !== '-') return undefined;
  const isNullBesideInterval = (a.kind === 'void' && isAnsiInterval(b)) || (b.kind === 'void' && isAnsiInterval(a));
  if ((isInterval(a) && isInterval(b)) || isNullBesideInterval) return undefined;
  if (isInterval(b)) return shift(operator, left, right);
  if (operator === '+') {
    if (isInterval(a)) return shift('+', right, left);
    if (isDatetime(a) && b.kind === 'void') return shift('+', left, castTo(right, DAY_TO_SECOND));
    if (isDatetime(b) && a.kind === 'void') return shift('+', right, castTo(left, DAY_TO_SECOND));
    if (a.kind === 'date' && b.kind !== 'string') return addDays('date_add', left, right);
    return b.kind === 'date' && a.kind !== 'string' ? addDays('date_add', right, left) : undefined;
  }
  if (isTimestamp(a) || isTimestamp(b) || b.kind === 'date') return difference(left, right);
  if (a.kind !== 'date') return undefined;
  return b.kind === 'string' || b.kind === 'void' ? difference(left, right) : addDays('date_sub', left, right);
}

function difference(left: Expression, right: Expression): Expression {
  const text = infixText('-', left, right);
  if (!isTimestamp(left.type) && !isTimestamp(right.type)) {
    const args = [left, right].map((operand) => coerceTo(operand, DATE, '-'));
    const type = { ...DAY_TO_SECOND, end: 'day' } as const;
    return strictCall({ name: 'subtract_dates', args, type, text }, (a: number, b: number) =>
      checkedLong(BigInt(a - b) * MICROS_PER_DAY),
    );
  }
  const common = tightestType(left.type, right.type) ?? (isTimestamp(left.type) ? left.type : right.type);
  const args = [left, right].map((operand) => coerceTo(operand, common, '-'));
  return strictCall({ name: 'subtract_timestamps', args, type: DAY_TO_SECOND, text }, (a: bigint, b: bigint) =>
    checkedLong(a - b),
  );
}

function shift(operator: '+' | '-', start: Expression, interval: Expression): Expression {
  const isDate = start.type.kind === 'date';
  const { type } = interval;
  if (isDate && type.kind === 'day_time' && type.end === 'day') {
    const spec = { name: 'extractansiintervaldays', args: [interval], type: INTEGER };
    const days = strictCall(spec, (micros: bigint) => Number(micros / MICROS_PER_DAY));
    return addDays('date_add', start, operator === '+' ? days : signed('-', days));
  }
  const text = `${start.text} ${operator} ${interval.text}`;
  const amount = operator === '+' ? interval : signed('-', interval);
  const add = (from: Expression, compute: Compute): Expression => ({
    ...strictCall({ name: 'add_interval', args: [from, amount], type: from.type, text }, compute),
    isLate: operator === '-',
  });
  if (type.kind === 'year_month') {
    if (!isDate && !isTimestamp(start.type)) throw wrongOperands(operator, start, interval);
    return add(start, isDate ? addMonths : addMonthsToTimestamp);
  }
  if (start.type.kind === 'void') throw wrongOperands(operator, start, interval);
  if (isDate && type.kind === 'interval') return add(start, addCalendarIntervalToDate);
  const sum = add(
    coerceTo(start, 'timestamps', operator),
    type.kind === 'interval' ? addCalendarInterval : addDuration,
  );
  return start.type.kind === 'string'
    ? respelled(castTo(sum, start.type), text)
    : castTo(sum, isDate ? TIMESTAMP : sum.type);
}

function addDuration(micros: bigint, duration: bigint): bigint {
  return checkedLong(micros + duration);
}

function addCalendarInterval(start: bigint, [months, days, micros]: CalendarInterval): bigint {
  return checkedLong(addMonthsToTimestamp(start, months) + BigInt(days) * MICROS_PER_DAY + micros);
}

function addCalendarIntervalToDate(start: number, [months, days, micros]: CalendarInterval): number {
  if (micros === 0n) return checkedInteger(addMonths(start, months) + days);
  throw queryError('INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION', 'Only whole days can be added to a date.');
}

function scaleInterval(operator: '*' | '/', interval: Expression, factor: Expression): Expression {
  if (interval.type.kind === 'interval') return scaleCalendarInterval(operator, interval, factor);
  const number = coerceTo(factor, 'numeric', operator);
  const isMonths = interval.type.kind === 'year_month';
  const type = isMonths ? YEAR_TO_MONTH : DAY_TO_SECOND;
  const unit = number.type.kind === 'decimal' ? powerOfTen(number.type.scale) : 1n;
  const isInexact = isFloating(number.type);
  const spec = {
    name: `interval${operator}`,
    args: [interval, number],
    type,
    text: infixText(operator, interval, factor),
  };
  return strictCall(spec, (size: number | bigint, by: number | bigint): Value => {
    if (operator === '/') requireDivisor(by);
    let result: bigint;
    if (isInexact) result = roundedDouble(operator === '*' ? Number(size) * Number(by) : Number(size) / Number(by));
    else if (operator === '*') result = divideHalfUp(BigInt(size) * BigInt(by), unit);
    else result = divideHalfUp(BigInt(size) * unit, BigInt(by));
    if (operator === '/' && !isInexact) return isMonths ? checkedMonths(Number(result)) : checkedDuration(result);
    return isMonths ? checkedInteger(Number(result)) : checkedLong(result);
  });
}

function requireDivisor(divisor: number | bigint): void {
  if (Number(divisor) === 0) throw queryError('INTERVAL_DIVIDED_BY_ZERO', 'An interval cannot be divided by zero.');
}

function roundedDouble(value: number): bigint {
  if (!Number.isFinite(value)) throw overflow('an interval');
  return BigInt(Math.sign(value) * Math.round(Math.abs(value)));
}

function scaleCalendarInterval(operator: '*' | '/', interval: Expression, factor: Expression): Expression {
  const name = operator === '*' ? 'multiply_interval' : 'divide_interval';
  const args = [interval, coerceTo(factor, DOUBLE, operator)];
  const spec = { name, args, type: interval.type, text: callText(name, args), nullable: true };
  return strictCall(spec, (parts: CalendarInterval, by: number) => {
    if (operator === '/') requireDivisor(by);
    const [months = 0, days = 0, micros = 0] = parts.map((part) =>
      operator === '*' ? Number(part) * by : Number(part) / by,
    );
    const whole = (value: number): number => checkedInteger(Number(doubleToLong(value)));
    const rest = micros + Number(MICROS_PER_DAY) * (days - whole(days));
    return [whole(months), whole(days), doubleToLong(Math.round(rest))];
  });
}
