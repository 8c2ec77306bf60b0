import { queryError, unsupported } from '../../../errors';
import { arrayOf, containsType, STRING } from '../../../schema/types';
import type { Row, Value } from '../../../values/value';
import { callText, NULL_LITERAL } from '../../expressions/build';
import { constantValue } from '../../expressions/evaluate';
import type { Expression } from '../../expressions/expression';
import { expressionKey } from '../../expressions/traverse';
import { rowComparator, sortKeyText } from '../../plan/sort-keys';
import { coerceTo, typeMismatch, wrongArgument } from '../../types/coerce';
import type { Accumulator, AggregateFunction, BoundAggregate, CallSite } from '../definition';
import { aggregate, over } from './declare';
import { distinctly } from './distinct';
import { inSetOrder } from './set-order';

export function collectList(value: Expression): BoundAggregate {
  return {
    name: 'collect_list',
    args: [value],
    type: arrayOf(value.type, false),
    nullable: false,
    text: callText('collect_list', [value]),
    create() {
      const values: Value[] = [];
      return {
        add([next]) {
          if (next !== null) values.push(next!);
        },
        result: () => values.slice(),
      };
    },
  };
}

function joined(args: readonly Expression[], site: CallSite): BoundAggregate {
  const [value, delimiter = NULL_LITERAL] = args as [Expression, Expression?];
  const keys = site.withinGroup ?? [];
  if (value.type.kind === 'binary') throw unsupported(`${site.name} of BINARY values`);
  if (site.isDistinct && keys.some(({ expression }) => expressionKey(expression) !== expressionKey(value))) {
    throw queryError(
      'INVALID_WITHIN_GROUP_EXPRESSION',
      `With DISTINCT, ${site.name} can be ordered only by its own argument.`,
    );
  }
  const separator = constantValue(coerceTo(delimiter, STRING, site.name)) as string | null | undefined;
  if (separator === undefined) throw typeMismatch(`The delimiter of ${site.name} must be a constant.`);
  const order = keys.length > 0 ? ` WITHIN GROUP (ORDER BY ${keys.map(sortKeyText).join(', ')})` : '';
  const text = callText(order ? 'listagg' : site.name, [value, delimiter]) + order;
  return {
    name: `listagg ${JSON.stringify(separator)}${order}`,
    args: [...keys.map(({ expression }) => expression), coerceTo(value, STRING, site.name)],
    type: STRING,
    nullable: true,
    text,
    create() {
      const rows: Row[] = [];
      return {
        add(row) {
          if (row.at(-1) !== null) rows.push([...row]);
        },
        result() {
          const texts = rows.toSorted(rowComparator(keys)).map((row) => row.at(-1) as string);
          return texts.length > 0 ? texts.join(separator ?? '') : null;
        },
      };
    },
  };
}

export const COLLECTING_AGGREGATES: readonly AggregateFunction[] = [
  aggregate({
    name: 'collect_list',
    aliases: ['array_agg'],
    description: 'An array of the values that are not null.',
    example: over('2, NULL, 1, 2', 'collect_list(x)', '[2, 1, 2]'),
    bind: ([value]) => collectList(value!),
  }),
  aggregate({
    name: 'collect_set',
    description:
      'An array of the different values that are not null. Its order is not defined; `sort_array` gives it one.',
    example: over('2, NULL, 1, 2', 'sort_array(collect_set(x))', '[1, 2]'),
    bind([value]) {
      if (containsType(value!.type, ({ kind }) => kind === 'map'))
        throw wrongArgument(value!, 'values without maps', 'collect_set');
      const list = distinctly(collectList(value!));
      const create = (): Accumulator => {
        const inner = list.create();
        return { add: (args) => inner.add(args), result: () => inSetOrder(inner.result() as Row, value!.type) };
      };
      return { ...list, name: 'collect_set', text: undefined, create };
    },
  }),
  aggregate({
    name: 'listagg',
    aliases: ['string_agg'],
    parameters: 'expr[, delimiter]',
    arity: [1, 2],
    takesOrder: true,
    description: 'The values joined into one string, in the order of `WITHIN GROUP (ORDER BY …)` if that follows.',
    example: over("'b', 'a'", "listagg(x, '+') WITHIN GROUP (ORDER BY x)", 'a+b'),
    bind: joined,
  }),
];
