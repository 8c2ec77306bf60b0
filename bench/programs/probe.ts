// An extension that runs beside Firesteel in real VS Code, and measures it from inside the extension host.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { Context } from '../../src/extension/context';
import type { Job } from '../../src/protocol/job';

export type Findings =
  { readonly activationMs: number; readonly stallsMs: readonly number[] } | { readonly error: string };

/** For VS Code's own extensions to start, and for the panel to draw a result. */
const SETTLE_MS = 3000;

async function measure(jobs: readonly Job[]): Promise<Findings> {
  const firesteel = vscode.extensions.getExtension<Context>('firesteel.firesteel')!;
  if (firesteel.isActive) throw new Error('Firesteel was active before it could be timed.');
  const started = performance.now();
  const { runs } = await firesteel.activate();
  const activationMs = performance.now() - started;
  await setTimeout(SETTLE_MS);

  const stallsMs: number[] = [];
  for (const job of jobs) {
    const delays = monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    // The monitor sees nothing before its first tick.
    await setTimeout(10);
    const outcome = await runs.finished(runs.start(job).id);
    if (outcome.status !== 'done') throw new Error(JSON.stringify(outcome));
    await setTimeout(SETTLE_MS);
    delays.disable();
    stallsMs.push(delays.max / 1e6);
  }
  return { activationMs, stallsMs };
}

export function activate({ extensionPath }: vscode.ExtensionContext): void {
  const path = (name: string): string => join(extensionPath, name);
  void setTimeout(SETTLE_MS)
    .then(() => measure(JSON.parse(readFileSync(path('jobs.json'), 'utf8')) as Job[]))
    .catch((error): Findings => ({ error: String(error) }))
    .then((findings) => {
      writeFileSync(path('draft.json'), JSON.stringify(findings));
      renameSync(path('draft.json'), path('findings.json'));
    });
}
