// The extension-host suite. `npm test` runs it in code-server, and `npm run test:electron` in desktop VS Code.
import { setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';
import { COMMAND_CASES } from './commands';
import { FAULT_CASES } from './faults';
import { LAUNCH_CASES } from './launch';
import { extension, runs, writeReport } from './support';

export interface CaseReport {
  readonly name: string;
  readonly error?: string;
}

const TIMEOUT_MS = 120_000;

export async function run() {
  await extension.activate();
  const report: CaseReport[] = [];
  for (const [name, check] of Object.entries({ ...COMMAND_CASES, ...LAUNCH_CASES, ...FAULT_CASES })) {
    const timeout = setTimeout(TIMEOUT_MS, undefined, { ref: false }).then(() =>
      Promise.reject(new Error('Timed out.')),
    );
    try {
      await Promise.race([check(), timeout]);
      report.push({ name });
    } catch (error) {
      report.push({ name, error: (error as Error).stack ?? String(error) });
    }
    runs().cancelAll();
    await vscode.commands.executeCommand('workbench.action.closeAllEditors');
  }
  writeReport(report);
}
