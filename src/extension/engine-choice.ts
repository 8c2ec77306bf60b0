import * as vscode from 'vscode';
import { isOnCluster } from '../core/engines/cluster';
import type { Source } from '../core/read/dataset';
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

  /** The preferred engine if it is one of `able`, or else the first of those. A cluster's data is worked on there. */
  among<Name extends EngineName>(able: readonly Name[], sources: readonly Source[] = []): Name {
    const preferred = sources.some(isOnCluster) ? 'spark' : this.current;
    return able.find((name) => name === preferred) ?? able[0]!;
  }

  async set(name: EngineName): Promise<void> {
    const settings = vscode.workspace.getConfiguration('firesteel');
    const isSetByWorkspace = vscode.workspace.isTrusted && settings.inspect('engine')?.workspaceValue !== undefined;
    await settings.update('engine', name, !isSetByWorkspace);
  }
}
