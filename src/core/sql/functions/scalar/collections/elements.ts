import { queryError } from '../../../../errors';
import { arrayOf, BOOLEAN, type DataType, INTEGER, isIntegral, LONG } from '../../../../schema/types';
import { compareValues } from '../../../../values/order';
import type { Row, Value } from '../../../../values/value';
import { anyNullable, callText, eagerCall, respelled, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { castTo } from '../../../types/cast';
import {
  coerceTo,
  commonType,
  requireOrderable,
  requireType,
  tightestType,
  widerTypeOfNumbers,
  wrongArgument,
} from '../../../types/coerce';
import type { ScalarFunction } from '../../definition';
import { type Bind, declarer, invalidParameter } from '../declare';
import { isElementNullable, listedElements, mapValue } from '../operators/access';
import { equality } from '../operators/comparison';
import { checkedLength } from '../text/code-points';
import { arrayOrNull, arrayTypeOf, withKey } from './maps';

const fn = declarer('array');

interface ArrayAndElement {
  readonly args: [array: Expression, element: Expression];
  readonly type: DataType;
  readonly containsNull: boolean;
}

/** Here alone, a whole number and a float meet as a float. */
function elementType(a: DataType, b: DataType): DataType | undefined {
  const float = [a, b].find(({ kind }) => kind === 'float');
  return float && [a, b].some(isIntegral) ? float : tightestType(a, b);
}

/** Brings an array's elements and one more value to one type. */
function withElement(name: string, array: Expression, value: Expression, combine = elementType): ArrayAndElement {
  const { element, containsNull } = arrayTypeOf(array, name);
  const type = commonType([element, value.type], name, combine);
  return { args: [castTo(array, arrayOf(type, containsNull)), castTo(value, type)], type, containsNull };
}

function indexArgument(index: Expression, name: string): Expression {
  if (!isIntegral(index.type) || index.type.kind === 'long') throw wrongArgument(index, 'INT', name);
  return castTo(index, INTEGER);
}

const contains: Bind = ({ name }, array, value) => {
  if (value.type.kind === 'void') throw wrongArgument(value, 'a value that has a type', name);
  const { args, type, containsNull } = withElement(name, requireOrderable(array, name), value, widerTypeOfNumbers);
  const isEqual = equality(type);
  const nullable = containsNull || anyNullable(args);
  return strictCall(
    { name, args, type: BOOLEAN, nullable },
    (items: Row, wanted: Value) => items.some((item) => isEqual(item, wanted)) || (items.includes(null) ? null : false),
  );
};

const position: Bind = ({ name }, array, value) => {
  const { args, type } = withElement(name, requireOrderable(array, name), value);
  const isEqual = equality(type);
  return strictCall({ name, args, type: LONG }, (items: Row, wanted: Value) =>
    BigInt(items.findIndex((item) => isEqual(item, wanted)) + 1),
  );
};

const remove: Bind = ({ name }, array, value) => {
  const { args } = withElement(name, array, value);
  const isEqual = equality(requireOrderable(args[1], name).type);
  return strictCall({ name, args, type: args[0].type }, (items: Row, unwanted: Value) =>
    items.filter((item) => !isEqual(item, unwanted)),
  );
};

function adding(add: (items: Row, value: Value) => Row): Bind {
  return ({ name }, array, value) => {
    const { args, type } = withElement(name, array, value);
    return eagerCall(
      { name, args, type: arrayOf(type), nullable: array.nullable },
      ([items, item]) => items! && add(items as Row, item!),
    );
  };
}

function zeroIndex(name: string): Error {
  return queryError('INVALID_INDEX_OF_ZERO', `${name} counts from 1, or from -1 at the end.`);
}

/** A position past either end is reached with nulls. */
function inserted(items: Row, at: number, item: Value): Row {
  if (at === 0) throw zeroIndex('array_insert');
  const gap = new Array<Value>(checkedLength(Math.abs(at) - items.length - 1)).fill(null);
  const padded = at > 0 ? [...items, ...gap] : [...gap, ...items];
  return padded.toSpliced(at > 0 ? at - 1 : padded.length + at + 1, 0, item);
}

const insert: Bind = ({ name }, array, at, value) => {
  const {
    args: [items, item],
    type,
  } = withElement(name, array, value);
  const args = [items, indexArgument(at, name), item];
  return eagerCall(
    { name, args, type: arrayOf(type), nullable: array.nullable || at.nullable },
    ([row, index, added]) => (row === null || index === null ? null : inserted(row as Row, index as number, added!)),
  );
};

const elementAt: Bind = ({ name }, collection, index) => {
  const text = callText(name, [collection, index]);
  if (collection.type.kind === 'map') {
    const [map, key] = withKey(name, collection, index, tightestType);
    return respelled(mapValue(map, map.type as typeof collection.type, key), text);
  }
  const { element } = arrayTypeOf(collection, name);
  const args = [collection, indexArgument(index, name)];
  const isTry = name.startsWith('try_');
  const count = listedElements(collection)?.length ?? 0;
  const nullable = isElementNullable(collection, args[1]!, !isTry, (at) => (at < 0 ? count + at : at - 1));
  return strictCall({ name, args, type: element, nullable }, (items: Row, at: number) => {
    if (at === 0) throw zeroIndex(name);
    const item = items.at(at > 0 ? at - 1 : at);
    if (item !== undefined || isTry) return item ?? null;
    const message = `An array of ${items.length} elements has no position ${at}. Use try_element_at to get NULL instead.`;
    throw queryError('INVALID_ARRAY_INDEX_IN_ELEMENT_AT', message);
  });
};

const get: Bind = ({ name }, array, index) => {
  const args = [array, coerceTo(index, INTEGER, name)];
  return strictCall(
    {
      name,
      args,
      type: arrayTypeOf(array, name).element,
      nullable: isElementNullable(array, args[1]!, false),
    },
    (items: Row, at: number) => items[at] ?? null,
  );
};

const slice: Bind = ({ name }, array, ...bounds) => {
  const args = [arrayOrNull(array, name), ...bounds.map((bound) => coerceTo(bound, INTEGER, name))];
  return strictCall({ name, args, type: args[0]!.type }, (items: Row, start: number, length: number) => {
    if (start === 0 || length < 0) throw invalidParameter(name, 'the start cannot be 0, nor the length negative');
    const from = start > 0 ? start - 1 : items.length + start;
    return from < 0 ? [] : items.slice(from, from + length);
  });
};

function extreme(sign: 1 | -1): Bind {
  return ({ name }, array) => {
    const type = requireOrderable(arrayOrNull(array, name), name).type.element;
    return strictCall({ name, args: [array], type, nullable: true }, (items: Row) => extremeOf(items, sign));
  };
}

/** The largest for 1 and the smallest for -1, skipping nulls. */
export function extremeOf(values: Row, sign: 1 | -1): Value {
  let best: Value = null;
  for (const value of values) {
    if (best === null || (value !== null && sign * compareValues(value, best) > 0)) best = value;
  }
  return best;
}

const size: Bind = ({ name }, collection) => {
  const arg = requireType(collection, name === 'array_size' ? 'array' : ['array', 'map'], name);
  return strictCall({ name, args: [arg], type: INTEGER }, (items: Row) => items.length);
};

export const ELEMENT_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'size|cardinality(collection)',
    'The number of elements in an array or of entries in a map.',
    ["size(map('a', 1))", '1'],
    size,
  ),
  fn('array_size(array)', 'The number of elements.', ['array_size(array(1, NULL))', '2'], size),
  fn(
    'element_at(collection, key)',
    "An array's element, counted from 1 or from -1 at the end, or a map's value.",
    ['element_at(array(10, 20, 30), -1)', '30'],
    elementAt,
  ),
  fn(
    'try_element_at(collection, key)',
    'As `element_at`, but null past the ends.',
    ['try_element_at(array(10), 2)', 'NULL'],
    elementAt,
  ),
  fn('get(array, index)', 'An element, counted from 0, or null past the ends.', ['get(array(10, 20), 1)', '20'], get),
  fn(
    'slice(array, start, length)',
    'The elements from a position, counted from 1 or from -1 at the end.',
    ['slice(array(1, 2, 3, 4), 2, 2)', '[2, 3]'],
    slice,
  ),
  fn(
    'array_contains(array, value)',
    'Whether the value is an element.',
    ["array_contains(array('a', 'b'), 'b')", 'true'],
    contains,
  ),
  fn(
    'array_position(array, value)',
    'Where the value first occurs, from 1; 0 if nowhere.',
    ["array_position(array('a', 'b'), 'b')", '2'],
    position,
  ),
  fn(
    'array_remove(array, value)',
    'The array without the elements that equal the value.',
    ['array_remove(array(1, 2, 1), 1)', '[2]'],
    remove,
  ),
  fn(
    'array_append(array, value)',
    'The array with the value at its end.',
    ['array_append(array(1), 2)', '[1, 2]'],
    adding((items, item) => [...items, item]),
  ),
  fn(
    'array_prepend(array, value)',
    'The array with the value at its start.',
    ['array_prepend(array(1), 2)', '[2, 1]'],
    adding((items, item) => [item, ...items]),
  ),
  fn(
    'array_insert(array, pos, value)',
    'The array with the value at a position, counted from 1 or from -1 at the end.',
    ['array_insert(array(1, 3), 2, 2)', '[1, 2, 3]'],
    insert,
  ),
  fn('array_max(array)', 'The largest element, skipping nulls.', ['array_max(array(3, NULL, 8))', '8'], extreme(1)),
  fn('array_min(array)', 'The smallest element, skipping nulls.', ['array_min(array(3, NULL, 8))', '3'], extreme(-1)),
];
