import { containsType, type DataType, isFloating } from '../../../schema/types';
import { compareValues, type HashKey, hashKey } from '../../../values/order';
import type { MapEntry, Row, Value } from '../../../values/value';
import { strictCall } from '../../expressions/build';
import type { Expression } from '../../expressions/expression';
import type { BoundAggregate } from '../definition';

function normalize(value: Value, type: DataType): Value {
  if (value === null) return null;
  switch (type.kind) {
    case 'float':
    case 'double':
      return Number.isNaN(value) ? NaN : (value as number) + 0;
    case 'array':
      return (value as Row).map((element) => normalize(element, type.element));
    case 'struct':
      return type.fields.map((member, at) => normalize((value as Row)[at]!, member.type));
    case 'map':
      return (value as readonly MapEntry[])
        .map(([key, item]) => [normalize(key, type.key), normalize(item, type.value)])
        .sort(compareValues);
    default:
      return value;
  }
}

/** One form for values that group together: 0.0 for -0.0, and a map's entries in order. */
export function normalized(expression: Expression): Expression {
  const { type, text } = expression;
  if (!containsType(type, (inner) => isFloating(inner) || inner.kind === 'map')) return expression;
  return strictCall({ name: 'normalize', args: [expression], type, text }, (value) => normalize(value, type));
}

/** The aggregate over each different row of arguments once. */
export function distinctly(aggregate: BoundAggregate): BoundAggregate {
  if (aggregate.name === 'min' || aggregate.name === 'max') return aggregate;
  return {
    ...aggregate,
    name: `distinct_${aggregate.name}`,
    args: aggregate.args.map(normalized),
    create() {
      const inner = aggregate.create();
      const seen = new Set<HashKey>();
      return {
        add(args) {
          if (seen.size < seen.add(hashKey(args.length === 1 ? args[0]! : args)).size) inner.add(args);
        },
        result: () => inner.result(),
      };
    },
  };
}

/** The aggregate over the rows where `condition` holds, which becomes its last argument. */
export function onlyWhere(aggregate: BoundAggregate, condition: Expression): BoundAggregate {
  return {
    ...aggregate,
    name: `filtered_${aggregate.name}`,
    args: [...aggregate.args, condition],
    create() {
      const inner = aggregate.create();
      return {
        add(args) {
          if (args.at(-1) === true) inner.add(args.slice(0, -1));
        },
        result: () => inner.result(),
      };
    },
  };
}
