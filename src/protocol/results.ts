import type { MessagePort } from 'node:worker_threads';
import type { Notice } from '../core/result';
import type { OutputFormat } from '../core/session/api';
import type { Clipping, OutputSummary, ViewApi, ViewRef } from './view';

/** What the extension host asks of the worker that keeps results. No cancel ever ends that worker. */
export interface ResultsApi extends ViewApi {
  /** Takes the `RunOutput` that waits on `port`, and saves it at `path` if it is small. */
  receive(request: { runId: string; port: MessagePort; path: string }): OutputSummary;
  /** Undefined where nothing usable was saved. */
  restore(request: { runId: string; path: string }): OutputSummary | undefined;
  release(runId: string): void;
  clip(request: ViewRef & { clipping: Clipping }): string;
  /** Undefined if it was cancelled; `target` is then as it was. */
  export(
    request: ViewRef & { target: string; format: OutputFormat },
  ): { rowCount: number; notices: Notice[] } | undefined;
  cancelExport(target: string): void;
}
