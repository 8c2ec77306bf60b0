import { queryError } from '../../../errors';
import { arrayOf, type DataType, DATE, DOUBLE, isNumeric, LONG, TIMESTAMP, TIMESTAMP_NTZ } from '../../../schema/types';
import { compareValues } from '../../../values/order';
import type { Row, Value } from '../../../values/value';
import { callText, literal } from '../../expressions/build';
import type { Expression } from '../../expressions/expression';
import { castTo } from '../../types/cast';
import { coerceTo, requireType, typeMismatch } from '../../types/coerce';
import type { AggregateFunction, BoundAggregate } from '../definition';
import { aggregate, onlyOrderKey, over, setting } from './declare';

/** Values in order; `at(rank)` counts from 0, and a value of frequency 3 has three ranks. */
interface Ranking {
  readonly count: number;
  readonly at: (rank: number) => Value;
}

interface Method {
  readonly name: string;
  readonly descending?: boolean;
  readonly pick: (ranking: Ranking, fraction: number) => Value;
}

function rank(counts: ReadonlyMap<Value, number>, descending = false): Ranking {
  const values = [...counts.keys()].sort(descending ? (a, b) => compareValues(b, a) : compareValues);
  let count = 0;
  const ends = values.map((value) => (count += counts.get(value)!));
  return { count, at: (wanted) => values[ends.findIndex((end) => end > wanted)]! };
}

function percentiles(method: Method, args: readonly Expression[], fractionArgument: Expression): BoundAggregate {
  const isList = fractionArgument.type.kind === 'array';
  const given = setting(fractionArgument, isList ? arrayOf(DOUBLE) : DOUBLE, method.name);
  const fractions = (isList ? given : [given]) as readonly (number | null)[];
  if (!fractions.every((fraction): fraction is number => fraction !== null && fraction >= 0 && fraction <= 1)) {
    throw typeMismatch(`${method.name} takes fractions from 0 to 1.`);
  }
  const { type } = args[0]!;
  return {
    name: `${method.name} ${JSON.stringify(given)}${method.descending ? ' descending' : ''}`,
    args,
    type: isList ? arrayOf(type, false) : type,
    nullable: true,
    create() {
      const counts = new Map<Value, number>();
      return {
        add([value = null, frequency = 1]: Row) {
          if (Number(frequency) < 0)
            throw queryError('NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION', 'A frequency cannot be negative.');
          if (value !== null && Number(frequency) > 0) counts.set(value, (counts.get(value) ?? 0) + Number(frequency));
        },
        result() {
          if (counts.size === 0 || fractions.length === 0) return null;
          const ranking = rank(counts, method.descending);
          const picks = fractions.map((fraction) => method.pick(ranking, fraction));
          return isList ? picks : picks[0]!;
        },
      };
    },
  };
}

/** Numbers are ranked as doubles, and intervals as the widest of their kind. */
function measured(argument: Expression, name: string): Expression {
  const value = coerceTo(argument, ['numeric', 'year_month', 'day_time'], name);
  const { type } = value;
  if (isNumeric(type)) return castTo(value, DOUBLE);
  const widest: DataType =
    type.kind === 'year_month'
      ? { ...type, start: 'year', end: 'month' }
      : { kind: 'day_time', start: 'day', end: 'second' };
  return castTo(value, widest);
}

function interpolating(name: string, type: DataType, descending = false): Method {
  return {
    name,
    descending,
    pick({ count, at }, fraction) {
      const position = (count - 1) * fraction;
      const [lower, upper] = [Math.floor(position), Math.ceil(position)];
      if (compareValues(at(lower), at(upper)) === 0) return at(lower);
      const between = (upper - position) * Number(at(lower)) + (position - lower) * Number(at(upper));
      return type.kind === 'double'
        ? between
        : type.kind === 'year_month'
          ? Math.trunc(between)
          : BigInt(Math.trunc(between));
    },
  };
}

function ordered(
  name: string,
  description: string,
  result: string,
  method: (type: DataType, descending: boolean) => Method,
): AggregateFunction {
  return aggregate({
    name,
    parameters: 'fraction',
    takesOrder: true,
    description,
    example: over('10, 20', `${name}(0.25) WITHIN GROUP (ORDER BY x)`, result),
    bind([fraction], site) {
      const { expression, descending } = onlyOrderKey(site);
      if (site.isDistinct) throw queryError('INVALID_WITHIN_GROUP_EXPRESSION', `${name} does not take DISTINCT.`);
      const value = measured(expression, name);
      const text = `${name}(${fraction!.text}) WITHIN GROUP (ORDER BY ${value.text}${descending ? ' DESC' : ''})`;
      return { ...percentiles(method(value.type, descending), [value], fraction!), text };
    },
  });
}

export const PERCENTILE_AGGREGATES: readonly AggregateFunction[] = [
  aggregate({
    name: 'percentile',
    parameters: 'expr, fraction[, frequency]',
    arity: [2, 3],
    description: 'The exact percentile, between neighbours if need be. An array of fractions gives an array.',
    example: over('10, 20', 'percentile(x, 0.25)', '12.5'),
    bind([argument, fraction, frequency = literal(1n, LONG)]) {
      const value = measured(argument!, 'percentile');
      const args = [value, requireType(frequency, 'integral', 'percentile')];
      const text = callText('percentile', [value, fraction!, frequency]);
      return { ...percentiles(interpolating('percentile', value.type), args, fraction!), text };
    },
  }),
  aggregate({
    name: 'median',
    description: 'The middle value, or the mean of the two middle ones.',
    example: over('1, 2, 9, 10', 'median(x)', '5.5'),
    bind([argument]) {
      const value = measured(argument!, 'median');
      return percentiles(interpolating('median', value.type), [value], literal(0.5, DOUBLE));
    },
  }),
  ordered(
    'percentile_cont',
    'The percentile of the `WITHIN GROUP` key, between neighbours if need be.',
    '12.5',
    (type, descending) => interpolating('percentile_cont', type, descending),
  ),
  ordered(
    'percentile_disc',
    'The first value of the `WITHIN GROUP` key that reaches the fraction.',
    '10.0',
    (_, descending) => ({
      name: 'percentile_disc',
      descending,
      pick({ count, at }, fraction) {
        const lower = Math.floor((count - 1) * fraction);
        return at((lower + 1) / count >= fraction ? lower : lower + 1);
      },
    }),
  ),
  aggregate({
    name: 'percentile_approx',
    aliases: ['approx_percentile'],
    parameters: 'expr, fraction[, accuracy]',
    arity: [2, 3],
    description:
      'A value whose rank is within 1/accuracy of the fraction. It is exact here; Spark may give a neighbour once the rows number half the accuracy.',
    example: over('1, 2, 9, 10', 'percentile_approx(x, 0.5)', '2'),
    bind([argument, fraction, accuracy = literal(10_000n, LONG)], { name }) {
      const value = coerceTo(argument!, ['numeric', DATE, TIMESTAMP, TIMESTAMP_NTZ, 'year_month', 'day_time'], name);
      const steps = Number(setting(accuracy, 'integral', name));
      if (steps <= 0 || steps >= 2 ** 31) throw typeMismatch(`The accuracy of ${name} must be a positive INT.`);
      const pick: Method['pick'] = ({ count, at }, wanted) => at(Math.max(0, Math.ceil(wanted * count) - 1));
      return { ...percentiles({ name, pick }, [value], fraction!), text: callText(name, [value, fraction!, accuracy]) };
    },
  }),
];
