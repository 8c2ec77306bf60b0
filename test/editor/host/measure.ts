import assert from 'node:assert/strict';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { HostFigures } from '../support/measure';
import { extension, operation, query, runs, uriOf, writeReport } from './support';

const LOG = 'measured.tsv';
/** Lets the editor finish its own start, so that this is not counted as ours. */
const SETTLE_MS = 5000;

export async function run() {
  await setTimeout(SETTLE_MS);
  assert.ok(!extension.isActive);
  const activating = performance.now();
  await extension.activate();
  const activationMs = performance.now() - activating;

  await vscode.commands.executeCommand('firesteel.showSchema', uriOf('web-log.tsv'));
  await setTimeout(SETTLE_MS);
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  const jobs = [
    operation('count-by-code', LOG),
    operation('top-host', LOG, [], 'stream'),
    query('SELECT * FROM t', LOG),
  ];
  for (const job of jobs) {
    assert.equal((await runs().finished(runs().start(job).id)).status, 'done');
    await setTimeout(1000);
  }
  delay.disable();

  const { id } = runs().start(query('SELECT count(*) FROM t a JOIN t b ON a.bytes < b.bytes', LOG));
  const next = runs().start(operation('count-all', 'web-log.tsv'));
  await setTimeout(SETTLE_MS);
  const nextStarted = new Promise((resolve) => runs().onDidProgress((event) => event.id === next.id && resolve(0)));
  const cancelling = performance.now();
  runs().cancel(id);
  assert.equal((await runs().finished(id)).status, 'cancelled');
  const cancelMs = performance.now() - cancelling;
  await nextStarted;
  const nextRunMs = performance.now() - cancelling;
  writeReport({ activationMs, longestStallMs: delay.max / 1e6, cancelMs, nextRunMs } satisfies HostFigures);
}
