import { queryError } from '../../../errors';
import { arrayOf, BOOLEAN, INTEGER } from '../../../schema/types';
import { compareValues, type HashKey, hashKey } from '../../../values/order';
import type { Row, Value } from '../../../values/value';
import { callText } from '../../expressions/build';
import type { Expression } from '../../expressions/expression';
import { requireOrderable, typeMismatch } from '../../types/coerce';
import type { Accumulator, AggregateFunction, BoundAggregate } from '../definition';
import { aggregate, folding, onlyOrderKey, over, setting } from './declare';
import { normalized } from './distinct';

const MOST_BEST_ROWS = 100_000;

function picked(name: string, args: readonly Expression[], create: BoundAggregate['create']): BoundAggregate {
  return { name, args, type: args[0]!.type, nullable: true, create };
}

/** The value of a subquery that must give one row at most. */
export function onlyRow(column: Expression): BoundAggregate {
  return picked('only_row', [column], () => {
    let found: Value | undefined;
    return {
      add([value]) {
        if (found !== undefined) {
          throw queryError('SCALAR_SUBQUERY_TOO_MANY_ROWS', 'A subquery that stands for one value gave several rows.');
        }
        found = value;
      },
      result: () => found ?? null,
    };
  });
}

function bestRows(name: string, value: Expression, key: Expression, wanted: Expression, sign: number): BoundAggregate {
  const count = setting(wanted, INTEGER, name) as number;
  if (count < 1 || count > MOST_BEST_ROWS) throw typeMismatch(`${name} gives from 1 to 100,000 values.`);
  const create = (): Accumulator => {
    const rows: Row[] = [];
    const trim = (): unknown => rows.sort((a, b) => sign * compareValues(b[1]!, a[1]!)).splice(count);
    return {
      add(row) {
        if (row[1] !== null && rows.push([...row]) > 2 * count) trim();
      },
      result() {
        trim();
        return rows.length > 0 ? rows.map((row) => row[0]!) : null;
      },
    };
  };
  return { name: `${name}_${count}`, args: [value, key], type: arrayOf(value.type), nullable: true, create };
}

function extreme(name: 'min' | 'max', sign: number): AggregateFunction[] {
  const adjective = name === 'min' ? 'least' : 'greatest';
  const plain = aggregate({
    name,
    description: `The ${adjective} value.`,
    example: over('2, 1, 3', `${name}(x)`, name === 'min' ? '1' : '3'),
    bind([value]) {
      const step = (best: Value | undefined, next: Value): Value =>
        best === undefined || sign * compareValues(next, best) > 0 ? next : best;
      return picked(
        name,
        [requireOrderable(value!, name)],
        folding(step, (best) => best),
      );
    },
  });
  const by = aggregate({
    name: `${name}_by`,
    parameters: 'expr, key[, count]',
    arity: [2, 3],
    description: `The value in the row with the ${adjective} key, or an array of that many such values.`,
    example: over("('a', 2), ('b', 9)", `${name}_by(x, y)`, name === 'min' ? 'a' : 'b'),
    bind([value, key, count]) {
      if (count) return bestRows(`${name}_by`, value!, requireOrderable(key!, `${name}_by`), count, sign);
      return picked(`${name}_by`, [value!, requireOrderable(key!, `${name}_by`)], () => {
        let best: Value = null;
        let bestKey: Value = null;
        return {
          add([next, nextKey]) {
            // Of equal keys, Spark keeps the last.
            if (nextKey !== null && (bestKey === null || sign * compareValues(nextKey!, bestKey) >= 0))
              [best, bestKey] = [next!, nextKey!];
          },
          result: () => best,
        };
      });
    },
  });
  return [plain, by];
}

function end(name: string, aliases: string[], isFirst: boolean, description: string): AggregateFunction {
  return aggregate({
    name,
    aliases,
    parameters: 'expr[, ignoreNulls]',
    arity: [1, 2],
    takesNullTreatment: true,
    description,
    example: over('NULL, 5, NULL', `${name}(x, true)`, '5'),
    bind([value, flag], site) {
      const skipsNulls = site.ignoresNulls ?? (flag ? setting(flag, BOOLEAN, name) === true : false);
      const bound = picked(`${isFirst ? 'first' : 'last'}${skipsNulls ? '_not_null' : ''}`, [value!], () => {
        let found: Value | undefined;
        return {
          add([next]) {
            if (!(isFirst && found !== undefined) && !(skipsNulls && next === null)) found = next;
          },
          result: () => found ?? null,
        };
      });
      return { ...bound, text: callText(site.ignoresNulls === undefined ? site.name : name, [value!]) };
    },
  });
}

/** Of values that are equally frequent, the least if `sign` is 1 and the greatest if it is -1. */
function mostFrequent(value: Expression, sign: number): BoundAggregate {
  type Counts = Map<HashKey, { value: Value; count: number }>;
  const count = (counts: Counts = new Map(), next: Value): Counts => {
    const key = hashKey(next);
    const entry = counts.get(key);
    if (entry) entry.count++;
    else counts.set(key, { value: next, count: 1 });
    return counts;
  };
  const finish = (counts: Counts): Value =>
    [...counts.values()].reduce((a, b) => ((b.count - a.count || sign * compareValues(a.value, b.value)) > 0 ? b : a))
      .value;
  return picked(sign > 0 ? 'mode' : 'mode_descending', [normalized(value)], folding(count, finish));
}

export const PICKING_AGGREGATES: readonly AggregateFunction[] = [
  ...extreme('min', -1),
  ...extreme('max', 1),
  end('first', ['first_value'], true, 'The value in the first row.'),
  end('last', ['last_value'], false, 'The value in the last row.'),
  end('any_value', [], true, 'The value in some row.'),
  aggregate({
    name: 'mode',
    parameters: 'expr[, deterministic]',
    arity: [0, 2],
    takesOrder: true,
    description: 'The most frequent value. Of several, the least; Spark promises that only with `deterministic`.',
    example: over('1, 2, 2', 'mode(x)', '2'),
    bind([value, flag], site) {
      if (value && site.withinGroup)
        throw queryError('INVALID_WITHIN_GROUP_EXPRESSION', 'mode takes an argument or WITHIN GROUP, not both.');
      if (value && !(flag && setting(flag, BOOLEAN, 'mode')))
        return { ...mostFrequent(value, 1), text: `mode(${value.text})` };
      const { expression, descending } = value ? { expression: value, descending: false } : onlyOrderKey(site);
      const text = `mode() WITHIN GROUP (ORDER BY ${expression.text}${descending ? '' : ' DESC'})`;
      return { ...mostFrequent(expression, descending ? -1 : 1), text };
    },
  }),
];
