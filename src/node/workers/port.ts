import type { MessagePort, TransferListItem, Worker } from 'node:worker_threads';
import type { Port } from '../../protocol/rpc';

export function threadPort(thread: MessagePort | Worker): Port {
  return {
    post: (message, transfer) => thread.postMessage(message, transfer as TransferListItem[] | undefined),
    listen: (receive) => thread.on('message', receive),
  };
}
