import { titleOf } from '../../core/session/requests';
import { counted, durationText } from '../../core/view/numbers';
import { type Outcome, type RunRecord, sourcesOf } from '../../protocol/job';
import { facts, type TreeNode } from '../tree';
import { jobTitle } from './jobs';

export interface RunRow extends TreeNode {
  readonly runId?: string;
}

const LOOKS: Record<Outcome['status'] | 'running', Pick<TreeNode, 'icon' | 'color'>> = {
  running: { icon: 'loading~spin' },
  done: { icon: 'pass', color: 'testing.iconPassed' },
  failed: { icon: 'error', color: 'testing.iconFailed' },
  cancelled: { icon: 'circle-slash' },
};

/** `14:05` today, and `Dec 3, 14:05` before. */
function timeText(time: number): string {
  const date = new Date(time);
  const day =
    date.toDateString() === new Date().toDateString() ? '' : `${date.toDateString().slice(4, 10).replace(' 0', ' ')}, `;
  return day + date.toTimeString().slice(0, 5);
}

export function lookOf({ outcome }: RunRecord): Pick<TreeNode, 'icon' | 'color'> {
  return LOOKS[outcome?.status ?? 'running'];
}

/** `120 ms · 14:05`, `failed · 14:05` */
export function outcomeText({ outcome, startedAt }: RunRecord): string {
  if (!outcome) return 'running';
  return facts(outcome.status === 'done' ? durationText(outcome.timings.totalMs) : outcome.status, timeText(startedAt));
}

export function outcomeDetail({ outcome }: RunRecord): string | undefined {
  if (outcome?.status === 'done') return `${counted(outcome.rowCount, 'row')} from the ${outcome.engine} engine`;
  return outcome?.status === 'failed' ? outcome.failure.message : undefined;
}

export function historyRow(record: RunRecord): RunRow {
  const { id, job, outcome } = record;
  const label = job.kind === 'query' ? titleOf(job) : jobTitle(job);
  const files = sourcesOf(job)
    .map((source) => source.label)
    .join(', ');
  return {
    id,
    label,
    description: facts(outcomeText(record), files),
    tooltip: [label, files, outcomeText(record), outcomeDetail(record)].filter(Boolean).join('\n'),
    ...lookOf(record),
    kind: outcome ? `run ${job.kind}` : 'running',
    click: { command: 'firesteel.openRun', arguments: [id] },
    runId: id,
  };
}
