import * as vscode from 'vscode';
import { FiresteelError } from '../../core/errors';
import type { LaunchConfiguration } from '../../core/labs/launch/configuration';
import { type Addition, addConfigurations } from '../../core/labs/launch/launch-file';
import { Cancelled } from '../../node/workers/worker-client';

export function launchUri({ uri }: vscode.WorkspaceFolder): vscode.Uri {
  return vscode.Uri.joinPath(uri, '.vscode', 'launch.json');
}

function unsavedDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find(
    (document) => document.isDirty && document.uri.toString() === uri.toString(),
  );
}

/** As the editor shows it. Undefined where there is none. */
export async function launchText(folder: vscode.WorkspaceFolder): Promise<string | undefined> {
  const uri = launchUri(folder);
  try {
    // A file in another encoding must fail here, since writing it back would damage it.
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    return unsavedDocument(uri)?.getText() ?? decoder.decode(await vscode.workspace.fs.readFile(uri));
  } catch (error) {
    if (error instanceof vscode.FileSystemError && error.code === 'FileNotFound') return undefined;
    throw new FiresteelError(
      'input',
      `Cannot read launch.json as UTF-8 text (${(error as Error).message}); mend it first.`,
    );
  }
}

/** Where launch.json has unsaved edits, ours join them and stay unsaved too. */
export async function addToLaunchFile(
  folder: vscode.WorkspaceFolder,
  configurations: readonly LaunchConfiguration[],
): Promise<Addition> {
  const uri = launchUri(folder);
  const addition = addConfigurations(await launchText(folder), configurations);
  if (addition.names.length === 0) return addition;
  const document = unsavedDocument(uri);
  try {
    if (document) {
      const edit = new vscode.WorkspaceEdit();
      edit.replace(uri, new vscode.Range(0, 0, document.lineCount, 0), addition.text);
      if (!(await vscode.workspace.applyEdit(edit))) throw new Error('the editor refused the edit');
    } else {
      await vscode.workspace.fs.writeFile(uri, Buffer.from(addition.text));
    }
  } catch (error) {
    throw new FiresteelError('input', `Cannot write launch.json (${(error as Error).message}).`);
  }
  return addition;
}

export async function openLaunchFile(folder: vscode.WorkspaceFolder, offset = 0): Promise<void> {
  const document = await vscode.workspace.openTextDocument(launchUri(folder));
  const position = document.positionAt(offset);
  await vscode.window.showTextDocument(document, { selection: new vscode.Range(position, position) });
}

/** The workspace folder whose launch.json should hold a configuration about `path`. */
export async function folderFor(path: string | undefined): Promise<vscode.WorkspaceFolder> {
  const [first, second] = vscode.workspace.workspaceFolders ?? [];
  if (!first)
    throw new FiresteelError('usage', 'Open a folder first: configurations are kept in its .vscode/launch.json.');
  const own = path === undefined ? undefined : vscode.workspace.getWorkspaceFolder(vscode.Uri.file(path));
  const folder = own ?? (second ? await vscode.window.showWorkspaceFolderPick() : first);
  if (!folder) throw new Cancelled();
  return folder;
}
