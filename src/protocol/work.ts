import type { LaunchConfiguration } from '../core/labs/launch/configuration';
import type { DatasetInfo, Source } from '../core/read/dataset';
import type { Result } from '../core/result';
import type { ColumnChoices, HintRequest, LabRequest, ParameterHint, SessionSettings } from '../core/session/api';
import type { DoneOutcome, Job } from './job';

/** What a run leaves in its file. */
export interface RunOutput {
  readonly results: readonly Result[];
  /** What is known of each source after the run. */
  readonly inputs: readonly DatasetInfo[];
}

/** What is known of a source, and of which state of its files. */
export interface Description {
  readonly info: DatasetInfo;
  readonly version: string;
}

/** What the extension host asks of a worker that reads data. */
export interface WorkApi {
  configure(settings: SessionSettings): void;
  /** Makes the calls under way fail at their next step. */
  interrupt(nothing: undefined): void;
  /** Saves a `RunOutput` at `outputPath`. `text` is the start of what the shell would print, if that is wanted. */
  run(request: { job: Job; outputPath: string; withText: boolean }): { outcome: DoneOutcome; text: string };
  /** A source that cannot be read has the empty version. */
  versions(sources: readonly Source[]): string[];
  describe(request: { source: Source; sample: boolean }): Description;
  fittingOperations(request: { source: Source; columns?: ColumnChoices }): string[];
  hint(request: HintRequest): ParameterHint;
  labConfigurations(request: LabRequest): LaunchConfiguration[];
}
