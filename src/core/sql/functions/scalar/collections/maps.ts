import { queryError } from '../../../../errors';
import {
  arrayOf,
  type ArrayType,
  BOOLEAN,
  containsType,
  type DataType,
  field,
  mapOf,
  type MapType,
  STRING,
  structOf,
} from '../../../../schema/types';
import { type HashKey, hashKey } from '../../../../values/order';
import type { MapEntry, Row, Value } from '../../../../values/value';
import { anyNullable, eagerCall, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { castTo } from '../../../types/cast';
import {
  commonType,
  requireOrderable,
  requireType,
  typeMismatch,
  unify,
  widerTypeOfNumbers,
  wrongArgument,
} from '../../../types/coerce';
import type { ScalarFunction } from '../../definition';
import { type Bind, declarer, wrongArgumentCount } from '../declare';
import { equality } from '../operators/comparison';

const fn = declarer('map');

export type MapValue = readonly MapEntry[];

/** Refuses a null key and a repeated one. */
export function checkedMap(entries: MapValue): MapValue {
  const seen = new Set<HashKey>();
  return entries.map((entry) => {
    const key = hashKey(entry[0]);
    if (key === null) throw queryError('NULL_MAP_KEY', 'A map cannot have a null key.');
    if (seen.has(key)) throw queryError('DUPLICATED_MAP_KEY', 'A map cannot have the same key twice.');
    seen.add(key);
    return Object.is(key, -0) ? [0, entry[1]] : entry;
  });
}

export function checkedMapType(key: DataType, value: DataType, valueContainsNull: boolean): MapType {
  if (containsType(key, ({ kind }) => kind === 'map')) throw typeMismatch('The key of a map cannot hold a map.');
  return mapOf(key, value, valueContainsNull);
}

export function arrayOrNull(array: Expression, functionName: string): Expression & { type: ArrayType } {
  return requireType(array, 'array', functionName) as Expression & { type: ArrayType };
}

/** Like `arrayTypeOf`, this refuses a bare `NULL`. */
export function mapTypeOf(map: Expression, functionName: string): MapType {
  if (map.type.kind !== 'map') throw wrongArgument(map, 'a map', functionName);
  return map.type;
}

export function arrayTypeOf(array: Expression, functionName: string): ArrayType {
  if (array.type.kind !== 'array') throw wrongArgument(array, 'an array', functionName);
  return array.type;
}

const createMap: Bind = ({ name }, ...given) => {
  if (given.length % 2) throw wrongArgumentCount(name, 'a value for each key');
  const [keys, values] = [0, 1].map((side) =>
    unify(
      given.filter((_, at) => at % 2 === side),
      name,
    ),
  ) as [Expression[], Expression[]];
  const typeOf = (parts: Expression[]): DataType =>
    commonType(
      parts.map(({ type }) => type),
      name,
    );
  const type = checkedMapType(typeOf(keys), typeOf(values), anyNullable(values));
  const args = keys.flatMap((key, at) => [key, values[at]!]);
  return eagerCall({ name, args, type, nullable: false }, (all) =>
    checkedMap(keys.map((_, at) => [all[2 * at]!, all[2 * at + 1]!])),
  );
};

const fromArrays: Bind = ({ name }, keys, values) => {
  const { element, containsNull } = arrayOrNull(values, name).type;
  const type = checkedMapType(arrayOrNull(keys, name).type.element, element, containsNull);
  return strictCall({ name, args: [keys, values], type }, (left: Row, right: Row) => {
    if (left.length === right.length) return checkedMap(left.map((key, at) => [key, right[at]!]));
    throw queryError('_LEGACY_ERROR_TEMP_2128', `${name} got ${left.length} keys and ${right.length} values.`);
  });
};

const fromEntries: Bind = ({ name }, entries) => {
  const { element, containsNull } = arrayTypeOf(entries, name);
  const [key, value, extra] = element.kind === 'struct' ? element.fields : [];
  if (!key || !value || extra) throw wrongArgument(entries, 'an array of structs of two fields', name);
  const type = checkedMapType(key.type, value.type, value.nullable);
  return strictCall({ name, args: [entries], type, nullable: entries.nullable || containsNull }, (pairs: Row) =>
    pairs.includes(null) ? null : checkedMap(pairs as MapValue),
  );
};

const concatMaps: Bind = ({ name }, ...given) => {
  given.forEach((map) => mapTypeOf(map, name));
  const args = unify(given, name);
  const type = args[0]?.type ?? mapOf(STRING, STRING);
  return strictCall({ name, args, type }, (...maps: MapValue[]) => checkedMap(maps.flat()));
};

/** Brings a map's keys and one more key to one type. */
export function withKey(
  name: string,
  map: Expression,
  key: Expression,
  combine = widerTypeOfNumbers,
): [Expression, Expression] {
  const type = mapTypeOf(map, name);
  const common = commonType([type.key, key.type], name, combine);
  return [castTo(map, { ...type, key: common }), requireOrderable(castTo(key, common), name)];
}

const containsKey: Bind = ({ name }, map, key) => {
  if (key.type.kind === 'void') throw wrongArgument(key, 'a key that has a type', name);
  const args = withKey(name, map, key);
  const isEqual = equality(args[1].type);
  return strictCall({ name, args, type: BOOLEAN, nullable: true }, (entries: MapValue, wanted: Value) =>
    entries.some((entry) => isEqual(entry[0], wanted)),
  );
};

function view(typeOf: (map: MapType) => ArrayType, compute: (map: MapValue) => Row): Bind {
  return ({ name }, map) =>
    strictCall({ name, args: [map], type: typeOf(requireType(map, 'map', name).type as MapType) }, compute);
}

export const MAP_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'map([key, value, ...])',
    'A map of keys and values in turn.',
    ["map('a', 1, 'b', 2)", '{a -> 1, b -> 2}'],
    createMap,
  ),
  fn(
    'map_from_arrays(keys, values)',
    'A map from two arrays of one length.',
    ["map_from_arrays(array('a'), array(1))", '{a -> 1}'],
    fromArrays,
  ),
  fn(
    'map_from_entries(entries)',
    'A map from an array of pairs.',
    ["map_from_entries(array(('a', 1)))", '{a -> 1}'],
    fromEntries,
  ),
  fn(
    'map_concat([map, ...])',
    'The entries of all the maps, whose keys must differ.',
    ["map_concat(map('a', 1), map('b', 2))", '{a -> 1, b -> 2}'],
    concatMaps,
  ),
  fn(
    'map_contains_key(map, key)',
    'Whether the map has the key.',
    ["map_contains_key(map('a', 1), 'b')", 'false'],
    containsKey,
  ),
  fn(
    'map_keys(map)',
    'The keys, as an array.',
    ["map_keys(map('a', 1, 'b', 2))", '[a, b]'],
    view(
      ({ key }) => arrayOf(key),
      (map) => map.map((entry) => entry[0]),
    ),
  ),
  fn(
    'map_values(map)',
    'The values, as an array.',
    ["map_values(map('a', 1, 'b', 2))", '[1, 2]'],
    view(
      ({ value }) => arrayOf(value),
      (map) => map.map((entry) => entry[1]),
    ),
  ),
  fn(
    'map_entries(map)',
    'The entries, as structs of `key` and `value`.',
    ["map_entries(map('a', 1))", '[{a, 1}]'],
    view(
      ({ key, value, valueContainsNull }) =>
        arrayOf(structOf([field('key', key, false), field('value', value, valueContainsNull)]), false),
      (map) => map,
    ),
  ),
];
