import { arrayOf, type ArrayType, BOOLEAN, field, INTEGER, STRING, structOf } from '../../../../schema/types';
import { compareValues, type HashKey, hashKey } from '../../../../values/order';
import type { Row, Value } from '../../../../values/value';
import { anyNullable, eagerCall, literal, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { castTo } from '../../../types/cast';
import {
  coerceTo,
  commonType,
  requireOrderable,
  requireType,
  tightestType,
  wrongArgument,
} from '../../../types/coerce';
import type { ScalarFunction } from '../../definition';
import { type Bind, constantArgument, declarer } from '../declare';
import { checkedLength } from '../text/code-points';
import { arrayOrNull, arrayTypeOf } from './maps';

const fn = declarer('array');

function keysOf(items: Row): Set<HashKey> {
  return new Set(items.map(hashKey));
}

/** The first of each group of equal elements, but for those whose keys are in `seen` already. */
export function distinct(items: Row, seen = new Set<HashKey>()): Row {
  return items
    .filter((item) => seen.size < seen.add(hashKey(item)).size)
    .map((item) => (Object.is(item, -0) ? 0 : item));
}

function intersection(left: Row, right: Row): Row {
  const keys = keysOf(right);
  return distinct(left.filter((item) => keys.has(hashKey(item))));
}

/** Casts two arrays so that their elements have one type. */
function alignArrays(name: string, arrays: readonly Expression[]): Expression[] {
  const types = arrays.map((array) => arrayTypeOf(requireOrderable(array, name), name));
  const element = commonType(
    types.map((type) => type.element),
    name,
    tightestType,
  );
  return arrays.map((array, at) => castTo(array, arrayOf(element, types[at]!.containsNull)));
}

function setOperation(
  containsNull: (left: boolean, right: boolean) => boolean,
  compute: (left: Row, right: Row) => Row,
): Bind {
  return ({ name }, ...arrays) => {
    const args = alignArrays(name, arrays);
    const [left, right] = args.map(({ type }) => type) as [ArrayType, ArrayType];
    return strictCall(
      { name, args, type: arrayOf(left.element, containsNull(left.containsNull, right.containsNull)) },
      compute,
    );
  };
}

const overlap: Bind = ({ name }, ...arrays) => {
  const args = alignArrays(name, arrays);
  const nullable = anyNullable(args) || args.some(({ type }) => (type as ArrayType).containsNull);
  return strictCall({ name, args, type: BOOLEAN, nullable }, (left: Row, right: Row) => {
    if (intersection(left, right).some((item) => item !== null)) return true;
    return left.length > 0 && right.length > 0 && (left.includes(null) || right.includes(null)) ? null : false;
  });
};

const sort: Bind = ({ name }, array, ascending = literal(true, BOOLEAN)) => {
  const { type } = requireOrderable(arrayOrNull(array, name), name);
  constantArgument(requireType(ascending, BOOLEAN, name), name);
  return strictCall({ name, args: [array, ascending], type }, (items: Row, isAscending: boolean) =>
    items.toSorted(isAscending ? compareValues : (a, b) => compareValues(b, a)),
  );
};

const join: Bind = ({ name }, array, ...texts) => {
  const args = [coerceTo(array, arrayOf(STRING), name), ...texts.map((text) => requireType(text, STRING, name))];
  return strictCall({ name, args, type: STRING }, (items: readonly (string | null)[], glue: string, forNull?: string) =>
    items.flatMap((item) => item ?? forNull ?? []).join(glue),
  );
};

const flatten: Bind = ({ name }, arrays) => {
  const { element, containsNull } = arrayTypeOf(arrays, name);
  if (element.kind !== 'array') throw wrongArgument(arrays, 'an array of arrays', name);
  return strictCall(
    { name, args: [arrays], type: element, nullable: arrays.nullable || containsNull },
    (rows: readonly (Row | null)[]) => (rows.includes(null) ? null : rows.flat()),
  );
};

const repeat: Bind = ({ name }, value, count) => {
  const args = [value, requireType(count, INTEGER, name)];
  return eagerCall(
    { name, args, type: arrayOf(value.type, value.nullable), nullable: args[1]!.nullable },
    ([item, times]) => (times === null ? null : new Array<Value>(checkedLength(times as number)).fill(item!)),
  );
};

const zip: Bind = ({ name }, ...arrays) => {
  const fields = arrays.map((array, at) => field(array.ownName ?? String(at), arrayOrNull(array, name).type.element));
  return strictCall({ name, args: arrays, type: arrayOf(structOf(fields), false) }, (...rows: Row[]) =>
    Array.from({ length: Math.max(0, ...rows.map((row) => row.length)) }, (_, at) =>
      rows.map((row) => row[at] ?? null),
    ),
  );
};

const withoutRepeats: Bind = ({ name }, array) => {
  const arg = requireOrderable(arrayOrNull(array, name), name);
  return strictCall({ name, args: [arg], type: arg.type }, (items: Row) => distinct(items));
};

const compact: Bind = ({ name }, array) =>
  strictCall({ name, args: [array], type: arrayOf(arrayOrNull(array, name).type.element, false) }, (items: Row) =>
    items.filter((item) => item !== null),
  );

export const ARRAY_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'array_distinct(array)',
    'The array without repeats.',
    ['array_distinct(array(2, 1, 2))', '[2, 1]'],
    withoutRepeats,
  ),
  fn('array_compact(array)', 'The array without nulls.', ['array_compact(array(1, NULL, 2))', '[1, 2]'], compact),
  fn(
    'array_union(a, b)',
    'The elements of either array, each once.',
    ['array_union(array(1, 2), array(2, 3))', '[1, 2, 3]'],
    setOperation(
      (left, right) => left || right,
      (left, right) => distinct([...left, ...right]),
    ),
  ),
  fn(
    'array_intersect(a, b)',
    'The elements of both arrays, each once.',
    ['array_intersect(array(1, 2), array(2, 3))', '[2]'],
    setOperation((left, right) => left && right, intersection),
  ),
  fn(
    'array_except(a, b)',
    'The elements of the first array that the second lacks, each once.',
    ['array_except(array(1, 2), array(2, 3))', '[1]'],
    setOperation(
      (left) => left,
      (left, right) => distinct(left, keysOf(right)),
    ),
  ),
  fn(
    'arrays_overlap(a, b)',
    'Whether two arrays share an element.',
    ['arrays_overlap(array(1, 2), array(2, 3))', 'true'],
    overlap,
  ),
  fn(
    'sort_array(array[, ascending])',
    'The elements in order, with null as the smallest.',
    ['sort_array(array(2, NULL, 3), false)', '[3, 2, NULL]'],
    sort,
  ),
  fn(
    'array_join(array, separator[, forNull])',
    'The elements as one text; nulls are skipped or replaced.',
    ["array_join(array('a', NULL, 'b'), '-', '?')", 'a-?-b'],
    join,
  ),
  fn(
    'flatten(arrays)',
    'One array from an array of arrays.',
    ['flatten(array(array(1), array(2, 3)))', '[1, 2, 3]'],
    flatten,
  ),
  fn(
    'array_repeat(value, count)',
    'An array that holds the value so many times.',
    ["array_repeat('x', 2)", '[x, x]'],
    repeat,
  ),
  fn(
    'arrays_zip([array, ...])',
    'An array of structs, the nth of which holds the nth element of each array.',
    ["arrays_zip(array(1, 2), array('a'))", '[{1, a}, {2, NULL}]'],
    zip,
  ),
];
