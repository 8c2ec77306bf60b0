import { Cancelled, type WorkerClient } from './worker-client';

/** Gives one task at a time the use of a worker, so that ending the worker cancels that task and no other. */
export class WorkQueue<Api> {
  private last: Promise<unknown> = Promise.resolve();
  private isDisposed = false;

  constructor(private readonly worker: WorkerClient<Api>) {}

  /** @throws Cancelled as soon as `signal` aborts, whether the task is waiting or running. */
  add<T>(task: (worker: WorkerClient<Api>) => Promise<T>, signal: AbortSignal): Promise<T> {
    const turn = this.last.then(async () => {
      if (signal.aborted || this.isDisposed) throw new Cancelled();
      const stop = (): void => this.worker.dispose();
      signal.addEventListener('abort', stop);
      try {
        return await task(this.worker);
      } finally {
        signal.removeEventListener('abort', stop);
      }
    });
    this.last = turn.catch(() => {});
    return new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(new Cancelled()));
      turn.then(resolve, reject);
    });
  }

  dispose(): void {
    this.isDisposed = true;
    this.worker.dispose();
  }
}
