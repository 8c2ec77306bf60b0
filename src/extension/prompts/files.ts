import { basename } from 'node:path';
import * as vscode from 'vscode';
import { plainText } from '../commands';
import { DATA_FILE_GLOB } from '../data-files';

const MOST_FILES = 500;
const NOT_DATA = '{**/node_modules/**,**/.*/**,**/.*,**/package*.json,**/tsconfig*.json,**/part-*}';

interface FileItem extends vscode.QuickPickItem {
  readonly uri?: vscode.Uri;
  readonly dialog?: vscode.OpenDialogOptions;
}

async function fileItems(): Promise<FileItem[]> {
  const found = await Promise.resolve(vscode.workspace.findFiles(DATA_FILE_GLOB, NOT_DATA, MOST_FILES)).catch(() => []);
  const files = found
    .sort((a, b) => a.path.localeCompare(b.path))
    .map((uri) => ({
      label: plainText(basename(uri.fsPath)),
      description: plainText(vscode.workspace.asRelativePath(uri)),
      uri,
    }));
  return [
    ...files,
    { label: '', kind: vscode.QuickPickItemKind.Separator },
    { label: '$(file) Choose Files…', alwaysShow: true, dialog: { canSelectMany: true } },
    {
      label: '$(folder) Choose a Folder…',
      alwaysShow: true,
      dialog: { canSelectFiles: false, canSelectFolders: true },
    },
  ];
}

/** Asks for the files of one table. */
export async function pickDataFiles(): Promise<vscode.Uri[] | undefined> {
  const item = await vscode.window.showQuickPick(fileItems(), {
    placeHolder: 'Choose a data file',
    matchOnDescription: true,
  });
  if (!item) return undefined;
  return item.uri ? [item.uri] : vscode.window.showOpenDialog({ ...item.dialog, title: 'Choose Data' });
}
