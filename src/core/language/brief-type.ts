import { typeName } from '../schema/type-names';
import type { DataType, Field } from '../schema/types';

/** A type in a few words: a struct's fields are left out. */
export function briefType(type: DataType): string {
  if (type.kind === 'array') return `array<${briefType(type.element)}>`;
  return type.kind === 'map' ? `map<${briefType(type.key)}, ${briefType(type.value)}>` : typeName(type);
}

/** What can follow a dot: the fields of a struct, or of an array's structs. */
export function fieldsOf(type: DataType): readonly Field[] {
  if (type.kind === 'array' && type.element.kind === 'struct') return type.element.fields;
  return type.kind === 'struct' ? type.fields : [];
}
