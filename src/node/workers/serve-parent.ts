import { fileURLToPath } from 'node:url';
import { parentPort } from 'node:worker_threads';
import type { Host } from '../../core/host';
import { type Handlers, serve } from '../../protocol/rpc';
import { nodeHost } from '../host';
import { threadPort } from './port';

/** The whole of a worker's entry: answers the thread that started it. */
export function serveParent<Api>(createHandlers: (host: Host) => Handlers<Api>): void {
  const builtFiles = fileURLToPath(new URL('.', import.meta.url));
  serve(threadPort(parentPort!), createHandlers(nodeHost(builtFiles)));
}
