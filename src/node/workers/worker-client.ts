import { type ChildProcess, fork } from 'node:child_process';
import { dirname, join } from 'node:path';
import { FiresteelError, toFailure } from '../../core/errors';
import { type CallOptions, Client, type Message, type Params, type Reply } from '../../protocol/rpc';
import { OUT_OF_MEMORY_STATUS } from './exit-status';

/** What a call fails with when its user stopped it. It is never shown. */
export class Cancelled extends Error {}

const HEAP_LIMIT_MB = 4096;
const LAST_WORDS_LENGTH = 8000;

interface Running<Api> {
  readonly child: ChildProcess;
  readonly client: Client<Api>;
}

/** A worker that starts with the first call, and starts afresh after it was stopped or has died. */
export class WorkerClient<Api> {
  private running: Running<Api> | undefined;

  /** `script` is a built worker, which has `supervisor.js` beside it. */
  constructor(
    private readonly script: string,
    private readonly heapLimitMb = HEAP_LIMIT_MB,
  ) {}

  /** Undefined while it is not running. */
  get processId(): number | undefined {
    return this.running?.child.pid;
  }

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
    this.running?.child.kill('SIGKILL');
    this.running = undefined;
  }

  private start(): Running<Api> {
    const child = fork(join(dirname(this.script), 'supervisor.js'), [this.script, String(this.heapLimitMb)], {
      // The editor's own flags, such as its heap size or --inspect, are not for us.
      execArgv: [],
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_OPTIONS: '' },
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    const client = new Client<Api>({
      // A message to a process that has just died is lost; `close` then fails the call.
      post: (message) => child.send(message, () => {}),
      listen: (receive) => child.on('message', (message) => receive(message as Message)),
    });
    const onDeath = (error: Error): void => {
      if (this.running?.child === child) this.running = undefined;
      client.abandon(error);
    };
    let lastWords = '';
    child.stderr?.on('data', (chunk) => (lastWords = (lastWords + String(chunk)).slice(-LAST_WORDS_LENGTH)));
    child.on('error', (error) => onDeath(new FiresteelError('internal', toFailure(error).message)));
    child.on('close', (status, signal) => onDeath(causeOfDeath(status, signal, lastWords)));
    return { child, client };
  }
}

function causeOfDeath(status: number | null, signal: NodeJS.Signals | null, lastWords: string): FiresteelError {
  const advice = 'ask for fewer columns or rows, add a filter, or use the spark engine';
  if (status === OUT_OF_MEMORY_STATUS || /out of memory|\bOOM\b|invalid size error/i.test(lastWords)) {
    return new FiresteelError('too-large', `Firesteel ran out of memory; ${advice}.`);
  }
  if (signal === 'SIGKILL') {
    const cause = "The system ended Firesteel's worker, as it does when memory runs out";
    return new FiresteelError('too-large', `${cause}; run it again, or ${advice}.`);
  }
  const cause = lastWords.trim().split('\n')[0] || `its worker ended with ${signal ?? `status ${status}`}`;
  return new FiresteelError('internal', toFailure(cause).message);
}
