// For code that runs inside VS Code's extension host.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { rowsOf } from '../../../src/core/columns/table';
import type { Context } from '../../../src/extension/context';
import { loadOutput } from '../../../src/node/workers/saved-output';
import type { Job } from '../../../src/protocol/job';

export const extension = vscode.extensions.getExtension<Context>('firesteel.firesteel')!;
export const folder = vscode.workspace.workspaceFolders![0]!;
export const pathOf = (name: string) => join(folder.uri.fsPath, name);
export const uriOf = (name: string) => vscode.Uri.file(pathOf(name));
export const sourceOf = (name: string) => ({ paths: [pathOf(name)], label: name });
export const runs = () => extension.exports.runs;

export const writeReport = (report: unknown) => writeFileSync(pathOf('report.json'), JSON.stringify(report));

export function operation(name: string, file: string, args: string[] = [], engine: 'sql' | 'stream' = 'sql'): Job {
  return { kind: 'operation', operation: name, source: sourceOf(file), args, engine };
}

export function query(script: string, ...files: string[]): Job {
  return { kind: 'query', script, sources: files.map(sourceOf), engine: 'sql', baseDirectory: folder.uri.fsPath };
}

/** Its regular expression backtracks for hours, and nothing can interrupt that from within. */
export const ENDLESS = query(`SELECT '${'a'.repeat(60)}!' RLIKE '^(a+)+$'`);

export const latest = () => runs().history.records[0]!;

/** The first result of a run that must go through. */
export async function resultOf(id: string) {
  const outcome = await runs().finished(id);
  assert.equal(outcome.status, 'done', JSON.stringify(outcome));
  const [result] = (await loadOutput(runs().outputPath(id)))!.results;
  return { ...result!, rows: rowsOf(result!.table.batches) };
}

export const run = (job: Job) => resultOf(runs().start(job, { isHidden: true }).id);

export async function failureOf(job: Job) {
  const outcome = await runs().finished(runs().start(job, { isHidden: true }).id);
  assert.ok(outcome.status === 'failed', JSON.stringify(outcome));
  return outcome.failure;
}

/** Runs a command that starts one run. */
export async function runCommand(name: string, ...args: unknown[]) {
  const before = latest()?.id;
  await vscode.commands.executeCommand(`firesteel.${name}`, ...args);
  assert.notEqual(latest()?.id, before, `${name} started no run`);
  return resultOf(latest().id);
}
