import * as vscode from 'vscode';
import type { EngineChoice } from '../engine-choice';
import { REMOTE_SETTING, type Servers } from './servers';

/** Shows the engine, and switches it on a click. */
export function registerStatusBar(engine: EngineChoice, servers: Servers): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('firesteel.engine', vscode.StatusBarAlignment.Right, 50);
  item.name = 'Firesteel Engine';
  item.command = 'firesteel.chooseEngine';

  function update(): void {
    const address = servers.tryAddress();
    engine.isSparkAvailable = address !== undefined;
    const server = address ? `${address.host}:${address.port}` : 'no server';
    const shown = engine.current === 'spark' ? `spark (${server})` : engine.current;
    item.text = `$(flame) ${shown}`;
    item.tooltip = `Firesteel runs on the engine ${shown}. Click to switch.`;
    item.accessibilityInformation = { label: `Firesteel engine: ${shown}` };
  }

  update();
  item.show();
  return vscode.Disposable.from(
    item,
    engine.onDidChange(update),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(REMOTE_SETTING) && update()),
  );
}
