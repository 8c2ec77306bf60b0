import { compareValues } from '../values/order';
import type { Value } from '../values/value';
import type { ScanFilter } from './dataset';

/** Whether some value from `least` to `most` passes the filter. */
export function mayPass({ operator, value }: ScanFilter, least: Value, most: Value): boolean {
  if (value === null || least === null || most === null) return false;
  const [low, high] = [compareValues(least, value), compareValues(most, value)];
  return { '=': low <= 0 && high >= 0, '<': low < 0, '<=': low <= 0, '>': high > 0, '>=': high >= 0 }[operator];
}
