import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import { toFailure } from '../../core/errors';
import type { Progress } from '../../core/run-context';
import { removeLeftoversOf } from '../../core/session/leftovers';
import { nodeFiles } from '../../node/files';
import type { History } from '../../node/state/history';
import { Cancelled } from '../../node/workers/worker-client';
import type { Job, Outcome, RunRecord } from '../../protocol/job';
import type { Queue } from '../work';

export interface StartOptions extends Pick<RunRecord, 'baseline' | 'configuration'> {
  /** The run whose panel it should take. */
  readonly replaces?: string;
  /** Whether no panel should open for it. */
  readonly isHidden?: boolean;
  /** Is given what the shell would print for it. */
  readonly onText?: (text: string) => void;
}

interface ActiveRun {
  readonly stop: AbortController;
  readonly finished: Promise<Outcome>;
  progress?: Progress;
}

/** Starts, queues and cancels runs, and keeps their records. Panels and views only observe it. */
export class RunManager {
  private readonly active = new Map<string, ActiveRun>();
  private readonly changed = new vscode.EventEmitter<RunRecord>();
  private readonly progressed = new vscode.EventEmitter<{ id: string; progress: Progress }>();
  private readonly askedToShow = new vscode.EventEmitter<{ record: RunRecord; replaces?: string }>();
  /** Fires when a run starts, and when it ends. */
  readonly onDidChange = this.changed.event;
  readonly onDidProgress = this.progressed.event;
  readonly onDidAskToShow = this.askedToShow.event;

  constructor(
    private readonly queueFor: (job: Job) => Queue,
    readonly history: History,
  ) {}

  get(id: string): RunRecord | undefined {
    return this.history.get(id);
  }

  /** Undefined while the run waits for its turn, and once it has ended. */
  progress(id: string): Progress | undefined {
    return this.active.get(id)?.progress;
  }

  outputPath(id: string): string {
    return this.history.outputPath(id);
  }

  start(job: Job, { replaces, isHidden, onText, ...details }: StartOptions = {}): RunRecord {
    const record: RunRecord = { id: randomUUID(), job, startedAt: Date.now(), ...details };
    const stop = new AbortController();
    const finished = this.execute(record, stop.signal, onText).then((outcome) => {
      this.active.delete(record.id);
      this.put({ ...record, outcome });
      return outcome;
    });
    this.active.set(record.id, { stop, finished });
    this.put(record);
    if (!isHidden) this.askedToShow.fire({ record, replaces });
    return record;
  }

  async finished(id: string): Promise<Outcome> {
    return (await this.active.get(id)?.finished) ?? this.get(id)?.outcome ?? { status: 'cancelled' };
  }

  show(id: string): void {
    const record = this.get(id);
    if (record) this.askedToShow.fire({ record });
  }

  cancel(id: string): void {
    this.active.get(id)?.stop.abort();
  }

  cancelAll(): void {
    for (const { stop } of this.active.values()) stop.abort();
  }

  dispose(): void {
    vscode.Disposable.from(this.changed, this.progressed, this.askedToShow).dispose();
  }

  private put(record: RunRecord): void {
    void this.history.put(record);
    this.changed.fire(record);
  }

  private async execute({ id, job }: RunRecord, signal: AbortSignal, onText: StartOptions['onText']): Promise<Outcome> {
    const onProgress = (progress: Progress): void => {
      const run = this.active.get(id);
      if (!run) return;
      run.progress = progress;
      this.progressed.fire({ id, progress });
    };
    try {
      const request = { job, outputPath: this.outputPath(id), withText: onText !== undefined };
      const { outcome, text } = await this.queueFor(job).add((worker) => {
        onProgress({ phase: 'read' });
        return worker.call('run', request, { onProgress });
      }, signal);
      onText?.(text);
      return outcome;
    } catch (error) {
      if (this.progress(id) && job.kind !== 'preview') await removeLeftoversOf(job, nodeFiles);
      return error instanceof Cancelled ? { status: 'cancelled' } : { status: 'failed', failure: toFailure(error) };
    }
  }
}
