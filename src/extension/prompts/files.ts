import { basename } from 'node:path';
import * as vscode from 'vscode';
import { plainText } from '../commands';
import { DATA_FILE_NAME } from '../data-files';

const MOST_FOLDERS = 200;
const MOST_FILES = 500;
const NOT_DATA = /^\.|^(node_modules|target|venv|package(-lock)?\.json|[jt]sconfig\.json)$/;

interface FileItem extends vscode.QuickPickItem {
  readonly uri?: vscode.Uri;
  readonly dialog?: vscode.OpenDialogOptions;
}

function fileItem(uri: vscode.Uri, icon: string): FileItem {
  const [name, path] = [basename(uri.fsPath), vscode.workspace.asRelativePath(uri)];
  return { label: `$(${icon}) ${plainText(name)}`, description: path === name ? '' : plainText(path), uri };
}

/** The nearest first. Unlike `findFiles`, it takes a folder of part files as one entry. */
async function workspaceData(): Promise<FileItem[]> {
  const folders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  const items: FileItem[] = [];
  for (const [at, folder] of folders.entries()) {
    if (at >= MOST_FOLDERS || items.length >= MOST_FILES) break;
    const entries = await Promise.resolve(vscode.workspace.fs.readDirectory(folder)).catch(() => []);
    if (entries.some(([name]) => name === '_SUCCESS' || name.startsWith('part-'))) {
      items.push(fileItem(folder, 'folder'));
      continue;
    }
    for (const [name, type] of entries.filter(([name]) => !NOT_DATA.test(name)).slice(0, MOST_FILES)) {
      const uri = vscode.Uri.joinPath(folder, name);
      if (type === vscode.FileType.Directory) folders.push(uri);
      else if (DATA_FILE_NAME.test(name)) items.push(fileItem(uri, 'file'));
    }
  }
  return items;
}

const DIALOGS: FileItem[] = [
  { label: '', kind: vscode.QuickPickItemKind.Separator },
  { label: 'Choose Files…', alwaysShow: true, dialog: { canSelectMany: true } },
  { label: 'Choose a Folder…', alwaysShow: true, dialog: { canSelectFiles: false, canSelectFolders: true } },
];

/** Asks for the files of one table. */
export async function pickDataFiles(placeHolder = 'Choose a data file'): Promise<vscode.Uri[] | undefined> {
  const items = workspaceData().then((found) => [...found, ...DIALOGS]);
  const item = await vscode.window.showQuickPick(items, { placeHolder, matchOnDescription: true });
  if (!item) return undefined;
  return item.uri ? [item.uri] : vscode.window.showOpenDialog({ ...item.dialog, title: placeHolder });
}
