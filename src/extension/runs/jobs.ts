import { FiresteelError } from '../../core/errors';
import { OPERATIONS } from '../../core/operations/catalog';
import type { Operation } from '../../core/operations/operation';
import type { Source } from '../../core/read/dataset';
import type { EngineName } from '../../core/result';
import { titleOf } from '../../core/session/requests';
import type { Job, RunRecord } from '../../protocol/job';
import type { Context } from '../context';

/** The run that a command is about: by its id, by its row in the Runs view, or else the latest. */
export function recordOf({ runs }: Context, target: unknown): RunRecord {
  const id = typeof target === 'string' ? target : (Object(target) as { runId?: string }).runId;
  const record = id === undefined ? runs.history.records[0] : runs.get(id);
  if (!record) throw new FiresteelError('usage', 'There is no such run in the history; run something first.');
  return record;
}

export function operationOf(job: Job): Operation | undefined {
  return job.kind === 'operation' ? OPERATIONS.find(({ name }) => name === job.operation) : undefined;
}

/** `Code Filter 200` */
export function jobTitle(job: Job): string {
  switch (job.kind) {
    case 'operation':
      return [operationOf(job)?.title ?? job.operation, ...job.args].join(' ');
    case 'preview':
      return job.isWhole ? 'All Rows' : 'Preview';
    case 'query':
      return 'Query';
    default:
      return titleOf(job);
  }
}

export function hasParameters(job: Job): boolean {
  return (operationOf(job)?.parameters.length ?? 0) > 0;
}

/** The engines, other than its own, that could run a job now. */
export function otherEngines(context: Context, job: Job): EngineName[] {
  if (job.kind !== 'operation' && job.kind !== 'query') return [];
  const able: readonly EngineName[] = job.kind === 'query' ? ['sql', 'spark'] : (operationOf(job)?.engines ?? []);
  return able.filter((name) => name !== job.engine && (name !== 'spark' || context.engine.isSparkAvailable));
}

export function withSources(job: Job, change: (source: Source, at: number) => Source): Job {
  if (job.kind === 'query') return { ...job, sources: job.sources.map(change) };
  return job.source ? { ...job, source: change(job.source, 0) } : job;
}

/** The job with the read options and columns that have been chosen for its files since. */
export function refreshed({ choices }: Context, job: Job): Job {
  const fresh = withSources(job, (source) => ({
    ...source,
    options: choices.optionsOf(source.paths) ?? source.options,
  }));
  if (fresh.kind === 'query' || fresh.kind === 'preview' || fresh.kind === 'convert' || !fresh.source) return fresh;
  return { ...fresh, columns: { ...fresh.columns, ...choices.columnsOf(fresh.source.paths) } };
}
