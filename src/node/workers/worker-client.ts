import { Worker } from 'node:worker_threads';
import { FiresteelError, toFailure } from '../../core/errors';
import { type CallOptions, Client, type Params, type Reply } from '../../protocol/rpc';
import { threadPort } from './port';

/** What the calls that were waiting on a worker fail with when it is stopped. */
export class Cancelled extends Error {}

const HEAP_LIMIT_MB = 4096;

/** A worker that starts with the first call, and starts afresh after it was stopped or has died. */
export class WorkerClient<Api> {
  private running: { readonly worker: Worker; readonly client: Client<Api> } | undefined;

  constructor(
    private readonly script: string,
    private readonly heapLimitMb = HEAP_LIMIT_MB,
  ) {}

  call<Method extends keyof Api & string>(
    method: Method,
    params: Params<Api, Method>,
    options?: CallOptions,
  ): Promise<Reply<Api, Method>> {
    return (this.running ??= this.start()).client.call(method, params, options);
  }

  /** Ends the worker at once, even in the middle of a computation. */
  dispose(): void {
    this.running?.client.abandon(new Cancelled());
    void this.running?.worker.terminate();
    this.running = undefined;
  }

  private start(): { worker: Worker; client: Client<Api> } {
    const worker = new Worker(this.script, { resourceLimits: { maxOldGenerationSizeMb: this.heapLimitMb } });
    const client = new Client<Api>(threadPort(worker));
    const onDeath = (error: Error): void => {
      if (this.running?.worker === worker) this.running = undefined;
      client.abandon(error);
    };
    worker.on('error', (error) => onDeath(causeOfDeath(error)));
    worker.on('exit', (code) => onDeath(causeOfDeath(new Error(`its worker exited with code ${code}`))));
    return { worker, client };
  }
}

function causeOfDeath(error: NodeJS.ErrnoException): FiresteelError {
  if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') return new FiresteelError('internal', toFailure(error).message);
  return new FiresteelError(
    'too-large',
    'Firesteel ran out of memory; ask for fewer columns or rows, or add a filter.',
  );
}
