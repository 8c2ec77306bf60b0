import type { BigIntColumn, Column, NumberColumn } from '../../columns/column';
import { WORD, wordsOf } from '../../columns/words';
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
type Side = typeof BEFORE | typeof AFTER;

/** Each value less `origin`. Past 2^53 two times can round to one double, but their difference keeps its sign. */
function distances(data: BigInt64Array, origin: bigint): Float64Array {
  const words = wordsOf(data);
  const [low, high] = [Number(BigInt.asUintN(32, origin)), Number(origin >> 32n)];
  const result = new Float64Array(data.length);
  for (let row = 0; row < result.length; row++) {
    result[row] = (words[2 * row + 1]! - high) * WORD + ((words[2 * row]! >>> 0) - low);
  }
  return result;
}

function sidesAround(data: Int32Array | Float64Array, cut: number, ties: Side): Uint8Array {
  const sides = new Uint8Array(data.length);
  if (ties === BEFORE) for (let row = 0; row < sides.length; row++) sides[row] = AFTER - Number(data[row]! <= cut);
  else for (let row = 0; row < sides.length; row++) sides[row] = AFTER - Number(data[row]! < cut);
  return sides;
}

/** Tells for each row on which side of a time it lies. A row at that very time is on the side `ties`. */
export function sidesOf(column: Column, type: DataType, micros: bigint, ties: Side): Uint8Array {
  const { data, nulls } = column as NumberColumn | BigIntColumn;
  // In whole units, the last value that lies before.
  const last = floorDivide(ties === BEFORE ? micros : micros - 1n, microsPerUnit(type));
  const sides =
    data instanceof BigInt64Array
      ? sidesAround(distances(data, last), 0, BEFORE)
      : isFloating(type)
        ? sidesAround(data, Number(secondsText(micros)), ties)
        : sidesAround(data, Number(last), BEFORE);
  if (nulls) for (let row = 0; row < sides.length; row++) if (nulls[row]) sides[row] = 0;
  return sides;
}
