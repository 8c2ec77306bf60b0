import type { DataType } from '../schema/types';
import { converter } from '../sql/types/converters';
import type { Value } from '../values/value';

/** SQL's `try_cast` for a fold, so that both engines read and round a value alike. */
export function tryCaster(from: DataType, to: DataType): (value: Value) => Value {
  const convert = converter(from, to, true);
  return (value) => (value === null ? null : convert(value));
}
