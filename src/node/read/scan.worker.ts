import { parentPort, workerData } from 'node:worker_threads';
import type { Column } from '../../core/columns/column';
import { decodeBlock } from '../../core/read/blocks/decoder';
import type { BlockTask, SharedResult } from '../../core/read/blocks/task';

function arraysOf(column: Column): (ArrayBufferView | undefined)[] {
  if (column.layout === 'text') return [column.codes, column.dictionary.bytes, column.dictionary.offsets];
  return column.layout === 'values' ? [] : [column.data, column.nulls];
}

function buffersOf({ bytes, result }: SharedResult): ArrayBuffer[] {
  const arrays = [bytes, ...result.batches.flatMap(({ columns }) => columns.flatMap(arraysOf))];
  return [...new Set(arrays.flatMap((array) => (array?.buffer as ArrayBuffer | undefined) ?? []))];
}

parentPort!.on('message', (task: BlockTask) => {
  const shared = { bytes: task.bytes, result: decodeBlock(workerData as WebAssembly.Module, task) };
  parentPort!.postMessage(shared, buffersOf(shared));
});
parentPort!.postMessage('ready');
