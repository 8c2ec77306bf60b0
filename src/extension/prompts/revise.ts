// Each asks for a change to a job, and gives the job to start, or nothing where the user backs out.
import type { Failure } from '../../core/errors';
import { type Job, sourcesOf } from '../../protocol/job';
import type { Context } from '../context';
import { operationOf, refreshed, withSources } from '../runs/jobs';
import { askArguments } from './arguments';
import { askForColumn } from './columns';
import { askReadOption } from './read-options';

export async function changeArguments(context: Context, job: Job): Promise<Job | undefined> {
  const operation = operationOf(job);
  if (job.kind !== 'operation' || !operation) return undefined;
  const args = await askArguments(context, operation, job.source, job.args);
  return args && refreshed(context, { ...job, args });
}

export async function chooseColumn(context: Context, job: Job, failure: Failure): Promise<Job | undefined> {
  const [source] = sourcesOf(job);
  return source && (await askForColumn(context, source, failure)) ? refreshed(context, job) : undefined;
}

export async function changeReadOptions(context: Context, job: Job, sourceIndex: number): Promise<Job | undefined> {
  const source = sourcesOf(job)[sourceIndex];
  const changed = source && (await askReadOption(context, source));
  return changed && withSources(job, (old, at) => (at === sourceIndex ? changed : old));
}
