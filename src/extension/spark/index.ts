import * as vscode from 'vscode';
import { registerCommand } from '../commands';
import type { Context } from '../context';
import { CLUSTER_SCHEME } from '../sources';
import { askRemotePath } from './prompts';
import { Servers } from './servers';
import { SparkService } from './service';
import { registerStatusBar } from './status-bar';

let service: SparkService | undefined;

/** For `deactivate`, the one thing that VS Code waits for when a window closes. */
export async function releaseSpark(): Promise<void> {
  await service?.release();
}

export function registerSpark(context: Context): vscode.Disposable {
  const { engine } = context;
  const servers = new Servers(context.extension);
  const spark = (context.work.cluster = service = new SparkService(context.worker('spark'), servers));
  let lastPath: string | undefined;

  async function connect(): Promise<void> {
    const { address, version } = await spark.connect();
    await engine.set('spark');
    void vscode.window.showInformationMessage(
      `Connected to Spark ${version} at ${address.display}. Runs now go there.`,
    );
  }

  async function disconnect(): Promise<void> {
    await servers.forget();
    if (engine.current === 'spark') await engine.set('sql');
    await spark.release();
  }

  async function openRemotePath(): Promise<void> {
    const path = (lastPath = await askRemotePath(lastPath));
    await vscode.commands.executeCommand('firesteel.showSchema', vscode.Uri.from({ scheme: CLUSTER_SCHEME, path }));
  }

  return vscode.Disposable.from(
    registerStatusBar(engine, servers),
    registerCommand('connect', connect),
    registerCommand('disconnect', disconnect),
    registerCommand('openRemotePath', openRemotePath),
  );
}
