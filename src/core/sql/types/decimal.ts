import { queryError } from '../../errors';
import { sqlName } from '../../schema/type-names';
import { type DataType, decimalOf, type DecimalType, MAX_PRECISION } from '../../schema/types';
import { decimalText } from '../../values/number-text';
import { absolute } from './integers';

const POWERS_OF_TEN: bigint[] = [];

export function powerOfTen(exponent: number): bigint {
  return (POWERS_OF_TEN[exponent] ??= 10n ** BigInt(exponent));
}

/** Rounds a half away from zero. */
export function divideHalfUp(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  if (2n * absolute(a % b) < absolute(b)) return quotient;
  return a < 0n === b < 0n ? quotient + 1n : quotient - 1n;
}

export function divideHalfEven(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return 2n * absolute(a % b) === absolute(b) && quotient % 2n === 0n ? quotient : divideHalfUp(a, b);
}

export function rescale(unscaled: bigint, from: number, to: number): bigint {
  if (from === to) return unscaled;
  return to > from ? unscaled * powerOfTen(to - from) : divideHalfUp(unscaled, powerOfTen(from - to));
}

export function boundedDecimal(precision: number, scale: number): DecimalType {
  return decimalOf(Math.min(precision, MAX_PRECISION), Math.min(scale, MAX_PRECISION));
}

/** The type of an arithmetic result: past 38 digits it gives up fraction digits, but keeps six. */
export function adjustedDecimal(precision: number, scale: number): DecimalType {
  if (precision <= MAX_PRECISION) return decimalOf(precision, scale);
  return decimalOf(MAX_PRECISION, Math.max(MAX_PRECISION - (precision - scale), Math.min(scale, 6)));
}

export function wholeDigits({ precision, scale }: DecimalType): number {
  return precision - scale;
}

/** The type that holds both. Past 38 digits it gives up fraction digits. */
export function widerDecimal(a: DecimalType, b: DecimalType): DecimalType {
  const whole = Math.max(wholeDigits(a), wholeDigits(b));
  const scale = Math.min(Math.max(a.scale, b.scale), MAX_PRECISION - whole);
  return decimalOf(whole + scale, scale);
}

export function holdsDecimal(wide: DecimalType, narrow: DecimalType): boolean {
  return wholeDigits(wide) >= wholeDigits(narrow) && wide.scale >= narrow.scale;
}

const DECIMAL_FORMS: Partial<Record<DataType['kind'], DecimalType>> = {
  boolean: decimalOf(1, 0),
  byte: decimalOf(3, 0),
  short: decimalOf(5, 0),
  integer: decimalOf(10, 0),
  long: decimalOf(20, 0),
  float: decimalOf(14, 7),
  double: decimalOf(30, 15),
};

/** The decimal type that Spark takes a value of `type` for. */
export function decimalFor(type: DataType): DecimalType {
  return type.kind === 'decimal' ? type : (DECIMAL_FORMS[type.kind] ?? decimalOf(MAX_PRECISION, 18));
}

export function checkedDecimal(unscaled: bigint, type: DecimalType): bigint {
  if (absolute(unscaled) < powerOfTen(type.precision)) return unscaled;
  const message = `${decimalText(unscaled, type.scale)} does not fit in ${sqlName(type)}.`;
  throw queryError('NUMERIC_VALUE_OUT_OF_RANGE', message);
}

export function decimalToDouble(unscaled: bigint, scale: number): number {
  const rounded = Number(unscaled);
  // Both operands are exact here, so the quotient is the nearest double.
  if (scale <= 22 && Number.isSafeInteger(rounded)) return rounded / Number(powerOfTen(scale));
  return Number(`${unscaled}e-${scale}`);
}
