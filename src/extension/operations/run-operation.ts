import type { Operation } from '../../core/operations/operation';
import type { Source } from '../../core/read/dataset';
import type { Job } from '../../protocol/job';
import type { Context } from '../context';
import { askArguments } from '../prompts/arguments';
import { chooseColumn } from '../prompts/revise';

/** Asks for the arguments, runs the operation on the preferred engine, and asks for each column that it misses. */
export async function runOperation(context: Context, operation: Operation, source: Source): Promise<void> {
  const args = await askArguments(context, operation, source);
  if (!args) return;
  let job: Job | undefined = {
    kind: 'operation',
    operation: operation.name,
    source,
    args,
    engine: context.engine.among(operation.engines, [source]),
    columns: context.choices.columnsOf(source.paths),
  };
  for (let replaces: string | undefined; job;) {
    const { id } = context.runs.start(job, { replaces });
    const outcome = await context.runs.finished(id);
    if (outcome.status !== 'failed') return;
    const { failure } = outcome;
    const hasCandidates = failure.kind === 'missing-column' && failure.suggestions?.length;
    job = hasCandidates ? await chooseColumn(context, job, failure) : undefined;
    replaces = id;
  }
}
