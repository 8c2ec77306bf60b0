import { BOOLEAN, LONG } from '../../../schema/types';
import type { Row } from '../../../values/value';
import type { Expression } from '../../expressions/expression';
import { coerceTo, coerceToNumeric, requireType } from '../../types/coerce';
import type { AggregateFunction, BoundAggregate, FunctionDefinition } from '../definition';
import { aggregate, folding, over } from './declare';
import { APPROX_COUNT_DISTINCT } from './hyperloglog';

function counting(name: string, args: readonly Expression[], counts: (args: Row) => boolean): BoundAggregate {
  return {
    name,
    args,
    type: LONG,
    nullable: false,
    create() {
      let count = 0;
      return { add: (row) => void (count += Number(counts(row))), result: () => BigInt(count) };
    },
  };
}

const count = (args: readonly Expression[]): BoundAggregate => counting('count', args, (row) => !row.includes(null));

function logical(name: string, aliases: string[], isAll: boolean): AggregateFunction {
  return aggregate({
    name,
    aliases,
    description: `Whether ${isAll ? 'every' : 'any'} value is true.`,
    example: over('1 < 2, 1 > 2', `${name}(x)`, String(!isAll)),
    bind: ([flag]) => ({
      name: isAll ? 'min' : 'max',
      args: [coerceTo(flag!, BOOLEAN, name)],
      type: BOOLEAN,
      nullable: true,
      create: folding<boolean, boolean>((known = isAll, value) => (isAll ? known && value : known || value), Boolean),
    }),
  });
}

function bitwise(operator: string, result: string, combine: (a: bigint, b: bigint) => bigint): AggregateFunction {
  const name = `bit_${operator.toLowerCase()}`;
  return aggregate({
    name,
    description: `The bitwise ${operator} of the values.`,
    example: over('6, 3', `${name}(x)`, result),
    bind([argument]) {
      const bits = requireType(argument!, 'integral', name);
      const create = folding<bigint, number | bigint>(
        (known, value) => (known === undefined ? BigInt(value) : combine(known, BigInt(value))),
        (known) => (bits.type.kind === 'long' ? known : Number(known)),
      );
      return { name, args: [bits], type: bits.type, nullable: true, create };
    },
  });
}

export const COUNTING_AGGREGATES: readonly FunctionDefinition[] = [
  aggregate({
    name: 'count',
    parameters: '* | expr[, …]',
    arity: [1, Infinity],
    description: 'The number of rows, or of the rows in which no argument is null.',
    example: over('1, NULL, 3', 'count(x)', '2'),
    bind: count,
  }),
  aggregate({
    name: 'count_if',
    parameters: 'condition',
    description: 'The number of rows in which the condition is true.',
    example: over('1, 2, 3', 'count_if(x > 1)', '2'),
    bind: ([condition]) =>
      counting('count_if', [coerceTo(condition!, BOOLEAN, 'count_if')], ([holds]) => holds === true),
  }),
  aggregate({
    name: 'regr_count',
    parameters: 'y, x',
    arity: [2, 2],
    description: 'The number of pairs with no null in them.',
    example: over('(1, 2), (2, NULL)', 'regr_count(y, x)', '1'),
    bind: (args) => count(args.map((arg) => coerceToNumeric(arg, 'regr_count'))),
  }),
  APPROX_COUNT_DISTINCT,
  logical('bool_and', ['every'], true),
  logical('bool_or', ['any', 'some'], false),
  bitwise('AND', '2', (a, b) => a & b),
  bitwise('OR', '7', (a, b) => a | b),
  bitwise('XOR', '5', (a, b) => a ^ b),
  {
    kind: 'grouping',
    category: 'aggregate',
    name: 'grouping',
    parameters: 'key',
    arity: [1, 1],
    description: 'Under ROLLUP, CUBE or GROUPING SETS: 1 in the rows that total over the key, else 0.',
    example: ['SELECT grouping(x) FROM VALUES 7 AS t(x) GROUP BY ROLLUP (x) ORDER BY 1', '0, 1'],
  },
  {
    kind: 'grouping',
    category: 'aggregate',
    name: 'grouping_id',
    parameters: '[key, …]',
    arity: [0, Infinity],
    description: 'The `grouping` of every key as the bits of one number, the first key highest.',
    example: ['SELECT grouping_id() FROM VALUES (7, 8) AS t(x, y) GROUP BY ROLLUP (x, y) ORDER BY 1', '0, 1, 3'],
  },
];
