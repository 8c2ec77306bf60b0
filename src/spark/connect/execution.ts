// One execution on the server, followed across broken streams as Spark's own clients follow it.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Channel } from './channel';
import { explained, isDropped, isServiceError, lostError } from './errors';
import type { ExecuteResponse } from './messages';
import type { Plan } from './plans';

/** After this long without a response, we ask whether the server is still there. */
const QUIET_MS = 10_000;
/** Spark's own clients try for ten minutes, but a person is waiting here. */
const RECONNECT_MS = 10_000;
const RETRY_PAUSE_MS = 500;
const RELEASE_TIMEOUT_MS = 2000;
/** A server that answers, but whose streams keep breaking before they give anything. */
const MOST_FRUITLESS_STREAMS = 20;

export interface ExecutionHost {
  readonly channel: Channel;
  /** Whether the server still has this session. Fails within seconds where it does not answer. */
  isAlive(): Promise<boolean>;
}

async function reconnect(host: ExecutionHost, signal: AbortSignal): Promise<void> {
  for (const deadline = Date.now() + RECONNECT_MS; Date.now() < deadline; await sleep(RETRY_PAUSE_MS)) {
    signal.throwIfAborted();
    host.channel.disconnect();
    const isAlive = await host.isAlive().catch(() => undefined);
    if (isAlive) return;
    if (isAlive === false) break;
  }
  throw lostError(host.channel.address);
}

/** A stream that is cancelled when `signal` aborts, or when the connection has died without a word. */
async function* watched(
  host: ExecutionHost,
  stream: ReturnType<Channel['stream']>,
  signal: AbortSignal,
): AsyncGenerator<ExecuteResponse> {
  const cancel = (): void => stream.cancel();
  const watchdog = setInterval(() => void host.isAlive().catch(cancel), QUIET_MS);
  signal.addEventListener('abort', cancel);
  try {
    for await (const response of stream) {
      watchdog.refresh();
      yield response as ExecuteResponse;
    }
  } finally {
    clearInterval(watchdog);
    signal.removeEventListener('abort', cancel);
    stream.on('error', () => {}).cancel();
  }
}

/** Ends without an error only after the server has said that the result is complete. */
export async function* execute(host: ExecutionHost, plan: Plan, signal: AbortSignal): AsyncGenerator<ExecuteResponse> {
  const { channel } = host;
  const operationId = randomUUID();
  const release = (what: object): Promise<unknown> =>
    channel.call('ReleaseExecute', { operationId, ...what }, RELEASE_TIMEOUT_MS).catch(() => {});
  let lastResponseId: string | undefined;
  let isSent = false;
  try {
    for (let fruitless = 0; fruitless < MOST_FRUITLESS_STREAMS;) {
      signal.throwIfAborted();
      const stream = isSent
        ? channel.stream('ReattachExecute', { operationId, lastResponseId })
        : channel.stream('ExecutePlan', {
            operationId,
            plan,
            requestOptions: [{ reattachOptions: { reattachable: true } }],
          });
      isSent = true;
      try {
        // The server also ends a stream by itself, every two minutes by default, and expects us back.
        for await (const response of watched(host, stream, signal)) {
          if (response.resultComplete) return;
          yield response;
          [lastResponseId, fruitless] = [response.responseId, 0];
          if (response.arrowBatch) void release({ releaseUntil: { responseId: lastResponseId } });
        }
      } catch (error) {
        signal.throwIfAborted();
        if (!isServiceError(error)) throw error;
        fruitless++;
        const isUnknown = /INVALID_HANDLE\.(?:OPERATION|SESSION)_/.test(error.details);
        if (isDropped(error)) await reconnect(host, signal);
        // The request itself was lost, so nothing has run.
        else if (error.details.includes('OPERATION_NOT_FOUND') && lastResponseId === undefined) isSent = false;
        else throw isUnknown ? lostError(channel.address) : await explained(error, channel);
      }
    }
    throw lostError(channel.address);
  } finally {
    // This also stops an execution that we leave early. Nobody needs to wait for it.
    void release({ releaseAll: {} });
  }
}
