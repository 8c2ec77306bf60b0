import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { BlockTask, Helpers, SharedResult } from '../../core/read/blocks/task';

/** The thread that asks also decodes. With more than this, the disk and the engine set the pace. */
const MOST_THREADS = 3;
const TASKS_PER_THREAD = 3;
const IDLE_MS = 60_000;

interface Thread {
  readonly worker: Worker;
  /** Results come back in the order of their tasks. */
  readonly waiting: { resolve(result: SharedResult): void; reject(error: Error): void }[];
  isReady: boolean;
}

/** Threads that run scan.worker.ts. They keep no process alive while idle, and one that fails to start is not missed. */
export class ScanThreads implements Helpers {
  private readonly threads = new Set<Thread>();
  private idleTimer: NodeJS.Timeout | undefined;
  private isStarting = false;

  constructor(
    private readonly script: string,
    private readonly module: () => Promise<WebAssembly.Module>,
    readonly count = Math.min(MOST_THREADS, availableParallelism() - 1),
  ) {}

  start(): void {
    this.stayAwake();
    if (this.isStarting) return;
    this.isStarting = true;
    void this.module().then((module) => {
      while (this.threads.size < this.count) this.threads.add(this.startThread(module));
      this.isStarting = false;
    });
  }

  offer(task: BlockTask): Promise<SharedResult> | undefined {
    const [thread] = [...this.threads]
      .filter(({ isReady }) => isReady)
      .sort((a, b) => a.waiting.length - b.waiting.length);
    if (!thread || thread.waiting.length >= TASKS_PER_THREAD) return undefined;
    this.stayAwake();
    thread.worker.ref();
    thread.worker.postMessage(task, [task.bytes.buffer as ArrayBuffer]);
    return new Promise((resolve, reject) => thread.waiting.push({ resolve, reject }));
  }

  private startThread(module: WebAssembly.Module): Thread {
    const worker = new Worker(this.script, { workerData: module, execArgv: [] });
    const thread: Thread = { worker, waiting: [], isReady: false };
    const onEnd = (error: Error): void => {
      this.threads.delete(thread);
      for (const task of thread.waiting.splice(0)) task.reject(error);
    };
    worker.on('message', (result: SharedResult) => {
      // The first message only says that the thread is ready.
      thread.isReady = true;
      thread.waiting.shift()?.resolve(result);
      if (thread.waiting.length === 0) worker.unref();
    });
    worker.on('error', onEnd);
    worker.on('exit', () => onEnd(new Error('a thread that was reading the file has ended')));
    worker.unref();
    return thread;
  }

  private stayAwake(): void {
    clearTimeout(this.idleTimer);
    this.idleTimer = setTimeout(() => {
      for (const thread of this.threads)
        if (thread.waiting.length === 0 && this.threads.delete(thread)) void thread.worker.terminate();
    }, IDLE_MS).unref();
  }
}
