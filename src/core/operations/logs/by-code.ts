import type { Table } from '../../columns/table';
import { withRoom } from '../../columns/words';
import { DOUBLE, field, isFloating, LONG } from '../../schema/types';
import { type Aggregates, byKeyFold, byKeySql, countField, fromSums, ROW_COUNT } from '../grouped';
import type { Analysis, Job } from '../operation';
import { parseTime } from '../parameters';
import { lines, rowLines } from '../report';
import { BYTES, LOG_ANALYSIS, RESPONSE, TIME } from './roles';
import { AFTER, BEFORE, sidesOf, timeLiteral } from './time';

function byCodeReport(heading: string, header: string, result: Table): string {
  return lines(heading, header) + rowLines(result, (cells) => cells.join(','));
}

export const countByCode: Analysis = {
  ...LOG_ANALYSIS,
  name: 'count-by-code',
  title: 'Count by Code',
  description: 'Counts the rows of each response code.',
  roles: [RESPONSE],
  leavesOut: [RESPONSE],
  sql: ({ table, column }) => byKeySql(table, column(RESPONSE), 'count(*) AS count'),
  fold: ({ column }) => byKeyFold(column(RESPONSE), ROW_COUNT),
  report: (result, { label }) => byCodeReport(`Number of lines per code for the file '${label}'`, 'Code,Count', result),
  chart: () => ({ kind: 'bars', x: 'response', y: ['count'] }),
};

export const sumBytesByCode: Analysis = {
  ...LOG_ANALYSIS,
  name: 'sum-bytes-by-code',
  title: 'Sum Bytes by Code',
  description: 'Adds up the bytes of each response code.',
  roles: [RESPONSE, BYTES],
  leavesOut: [RESPONSE],
  sql: ({ table, column }) => byKeySql(table, column(RESPONSE), `sum(${column(BYTES).sql}) AS sum_bytes`),
  fold({ column }) {
    const total = field('sum_bytes', isFloating(column(BYTES).type) ? DOUBLE : LONG);
    return byKeyFold(
      column(RESPONSE),
      fromSums(column(BYTES), total, (sums, id) => sums.sum(id)),
    );
  },
  report: (result, { label }) =>
    byCodeReport(`Total bytes per code for the file '${label}'`, 'Code,Sum(bytes)', result),
  chart: () => ({ kind: 'bars', x: 'response', y: ['sum_bytes'] }),
};

export const avgBytesByCode: Analysis = {
  ...LOG_ANALYSIS,
  name: 'avg-bytes-by-code',
  title: 'Average Bytes by Code',
  description: 'Averages the bytes of each response code.',
  roles: [RESPONSE, BYTES],
  leavesOut: [RESPONSE],
  sql: ({ table, column }) => byKeySql(table, column(RESPONSE), `avg(${column(BYTES).sql}) AS avg_bytes`),
  fold: ({ column }) =>
    byKeyFold(
      column(RESPONSE),
      fromSums(column(BYTES), field('avg_bytes', DOUBLE), (sums, id) => sums.mean(id)),
    ),
  report: (result, { label }) =>
    byCodeReport(`Average bytes per code for the file '${label}'`, 'Code,Avg(bytes)', result),
  chart: () => ({ kind: 'bars', x: 'response', y: ['avg_bytes'] }),
};

function countsBySide({ column, args }: Job): Aggregates {
  const SLOTS = AFTER + 1;
  const time = parseTime(args.time!)!;
  let counts: Float64Array = new Float64Array(0);
  return (groups) => ({
    fields: [countField('count_before'), countField('count_after')],
    add([times], ids) {
      const sides = sidesOf(times!, column(TIME).type, time, AFTER);
      const slots = (counts = withRoom(counts, SLOTS * groups.size));
      for (let row = 0; row < ids.length; row++) slots[SLOTS * ids[row]! + sides[row]!]!++;
    },
    values: (id) => [BEFORE, AFTER].map((side) => BigInt(counts[SLOTS * id + side]!)),
  });
}

export const comparison: Analysis = {
  ...LOG_ANALYSIS,
  name: 'comparison',
  title: 'Comparison',
  description: 'Counts the rows of each response code before a time, and from it on.',
  roles: [RESPONSE, TIME],
  leavesOut: [RESPONSE, TIME],
  parameters: [{ name: 'time', kind: 'time', description: 'The time that splits before from after' }],
  sql({ table, column, args }) {
    const { sql, type } = column(TIME);
    const time = timeLiteral(parseTime(args.time!)!, type);
    const counts = `count_if(${sql} < ${time}) AS count_before, count_if(${sql} >= ${time}) AS count_after`;
    return byKeySql(table, column(RESPONSE), counts);
  },
  fold: (job) => byKeyFold(job.column(RESPONSE), countsBySide(job)),
  report: (result, { label, args }) =>
    byCodeReport(
      `Comparison of the number of lines per code before and after ${args.time} on file '${label}'`,
      'Code,CountBefore,CountAfter',
      result,
    ),
  chart: () => ({ kind: 'grouped-bars', x: 'response', y: ['count_before', 'count_after'] }),
};
