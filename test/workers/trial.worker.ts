// A worker that misbehaves on request.
import { setTimeout } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import { FiresteelError } from '../../src/core/errors';
import { serve } from '../../src/protocol/rpc';

let isInterrupted = false;
const hoard: unknown[] = [];

serve(
  { post: (message) => parentPort!.postMessage(message), listen: (receive) => parentPort!.on('message', receive) },
  {
    echo: (value) => value,
    interrupt: () => void (isInterrupted = true),
    refuse() {
      throw new FiresteelError('input', 'No.', { subject: 'x' });
    },
    async wait(_, onProgress) {
      onProgress({ phase: 'read' });
      for (isInterrupted = false; !isInterrupted;) await setTimeout(5);
      throw new Error('interrupted');
    },
    spin(_, onProgress) {
      onProgress({ phase: 'query' });
      for (;;);
    },
    fillHeap() {
      for (;;) hoard.push({ at: hoard.length });
    },
    // Node cannot end a thread gracefully for an allocation that is far past its limit.
    abortProcess: () => void hoard.push(new Array(30_000_000).fill(1.5), new Array(30_000_000).fill(2.5)),
    crash: () => new Promise(() => setImmediate(() => throwStray())),
  },
);

function throwStray() {
  throw new Error('a stray exception');
}
