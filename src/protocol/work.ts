import type { MessagePort } from 'node:worker_threads';
import type { DatasetInfo, Source } from '../core/read/dataset';
import type { Result } from '../core/result';
import type { ColumnChoices, HintRequest, ParameterHint, SessionSettings } from '../core/session/api';
import type { Job } from './job';

/** What a run leaves. It goes from the work worker straight to the results worker, never through the host. */
export interface RunOutput {
  readonly results: readonly Result[];
  /** What is known of each source after the run. */
  readonly inputs: readonly DatasetInfo[];
}

/** What the extension host asks of a worker that reads data. */
export interface WorkApi {
  configure(settings: SessionSettings): void;
  /** Posts a `RunOutput` on `port`, and gives the sources' versions from before the run. */
  run(request: { job: Job; port: MessagePort }): string[];
  /** A source that cannot be read has the empty version. */
  versions(sources: readonly Source[]): string[];
  describe(request: { source: Source; sample: boolean }): DatasetInfo;
  fittingOperations(request: { source: Source; columns?: ColumnChoices }): string[];
  hint(request: HintRequest): ParameterHint;
}
