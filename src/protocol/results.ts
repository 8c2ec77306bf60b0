import type { Notice } from '../core/result';
import type { OutputFormat } from '../core/session/api';
import type { Clipping, OutputSummary, ViewApi, ViewRef } from './view';

export interface Exported {
  readonly rowCount: number;
  readonly notices: readonly Notice[];
}

/** What the extension host asks of the worker that keeps results. No cancel ever ends that worker. */
export interface ResultsApi extends ViewApi {
  /** Takes a run's saved output into memory. Undefined where nothing usable was saved. */
  restore(request: { runId: string; path: string }): OutputSummary | undefined;
  release(runId: string): void;
  clip(request: ViewRef & { clipping: Clipping }): string;
  /** Undefined if it was cancelled; `target` is then as it was. */
  export(request: ViewRef & { target: string; format: OutputFormat }): Exported | undefined;
  cancelExport(target: string): void;
}
