import { isIntegral, TIMESTAMP } from '../schema/types';
import type { Series } from './series';

const TIME_NAME = /(^|[._])(time|timestamp|ts|epoch|at|date)(_m?s)?$/i;
/** From 1980 to 2100, in seconds. */
const PLAUSIBLE = { least: 315_532_800, most: 4_102_444_800 };
const UNITS_PER_SECOND = [1, 1000];
const SAMPLED_ROWS = 100;

/** Logs keep their time as Unix seconds or milliseconds. Such a column is drawn as time; any other stays as it is. */
export function asTimeIfUnix(series: Series, rowCount: number): Series {
  if (!isIntegral(series.type) || !TIME_NAME.test(series.name)) return series;
  const sample = Array.from({ length: Math.min(rowCount, SAMPLED_ROWS) }, (_, row) => series.at(row));
  const numbers = sample.filter((value) => value !== null).map(Number);
  const isIn = (units: number): boolean =>
    numbers.every((number) => number / units >= PLAUSIBLE.least && number / units <= PLAUSIBLE.most);
  const units = numbers.length > 0 ? UNITS_PER_SECOND.find(isIn) : undefined;
  if (units === undefined) return series;
  const micros = BigInt(1_000_000 / units);
  const at = (row: number): bigint | null => {
    const value = series.at(row) as number | bigint | null;
    return value === null ? null : BigInt(value) * micros;
  };
  return { name: series.name, type: TIMESTAMP, at };
}
