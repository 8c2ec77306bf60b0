// One schema for files whose schemas differ, as they do when a table has grown.
import { sameType } from '../../schema/type-names';
import {
  arrayOf,
  type DataType,
  decimalOf,
  DOUBLE,
  field,
  type Field,
  isFloating,
  isIntegral,
  mapOf,
  MAX_PRECISION,
  structOf,
} from '../../schema/types';
import type { MapEntry, Row, Value } from '../../values/value';

const INTEGRALS = ['byte', 'short', 'integer', 'long'];

/** Two types of one field that no type holds both of. */
export class Conflict extends Error {
  readonly path: string[] = [];

  constructor(readonly types: readonly [DataType, DataType]) {
    super();
  }
}

export const positionOf = (fields: readonly Field[], name: string): number =>
  fields.findIndex((member) => member.name.toLowerCase() === name.toLowerCase());

function mergedFields(known: readonly Field[], added: readonly Field[]): Field[] {
  const fields = [...known];
  for (const { name, type } of added) {
    const at = positionOf(fields, name);
    try {
      if (at < 0) fields.push(field(name, type));
      else fields[at] = field(fields[at]!.name, mergedType(fields[at]!.type, type));
    } catch (error) {
      if (error instanceof Conflict) error.path.unshift(name);
      throw error;
    }
  }
  return fields;
}

/** Widens only where no value changes. */
export function mergedType(a: DataType, b: DataType): DataType {
  if (sameType(a, b)) return a;
  if (a.kind === 'struct' && b.kind === 'struct') return structOf(mergedFields(a.fields, b.fields));
  if (a.kind === 'array' && b.kind === 'array') return arrayOf(mergedType(a.element, b.element));
  if (a.kind === 'map' && b.kind === 'map') return mapOf(mergedType(a.key, b.key), mergedType(a.value, b.value));
  if (a.kind === 'void' || b.kind === 'void') return a.kind === 'void' ? b : a;
  if (isIntegral(a) && isIntegral(b)) return INTEGRALS.indexOf(a.kind) > INTEGRALS.indexOf(b.kind) ? a : b;
  if ([a, b].every((type) => isFloating(type) || (isIntegral(type) && type.kind !== 'long'))) return DOUBLE;
  if (a.kind === 'decimal' && b.kind === 'decimal') {
    const scale = Math.max(a.scale, b.scale);
    const precision = Math.max(a.precision - a.scale, b.precision - b.scale) + scale;
    if (precision <= MAX_PRECISION) return decimalOf(precision, scale);
  }
  throw new Conflict([a, b]);
}

/** From a file's type to the one that it was merged into. */
export function widener(from: DataType, to: DataType): (value: Value) => Value {
  const widen = nonNullWidener(from, to);
  return (value) => (value === null ? null : widen(value));
}

function nonNullWidener(from: DataType, to: DataType): (value: Value) => Value {
  if (from.kind === 'struct' && to.kind === 'struct') {
    const members = to.fields.map(({ name, type }) => {
      const at = positionOf(from.fields, name);
      const widen = at < 0 ? undefined : widener(from.fields[at]!.type, type);
      return (row: Row) => (widen ? widen(row[at]!) : null);
    });
    return (row) => members.map((member) => member(row as Row));
  }
  if (from.kind === 'array' && to.kind === 'array') {
    const widen = widener(from.element, to.element);
    return (elements) => (elements as Row).map(widen);
  }
  if (from.kind === 'map' && to.kind === 'map') {
    const [key, value] = [widener(from.key, to.key), widener(from.value, to.value)];
    return (entries) => (entries as readonly MapEntry[]).map((entry) => [key(entry[0]), value(entry[1])]);
  }
  if (from.kind === 'decimal' && to.kind === 'decimal')
    return (value) => (value as bigint) * 10n ** BigInt(to.scale - from.scale);
  return to.kind === 'long' ? (value) => BigInt(value as number) : (value) => value;
}
