import { queryError } from '../../../errors';
import { type DataType, type DecimalType, DOUBLE, isIntegral, LONG } from '../../../schema/types';
import type { Value } from '../../../values/value';
import { orNull } from '../../expressions/build';
import type { Expression } from '../../expressions/expression';
import { castTo } from '../../types/cast';
import { coerceTo, coerceToNumeric } from '../../types/coerce';
import { converter } from '../../types/converters';
import { boundedDecimal, checkedDecimal, divideHalfUp, powerOfTen } from '../../types/decimal';
import type { AggregateFunction, BoundAggregate } from '../definition';
import { caseWhen, isNull } from '../scalar/operators';
import { aggregate, folding, over } from './declare';

/** Up to this precision Spark averages decimals as doubles. */
const DOUBLE_DIGITS = 15;

interface Total<Sum> {
  sum: Sum;
  count: number;
}

const addDouble = (total: Total<number> = { sum: 0, count: 0 }, value: number | bigint): Total<number> => {
  total.sum += Number(value);
  total.count++;
  return total;
};

const addExact = (total: Total<bigint> = { sum: 0n, count: 0 }, value: number | bigint): Total<bigint> => {
  total.sum += BigInt(value);
  total.count++;
  return total;
};

/** As `addExact`, but it fails at the row where the sum leaves its type, as Spark's does. */
function addWithin(bits: number): typeof addExact {
  return (before, value) => {
    const total = addExact(before, value);
    if (BigInt.asIntN(bits, total.sum) !== total.sum) throw sumOverflow();
    return total;
  };
}

export function sumOverflow(): Error {
  return queryError(
    'ARITHMETIC_OVERFLOW',
    'A sum is too large for its type; use try_sum, or cast to DECIMAL or DOUBLE first.',
  );
}

function summand(argument: Expression, name: string): Expression {
  if (argument.type.kind === 'timestamp') return castTo(argument, DOUBLE);
  return coerceTo(argument, ['numeric', 'year_month', 'day_time'], name);
}

function bound(name: string, value: Expression, type: DataType, create: BoundAggregate['create']): BoundAggregate {
  return { name, args: [value], type, nullable: true, create };
}

function sum(argument: Expression): BoundAggregate {
  const value = summand(argument, 'sum');
  const { type } = value;
  if (type.kind === 'decimal') {
    const wider = boundedDecimal(type.precision + 10, type.scale);
    return bound(
      'sum',
      value,
      wider,
      folding(addExact, (total) => {
        if ((total.sum < 0n ? -total.sum : total.sum) >= powerOfTen(wider.precision)) throw sumOverflow();
        return total.sum;
      }),
    );
  }
  if (type.kind === 'year_month')
    return bound(
      'sum',
      value,
      type,
      folding(addWithin(32), (total) => Number(total.sum)),
    );
  if (type.kind !== 'day_time' && !isIntegral(type))
    return bound(
      'sum',
      value,
      DOUBLE,
      folding(addDouble, (total) => total.sum),
    );
  return bound(
    'sum',
    value,
    isIntegral(type) ? LONG : type,
    folding(addWithin(64), (total) => total.sum),
  );
}

function decimalAverage(value: Expression, { precision, scale }: DecimalType): BoundAggregate {
  const type = boundedDecimal(precision + 4, scale + 4);
  if (type.precision <= DOUBLE_DIGITS) {
    const toDecimal = converter(DOUBLE, type);
    return bound(
      'avg',
      value,
      type,
      folding(addDouble, ({ sum, count }) => toDecimal(sum / count / 10 ** scale)),
    );
  }
  const finish = ({ sum, count }: Total<bigint>): Value =>
    checkedDecimal(divideHalfUp(sum * powerOfTen(type.scale - scale), BigInt(count)), type);
  return bound('avg', value, type, folding(addExact, finish));
}

function average(argument: Expression): BoundAggregate {
  const value = summand(argument, 'avg');
  const mean = ({ sum, count }: Total<bigint>): bigint => divideHalfUp(sum, BigInt(count));
  switch (value.type.kind) {
    case 'decimal':
      return decimalAverage(value, value.type);
    case 'year_month': {
      const type = { ...value.type, start: 'year', end: 'month' } as const;
      return bound(
        'avg',
        value,
        type,
        folding(addWithin(32), (total) => Number(mean(total))),
      );
    }
    case 'day_time':
      return bound('avg', value, { ...value.type, start: 'day', end: 'second' }, folding(addWithin(64), mean));
    default:
      return bound(
        'avg',
        value,
        DOUBLE,
        folding(addDouble, ({ sum, count }) => sum / count),
      );
  }
}

function nullOnOverflow(inner: BoundAggregate): BoundAggregate {
  return {
    ...inner,
    name: `try_${inner.name}`,
    create() {
      const accumulator = inner.create();
      let isSound = true;
      const add = orNull((args: readonly Value[]) => accumulator.add(args) ?? true);
      return {
        add: (args) => void (isSound &&= add(args) !== null),
        result: orNull(() => (isSound ? accumulator.result() : null)),
      };
    },
  };
}

function pairedAverage(axis: 'x' | 'y'): AggregateFunction {
  const name = `regr_avg${axis}`;
  return aggregate({
    name,
    parameters: 'y, x',
    arity: [2, 2],
    description: `The mean of ${axis} over the pairs with no null in them.`,
    example: over('(1, 10), (3, 20), (NULL, 5)', `${name}(y, x)`, axis === 'x' ? '2.0' : '15.0'),
    bind(args) {
      const [y, x] = args.map((arg) => coerceToNumeric(arg, name)) as [Expression, Expression];
      return average(axis === 'x' ? caseWhen([[isNull(y, true), x]]) : caseWhen([[isNull(x, true), y]]));
    },
  });
}

export const SUMMING_AGGREGATES: readonly AggregateFunction[] = [
  aggregate({
    name: 'sum',
    description: 'The sum of the values. Whole numbers give a BIGINT, and overflow is an error.',
    example: over('1, NULL, 3', 'sum(x)', '4'),
    bind: ([value]) => sum(value!),
  }),
  aggregate({
    name: 'try_sum',
    description: 'As `sum`, but null on overflow.',
    example: over('9223372036854775807, 1', 'try_sum(x)', 'NULL'),
    bind: ([value]) => nullOnOverflow(sum(value!)),
  }),
  aggregate({
    name: 'avg',
    aliases: ['mean'],
    description: 'The mean of the values.',
    example: over('1, NULL, 4', 'avg(x)', '2.5'),
    bind: ([value]) => average(value!),
  }),
  aggregate({
    name: 'try_avg',
    description: 'As `avg`, but null on overflow.',
    example: over('1, 4', 'try_avg(x)', '2.5'),
    bind: ([value]) => nullOnOverflow(average(value!)),
  }),
  pairedAverage('x'),
  pairedAverage('y'),
];
