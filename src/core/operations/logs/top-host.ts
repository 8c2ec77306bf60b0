import { type Ranking, rankingFold, rankingSql } from '../grouped';
import type { Analysis } from '../operation';
import { cellTexts, lines } from '../report';
import { HOST, LOG_ANALYSIS } from './roles';

const TOP_ONE: Ranking = { keyName: 'host', countName: 'count', most: 1, withNull: false };

export const topHost: Analysis = {
  ...LOG_ANALYSIS,
  name: 'top-host',
  title: 'Top Host',
  description: 'Finds the host with the most rows.',
  roles: [HOST],
  leavesOut: [HOST],
  sql: ({ table, column }) => rankingSql(table, column(HOST), TOP_ONE),
  fold: (job) => rankingFold(job, job.column(HOST), TOP_ONE),
  report(result, { label }) {
    const [host, count] = cellTexts(result)[0] ?? ['(none)', '0'];
    return lines(
      `Top host in the file '${label}' by number of entries`,
      `Host: ${host}`,
      `Number of entries: ${count}`,
    );
  },
  chart: () => ({ kind: 'bars', x: 'host', y: ['count'] }),
};
