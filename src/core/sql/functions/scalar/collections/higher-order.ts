import { queryError } from '../../../../errors';
import { sqlName } from '../../../../schema/type-names';
import {
  arrayOf,
  type ArrayType,
  BOOLEAN,
  type DataType,
  type Field,
  INTEGER,
  isNested,
  mapOf,
  type MapType,
} from '../../../../schema/types';
import { compareValues, hashKey } from '../../../../values/order';
import type { Row, Value } from '../../../../values/value';
import { anyNullable, callText, type CallSpec, lazyCall, strictCall } from '../../../expressions/build';
import { applyLambda, type Expression, type Lambda } from '../../../expressions/expression';
import { castTo, withNulls } from '../../../types/cast';
import { sameShape } from '../../../types/cast-rules';
import { commonType, requireOrderable, typeMismatch, widerTypeOfNumbers } from '../../../types/coerce';
import type { ScalarFunction } from '../../definition';
import { type Bind, declarer } from '../declare';
import { distinct } from './arrays';
import { arrayTypeOf, checkedMap, checkedMapType, mapTypeOf, type MapValue } from './maps';

const fn = declarer('higher-order');

type Variable = Omit<Field, 'name'>;
type Apply = (...args: Value[]) => Value;

const INDEX: Variable = { type: INTEGER, nullable: false };
const VARIABLE_TEXT = 'namedlambdavariable()';

const elementOf = ({ element, containsNull }: ArrayType): Variable => ({ type: element, nullable: containsNull });
const entryOf = ({ key, value, valueContainsNull }: MapType): Variable[] => [
  { type: key, nullable: false },
  { type: value, nullable: valueContainsNull },
];

function giving(lambda: Lambda, type: DataType, name: string): Lambda {
  if (lambda.type.kind === type.kind) return lambda;
  if (lambda.type.kind === 'void' && type === BOOLEAN) return { ...lambda, type, body: castTo(lambda.body, type) };
  throw typeMismatch(`The lambda of ${name} must give ${sqlName(type)}, not ${sqlName(lambda.type)}.`);
}

/** A call whose last argument is a lambda, and which gives null if a collection before it is null. */
function lambdaCall<Collection>(
  spec: CallSpec,
  compute: (apply: Apply, first: Collection, second: Collection) => Value,
): Expression {
  return lazyCall({ nullable: anyNullable(spec.args.slice(0, -1)), ...spec }, (args) => {
    const [first, second, lambda] = [args[0]!, args.length > 2 ? args[1] : undefined, args.at(-1)!];
    return (frame) => {
      const a = first(frame);
      const b = a !== null && second ? second(frame) : a;
      return b === null
        ? null
        : compute((...values) => applyLambda(lambda, frame, ...values), a as Collection, b as Collection);
    };
  });
}

const transform: Bind = (site, array) => {
  const lambda = site.lambda(1, [elementOf(arrayTypeOf(array, site.name)), INDEX], 1);
  const spec = { name: site.name, args: [array, lambda], type: arrayOf(lambda.type, lambda.nullable) };
  return lambdaCall<Row>(spec, (apply, items) => items.map((item, at) => apply(item, at)));
};

const filter: Bind = (site, array) => {
  const type = arrayTypeOf(array, site.name);
  const lambda = giving(site.lambda(1, [elementOf(type), INDEX], 1), BOOLEAN, site.name);
  return lambdaCall<Row>({ name: site.name, args: [array, lambda], type }, (apply, items) =>
    items.filter((item, at) => apply(item, at)),
  );
};

/** `decisive` is the answer of the lambda that settles the matter: true for `exists`, false for `forall`. */
function quantifier(decisive: boolean): Bind {
  return (site, array) => {
    const lambda = giving(site.lambda(1, [elementOf(arrayTypeOf(array, site.name))]), BOOLEAN, site.name);
    const args = [array, lambda];
    return lambdaCall<Row>({ name: site.name, args, type: BOOLEAN, nullable: anyNullable(args) }, (apply, items) => {
      let result: boolean | null = !decisive;
      for (const item of items) {
        const holds = apply(item);
        if (holds === decisive) return decisive;
        if (holds === null) result = null;
      }
      return result;
    });
  };
}

const fold: Bind = (site, array, start, _merge, finishing?: Expression) => {
  const total: Variable = { type: start.type, nullable: true };
  const merge = site.lambda(2, [total, elementOf(arrayTypeOf(array, site.name))]);
  if (!sameShape(merge.type, start.type)) {
    throw typeMismatch(`${site.name} starts with ${sqlName(start.type)}, but its lambda gives ${sqlName(merge.type)}.`);
  }
  const finish = finishing && site.lambda(3, [total]);
  const text = callText(site.name, [
    array,
    start,
    merge,
    finish ?? { text: `lambdafunction(${VARIABLE_TEXT}, ${VARIABLE_TEXT})` },
  ]);
  const { type, nullable } = finish ?? total;
  const args = [array, start, merge, ...(finish ? [finish] : [])];
  const spec = {
    name: site.name,
    args,
    text,
    type: isNested(type) && !finish ? withNulls(type) : type,
    nullable: array.nullable || nullable,
  };
  return lazyCall(spec, ([elements, first, step, last]) => (frame) => {
    const items = elements!(frame) as Row | null;
    if (items === null) return null;
    const result = items.reduce((sum, item) => applyLambda(step!, frame, sum, item), first!(frame));
    return last ? applyLambda(last, frame, result) : result;
  });
};

const zipWith: Bind = (site, left, right) => {
  const variables = [left, right].map((array) => ({ type: arrayTypeOf(array, site.name).element, nullable: true }));
  const lambda = site.lambda(2, variables);
  const spec = { name: site.name, args: [left, right, lambda], type: arrayOf(lambda.type, lambda.nullable) };
  return lambdaCall<Row>(spec, (apply, a, b) =>
    Array.from({ length: Math.max(a.length, b.length) }, (_, at) => apply(a[at] ?? null, b[at] ?? null)),
  );
};

/** How Spark spells the comparator that it uses when given none. */
const DEFAULT_COMPARATOR =
  'lambdafunction((IF(((x IS NULL) AND (x IS NULL)), 0, (IF((x IS NULL), 1, (IF((x IS NULL), -1, (IF((x < x), -1, (IF((x > x), 1, 0)))))))))), x, x)'.replaceAll(
    'x',
    VARIABLE_TEXT,
  );

const sort: Bind = (site, array, comparator?: Expression) => {
  const { name } = site;
  const type = arrayTypeOf(array, name);
  if (!comparator) {
    const spec = {
      name,
      args: [requireOrderable(array, name)],
      type,
      text: callText(name, [array, { text: DEFAULT_COMPARATOR }]),
    };
    return strictCall(spec, (items: Row) =>
      items.toSorted((a, b) => (a === null || b === null ? compareValues(b, a) : compareValues(a, b))),
    );
  }
  const lambda = giving(site.lambda(1, [elementOf(type), elementOf(type)]), INTEGER, name);
  return lambdaCall<Row>({ name, args: [array, lambda], type }, (apply, items) =>
    items.toSorted((a, b) => {
      const order = apply(a, b);
      if (order === null) throw queryError('COMPARATOR_RETURNS_NULL', `The lambda of ${name} must not give null.`);
      return order as number;
    }),
  );
};

const transformKeys: Bind = (site, map) => {
  const from = mapTypeOf(map, site.name);
  const lambda = site.lambda(1, entryOf(from));
  const spec = {
    name: site.name,
    args: [map, lambda],
    type: checkedMapType(lambda.type, from.value, from.valueContainsNull),
  };
  return lambdaCall<MapValue>(spec, (apply, entries) =>
    checkedMap(entries.map(([key, value]) => [apply(key, value), value])),
  );
};

const transformValues: Bind = (site, map) => {
  const from = mapTypeOf(map, site.name);
  const lambda = site.lambda(1, entryOf(from));
  const spec = { name: site.name, args: [map, lambda], type: mapOf(from.key, lambda.type, lambda.nullable) };
  return lambdaCall<MapValue>(spec, (apply, entries) => entries.map(([key, value]) => [key, apply(key, value)]));
};

const filterMap: Bind = (site, map) => {
  const type = mapTypeOf(map, site.name);
  const lambda = giving(site.lambda(1, entryOf(type)), BOOLEAN, site.name);
  return lambdaCall<MapValue>({ name: site.name, args: [map, lambda], type }, (apply, entries) =>
    entries.filter((entry) => apply(...entry)),
  );
};

const zipMaps: Bind = (site, left, right) => {
  const types = [left, right].map((map) => mapTypeOf(map, site.name));
  const key = commonType(
    types.map((type) => type.key),
    site.name,
    widerTypeOfNumbers,
  );
  const maps = [left, right].map((map, at) => castTo(map, { ...types[at]!, key }));
  const lambda = site.lambda(2, [
    { type: key, nullable: false },
    ...types.map(({ value }) => ({ type: value, nullable: true })),
  ]);
  const spec = { name: site.name, args: [...maps, lambda], type: mapOf(key, lambda.type, lambda.nullable) };
  return lambdaCall<MapValue>(spec, (apply, a, b) => {
    const sides = [a, b].map((entries) => new Map(entries.map((entry) => [hashKey(entry[0]), entry[1]])));
    const keys = distinct([...a, ...b].map((entry) => entry[0]));
    return keys.map((each) => [each, apply(each, ...sides.map((side) => side.get(hashKey(each)) ?? null))]);
  });
};

export const HIGHER_ORDER_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'transform(array, lambda)',
    'What the lambda makes of each element; a second variable is its index from 0.',
    ['transform(array(1, 2), x -> x * 10)', '[10, 20]'],
    transform,
  ),
  fn(
    'filter(array, lambda)',
    'The elements for which the lambda holds; a second variable is the index from 0.',
    ['filter(array(1, 2, 3), x -> x > 1)', '[2, 3]'],
    filter,
  ),
  fn(
    'exists(array, lambda)',
    'Whether the lambda holds for any element.',
    ['exists(array(1, 2), x -> x > 1)', 'true'],
    quantifier(true),
  ),
  fn(
    'forall(array, lambda)',
    'Whether the lambda holds for every element.',
    ['forall(array(1, 2), x -> x > 1)', 'false'],
    quantifier(false),
  ),
  fn(
    'aggregate|reduce(array, start, merge[, finish])',
    'Folds the elements into one value.',
    ['aggregate(array(1, 2, 3), 0, (sum, x) -> sum + x)', '6'],
    fold,
  ),
  fn(
    'zip_with(a, b, lambda)',
    'What the lambda makes of each pair of elements; the shorter array is filled with nulls.',
    ['zip_with(array(1, 2), array(10, 20), (x, y) -> x + y)', '[11, 22]'],
    zipWith,
  ),
  fn(
    'array_sort(array[, comparator])',
    'The elements in order with nulls last, or by a lambda that gives a negative, zero or positive INT.',
    ['array_sort(array(1, 3, 2), (a, b) -> b - a)', '[3, 2, 1]'],
    sort,
  ),
  fn(
    'transform_keys(map, lambda)',
    'The map with the keys that the lambda makes of each key and value.',
    ["transform_keys(map('a', 1), (k, v) -> upper(k))", '{A -> 1}'],
    transformKeys,
  ),
  fn(
    'transform_values(map, lambda)',
    'The map with the values that the lambda makes of each key and value.',
    ["transform_values(map('a', 1), (k, v) -> v + 1)", '{a -> 2}'],
    transformValues,
  ),
  fn(
    'map_filter(map, lambda)',
    'The entries for whose key and value the lambda holds.',
    ["map_filter(map('a', 1, 'b', 2), (k, v) -> v > 1)", '{b -> 2}'],
    filterMap,
  ),
  fn(
    'map_zip_with(a, b, lambda)',
    'A map of the keys of both maps, with what the lambda makes of each key and its two values.',
    ["map_zip_with(map('a', 1), map('a', 2), (k, x, y) -> x + y)", '{a -> 3}'],
    zipMaps,
  ),
];
