import { isOnCluster } from '../core/engines/cluster';
import type { DatasetInfo, Source } from '../core/read/dataset';
import type { ColumnChoices } from '../core/session/api';
import { unlessAborted } from '../node/workers/work-queue';
import type { WorkerClient } from '../node/workers/worker-client';
import type { WorkApi } from '../protocol/work';
import type { Queue, Task, Work } from './work';

/** Answers from the start of a file, in a worker of its own, so that no run keeps a menu, the sidebar or a preview waiting. */
export class Inspector {
  constructor(
    private readonly worker: WorkerClient<WorkApi>,
    private readonly work: Work,
  ) {}

  async describe(source: Source): Promise<DatasetInfo> {
    return (await this.ask(source, (worker) => worker.call('describe', { source, sample: true }))).info;
  }

  /** A source that cannot be read here has the empty version. No cluster is asked. */
  versions(sources: readonly Source[]): Promise<string[]> {
    return this.worker.call('versions', sources);
  }

  fittingOperations(source: Source, columns: ColumnChoices | undefined): Promise<string[]> {
    return this.ask(source, (worker) => worker.call('fittingOperations', { source, columns }));
  }

  /** For a task that reads only the start of a source. It is short, so it starts at once and is left to end. */
  queueFor(source: Source): Queue {
    if (isOnCluster(source)) return this.work.queueFor([source]);
    return { add: (task, signal) => unlessAborted(task(this.worker), signal) };
  }

  dispose(): void {
    this.worker.dispose();
  }

  private ask<T>(source: Source, task: Task<T>): Promise<T> {
    return this.queueFor(source).add(task, new AbortController().signal);
  }
}
