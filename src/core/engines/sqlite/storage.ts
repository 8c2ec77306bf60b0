import type { DataType } from '../../schema/types';

/**
 * How a type's values are kept in SQLite. Each form makes SQLite's own `=`, `<`, ORDER BY and GROUP BY agree
 * with Spark's:
 *
 * - `boolean`, `int` and `long` are INTEGERs. That covers dates, timestamps, intervals and unscaled decimals.
 * - `real` is a REAL, but NaN is the text `NaN`, which equals itself and sorts after every number.
 * - `text` and `binary` compare byte by byte in both.
 * - `packed` is a BLOB whose bytes sort as its value does; see packed.ts.
 */
export type Storage = 'boolean' | 'int' | 'long' | 'real' | 'text' | 'binary' | 'packed';

export function storageOf(type: DataType): Storage {
  switch (type.kind) {
    case 'boolean':
      return 'boolean';
    case 'void':
    case 'byte':
    case 'short':
    case 'integer':
    case 'date':
    case 'year_month':
      return 'int';
    case 'long':
    case 'timestamp':
    case 'timestamp_ntz':
    case 'day_time':
      return 'long';
    case 'decimal':
      return type.precision <= 18 ? 'long' : 'packed';
    case 'float':
    case 'double':
      return 'real';
    case 'string':
      return 'text';
    case 'binary':
      return 'binary';
    default:
      return 'packed';
  }
}
