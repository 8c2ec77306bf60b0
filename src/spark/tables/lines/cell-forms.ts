import type { ReadOptions } from '../../../core/read/dataset';
import { sqlName } from '../../../core/schema/type-names';
import type { DataType } from '../../../core/schema/types';

export function cellForm(cell: string, type: DataType, _options: ReadOptions): { value: string; isPlain: string } {
  const value = `try_cast(${cell} AS ${sqlName(type)})`;
  return { value, isPlain: `CAST(${value} AS STRING) <=> ${cell}` };
}
