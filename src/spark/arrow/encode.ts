import * as arrow from '@uwdata/flechette';
import { columnReader } from '../../core/columns/column';
import type { Batch } from '../../core/columns/table';
import { FiresteelError } from '../../core/errors';
import type { DataType, Field, Schema } from '../../core/schema/types';

const { MICROSECOND } = arrow.TimeUnit;

/** Named by position, which is how a struct's value is indexed here. Spark takes the names from the schema. */
function arrowFields(fields: readonly Field[], date: arrow.DataType): arrow.Field[] {
  return fields.map(({ type, nullable }, at) => arrow.field(String(at), arrowType(type, date), nullable));
}

function arrowType(type: DataType, date: arrow.DataType): arrow.DataType {
  switch (type.kind) {
    case 'void':
      return arrow.nullType();
    case 'boolean':
      return arrow.bool();
    case 'byte':
      return arrow.int8();
    case 'short':
      return arrow.int16();
    case 'integer':
      return arrow.int32();
    case 'long':
      return arrow.int64();
    case 'float':
      return arrow.float32();
    case 'double':
      return arrow.float64();
    case 'decimal':
      return arrow.decimal(type.precision, type.scale);
    case 'string':
      return arrow.utf8();
    case 'binary':
      return arrow.binary();
    case 'date':
      return date;
    case 'timestamp':
      return arrow.timestamp(MICROSECOND, 'UTC');
    case 'timestamp_ntz':
      return arrow.timestamp(MICROSECOND);
    case 'year_month':
      return arrow.interval(arrow.IntervalUnit.YEAR_MONTH);
    case 'day_time':
      return arrow.duration(MICROSECOND);
    case 'interval':
      throw new FiresteelError('internal', 'No file holds a calendar interval, so none can be sent.');
    case 'array':
      return arrow.list(arrow.field('element', arrowType(type.element, date), type.containsNull));
    case 'map':
      return arrow.map(
        arrow.field('key', arrowType(type.key, date), false),
        arrow.field('value', arrowType(type.value, date), type.valueContainsNull),
      );
    case 'struct':
      return arrow.struct(arrowFields(type.fields, date));
  }
}

/** The rows from `start` up to `end` as an Arrow stream. */
export function encodeBatch({ columns }: Batch, schema: Schema, start: number, end: number): Uint8Array {
  // The library builds dates from milliseconds; ours are days already, so they are built as integers.
  const built = arrowFields(schema, arrow.int32());
  const fields = arrowFields(schema, arrow.dateDay());
  const vectors = columns.map((column, at) => {
    const read = columnReader(column);
    const values = Array.from({ length: end - start }, (_, row) => read(start + row));
    return new arrow.Column([...arrow.columnFromValues(values, built[at]!.type).data], fields[at]!.type);
  });
  const table = new arrow.Table({ version: arrow.Version.V5, endianness: arrow.Endianness.Little, fields }, vectors);
  return arrow.tableToIPC(table, { format: 'stream' })!;
}
