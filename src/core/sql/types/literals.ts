import { queryError, unsupported } from '../../errors';
import { sqlName } from '../../schema/type-names';
import {
  BINARY,
  BYTE,
  type DataType,
  DATE,
  decimalOf,
  DOUBLE,
  FLOAT,
  INTEGER,
  LONG,
  MAX_PRECISION,
  SHORT,
  TIMESTAMP,
  TIMESTAMP_NTZ,
} from '../../schema/types';
import { MICROS_PER_DAY } from '../../values/calendar';
import { bytesOfHex } from '../../values/bytes';
import { DAY_TIME_UNITS } from '../../values/time-text';
import { literal } from '../expressions/build';
import type { Literal } from '../expressions/expression';
import { constantTextReader } from './converters';
import { rescale } from './decimal';
import { checkedDuration, narrowed } from './integers';
import { type IntervalType, parseInterval, parseUnitList, type UnitList } from './parse-interval';
import { digitCount, parseExact, parseFloat32 } from './parse-number';

const LARGEST_FLOAT = 2 ** 128 - 2 ** 104;

const SUFFIXES: Readonly<Record<string, DataType>> = { Y: BYTE, S: SHORT, L: LONG, F: FLOAT, D: DOUBLE };

/** A number as it is typed, with its sign, exponent and suffix. */
export function numberLiteral(text: string): Literal {
  const [, digits = '', suffix = ''] = /^(.*?)(BD|[YSLFD]?)$/.exec(text.toUpperCase())!;
  const type = SUFFIXES[suffix] ?? (suffix === '' && digits.includes('E') ? DOUBLE : undefined);
  if (type) {
    const value = type === DOUBLE || type === FLOAT ? finite(digits, type) : narrowed(BigInt(digits), type);
    if (value !== undefined) return literal(value, type);
    throw queryError('INVALID_NUMERIC_LITERAL_RANGE', `${text} is outside the range of ${sqlName(type)}.`);
  }
  for (const integral of suffix === '' && !digits.includes('.') ? [INTEGER, LONG] : []) {
    const value = narrowed(BigInt(digits), integral);
    if (value !== undefined) return literal(value, integral);
  }
  return decimalLiteral(digits);
}

function finite(digits: string, type: DataType): number | undefined {
  if (Math.abs(Number(digits)) > (type === FLOAT ? LARGEST_FLOAT : Number.MAX_VALUE)) return undefined;
  return type === FLOAT ? parseFloat32(digits) : Number(digits);
}

function decimalLiteral(digits: string): Literal {
  const { unscaled, scale } = parseExact(digits) ?? { unscaled: 0n, scale: Infinity };
  const precision = Math.max(digitCount(unscaled) - Math.min(scale, 0), scale);
  if (precision > MAX_PRECISION) {
    throw queryError('DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION', `${digits} has more than the 38 digits of a decimal.`);
  }
  const type = decimalOf(precision, Math.max(scale, 0));
  return literal(rescale(unscaled, scale, type.scale), type);
}

const TIME_TYPES: Readonly<Record<string, DataType>> = { DATE, TIMESTAMP, TIMESTAMP_LTZ: TIMESTAMP, TIMESTAMP_NTZ };

/** `DATE '2024-01-31'`, `X'1F'`, `INTERVAL '1 day'` */
export function typedLiteral(typeWord: string, text: string): Literal {
  const word = typeWord.toUpperCase();
  const type = TIME_TYPES[word];
  if (type) {
    const value = constantTextReader(type)(text);
    if (value !== undefined) return literal(value, type);
  } else if (word === 'X') {
    const bytes = bytesOfHex(text);
    if (bytes) return literal(bytes, BINARY);
  } else if (word === 'INTERVAL') {
    const list = parseUnitList(text);
    if (list) return unitListLiteral(list);
  } else if (word === 'TIME') {
    throw unsupported('The TIME type');
  } else {
    throw queryError('UNSUPPORTED_TYPED_LITERAL', `There are no ${word} literals. Use CAST('…' AS ${word}).`);
  }
  throw queryError('INVALID_TYPED_LITERAL', `'${text}' is not a valid ${word} literal.`);
}

export interface IntervalPart {
  readonly value: string;
  readonly isQuoted: boolean;
  readonly isNegated: boolean;
  readonly unit: string;
  readonly toUnit?: string;
}

/** `INTERVAL 1 DAY 2 HOURS`, `INTERVAL '1-2' YEAR TO MONTH` */
export function intervalLiteral(parts: readonly IntervalPart[]): Literal {
  if (parts.some(({ toUnit }) => toUnit)) {
    if (parts.length === 1) return rangeLiteral(parts[0]!);
    throw queryError('_LEGACY_ERROR_TEMP_0024', 'An interval with TO has just one value.');
  }
  const terms = parts.map((part) => `${signedValue(part)} ${part.unit}`).join(' ');
  if (parts.some(({ value }) => /[a-z]/i.test(value)))
    throw queryError('_LEGACY_ERROR_TEMP_0026', `In '${terms}', only a number can stand before a unit.`);
  const list = parseUnitList(terms);
  if (!list) throw queryError('INVALID_INTERVAL_FORMAT', `'${terms}' cannot be read as an interval.`);
  return unitListLiteral(list);
}

function signedValue({ value, isNegated }: IntervalPart): string {
  if (!isNegated) return value;
  return value.startsWith('-') ? value.slice(1) : `-${value}`;
}

function rangeLiteral(part: IntervalPart): Literal {
  const { unit: start, toUnit: end } = part;
  const units: readonly unknown[] = DAY_TIME_UNITS;
  const isYearMonth = start === 'year' && end === 'month';
  if (!part.isQuoted) throw queryError('_LEGACY_ERROR_TEMP_0027', 'The value of an interval with TO needs quotes.');
  if (!isYearMonth && !(units.includes(start) && units.indexOf(start) < units.indexOf(end))) {
    throw queryError('INVALID_INTERVAL_FORMAT', `There is no interval from ${start} to ${end}.`);
  }
  const type = { kind: isYearMonth ? 'year_month' : 'day_time', start, end } as IntervalType;
  return literal(parseInterval(signedValue(part), type), type);
}

function unitListLiteral({ interval: [months, days, micros], fields }: UnitList): Literal {
  const yearMonth = (['year', 'month'] as const).filter((unit) => fields.includes(unit));
  const dayTime = DAY_TIME_UNITS.filter((unit) => fields.includes(unit));
  if (dayTime.length === 0)
    return literal(months, { kind: 'year_month', start: yearMonth[0]!, end: yearMonth.at(-1)! });
  if (yearMonth.length > 0) {
    throw queryError('_LEGACY_ERROR_TEMP_0029', 'An interval cannot mix years or months with days or smaller units.');
  }
  const total = checkedDuration(BigInt(days) * MICROS_PER_DAY + micros);
  return literal(total, { kind: 'day_time', start: dayTime[0]!, end: dayTime.at(-1)! });
}
