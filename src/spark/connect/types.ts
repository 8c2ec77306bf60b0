import { typeName } from '../../core/schema/type-names';
import {
  arrayOf,
  type DataType,
  decimalOf,
  field,
  mapOf,
  type Schema,
  type SimpleKind,
  STRING,
  structOf,
} from '../../core/schema/types';
import type { WireInterval, WireType } from './messages';

const RENAMED_KINDS: Readonly<Record<string, SimpleKind>> = {
  null: 'void',
  char: 'string',
  varChar: 'string',
  timestampNtz: 'timestamp_ntz',
  calendarInterval: 'interval',
};

function unitsOf<Unit>(units: readonly Unit[], { startField, endField }: WireInterval): { start: Unit; end: Unit } {
  return { start: units[startField ?? 0]!, end: units[endField ?? startField ?? units.length - 1]! };
}

/** Whether it holds a type that only Spark has, such as VARIANT, TIME or GEOMETRY. */
export function holdsForeignType({ kind, array, map, struct }: WireType): boolean {
  if (array) return holdsForeignType(array.elementType);
  if (map) return holdsForeignType(map.keyType) || holdsForeignType(map.valueType);
  return struct ? struct.fields.some(({ dataType }) => holdsForeignType(dataType)) : kind === undefined;
}

/** A type that only Spark has becomes string. */
export function dataTypeOf(type: WireType): DataType {
  const { kind, decimal, array, map, struct, yearMonthInterval, dayTimeInterval } = type;
  if (decimal) return decimalOf(decimal.precision ?? 10, decimal.scale ?? 0);
  if (array) return arrayOf(dataTypeOf(array.elementType), array.containsNull ?? false);
  if (map) return mapOf(dataTypeOf(map.keyType), dataTypeOf(map.valueType), map.valueContainsNull ?? false);
  if (struct) return structOf(schemaOf(type));
  if (yearMonthInterval) return { kind: 'year_month', ...unitsOf(['year', 'month'] as const, yearMonthInterval) };
  if (dayTimeInterval) {
    return { kind: 'day_time', ...unitsOf(['day', 'hour', 'minute', 'second'] as const, dayTimeInterval) };
  }
  return kind === undefined ? STRING : { kind: RENAMED_KINDS[kind] ?? (kind as SimpleKind) };
}

export function schemaOf({ struct }: WireType): Schema {
  return struct!.fields.map(({ name = '', dataType, nullable = false }) => field(name, dataTypeOf(dataType), nullable));
}

function typeJson(type: DataType): unknown {
  switch (type.kind) {
    case 'array':
      return { type: 'array', elementType: typeJson(type.element), containsNull: type.containsNull };
    case 'map': {
      const { key, value, valueContainsNull } = type;
      return { type: 'map', keyType: typeJson(key), valueType: typeJson(value), valueContainsNull };
    }
    case 'struct':
      return {
        type: 'struct',
        fields: type.fields.map(({ name, type, nullable }) => ({ name, type: typeJson(type), nullable, metadata: {} })),
      };
    default:
      return typeName(type);
  }
}

/** Spark's JSON form of a schema, which unlike DDL keeps what may be null at every level. */
export function schemaJson(schema: Schema): string {
  return JSON.stringify(typeJson(structOf(schema)));
}
