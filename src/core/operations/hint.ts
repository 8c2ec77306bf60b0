import { type Fold, runFold } from '../engines/stream/fold';
import { Groups } from '../engines/stream/groups';
import { numbersOf } from '../engines/stream/numbers';
import type { Dataset } from '../read/dataset';
import type { RunContext } from '../run-context';
import type { ColumnChoices, ParameterHint } from '../session/api';
import { castText } from '../values/text';
import type { RoleColumn } from './binding';
import { withJob } from './job';
import { RESPONSE, TIME } from './logs/roles';
import { microsPerUnit } from './logs/time';
import type { Operation } from './operation';

const MOST_CODES = 200;

/** The most frequent first. A value that is no code, such as a dash, is not offered. */
function codesFold({ type }: RoleColumn): Fold<ParameterHint> {
  const groups = new Groups(type);
  return {
    add: ({ rowCount, columns }) => void groups.add(columns[0]!, rowCount),
    result() {
      const codes = groups.largest(MOST_CODES, { withNull: false }).map((id) => ({
        code: castText(groups.key(id), type).replace(/\.0+$/, ''),
        count: Number(groups.count(id)),
      }));
      return { kind: 'codes', codes: codes.filter(({ code }) => /^\d{1,9}$/.test(code)) };
    },
  };
}

function timeRangeFold({ type }: RoleColumn): Fold<ParameterHint> {
  const range = { least: Infinity, most: -Infinity };
  const seconds = (value: number): number => (value * Number(microsPerUnit(type))) / 1e6;
  return {
    add({ rowCount, columns }) {
      const { data, nulls } = numbersOf(columns[0]!);
      for (let row = 0; row < rowCount; row++) {
        if (nulls?.[row]) continue;
        if (data[row]! < range.least) range.least = data[row]!;
        if (data[row]! > range.most) range.most = data[row]!;
      }
    },
    result: () =>
      Number.isFinite(range.least + range.most)
        ? { kind: 'time-range', first: Math.floor(seconds(range.least)), last: Math.ceil(seconds(range.most)) }
        : { kind: 'none' },
  };
}

const SOURCES = {
  code: { role: RESPONSE, fold: codesFold },
  time: { role: TIME, fold: timeRangeFold },
};

/** What the dataset holds that helps to choose the operation's arguments. */
export async function parameterHint(
  operation: Operation,
  dataset: Dataset,
  choices: ColumnChoices | undefined,
  context: RunContext,
): Promise<ParameterHint> {
  const kind = operation.parameters[0]?.kind;
  if (kind !== 'code' && kind !== 'time') return { kind: 'none' };
  const { role, fold } = SOURCES[kind];
  return withJob(dataset, { roles: [role], args: {}, choices }, context, ({ column }) =>
    runFold(dataset, [column(role)], fold(column(role)), context),
  );
}
