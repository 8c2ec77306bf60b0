import { columnReader } from '../../columns/column';
import { numbersOf } from '../../engines/stream/numbers';
import { sqlName } from '../../schema/type-names';
import { decimalOf, DOUBLE, field, LONG } from '../../schema/types';
import { compareValues } from '../../values/order';
import { type Aggregates, byKeyFold, byKeySql, fromSums, ROW_COUNT } from '../grouped';
import type { Analysis } from '../operation';
import { MONEY } from '../reading';
import { rowLines } from '../report';
import { tryCaster } from '../try-cast';
import { AGE, AMOUNT, COURSE_ANALYSIS, CUSTOMER, FRIENDS, KIND, RATING, STATION, TEMPERATURE } from './roles';

const TWO_DECIMALS = decimalOf(38, 2);

export const ratingHistogram: Analysis = {
  ...COURSE_ANALYSIS,
  name: 'rating-histogram',
  title: 'Rating Histogram',
  description: 'Counts the rows of each rating.',
  roles: [RATING],
  leavesOut: [RATING],
  sql: ({ table, column }) => byKeySql(table, column(RATING), 'count(*) AS count'),
  fold: ({ column }) => byKeyFold(column(RATING), ROW_COUNT),
  report: (result) => rowLines(result, ([rating, count]) => `(${rating},${count})`),
  chart: () => ({ kind: 'bars', x: 'rating', y: ['count'] }),
};

export const friendsByAge: Analysis = {
  ...COURSE_ANALYSIS,
  name: 'friends-by-age',
  title: 'Friends by Age',
  description: 'Averages the number of friends at each age, rounded down.',
  roles: [AGE, FRIENDS],
  leavesOut: [AGE],
  sql: ({ table, column }) => byKeySql(table, column(AGE), `floor(avg(${column(FRIENDS).sql})) AS avg_friends`),
  fold({ column }) {
    const toLong = tryCaster(DOUBLE, LONG);
    const flooredMean = fromSums(column(FRIENDS), field('avg_friends', LONG), (sums, id) => {
      const mean = sums.mean(id);
      return mean === null ? null : toLong(Math.floor(mean));
    });
    return byKeyFold(column(AGE), flooredMean);
  },
  report: (result) => rowLines(result, ([age, friends]) => `(${age},${friends})`),
  chart: () => ({ kind: 'line', x: 'age', y: ['avg_friends'] }),
};

function lowestFahrenheit(): Aggregates {
  const rounded = tryCaster(DOUBLE, TWO_DECIMALS);
  /** Null for a station whose TMIN rows all lack a value. */
  const lowest: (number | null | undefined)[] = [];
  return () => ({
    fields: [field('min_fahrenheit', TWO_DECIMALS)],
    add([kinds, temperatures], ids) {
      const kindOf = columnReader(kinds!);
      const { data, nulls } = numbersOf(temperatures!);
      ids.forEach((id, row) => {
        if (kindOf(row) !== 'TMIN') return;
        const known = (lowest[id] ??= null);
        if (!nulls?.[row] && (known === null || compareValues(data[row]!, known) < 0)) lowest[id] = data[row]!;
      });
    },
    values(id) {
      const tenths = lowest[id];
      return tenths === undefined ? undefined : [tenths === null ? null : rounded(((tenths / 10) * 9) / 5 + 32)];
    },
  });
}

export const minTemperature: Analysis = {
  ...COURSE_ANALYSIS,
  name: 'min-temperature',
  title: 'Minimum Temperature',
  description: "Finds each station's lowest TMIN, in °F.",
  roles: [STATION, KIND, TEMPERATURE],
  leavesOut: [STATION],
  sql: ({ table, column }) =>
    byKeySql(
      table,
      column(STATION),
      `try_cast(min(${column(TEMPERATURE).sql}) / 10 * 9 / 5 + 32 AS ${sqlName(TWO_DECIMALS)}) AS min_fahrenheit`,
      `${column(KIND).sql} = 'TMIN'`,
    ),
  fold: ({ column }) => byKeyFold(column(STATION), lowestFahrenheit()),
  report: (result) => rowLines(result, ([station, lowest]) => `${station} minimum temperature: ${lowest} F`),
  chart: () => ({ kind: 'bars', x: 'station', y: ['min_fahrenheit'] }),
};

export const totalSpent: Analysis = {
  ...COURSE_ANALYSIS,
  name: 'total-spent',
  title: 'Total Spent',
  description: 'Adds up what each customer spent.',
  roles: [CUSTOMER, AMOUNT],
  leavesOut: [CUSTOMER],
  sql: ({ table, column }) =>
    byKeySql(table, column(CUSTOMER), `cast(sum(${column(AMOUNT).sql}) AS ${sqlName(TWO_DECIMALS)}) AS total_spent`),
  fold({ column }) {
    const rounded = tryCaster(decimalOf(38, MONEY.scale), TWO_DECIMALS);
    return byKeyFold(
      column(CUSTOMER),
      fromSums(column(AMOUNT), field('total_spent', TWO_DECIMALS), (sums, id) => rounded(sums.sum(id))),
    );
  },
  report: (result) => rowLines(result, ([customer, total]) => `CustomerID: ${customer}, Total Amount Spent: ${total};`),
  chart: () => ({ kind: 'bars', x: 'customer', y: ['total_spent'] }),
};
