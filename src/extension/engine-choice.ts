import * as vscode from 'vscode';
import type { EngineName } from '../core/result';

const ENGINES: readonly unknown[] = ['sql', 'stream', 'spark'] satisfies EngineName[];

/** The engine that the user prefers. It lives in the setting `firesteel.engine`. */
export class EngineChoice {
  /** Whether a Spark server has been named. */
  isSparkAvailable = false;

  readonly onDidChange: vscode.Event<EngineName> = (listener) =>
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('firesteel.engine')) listener(this.current);
    });

  get current(): EngineName {
    const name = vscode.workspace.getConfiguration('firesteel').get('engine');
    return ENGINES.includes(name) ? (name as EngineName) : 'sql';
  }

  /** The preferred engine if it is one of `able`, or else the first of those. */
  among<Name extends EngineName>(able: readonly Name[]): Name {
    return able.find((name) => name === this.current) ?? able[0]!;
  }

  async set(name: EngineName): Promise<void> {
    const settings = vscode.workspace.getConfiguration('firesteel');
    const isSetByWorkspace = vscode.workspace.isTrusted && settings.inspect('engine')?.workspaceValue !== undefined;
    await settings.update('engine', name, !isSetByWorkspace);
  }
}
