import { type FiresteelError, queryError } from '../../errors';
import type { DataType } from '../../schema/types';

export const MAX_INTEGER = 2 ** 31 - 1;
export const MIN_LONG = -(2n ** 63n);
export const MAX_LONG = 2n ** 63n - 1n;

export function bitWidth({ kind }: DataType): number {
  return kind === 'byte' ? 8 : kind === 'short' ? 16 : kind === 'integer' ? 32 : 64;
}

export function fitsInteger(value: number): boolean {
  return (value | 0) === value;
}

export function fitsLong(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

/** The value as an integral type holds it, or undefined if it does not fit. */
export function narrowed(value: bigint, type: DataType): number | bigint | undefined {
  if (BigInt.asIntN(bitWidth(type), value) !== value) return undefined;
  return type.kind === 'long' ? value : Number(value);
}

export function overflow(what: string, errorClass = 'ARITHMETIC_OVERFLOW'): FiresteelError {
  return queryError(errorClass, `The result does not fit in ${what}. Use a wider type, or a try_ function for NULL.`);
}

export function checkedInteger(value: number): number {
  if (!fitsInteger(value)) throw overflow('INT');
  return value | 0;
}

export function checkedLong(value: bigint): bigint {
  if (!fitsLong(value)) throw overflow('BIGINT');
  return value;
}

export function checkedMonths(months: number): number {
  if (!fitsInteger(months)) throw overflow('an interval', 'INTERVAL_ARITHMETIC_OVERFLOW');
  return months | 0;
}

export function checkedDuration(micros: bigint): bigint {
  if (!fitsLong(micros)) throw overflow('an interval', 'INTERVAL_ARITHMETIC_OVERFLOW');
  return micros;
}

export function clampedLong(value: bigint): bigint {
  return value < MIN_LONG ? MIN_LONG : value > MAX_LONG ? MAX_LONG : value;
}

/** As the JVM narrows a double: toward zero, to the nearest end of the range, and NaN to 0. */
export function doubleToLong(value: number): bigint {
  if (Number.isFinite(value)) return clampedLong(BigInt(Math.trunc(value)));
  return value > 0 ? MAX_LONG : value < 0 ? MIN_LONG : 0n;
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}
