import { type DataType, isNumeric } from '../schema/types';
import type { Value } from '../values/value';
import type { Series } from './series';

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
  if (type.kind === 'date') return number * 86_400_000;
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

const MINUTE = 60_000;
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
  const rough = Math.max(greatest / most - least / most, isWhole ? 1 : 0) || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const steps = [...(scale === 'time' ? TIME_STEPS : []), power, 2 * power, 5 * power, 10 * power];
  const width = steps.find((step) => step >= rough)!;
  const start = Math.floor(least / width) * width;
  return { start, width, count: Math.max(0, Math.floor(greatest / width - start / width)) + 1 };
}

export function binOf(number: number, { start, width, count }: Bins): number {
  return Math.max(0, Math.min(count - 1, Math.floor(number / width - start / width)));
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
