import type { BigIntColumn, Column, NumberColumn } from '../../columns/column';
import { numbersOf } from '../../engines/stream/numbers';
import { type DataType, isFloating, isIntegral } from '../../schema/types';
import { floorDivide, MICROS_PER_DAY, MICROS_PER_SECOND } from '../../values/calendar';
import { decimalText } from '../../values/number-text';
import { timestampText } from '../../values/time-text';

function secondsText(micros: bigint): string {
  return decimalText(micros, 6).replace(/\.?0*$/, '');
}

/** The microseconds that 1 stands for in a time column. */
export function microsPerUnit(type: DataType): bigint {
  if (isIntegral(type) || isFloating(type)) return MICROS_PER_SECOND;
  return type.kind === 'date' ? MICROS_PER_DAY : 1n;
}

/** A time as a literal that compares with a column of this type. */
export function timeLiteral(micros: bigint, type: DataType): string {
  if (microsPerUnit(type) === MICROS_PER_SECOND) return secondsText(micros);
  return `${type.kind === 'timestamp_ntz' ? 'TIMESTAMP_NTZ' : 'TIMESTAMP'} '${timestampText(micros)}'`;
}

/** A row with no time is on neither side. */
export const BEFORE = 1;
export const AFTER = 2;

/** Tells for each row on which side of a time it lies. A row at that very time is on the side `ties`. */
export function sidesOf(
  column: Column,
  type: DataType,
  micros: bigint,
  ties: typeof BEFORE | typeof AFTER,
): Uint8Array {
  const unit = microsPerUnit(type);
  // In whole units, the last value that lies before.
  const whole = floorDivide(ties === BEFORE ? micros : micros - 1n, unit);
  const last = isFloating(type) ? Number(secondsText(micros)) : Number(whole);
  const isTieAfter = isFloating(type) && ties === AFTER;
  const { data, nulls } = numbersOf(column);
  const exact = (column as NumberColumn | BigIntColumn).data;
  const sides = new Uint8Array(data.length);
  for (let row = 0; row < sides.length; row++) {
    if (nulls?.[row]) continue;
    const value = data[row]!;
    // Past 2^53 two times can round to one double.
    const isBefore = value === last ? !isTieAfter && (isFloating(type) || exact[row]! <= whole) : value < last;
    sides[row] = isBefore ? BEFORE : AFTER;
  }
  return sides;
}
