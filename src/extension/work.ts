import * as vscode from 'vscode';
import { isOnCluster } from '../core/engines/cluster';
import type { Source } from '../core/read/dataset';
import type { EngineName } from '../core/result';
import type { SessionSettings } from '../core/session/api';
import { WorkQueue } from '../node/workers/work-queue';
import type { WorkerClient } from '../node/workers/worker-client';
import type { WorkApi } from '../protocol/work';

export type Task<T> = (worker: WorkerClient<WorkApi>) => Promise<T>;

export interface Queue {
  /** @throws Cancelled once `signal` aborts. */
  add<T>(task: Task<T>, signal: AbortSignal): Promise<T>;
}

const DEFAULT_MEMORY_MB = 1024;

function sessionSettings(): SessionSettings {
  const megabytes = vscode.workspace.getConfiguration('firesteel').get('memoryLimitMB');
  return { memoryLimitBytes: (typeof megabytes === 'number' ? Math.max(0, megabytes) : DEFAULT_MEMORY_MB) * 2 ** 20 };
}

/** The one worker that reads whole files and keeps their columns. It does one thing at a time. */
export class Work implements Queue {
  /** Where work for a Spark server goes. The spark feature sets it. */
  cluster: Queue | undefined;

  private readonly queue: WorkQueue<WorkApi>;
  private background = new AbortController();

  private readonly listener = vscode.workspace.onDidChangeConfiguration((change) => {
    if (change.affectsConfiguration('firesteel.memoryLimitMB') && this.processId !== undefined) this.warmUp();
  });

  constructor(private readonly worker: WorkerClient<WorkApi>) {
    this.queue = new WorkQueue(worker);
  }

  get processId(): number | undefined {
    return this.worker.processId;
  }

  /** Starts the worker ahead of its first task, and hands it the settings. */
  warmUp(): void {
    this.worker.call('configure', sessionSettings()).catch(() => {});
  }

  queueFor(sources: readonly Source[], engine?: EngineName): Queue {
    return engine === 'spark' || sources.some(isOnCluster) ? (this.cluster ?? this) : this;
  }

  /** For what the user is waiting for. */
  add<T>(task: Task<T>, signal: AbortSignal): Promise<T> {
    this.stopBackground();
    return this.enqueue(task, signal);
  }

  /** For what nobody asked for. It is cancelled by the next task of either kind. */
  addInBackground<T>(task: Task<T>): Promise<T> {
    this.stopBackground();
    return this.enqueue(task, this.background.signal);
  }

  dispose(): void {
    this.listener.dispose();
    this.queue.dispose();
  }

  private stopBackground(): void {
    this.background.abort();
    this.background = new AbortController();
  }

  private enqueue<T>(task: Task<T>, signal: AbortSignal): Promise<T> {
    return this.queue.add((worker) => {
      // The worker may be a new one.
      this.warmUp();
      return task(worker);
    }, signal);
  }
}
