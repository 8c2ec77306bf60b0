import { parentPort, workerData } from 'node:worker_threads';
import { ownArrays, partsOf } from '../../core/columns/nested';
import { decodeBlock } from '../../core/read/blocks/decoder';
import type { BlockTask, SharedResult } from '../../core/read/blocks/task';

function buffersOf({ bytes, result }: SharedResult): ArrayBuffer[] {
  const arrays = [bytes, ...result.batches.flatMap(({ columns }) => columns.flatMap(partsOf).flatMap(ownArrays))];
  return [...new Set(arrays.flatMap((array) => (array?.buffer as ArrayBuffer | undefined) ?? []))];
}

parentPort!.on('message', (task: BlockTask) => {
  const shared = { bytes: task.bytes, result: decodeBlock(workerData as WebAssembly.Module, task) };
  parentPort!.postMessage(shared, buffersOf(shared));
});
parentPort!.postMessage('ready');
