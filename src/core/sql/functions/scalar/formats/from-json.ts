import { type DataType, isFloating, isIntegral, type StructType } from '../../../../schema/types';
import { bytesOfString } from '../../../../values/bytes';
import { MICROS_PER_SECOND } from '../../../../values/calendar';
import type { Value } from '../../../../values/value';
import { orNull } from '../../../expressions/build';
import { narrowed } from '../../../types/integers';
import { compactJson, isJsonArray, type JsonNode, JsonNumber, JsonObject, parseJson } from './json-document';
import { fieldReader, type FormatOptions, malformedHandler } from './options';

/** A field that does not fit its type becomes null, and the rest of its struct is kept. */
interface Outcome {
  isPartial: boolean;
}

/** Gives undefined for a node that does not fit the type. */
type NodeReader = (node: JsonNode, outcome: Outcome) => Value | undefined;

function atomReader(type: DataType, options: FormatOptions): (node: JsonNode) => Value | undefined {
  if (type.kind === 'string') return (node) => (typeof node === 'string' ? node : compactJson(node));
  if (type.kind === 'boolean') return (node) => (typeof node === 'boolean' ? node : undefined);
  if (type.kind === 'binary') return (node) => (typeof node === 'string' ? strictBase64(node) : undefined);
  if (type.kind === 'void') return () => null;
  const read = fieldReader(type, options);
  const fromText = (text: string): Value | undefined => orNull(() => read(text) ?? null)() ?? undefined;
  return (node) => {
    if (typeof node === 'string') {
      if (isFloating(type)) return /^(?:NaN|[+-]?Infinity|[+-]INF)$/.test(node) ? fromText(node) : undefined;
      // Spark 1.5 wrote a date as its count of days.
      if (type.kind === 'date' && /^-?\d{1,9}$/.test(node)) return fromText(node) ?? Number(node);
      return isIntegral(type) ? undefined : fromText(type.kind === 'decimal' ? node.replaceAll(',', '') : node);
    }
    if (!(node instanceof JsonNumber)) return undefined;
    if (isFloating(type) || type.kind === 'decimal') return fromText(node.text);
    if (!node.isWhole) return undefined;
    const whole = BigInt(node.text);
    if (type.kind === 'timestamp') return BigInt.asIntN(64, whole * MICROS_PER_SECOND);
    // Spark's JSON library takes an unsigned byte too.
    if (type.kind === 'byte' && whole >= 0n && whole < 256n) return Number(BigInt.asIntN(8, whole));
    return isIntegral(type) ? narrowed(whole, type) : undefined;
  };
}

function strictBase64(text: string): Uint8Array | undefined {
  const isValid = text.length % 4 === 0 && /^[A-Za-z\d+/]+={0,2}$/.test(text);
  return isValid || text === '' ? bytesOfString(atob(text)) : undefined;
}

function structReader({ fields }: StructType, options: FormatOptions): NodeReader {
  const members = new Map(fields.map(({ name, type }, at) => [name, { at, read: nodeReader(type, options) }]));
  return (node, outcome) => {
    if (!(node instanceof JsonObject)) return undefined;
    const row = new Array<Value>(fields.length).fill(null);
    for (const [name, child] of node.members) {
      const member = members.get(name);
      const value = member ? member.read(child, outcome) : null;
      if (value === undefined) outcome.isPartial = true;
      else if (member) row[member.at] = value;
    }
    return row;
  };
}

function presentNodeReader(type: DataType, options: FormatOptions): NodeReader {
  if (type.kind === 'struct') return structReader(type, options);
  if (type.kind !== 'array' && type.kind !== 'map') return atomReader(type, options);
  const read = nodeReader(type.kind === 'array' ? type.element : type.value, options);
  const readAll = (nodes: readonly JsonNode[], outcome: Outcome): Value[] | undefined => {
    const values = nodes.map((node) => read(node, outcome));
    return values.every((value) => value !== undefined) ? values : undefined;
  };
  if (type.kind === 'array') return (node, outcome) => (isJsonArray(node) ? readAll(node, outcome) : undefined);
  return (node, outcome) =>
    node instanceof JsonObject
      ? readAll(
          node.members.map((member) => member[1]),
          outcome,
        )?.map((value, at) => [node.members[at]![0], value])
      : undefined;
}

function nodeReader(type: DataType, options: FormatOptions): NodeReader {
  const read = presentNodeReader(type, options);
  return (node, outcome) => (node === null ? null : read(node, outcome));
}

/** Reads a JSON text as a struct, an array or a map. */
export function jsonReader(type: DataType, options: FormatOptions): (text: string) => Value {
  const read = presentNodeReader(type, options);
  const onMalformed = malformedHandler('from_json', type, options);
  const wrapsObject = type.kind === 'array' && type.element.kind === 'struct';
  return (text) => {
    if (/^[ \t\r\n]*$/.test(text)) return null;
    const root = parseJson(text, 'typed') ?? null;
    const outcome = { isPartial: false };
    const value = read(wrapsObject && root instanceof JsonObject ? [root] : root, outcome);
    return value === undefined || outcome.isPartial ? onMalformed(text, value ?? null) : value;
  };
}
