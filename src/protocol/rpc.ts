import { type Failure, fromFailure, toFailure } from '../core/errors';
import type { Progress } from '../core/run-context';

/** One end of a channel: a worker's port, or either side of a webview. */
export interface Port {
  post(message: Message): void;
  listen(receive: (message: Message) => void): void;
}

export type Message =
  | { readonly type: 'request'; readonly id: string; readonly method: string; readonly params: unknown }
  | { readonly type: 'progress'; readonly id: string; readonly progress: Progress }
  | { readonly type: 'reply'; readonly id: string; readonly value: unknown }
  | { readonly type: 'failure'; readonly id: string; readonly failure: Failure };

/** An API is an interface whose methods take at most one argument. It ties each request to its reply. */
export type Params<Api, Method extends keyof Api> = Api[Method] extends (params: infer P) => unknown ? P : never;
export type Reply<Api, Method extends keyof Api> = Api[Method] extends (params: never) => infer R ? R : never;

export type ProgressListener = (progress: Progress) => void;

export type Handlers<Api> = {
  readonly [Method in keyof Api]: (
    params: Params<Api, Method>,
    onProgress: ProgressListener,
  ) => Reply<Api, Method> | Promise<Reply<Api, Method>>;
};

export interface CallOptions {
  readonly onProgress?: ProgressListener;
}

/** Answers each request on `port`, with a value or a failure. */
export function serve<Api>(port: Port, handlers: Handlers<Api>): void {
  async function answer(id: string, method: string, params: unknown): Promise<void> {
    try {
      if (!Object.hasOwn(handlers, method)) throw new Error(`unknown request '${method}'`);
      const handle = handlers[method as keyof Api] as (params: unknown, onProgress: ProgressListener) => unknown;
      const value = await handle(params, (progress) => port.post({ type: 'progress', id, progress }));
      port.post({ type: 'reply', id, value });
    } catch (error) {
      port.post({ type: 'failure', id, failure: toFailure(error) });
    }
  }

  port.listen((message) => {
    if (message.type === 'request') void answer(message.id, message.method, message.params);
  });
}

interface Pending {
  resolve(value: unknown): void;
  reject(error: Error): void;
  readonly onProgress: ProgressListener | undefined;
}

export class Client<Api> {
  private readonly pending = new Map<string, Pending>();
  // A rebuilt webview must not take a late reply to its predecessor for its own.
  private readonly prefix = Math.random().toString(36).slice(2);
  private count = 0;

  constructor(private readonly port: Port) {
    port.listen((message) => this.receive(message));
  }

  call<Method extends keyof Api & string>(
    method: Method,
    params: Params<Api, Method>,
    { onProgress }: CallOptions = {},
  ): Promise<Reply<Api, Method>> {
    const id = `${this.prefix}-${this.count++}`;
    return new Promise((resolve, reject) => {
      this.port.post({ type: 'request', id, method, params });
      this.pending.set(id, { resolve, reject, onProgress });
    });
  }

  /** Fails the calls that are still waiting, once the other end is gone. */
  abandon(error: Error): void {
    for (const call of this.pending.values()) call.reject(error);
    this.pending.clear();
  }

  private receive(message: Message): void {
    const call = this.pending.get(message.id);
    if (!call || message.type === 'request') return;
    if (message.type === 'progress') return call.onProgress?.(message.progress);
    this.pending.delete(message.id);
    if (message.type === 'reply') call.resolve(message.value);
    else call.reject(fromFailure(message.failure));
  }
}
