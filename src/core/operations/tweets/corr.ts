import { rowsOf, type Table, tableOf } from '../../columns/table';
import type { Fold } from '../../engines/stream/fold';
import { numbersOf } from '../../engines/stream/numbers';
import { DOUBLE, field } from '../../schema/types';
import { doubleText } from '../../values/number-text';
import type { Analysis } from '../operation';
import { lines } from '../report';
import { FOLLOWERS, STATUSES, TWEET_ANALYSIS } from './roles';

const MOST_POINTS = 2000;

/** Welford's updates, which stay accurate where sums of squares would cancel. */
function fold(): Fold {
  const moments = { count: 0, meanX: 0, meanY: 0, xx: 0, yy: 0, xy: 0 };
  return {
    add({ rowCount, columns }) {
      const xs = numbersOf(columns[0]!).data;
      const ys = numbersOf(columns[1]!).data;
      for (let row = 0; row < rowCount; row++) {
        const dx = xs[row]! - moments.meanX;
        const dy = ys[row]! - moments.meanY;
        moments.count++;
        moments.meanX += dx / moments.count;
        moments.meanY += dy / moments.count;
        moments.xx += dx * (xs[row]! - moments.meanX);
        moments.yy += dy * (ys[row]! - moments.meanY);
        moments.xy += dx * (ys[row]! - moments.meanY);
      }
    },
    result() {
      const { count, xx, yy, xy } = moments;
      return tableOf([field('corr', DOUBLE)], [[count < 2 || xx === 0 || yy === 0 ? null : xy / Math.sqrt(xx * yy)]]);
    },
  };
}

/** Where r is undefined, SQL gives null and the lab's `df.stat.corr` gives NaN. */
function coefficient(result: Table): number {
  return (rowsOf(result.batches)[0]![0] as number | null) ?? NaN;
}

export const corr: Analysis = {
  ...TWEET_ANALYSIS,
  name: 'corr',
  title: 'Correlation',
  description: "Gives Pearson's r of users' numbers of tweets and of followers.",
  roles: [STATUSES, FOLLOWERS],
  sql: ({ table, column }) => `-- As in df.stat.corr, a null counts as 0.
SELECT corr(coalesce(${column(STATUSES).sql}, 0), coalesce(${column(FOLLOWERS).sql}, 0)) AS corr
FROM ${table}`,
  fold,
  report: (result) => lines(doubleText(coefficient(result))),
  async chart({ result, sample, rowCount = Infinity }) {
    const points = rowsOf(await sample(MOST_POINTS), 0, MOST_POINTS).map((row) =>
      row.map((value) => Number(value ?? 0)),
    );
    const part = rowCount > points.length ? `, over all rows; the first ${points.length} are drawn` : '';
    return {
      kind: 'scatter',
      x: STATUSES.name,
      y: [FOLLOWERS.name],
      caption: `r = ${coefficient(result).toPrecision(4)}${part}`,
      table: tableOf([field(STATUSES.name, DOUBLE), field(FOLLOWERS.name, DOUBLE)], points),
    };
  },
};
