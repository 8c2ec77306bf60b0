import * as vscode from 'vscode';
import { registerCommand } from '../commands';
import type { Context } from '../context';
import { recordOf } from '../runs/jobs';
import { registerSourceCommand } from '../sources';
import type * as Adding from './add-configurations';
import { registerDebugType } from './debug-type';

// It brings the XML parser, which activation can do without.
const adding = (): Promise<typeof Adding> => import('./add-configurations');

export function registerLaunch(context: Context): vscode.Disposable {
  return vscode.Disposable.from(
    registerDebugType(context),
    registerCommand('saveConfiguration', async (run?: unknown) =>
      (await adding()).saveConfiguration(recordOf(context, run).job),
    ),
    registerSourceCommand(context, 'addLabConfigurations', async (source) =>
      (await adding()).addLabConfigurations(context, source),
    ),
    registerCommand('importIntelliJ', async (uri?: unknown) => (await adding()).importConfigurations(uri)),
  );
}
