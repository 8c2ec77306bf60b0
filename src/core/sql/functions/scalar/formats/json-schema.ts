import {
  arrayOf,
  BOOLEAN,
  type DataType,
  decimalOf,
  DOUBLE,
  field,
  isNumeric,
  LONG,
  MAX_PRECISION,
  STRING,
  structOf,
  VOID,
} from '../../../../schema/types';
import { widerTypeOfNumbers } from '../../../types/coerce';
import { fitsLong } from '../../../types/integers';
import { digitCount } from '../../../types/parse-number';
import { isJsonArray, type JsonNode, JsonNumber, JsonObject } from './json-document';

function sortedStruct(members: Iterable<readonly [string, DataType]>): DataType {
  return structOf(
    [...members].sort(([a], [b]) => Number(a > b) - Number(a < b)).map(([name, type]) => field(name, type)),
  );
}

function merged(a: DataType, b: DataType): DataType {
  if (a.kind === 'void' || b.kind === 'void') return a.kind === 'void' ? b : a;
  if (a.kind === 'array' && b.kind === 'array') return arrayOf(merged(a.element, b.element));
  if (a.kind === 'struct' && b.kind === 'struct') {
    const types = new Map<string, DataType>();
    for (const { name, type } of [...a.fields, ...b.fields]) types.set(name, merged(types.get(name) ?? VOID, type));
    return sortedStruct(types);
  }
  if (isNumeric(a) && isNumeric(b)) return widerTypeOfNumbers(a, b)!;
  return a.kind === b.kind ? a : STRING;
}

function typeOf(node: JsonNode): DataType {
  if (isJsonArray(node)) return arrayOf(node.map(typeOf).reduce(merged, VOID));
  if (node instanceof JsonObject) return sortedStruct(node.members.map(([name, value]) => [name, typeOf(value)]));
  if (!(node instanceof JsonNumber))
    return node === null || node === '' ? VOID : typeof node === 'string' ? STRING : BOOLEAN;
  const whole = node.isWhole ? BigInt(node.text) : undefined;
  if (whole === undefined || digitCount(whole) > MAX_PRECISION) return DOUBLE;
  return fitsLong(whole) ? LONG : decimalOf(digitCount(whole), 0);
}

/** What was only ever null is a text, and a struct without fields is dropped. */
function settled(type: DataType): DataType | undefined {
  if (type.kind === 'array') {
    const element = settled(type.element);
    return element && arrayOf(element);
  }
  if (type.kind !== 'struct') return type.kind === 'void' ? STRING : type;
  const fields = type.fields.flatMap(({ name, type }) => {
    const kept = settled(type);
    return kept && name !== '' ? [field(name, kept)] : [];
  });
  return fields.length > 0 ? structOf(fields) : undefined;
}

/** The type that `schema_of_json` gives. */
export function inferJsonType(root: JsonNode): DataType {
  return settled(typeOf(root)) ?? (isJsonArray(root) ? arrayOf(structOf([])) : structOf([]));
}
