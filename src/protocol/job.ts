import type { Failure } from '../core/errors';
import type { Source } from '../core/read/dataset';
import type { EngineName, Timings } from '../core/result';
import type { ConvertRequest, RunRequest } from '../core/session/api';

export interface PreviewJob {
  readonly kind: 'preview';
  readonly source: Source;
  /** All rows that fit in memory, not only the first. */
  readonly isWhole: boolean;
}

export interface ConvertJob extends ConvertRequest {
  readonly kind: 'convert';
}

/** Anything that ends in a panel. Jobs are stored in the history. */
export type Job = RunRequest | PreviewJob | ConvertJob;

export function sourcesOf(job: Job): readonly Source[] {
  return job.kind === 'query' ? job.sources : [job.source];
}

export type Outcome =
  | {
      readonly status: 'done';
      readonly engine: EngineName;
      readonly rowCount: number;
      readonly timings: Timings;
      /** Of each source, when the run began. */
      readonly versions: readonly string[];
    }
  | { readonly status: 'failed'; readonly failure: Failure }
  | { readonly status: 'cancelled' };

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
}
