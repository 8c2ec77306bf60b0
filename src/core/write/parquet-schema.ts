import type { ParquetWriter } from 'hyparquet-writer';
import { FiresteelError } from '../errors';
import { sqlName, typeName } from '../schema/type-names';
import type { DataType, DecimalType, Schema } from '../schema/types';
import { refuseRepeatedNames } from './names';

type SchemaElement = ParquetWriter['schema'][number];
type Physical = Omit<SchemaElement, 'name'>;

const MICROS = { type: 'TIMESTAMP', unit: 'MICROS' } as const;

const PRIMITIVES: Partial<Record<DataType['kind'], Physical>> = {
  boolean: { type: 'BOOLEAN' },
  byte: { type: 'INT32', converted_type: 'INT_8' },
  short: { type: 'INT32', converted_type: 'INT_16' },
  integer: { type: 'INT32' },
  long: { type: 'INT64' },
  float: { type: 'FLOAT' },
  double: { type: 'DOUBLE' },
  string: { type: 'BYTE_ARRAY', converted_type: 'UTF8' },
  binary: { type: 'BYTE_ARRAY' },
  date: { type: 'INT32', converted_type: 'DATE' },
  timestamp: { type: 'INT64', converted_type: 'TIMESTAMP_MICROS', logical_type: { ...MICROS, isAdjustedToUTC: true } },
  timestamp_ntz: { type: 'INT64', logical_type: { ...MICROS, isAdjustedToUTC: false } },
  year_month: { type: 'INT32' },
  day_time: { type: 'INT64' },
};

function decimalElement({ precision, scale }: DecimalType): Physical {
  const decimal = { converted_type: 'DECIMAL', precision, scale } as const;
  if (precision <= 18) return { ...decimal, type: precision <= 9 ? 'INT32' : 'INT64' };
  return { ...decimal, type: 'FIXED_LEN_BYTE_ARRAY', type_length: Math.ceil((precision * Math.log2(10) + 1) / 8) };
}

function refusal(column: string, reason: string): FiresteelError {
  return new FiresteelError('input', `Parquet cannot hold the column \`${column}\`: ${reason}.`, { subject: column });
}

function fieldElements(fields: Schema, parent?: string): SchemaElement[] {
  return fields.flatMap(({ name, type }) => elements(name, type, parent === undefined ? name : `${parent}.${name}`));
}

/** All but a map's key is optional, as when Spark reads a file. */
function elements(name: string, type: DataType, path: string, isRequired = false): SchemaElement[] {
  const element = { name, repetition_type: isRequired ? 'REQUIRED' : 'OPTIONAL' } as const;
  switch (type.kind) {
    case 'array':
      return [
        { ...element, converted_type: 'LIST', num_children: 1 },
        { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
        ...elements('element', type.element, path),
      ];
    case 'map':
      return [
        { ...element, converted_type: 'MAP', num_children: 1 },
        { name: 'key_value', repetition_type: 'REPEATED', num_children: 2 },
        ...elements('key', type.key, path, true),
        ...elements('value', type.value, path),
      ];
    case 'struct':
      if (type.fields.length === 0) throw refusal(path, 'it is a struct with no fields');
      return [{ ...element, num_children: type.fields.length }, ...fieldElements(type.fields, path)];
    default: {
      const physical = type.kind === 'decimal' ? decimalElement(type) : PRIMITIVES[type.kind];
      if (!physical) throw refusal(path, `it has the type ${sqlName(type)}, so cast it to another`);
      return [{ ...element, ...physical }];
    }
  }
}

export function parquetSchema(schema: Schema): SchemaElement[] {
  if (schema.length === 0) throw new FiresteelError('input', 'Parquet cannot hold a table with no columns.');
  refuseRepeatedNames(schema, 'Parquet');
  return [{ name: 'spark_schema', num_children: schema.length }, ...fieldElements(schema)];
}

/** A type in the JSON that Spark keeps in a file's footer, which alone tells an interval from a number. */
export function sparkTypeJson(type: DataType): unknown {
  switch (type.kind) {
    case 'array':
      return { type: 'array', elementType: sparkTypeJson(type.element), containsNull: true };
    case 'map':
      return {
        type: 'map',
        keyType: sparkTypeJson(type.key),
        valueType: sparkTypeJson(type.value),
        valueContainsNull: true,
      };
    case 'struct':
      return {
        type: 'struct',
        fields: type.fields.map((member) => ({
          name: member.name,
          type: sparkTypeJson(member.type),
          nullable: true,
          metadata: {},
        })),
      };
    default:
      return typeName(type);
  }
}
