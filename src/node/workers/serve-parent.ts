import { fileURLToPath } from 'node:url';
import { parentPort } from 'node:worker_threads';
import type { Host } from '../../core/host';
import { type Handlers, type Port, serve } from '../../protocol/rpc';
import { nodeHost } from '../host';

/** The whole of a worker's entry: answers the thread that started it. */
export function serveParent<Api>(createHandlers: (host: Host) => Handlers<Api>): void {
  const builtFiles = fileURLToPath(new URL('.', import.meta.url));
  const port: Port = {
    post: (message) => parentPort!.postMessage(message),
    listen: (receive) => parentPort!.on('message', receive),
  };
  serve(port, createHandlers(nodeHost(builtFiles)));
}
