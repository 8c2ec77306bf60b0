import type { Operation } from '../operations/operation';
import type { RunContext } from '../run-context';
import type { HintRequest } from '../session/api';
import type { Workbench } from './workbench';

/** By parameter name. */
type Values = Readonly<Record<string, string | number | undefined>>;

/** What the log lab passes for its two files, by their numbers of rows. */
const LAB_VALUES = new Map([
  [30_969, { code: 200, from: 807274014, to: 807283738, time: 807295758 }],
  [1_891_709, { code: 302, from: 804955673, to: 805590159, time: 805383872 }],
]);

async function valuesFor(
  operations: readonly Operation[],
  input: Omit<HintRequest, 'operation'>,
  bench: Workbench,
  context: RunContext,
): Promise<Values> {
  const [codes, times] = ['code', 'time'].map((kind) => operations.find((it) => it.parameters[0]?.kind === kind));
  const codeHint = codes && (await bench.hint({ ...input, operation: codes.name }, context));
  const timeHint = times && (await bench.hint({ ...input, operation: times.name }, context));
  const code = (codeHint?.kind === 'codes' && codeHint.codes[0]?.code) || 200;
  if (timeHint?.kind !== 'time-range') return { code, from: 0, to: 0, time: 0 };

  const { first, last } = timeHint;
  const { rowCount } = await bench.describe({ source: input.source, sample: false }, context);
  const own = LAB_VALUES.get(rowCount!);
  if (own && first <= own.from && own.to <= last) return own;
  const at = (share: number): number => Math.round(first + share * (last - first));
  return { code, from: at(1 / 4), to: at(3 / 4), time: at(1 / 2) };
}

/**
 * Gives each operation's required arguments: the lab's own on the lab's files, and on any other the most frequent
 * code, the middle half of its time range, and the middle of that.
 */
export async function labArguments(
  operations: readonly Operation[],
  input: Omit<HintRequest, 'operation'>,
  bench: Workbench,
  context: RunContext,
): Promise<(operation: Operation) => string[]> {
  const values = await valuesFor(operations, input, bench, context);
  return ({ parameters }) => parameters.filter(({ isOption }) => !isOption).map(({ name }) => String(values[name]));
}
