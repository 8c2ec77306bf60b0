import { spawnSync } from 'node:child_process';
import { linkSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { loadOutput } from '../../src/node/workers/saved-output';
import { WorkerClient } from '../../src/node/workers/worker-client';
import type { Job } from '../../src/protocol/job';
import type { WorkApi } from '../../src/protocol/work';
import { cellsOf } from '../answers';
import type { Lap } from '../race';
import type { Engine } from '../settings';
import type { Workload } from '../workloads';

/** The editor's default. */
const MEMORY_LIMIT_BYTES = 1024 * 2 ** 20;

export function jobOf({ operation, sql }: Omit<Workload, 'name'>, path: string, engine: Engine): Job {
  const source = { paths: [path], label: basename(path) };
  return operation
    ? { kind: 'operation', operation: operation.name, args: operation.args, source, engine }
    : { kind: 'query', script: sql, sources: [source], engine: 'sql', baseDirectory: '.' };
}

/** The editor's own worker, timed from the request until its output is saved. */
export class Worker {
  private readonly client: WorkerClient<WorkApi>;

  constructor(
    dist: string,
    private readonly scratch: string,
  ) {
    this.client = new WorkerClient(join(dist, 'work.worker.js'));
  }

  /** Drops what is in memory, and reads the data under a name that the worker has not seen: it has no schema either. */
  async cold(workload: Workload, path: string, engine: Engine): Promise<Lap> {
    await this.client.call('configure', { memoryLimitBytes: 0 });
    const twin = join(mkdtempSync(join(this.scratch, 'cold-')), basename(path));
    if (statSync(path).isDirectory()) {
      mkdirSync(twin);
      for (const name of readdirSync(path)) linkSync(join(path, name), join(twin, name));
    } else {
      linkSync(path, twin);
    }
    return this.run(jobOf(workload, twin, engine));
  }

  async run(job: Job): Promise<Lap> {
    await this.client.call('configure', { memoryLimitBytes: MEMORY_LIMIT_BYTES });
    const outputPath = join(this.scratch, 'output');
    const started = performance.now();
    const { timings } = (await this.client.call('run', { job, outputPath, withText: false })).outcome;
    const seconds = (performance.now() - started) / 1000;
    const { table } = (await loadOutput(outputPath))!.results[0]!;
    // As in the editor, no run writes over another's output.
    rmSync(outputPath);
    const phases = Object.entries(timings.phaseMs).map(([phase, ms]) => `${phase} ${Math.round(ms)}`);
    return {
      seconds,
      answer: cellsOf(table),
      detail: `(${phases.join(', ')} ms; ${Math.round(timings.bytesRead / 1e6)} MB from disk)`,
    };
  }

  dispose(): void {
    this.client.dispose();
  }
}

export interface ShellRun extends Lap {
  readonly answer: string;
  /** What was written to descriptor 3. */
  readonly aside: string;
}

/** `firesteel run`, as a whole process. */
export function runInShell(dist: string, args: readonly string[], nodeFlags: readonly string[] = []): ShellRun {
  const started = performance.now();
  const { status, signal, output } = spawnSync(process.execPath, [...nodeFlags, join(dist, 'cli.js'), 'run', ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const seconds = (performance.now() - started) / 1000;
  const [, answer, complaint, aside] = output as [null, string, string, string];
  if (status !== 0) throw new Error(`firesteel run ${args.join(' ')} failed: ${complaint || signal}`);
  return { seconds, answer, aside };
}

export function shellArguments({ operation }: Workload, path: string, engine: Engine): string[] {
  return [operation!.name, path, ...operation!.args, '--engine', engine];
}
