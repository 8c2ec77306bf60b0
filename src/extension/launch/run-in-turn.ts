import * as vscode from 'vscode';
import type { LaunchEntry } from '../../core/labs/launch/launch-file';
import type { RunRecord } from '../../protocol/job';
import type { Context } from '../context';

/** Starts configurations as F5 does, one after another. A failure does not stop the rest; Stop does. */
export async function runInTurn(
  { runs }: Context,
  folder: vscode.WorkspaceFolder,
  entries: readonly LaunchEntry[],
): Promise<void> {
  for (const { name, value } of entries) {
    let started: RunRecord | undefined;
    let onEnd = (): void => {};
    const ended = new Promise<void>((resolve) => (onEnd = resolve));
    const listeners = vscode.Disposable.from(
      runs.onDidChange((record) => record.configuration === name && (started ??= record)),
      vscode.debug.onDidTerminateDebugSession((session) => session.configuration.name === name && onEnd()),
    );
    try {
      const configuration = { request: 'launch', ...value, name } as vscode.DebugConfiguration;
      if (await vscode.debug.startDebugging(folder, configuration, { noDebug: true, suppressDebugView: true }))
        await ended;
      else if (!vscode.workspace.isTrusted) return;
    } finally {
      listeners.dispose();
    }
    if (started && (await runs.finished(started.id)).status === 'cancelled') return;
  }
}
