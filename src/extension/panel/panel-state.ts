import { createHash } from 'node:crypto';
import type { Span } from '../../core/errors';
import { type Job, type RunRecord, sourcesOf } from '../../protocol/job';
import type { PanelState, TabName } from '../../protocol/panel';
import type { OutputSummary } from '../../protocol/view';
import type { Context } from '../context';
import { hasParameters, jobTitle, otherEngines } from '../runs/jobs';

/** A run as one panel has it. */
export interface ShownRun {
  readonly record: RunRecord;
  readonly firstTab: TabName;
  /** The labels of the sources that had unsaved edits when it started. */
  readonly unsaved: readonly string[];
  readonly output?: OutputSummary;
  readonly isStale: boolean;
}

export function panelState(context: Context, run: ShownRun, isPinned: boolean | undefined): PanelState {
  const { record, output, firstTab, unsaved, isStale } = run;
  const { id, job, outcome, baseline } = record;
  const span = outcome?.status === 'failed' ? outcome.failure.span : undefined;
  return {
    runId: id,
    outcome,
    baseline,
    subject: subjectOf(job, firstTab),
    title: jobTitle(job),
    sources: sourcesOf(job).map(({ label }) => ({ label, isUnsaved: unsaved.includes(label) })),
    output,
    culprit: span && job.kind === 'query' ? culpritOf(job.script, span) : undefined,
    otherEngines: otherEngines(context, job),
    hasParameters: hasParameters(job),
    canRunOnSpark: (job.kind === 'query' || job.kind === 'operation') && job.engine !== 'spark',
    isPreview: job.kind === 'preview',
    cuts: output?.results.map((_, result) => cutOf(job, output, result)) ?? [],
    isStale,
    isPinned,
    firstTab,
  };
}

/** Whether a result is only the first of the rows that there are, and if so whether the rest can be had. */
export function cutOf(job: Job, { results, inputs }: OutputSummary, result: number): PanelState['cuts'][number] {
  const { rowCount, rowLimit } = results[result]!;
  if (job.kind !== 'preview') return rowLimit === undefined ? 'whole' : 'liftable';
  if (rowCount === inputs[0]?.rowCount) return 'whole';
  return job.isWhole ? 'final' : 'liftable';
}

function subjectOf(job: Job, firstTab: TabName): string {
  const essence = { ...job, engine: undefined, allRows: undefined, isWhole: undefined, firstTab };
  return createHash('sha1').update(JSON.stringify(essence)).digest('hex');
}

const CONTEXT_LENGTH = 200;

function culpritOf(script: string, { start, end }: Span): PanelState['culprit'] {
  const before = /[^\n]*$/.exec(script.slice(Math.max(0, start - CONTEXT_LENGTH), start))![0].trimStart();
  const rest = /^[^\r\n]*/.exec(script.slice(start, start + 2 * CONTEXT_LENGTH))![0];
  return { before, text: rest.slice(0, end - start), after: rest.slice(end - start) };
}
