import { FiresteelError, queryError } from '../../../../errors';
import { nearestNames } from '../../../../nearest';
import { sqlName } from '../../../../schema/type-names';
import {
  arrayOf,
  type ArrayType,
  field,
  INTEGER,
  type MapType,
  STRING,
  structOf,
  type StructType,
} from '../../../../schema/types';
import type { MapEntry, Row, Value } from '../../../../values/value';
import { constantValue } from '../../../expressions/evaluate';
import { callText, eagerCall, literal, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { someNode } from '../../../expressions/traverse';
import { coerceTo, requireOrderable } from '../../../types/coerce';
import { equality } from './comparison';

function ordinalOf({ fields }: StructType, name: string): number {
  const matches = fields.flatMap((member, at) => (member.name.toLowerCase() === name.toLowerCase() ? [at] : []));
  if (matches.length === 1) return matches[0]!;
  if (matches.length > 1) throw queryError('AMBIGUOUS_REFERENCE_TO_FIELDS', `Several fields are named ${name}.`);
  const suggestions = nearestNames(
    name,
    fields.map((member) => member.name),
  );
  const advice = suggestions[0] === undefined ? '' : ` Did you mean ${suggestions[0]}?`;
  throw new FiresteelError('query', `There is no field named ${name}.${advice}`, {
    errorClass: 'FIELD_NOT_FOUND',
    subject: name,
    suggestions,
  });
}

/** `base.name`, on a struct, an array of structs or a map. */
export function extractField(base: Expression, name: string): Expression {
  const value = subscript(base, literal(name, STRING));
  const isNamePath = base.ownName !== undefined && base.columnName === undefined;
  return isNamePath ? { ...value, columnName: undefined } : value;
}

/** `base[index]` */
export function subscript(base: Expression, index: Expression): Expression {
  const name = index.kind === 'literal' && typeof index.value === 'string' ? index.value : undefined;
  const part = partOf(base, index, name);
  return name === undefined ? part : { ...part, ownName: name, columnName: part.text };
}

function partOf(base: Expression, index: Expression, name: string | undefined): Expression {
  const { type } = base;
  if (type.kind === 'void') return { ...base, text: `${base.text}[${index.text}]` };
  if (type.kind === 'map') return mapValue(base, type, index);
  if (type.kind === 'array') {
    const { element } = type;
    return name !== undefined && element.kind === 'struct'
      ? fieldOfEach(base, type, element, name)
      : arrayItem(base, type, index);
  }
  if (type.kind !== 'struct') {
    const message = `${base.text} is ${sqlName(type)}, and only a struct, an array or a map has parts.`;
    throw queryError('INVALID_EXTRACT_BASE_FIELD_TYPE', message);
  }
  if (name === undefined)
    throw queryError('INVALID_EXTRACT_FIELD_TYPE', `A field is named by a text, not by ${index.text}.`);
  const at = ordinalOf(type, name);
  const member = type.fields[at]!;
  const args = [base, literal(at, INTEGER)];
  const spec = {
    name: 'field',
    args,
    type: member.type,
    text: `${base.text}.${name}`,
    nullable: base.nullable || member.nullable,
  };
  return strictCall(spec, (row: Row) => row[at]!);
}

function fieldOfEach(base: Expression, array: ArrayType, element: StructType, name: string): Expression {
  const at = ordinalOf(element, name);
  const member = element.fields[at]!;
  const type = arrayOf(member.type, array.containsNull || member.nullable);
  const spec = { name: 'field_of_each', args: [base, literal(at, INTEGER)], type, text: `${base.text}.${name}` };
  return strictCall(spec, (rows: readonly (Row | null)[]) => rows.map((row) => row && row[at]!));
}

/** Spark looks into `array(…)` for an element at a constant position, and trusts no other constant position. */
export function isElementNullable(
  array: Expression,
  index: Expression,
  failsPastEnd = true,
  positionOf = (at: number) => at,
): boolean {
  const at = someNode(index, ({ isLate }) => isLate === true) ? undefined : constantValue(index);
  if (at !== undefined && !index.nullable) return listedElements(array)?.[positionOf(Number(at))]?.nullable ?? true;
  const mayLackIndex = at === undefined ? index.nullable : at === null;
  return !failsPastEnd || mayLackIndex || array.nullable || (array.type as ArrayType).containsNull;
}

export function listedElements(array: Expression): readonly Expression[] | undefined {
  return array.kind === 'call' && array.name === 'array' ? array.args : undefined;
}

function arrayItem(base: Expression, type: ArrayType, index: Expression): Expression {
  const args = [base, coerceTo(index, 'integral', 'An array index')];
  const nullable = isElementNullable(base, index);
  const spec = { name: 'item', args, type: type.element, text: `${base.text}[${index.text}]`, nullable };
  return strictCall(spec, (array: Row, at: number | bigint) => {
    const item = array[typeof at === 'number' ? at : Number(BigInt.asIntN(32, at))];
    if (item !== undefined) return item;
    const message = `An array of ${array.length} elements has no index ${at}. Use get() for NULL instead.`;
    throw queryError('INVALID_ARRAY_INDEX', message);
  });
}

export function mapValue(base: Expression, type: MapType, key: Expression): Expression {
  const args = [base, requireOrderable(coerceTo(key, type.key, 'A map key'), 'A map key')];
  const isEqual = equality(type.key);
  const spec = { name: 'map_value', args, type: type.value, text: `${base.text}[${key.text}]`, nullable: true };
  return strictCall(
    spec,
    (map: readonly MapEntry[], wanted: Value) => map.find((entry) => isEqual(entry[0], wanted))?.[1] ?? null,
  );
}

export function namedStruct(names: readonly string[], values: readonly Expression[], text: string): Expression {
  const type = structOf(values.map((value, at) => field(names[at]!, value.type, value.nullable)));
  return eagerCall({ name: 'struct', args: values, type, text, nullable: false }, (row) => row);
}

/** `(a, b AS c)`. A field without a name of its own is called `col1`, `col2` and so on. */
export function structOfExpressions(values: readonly Expression[]): Expression {
  const names = values.map(({ ownName }, at) => ownName ?? `col${at + 1}`);
  const text = callText(
    'named_struct',
    values.flatMap((value, at) => [{ text: names[at]! }, value]),
  );
  return namedStruct(names, values, text);
}
