import type { WorkerClient } from '../../node/workers/worker-client';
import type { ResultsApi } from '../../protocol/results';
import type { CallOptions, Params, Reply } from '../../protocol/rpc';
import type { OutputSummary, ViewRef } from '../../protocol/view';
import type { Context } from '../context';

type ReadingMethod = Exclude<keyof ResultsApi, 'restore' | 'release' | 'cancelExport'>;

interface Held {
  holders: number;
  /** The worker that has the rows. Another one must be given them again. */
  processId?: number;
  output?: Promise<OutputSummary | undefined>;
}

/** A run's rows, kept in memory until `release`. */
export interface Hold {
  /** Undefined where they are no longer saved. */
  readonly output: Promise<OutputSummary | undefined>;
  readonly release: () => void;
}

/** The rows of the runs that panels show. They live in a worker of their own, which no run blocks and no cancel ends. */
export class ResultStore {
  private readonly worker: WorkerClient<ResultsApi>;
  private readonly held = new Map<string, Held>();

  constructor(private readonly context: Context) {
    this.worker = context.worker('results');
  }

  /** Starts the worker while the first run is still under way. */
  warmUp(): void {
    this.worker.call('release', '').catch(() => {});
  }

  hold(runId: string): Hold {
    const held = this.held.get(runId) ?? { holders: 0 };
    this.held.set(runId, held);
    held.holders++;
    const output = this.restored(runId, held);
    const forget = (): void => {
      if (--held.holders > 0) return;
      this.held.delete(runId);
      if (this.worker.processId !== undefined) this.worker.call('release', runId).catch(() => {});
    };
    // Rows that are still being restored would arrive after their release, and stay.
    return { output, release: () => void output.then(forget, forget) };
  }

  async ask<Method extends ReadingMethod>(
    method: Method,
    request: Params<ResultsApi, Method> & ViewRef,
    options?: CallOptions,
  ): Promise<Reply<ResultsApi, Method>> {
    const held = this.held.get(request.runId);
    if (held) await this.restored(request.runId, held);
    return this.worker.call(method, request, options);
  }

  cancelExport(target: string): void {
    this.worker.call('cancelExport', target).catch(() => {});
  }

  dispose(): void {
    this.worker.dispose();
  }

  private restored(runId: string, held: Held): Promise<OutputSummary | undefined> {
    if (!held.output || held.processId !== this.worker.processId) {
      held.output = this.worker.call('restore', { runId, path: this.context.runs.outputPath(runId) });
      held.processId = this.worker.processId;
    }
    return held.output;
  }
}
