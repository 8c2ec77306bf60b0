import { rowsOf } from '../columns/table';
import type { SqlEngine } from '../engines/sql-engine';
import { type Fold, runFold } from '../engines/stream/fold';
import { Groups } from '../engines/stream/groups';
import { numbersOf } from '../engines/stream/numbers';
import type { Dataset } from '../read/dataset';
import type { RunContext } from '../run-context';
import type { DataType } from '../schema/types';
import type { ColumnChoices, ParameterHint } from '../session/api';
import { castText } from '../values/text';
import type { Row } from '../values/value';
import type { RoleColumn } from './binding';
import { withJob } from './job';
import { RESPONSE, TIME } from './logs/roles';
import { microsPerUnit } from './logs/time';
import type { Operation } from './operation';
import { catalogOf } from './operation-run';

const MOST_CODES = 200;

/** From rows of a value and its count, the most frequent first. A value that is no code, such as a dash, is not offered. */
function codesHint(rows: readonly Row[], type: DataType): ParameterHint {
  const codes = rows.map(([key, count]) => ({ code: castText(key!, type).replace(/\.0+$/, ''), count: Number(count) }));
  return { kind: 'codes', codes: codes.filter(({ code }) => /^\d{1,9}$/.test(code)) };
}

function timeRangeHint(least: number, most: number, type: DataType): ParameterHint {
  const seconds = (value: number): number => (value * Number(microsPerUnit(type))) / 1e6;
  return Number.isFinite(least + most)
    ? { kind: 'time-range', first: Math.floor(seconds(least)), last: Math.ceil(seconds(most)) }
    : { kind: 'none' };
}

function codesFold({ type }: RoleColumn): Fold<ParameterHint> {
  const groups = new Groups(type);
  return {
    add: ({ rowCount, columns }) => void groups.add(columns[0]!, rowCount),
    result() {
      const rows = groups.largest(MOST_CODES, { withNull: false }).map((id) => [groups.key(id), groups.count(id)]);
      return codesHint(rows, type);
    },
  };
}

function timeRangeFold({ type }: RoleColumn): Fold<ParameterHint> {
  const range = { least: Infinity, most: -Infinity };
  return {
    add({ rowCount, columns }) {
      const { data, nulls } = numbersOf(columns[0]!);
      for (let row = 0; row < rowCount; row++) {
        if (nulls?.[row]) continue;
        if (data[row]! < range.least) range.least = data[row]!;
        if (data[row]! > range.most) range.most = data[row]!;
      }
    },
    result: () => timeRangeHint(range.least, range.most, type),
  };
}

const SOURCES = {
  code: {
    role: RESPONSE,
    fold: codesFold,
    sql: (code: string, table: string) =>
      `SELECT ${code}, count(*) FROM ${table} WHERE ${code} IS NOT NULL GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT ${MOST_CODES}`,
    fromRows: codesHint,
  },
  time: {
    role: TIME,
    fold: timeRangeFold,
    sql: (time: string, table: string) => `SELECT min(${time}), max(${time}) FROM ${table}`,
    fromRows: ([row]: readonly Row[], type: DataType) => timeRangeHint(Number(row![0] ?? NaN), Number(row![1]), type),
  },
};

/** What the dataset holds that helps to choose the operation's arguments. A cluster's `engine` finds it there. */
export async function parameterHint(
  operation: Operation,
  dataset: Dataset,
  choices: ColumnChoices | undefined,
  context: RunContext,
  engine?: SqlEngine,
): Promise<ParameterHint> {
  const kind = operation.parameters[0]?.kind;
  if (kind !== 'code' && kind !== 'time') return { kind: 'none' };
  const { role, fold, sql, fromRows } = SOURCES[kind];
  return withJob(dataset, { roles: [role], args: {}, choices }, context, async (job) => {
    const column = job.column(role);
    if (!engine) return runFold(dataset, [column], fold(column), context);
    const [output] = await engine.run(sql(column.sql, job.table), catalogOf(job, dataset), context);
    return fromRows(rowsOf(output!.table.batches), column.type);
  });
}
