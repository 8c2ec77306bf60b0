import type { Failure } from '../core/errors';
import type { Source } from '../core/read/dataset';
import type { EngineName, Timings } from '../core/result';
import type { RunRequest } from '../core/session/api';
import { sourcesOf as sourcesOfRequest } from '../core/session/requests';

export interface PreviewJob {
  readonly kind: 'preview';
  readonly source: Source;
  /** All rows that fit in memory, not only the first. */
  readonly isWhole: boolean;
}

/** Anything that ends in a panel. Jobs are stored in the history. */
export type Job = RunRequest | PreviewJob;

export function sourcesOf(job: Job): readonly Source[] {
  return job.kind === 'preview' ? [job.source] : sourcesOfRequest(job);
}

export interface DoneOutcome {
  readonly status: 'done';
  /** These three are of the last result. */
  readonly engine: EngineName;
  readonly rowCount: number;
  readonly timings: Timings;
  /** Of each source, when the run began. */
  readonly versions: readonly string[];
}

export type Outcome =
  DoneOutcome | { readonly status: 'failed'; readonly failure: Failure } | { readonly status: 'cancelled' };

/** A run as the history keeps it. */
export interface RunRecord {
  readonly id: string;
  readonly job: Job;
  /** In Unix milliseconds. */
  readonly startedAt: number;
  /** Absent while it waits or runs. */
  readonly outcome?: Outcome;
  /** The same job on another engine, to show beside this one. */
  readonly baseline?: { readonly engine: EngineName; readonly timings: Timings };
  /** The name of the launch configuration that it came from. */
  readonly configuration?: string;
}
