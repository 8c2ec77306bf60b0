import type { NumberColumn } from '../../columns/column';
import { pickRange } from '../../columns/fast-loops';
import { type Batch, rowsOf, tableOf } from '../../columns/table';
import { withRoom } from '../../columns/words';
import type { Fold } from '../../engines/stream/fold';
import { Groups } from '../../engines/stream/groups';
import type { ChartHint } from '../../result';
import { quoteText } from '../../schema/type-names';
import { field, STRING } from '../../schema/types';
import { floorDivide } from '../../values/calendar';
import { castText } from '../../values/text';
import { countField } from '../grouped';
import type { Analysis, ChartInput, Job } from '../operation';
import { parseTime } from '../parameters';
import { cellTexts, lines } from '../report';
import { LOG_ANALYSIS, RESPONSE, TIME } from './roles';
import { AFTER, BEFORE, microsPerUnit, sidesOf, timeLiteral } from './time';

const COUNT = [countField('count')];

function countFold(countIn: (batch: Batch) => number): Fold {
  let count = 0;
  return { add: (batch) => void (count += countIn(batch)), result: () => tableOf(COUNT, [[BigInt(count)]]) };
}

/** The counted rows beside the rest of the file. */
function shareChart(label: string, { result, rowCount = 0 }: ChartInput): ChartHint {
  const count = rowsOf(result.batches)[0]![0] as bigint;
  const rest = BigInt(rowCount) - count;
  const rows = [[label, count], ...(rest > 0n ? [['Other rows', rest]] : [])];
  return { kind: 'bars', x: 'rows', y: ['count'], table: tableOf([field('rows', STRING), ...COUNT], rows) };
}

export const countAll: Analysis = {
  ...LOG_ANALYSIS,
  name: 'count-all',
  title: 'Count All',
  description: 'Counts the rows.',
  roles: [],
  sql: ({ table }) => `SELECT count(*) AS count\nFROM ${table}`,
  fold: () => countFold(({ rowCount }) => rowCount),
  report: (result, { label }) => lines(`Total count for file '${label}' is ${cellTexts(result)[0]![0]}`),
  chart: (input) => shareChart('All rows', input),
};

export const codeFilter: Analysis = {
  ...LOG_ANALYSIS,
  name: 'code-filter',
  title: 'Code Filter',
  description: 'Counts the rows with one response code.',
  roles: [RESPONSE],
  parameters: [{ name: 'code', kind: 'code', description: 'The response code to count' }],
  sql({ table, column, args }) {
    const { sql, type } = column(RESPONSE);
    return `SELECT count(*) AS count\nFROM ${table}\nWHERE ${sql} = ${type.kind === 'string' ? quoteText(args.code!) : Number(args.code)}`;
  },
  fold({ column, args }) {
    const { type } = column(RESPONSE);
    const groups = new Groups(type);
    const isWanted = (id: number): boolean =>
      type.kind === 'string'
        ? groups.key(id) === args.code
        : Number(castText(groups.key(id), type)) === Number(args.code);
    return {
      add: ({ rowCount, columns }) => void groups.add(columns[0]!, rowCount),
      result() {
        const wanted = groups.byKey().filter(isWanted);
        return tableOf(COUNT, [[wanted.reduce((count, id) => count + groups.count(id), 0n)]]);
      },
    };
  },
  report: (result, { label, args }) =>
    lines(`Total count for file '${label}' with response code ${args.code} is ${cellTexts(result)[0]![0]}`),
  chart: (input) => shareChart(`Code ${input.job.args.code}`, input),
};

function timeRange({ args }: Job): [from: bigint, to: bigint] {
  return [parseTime(args.from!)!, parseTime(args.to!)!];
}

export const timeFilter: Analysis = {
  ...LOG_ANALYSIS,
  name: 'time-filter',
  title: 'Time Filter',
  description: 'Counts the rows in a time range, both ends included.',
  roles: [TIME],
  parameters: [
    { name: 'from', kind: 'time', description: 'The start of the range' },
    { name: 'to', kind: 'time', description: 'The end of the range', notBefore: 'from' },
  ],
  sql(job) {
    const { sql, type } = job.column(TIME);
    const [from, to] = timeRange(job).map((time) => timeLiteral(time, type));
    return `SELECT count(*) AS count\nFROM ${job.table}\nWHERE ${sql} BETWEEN ${from} AND ${to}`;
  },
  fold(job) {
    const { type } = job.column(TIME);
    const [from, to] = timeRange(job);
    const unit = microsPerUnit(type);
    let picks = new Int32Array();
    return countFold(({ rowCount, columns }) => {
      const { data, nulls } = columns[0] as NumberColumn;
      if (data instanceof Int32Array && !nulls) {
        const [least, most] = [floorDivide(from - 1n, unit) + 1n, floorDivide(to, unit)];
        return pickRange(data, Number(least), Number(most), (picks = withRoom(picks, rowCount)));
      }
      const ofStart = sidesOf(columns[0]!, type, from, AFTER);
      const ofEnd = sidesOf(columns[0]!, type, to, BEFORE);
      let count = 0;
      for (let row = 0; row < rowCount; row++) count += Number(ofStart[row] === AFTER) & Number(ofEnd[row] === BEFORE);
      return count;
    });
  },
  report: (result, { label, args }) =>
    lines(`Total count for file '${label}' in time range [${args.from}, ${args.to}] is ${cellTexts(result)[0]![0]}`),
  chart: (input) => shareChart('In the range', input),
};
