import { Cancelled, type WorkerClient } from './worker-client';

/** A worker that can be asked to give up what it is doing. */
export interface Interruptible {
  interrupt(nothing: undefined): void;
}

const GRACE_MS = 700;

/** @throws Cancelled as soon as `signal` aborts. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(new Cancelled()));
    work.then(resolve, reject);
  });
}

/**
 * Gives one task at a time the use of a worker. A cancelled task is first asked to stop, which keeps the loaded data
 * and clears its drafts. SQLite cannot hear that in the middle of a step, so the worker is ended if it does not answer.
 */
export class WorkQueue<Api extends Interruptible> {
  private last: Promise<unknown> = Promise.resolve();
  private isDisposed = false;

  constructor(
    private readonly worker: WorkerClient<Api>,
    private readonly graceMs = GRACE_MS,
  ) {}

  /** @throws Cancelled as soon as `signal` aborts, whether the task is waiting or running. */
  add<T>(task: (worker: WorkerClient<Api>) => Promise<T>, signal: AbortSignal): Promise<T> {
    const turn = this.last.then(() => this.run(task, signal));
    this.last = turn.catch(() => {});
    return unlessAborted(turn, signal);
  }

  dispose(): void {
    this.isDisposed = true;
    this.worker.dispose();
  }

  private async run<T>(task: (worker: WorkerClient<Api>) => Promise<T>, signal: AbortSignal): Promise<T> {
    if (signal.aborted || this.isDisposed) throw new Cancelled();
    let deadline: NodeJS.Timeout | undefined;
    const stop = (): void => {
      (this.worker as WorkerClient<Interruptible>).call('interrupt', undefined).catch(() => {});
      deadline = setTimeout(() => this.worker.dispose(), this.graceMs);
    };
    signal.addEventListener('abort', stop);
    try {
      return await task(this.worker);
    } finally {
      signal.removeEventListener('abort', stop);
      clearTimeout(deadline);
    }
  }
}
