import { homedir } from 'node:os';
import * as vscode from 'vscode';
import { toFailure } from '../../core/errors';
import { LAUNCH_TYPE, launchConfiguration } from '../../core/labs/launch/configuration';
import { requestOf } from '../../core/labs/launch/to-request';
import { nodeFiles } from '../../node/files';
import type { Job } from '../../protocol/job';
import { plainText } from '../commands';
import type { Context } from '../context';
import { activeDataUri } from '../sources';
import { RunAdapter } from './debug-adapter';

async function jobOf(
  configuration: vscode.DebugConfiguration,
  folder: vscode.WorkspaceFolder | undefined,
): Promise<Job> {
  try {
    return await requestOf(
      configuration,
      (folder ?? vscode.workspace.workspaceFolders?.[0])?.uri.fsPath ?? homedir(),
      nodeFiles,
    );
  } catch (error) {
    // VS Code shows this message in a dialog that offers to open launch.json.
    throw new Error(plainText(toFailure(error).message));
  }
}

/** F5 with no launch.json runs the query in the editor, or asks for an operation. */
function withoutLaunchFile(): vscode.DebugConfiguration | undefined {
  const document = vscode.window.activeTextEditor?.document;
  if (document?.languageId !== 'firesteel-sql') return void vscode.commands.executeCommand('firesteel.runOperation');
  const script = document.isUntitled ? { query: document.getText() } : { queryFile: document.uri.fsPath };
  return { ...launchConfiguration('Query', script) };
}

const provider: vscode.DebugConfigurationProvider = {
  resolveDebugConfiguration(_folder, configuration) {
    if (!configuration.type) return withoutLaunchFile();
    // To VS Code `${file}` means nothing once the result panel has the focus, or means launch.json while that is edited.
    const data = configuration.file === '${file}' ? activeDataUri() : undefined;
    return data ? { ...configuration, file: data.fsPath } : configuration;
  },
  async resolveDebugConfigurationWithSubstitutedVariables(folder, configuration) {
    await jobOf(configuration, folder);
    return configuration;
  },
};

export function registerDebugType({ runs }: Context): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider(LAUNCH_TYPE, provider),
    vscode.debug.registerDebugAdapterDescriptorFactory(LAUNCH_TYPE, {
      async createDebugAdapterDescriptor({ configuration, workspaceFolder }) {
        const adapter = new RunAdapter(runs, configuration.name, await jobOf(configuration, workspaceFolder));
        return new vscode.DebugAdapterInlineImplementation(adapter);
      },
    }),
  );
}
