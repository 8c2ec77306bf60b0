import type { DataType, FieldPath, StructType } from '../schema/types';
import type { Row, Value } from '../values/value';
import { type Column, columnOf, columnReader } from './column';

/** The field at `path` within a column of structs; null where a struct on the way is. */
export function nestedColumn(column: Column, rowCount: number, type: DataType, path: FieldPath): Column {
  if (path.length === 0) return column;
  const positions = path.map((name) => {
    const { fields } = type as StructType;
    const position = fields.findIndex((member) => member.name === name);
    type = fields[position]!.type;
    return position;
  });
  const read = columnReader(column);
  const values = new Array<Value>(rowCount);
  for (let row = 0; row < rowCount; row++) {
    let value = read(row);
    for (const position of positions) value = value === null ? null : (value as Row)[position]!;
    values[row] = value;
  }
  return columnOf(values, type);
}
