import type { Host } from '../host';
import type { Result } from '../result';
import { RunContext } from '../run-context';
import type { OperationRequest, SessionApi } from '../session/api';

/** What the reports on several runs need of a session. */
export interface Workbench extends Pick<SessionApi, 'describe' | 'fittingOperations' | 'hint' | 'run'> {
  readonly host: Host;
  /** A session that has read nothing, and keeps nothing. */
  cold(): Workbench;
}

export async function operationResult(
  bench: Workbench,
  request: Omit<OperationRequest, 'kind'>,
  context: RunContext,
): Promise<Result> {
  return (await bench.run({ kind: 'operation', withoutChart: true, ...request }, context))[0]!;
}

/** Loads the `sql` engine, so that the first timed run does not pay for that. */
export async function startSqlEngine(bench: Workbench): Promise<void> {
  await bench.run(
    { kind: 'query', script: 'SELECT count(*) FROM range(1)', sources: [], engine: 'sql', baseDirectory: '' },
    new RunContext(),
  );
}

/** Does `work` with an empty folder, which is removed afterwards. */
export async function withScratchFolder<T>({ host }: Workbench, work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await host.makeScratchFolder();
  try {
    return await work(folder);
  } finally {
    await host.files.remove(folder);
  }
}

/** To the millisecond, as the labs' last line has it. */
export function secondsOf({ timings }: Result): number {
  return Math.round(timings.totalMs) / 1000;
}
