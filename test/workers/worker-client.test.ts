import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { before, test, type TestContext } from 'node:test';
import { build } from 'esbuild';
import { WorkQueue } from '../../src/node/workers/work-queue';
import { Cancelled, WorkerClient } from '../../src/node/workers/worker-client';
import { projectRoot } from '../support/paths';
import { tempFolder } from '../support/temp';

const folder = tempFolder({ 'package.json': '{"type":"module"}' });
const script = join(folder, 'trial.js');

before(() =>
  build({
    entryPoints: { trial: 'test/workers/trial.worker.ts', supervisor: 'src/node/workers/supervisor.ts' },
    absWorkingDir: projectRoot,
    outdir: folder,
    bundle: true,
    platform: 'node',
    format: 'esm',
  }),
);

function start(context: TestContext) {
  const worker = new WorkerClient<Record<string, (value?: unknown) => unknown> & { interrupt(): void }>(script, 64);
  context.after(() => worker.dispose());
  return worker;
}

/** Starts a task, and cancels it once it has reported progress. */
function cancelled(queue, method: string) {
  const stop = new AbortController();
  const task = queue.add((worker) => worker.call(method, undefined, { onProgress: () => stop.abort() }), stop.signal);
  return assert.rejects(task, Cancelled);
}

const echo = (queue, value: unknown) => queue.add((worker) => worker.call('echo', value), new AbortController().signal);

test('values and failures cross unchanged', async (context) => {
  const worker = start(context);
  const value = { id: 2n ** 63n - 1n, missing: undefined, bytes: new Uint8Array([1, 2]), odd: NaN };
  assert.deepEqual(await worker.call('echo', value), value);
  await assert.rejects(worker.call('refuse', undefined), { kind: 'input', message: 'No.', details: { subject: 'x' } });
  await assert.rejects(worker.call('toString', undefined), /unknown request/);
});

for (const [method, failure] of [
  ['fillHeap', { kind: 'too-large', message: /^Firesteel ran out of memory; / }],
  ['abortProcess', { kind: 'too-large', message: /^Firesteel ran out of memory; / }],
  ['crash', { kind: 'internal', message: /a stray exception/ }],
] as const) {
  test(`after ${method} the call fails with its cause, and the next one works`, async (context) => {
    const worker = start(context);
    await assert.rejects(worker.call(method, undefined), failure);
    assert.equal(await worker.call('echo', 1), 1);
  });
}

test('a task that stops when asked keeps its worker', async (context) => {
  const worker = start(context);
  const queue = new WorkQueue(worker, 60_000);
  await echo(queue, 0);
  const { processId } = worker;
  await cancelled(queue, 'wait');
  assert.equal(await echo(queue, 1), 1);
  assert.equal(worker.processId, processId);
});

test('a task that cannot hear loses its worker, and the task behind it still runs', async (context) => {
  const worker = start(context);
  const queue = new WorkQueue(worker);
  await echo(queue, 0);
  const { processId } = worker;
  const [, answer] = await Promise.all([cancelled(queue, 'spin'), echo(queue, 2)]);
  assert.equal(answer, 2);
  assert.notEqual(worker.processId, processId);
});

test('a task that is cancelled while it waits never runs', async (context) => {
  const queue = new WorkQueue(start(context));
  const stop = new AbortController();
  let hasRun = false;
  const [first, second] = [echo(queue, 1), queue.add(async () => (hasRun = true), stop.signal)];
  stop.abort();
  await assert.rejects(second, Cancelled);
  assert.deepEqual([await first, await echo(queue, 3), hasRun], [1, 3, false]);
});

test('a busy worker does not outlive the editor', async (context) => {
  const child = fork(join(folder, 'supervisor.js'), [script, '64'], { execArgv: [], serialization: 'advanced' });
  context.after(() => child.kill('SIGKILL'));
  child.send({ type: 'request', id: '1', method: 'spin' });
  await once(child, 'message');
  child.disconnect();
  assert.deepEqual(await once(child, 'exit'), [0, null]);
});
