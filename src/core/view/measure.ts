import { type DataType, isNumeric } from '../schema/types';
import type { Value } from '../values/value';
import type { Series } from './series';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** How a type can be drawn: along an axis of numbers or of time, by its distinct values, or not at all. */
export type Scale = 'number' | 'time' | 'category' | 'nested';

export function scaleOf(type: DataType): Scale {
  if (isNumeric(type)) return 'number';
  if (type.kind === 'date' || type.kind === 'timestamp' || type.kind === 'timestamp_ntz') return 'time';
  return type.kind === 'struct' || type.kind === 'array' || type.kind === 'map' ? 'nested' : 'category';
}

/** Where a value lies on its axis; a time in milliseconds. NaN for what has no place, null too. */
export function measure(value: Value, type: DataType): number {
  if (typeof value !== 'number' && typeof value !== 'bigint') return NaN;
  const number = Number(value);
  if (!Number.isFinite(number)) return NaN;
  if (type.kind === 'decimal') return number / 10 ** type.scale;
  if (type.kind === 'date') return number * DAY;
  return scaleOf(type) === 'time' ? number / 1000 : number;
}

export function measures({ at, type }: Series, rows: Uint32Array): Float64Array {
  return new Float64Array(rows).map((row) => measure(at(row), type));
}

/** Bins of equal width. Each holds its lower edge. */
export interface Bins {
  readonly start: number;
  readonly width: number;
  readonly count: number;
}

const TIME_STEPS = [1, 5, 15, 30]
  .flatMap((count) => [count * 1000, count * MINUTE])
  .concat([1, 3, 6, 12, 24, 48, 168].map((hours) => hours * 60 * MINUTE))
  .sort((a, b) => a - b);

/** About `most` bins with round edges, which cover those of `numbers` that are not NaN. */
export function binsFor(numbers: Float64Array, most: number, scale: Scale): Bins {
  let [least, greatest, isWhole] = [Infinity, -Infinity, true];
  for (const number of numbers) {
    if (number < least) least = number;
    if (number > greatest) greatest = number;
    if (number % 1) isWhole = false;
  }
  if (least > greatest) return { start: 0, width: 1, count: 0 };
  // Narrower bins than a double can tell apart would be counted wrongly.
  const finest = Math.max(isWhole ? 1 : 1e-300, Math.max(-least, greatest) * 1e-12);
  const rough = Math.max(greatest / most - least / most, least === greatest ? 1 : 0, finest);
  const unit = scale === 'time' && rough > DAY ? DAY : 1;
  const power = unit * 10 ** Math.floor(Math.log10(rough / unit));
  const steps = [...(scale === 'time' && rough > 500 ? TIME_STEPS : []), power, 2 * power, 5 * power, 10 * power];
  const width = steps.find((step) => step >= rough)!;
  const first = widthsIn(least, width);
  return { start: Math.max(-Number.MAX_VALUE, first * width), width, count: widthsIn(greatest, width) - first + 1 };
}

/** The nudge keeps 0.3 out of the bin below it, although 0.3 / 0.1 is 2.9999999999999996. */
function widthsIn(number: number, width: number): number {
  const quotient = number / width;
  return Math.floor(quotient + Math.abs(quotient) * 4 * Number.EPSILON);
}

export function binOf(number: number, { start, width }: Bins): number {
  return widthsIn(number, width) - widthsIn(start, width);
}

export interface Histogram extends Bins {
  readonly counts: readonly number[];
}

export function histogramOf(numbers: Float64Array, most: number, scale: Scale): Histogram {
  const bins = binsFor(numbers, most, scale);
  const counts = new Array<number>(bins.count).fill(0);
  for (const number of numbers) if (!Number.isNaN(number)) counts[binOf(number, bins)]!++;
  return { ...bins, counts };
}
