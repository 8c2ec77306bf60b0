// The process around one worker thread. A thread that runs out of memory can abort its whole process, so that must
// not be the editor's. This main thread only passes messages on, and so notices at once when the editor is gone.
import { Worker } from 'node:worker_threads';
import { OUT_OF_MEMORY_STATUS } from './exit-status';

const [script, heapLimitMb] = process.argv.slice(2);
const worker = new Worker(script!, { resourceLimits: { maxOldGenerationSizeMb: Number(heapLimitMb) } });

process.on('message', (message) => worker.postMessage(message));
worker.on('message', (message) => process.send!(message));
process.on('disconnect', () => process.exit());

worker.on('error', (error: NodeJS.ErrnoException) => {
  console.error(error.message);
  process.exit(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? OUT_OF_MEMORY_STATUS : 1);
});
worker.on('exit', (status) => process.exit(status));
