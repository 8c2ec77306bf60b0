// How a query document spells the paths of its data.
import { homedir } from 'node:os';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import * as vscode from 'vscode';
import { isClusterPath } from '../../core/engines/cluster';

/** What a document's relative paths start from: its own folder or, until it has one, the workspace's first. */
export function directoryOf(uri?: vscode.Uri): string {
  const isOnDisk = uri?.scheme === 'file' || (uri?.scheme === 'untitled' && isAbsolute(uri.fsPath));
  return isOnDisk ? dirname(uri.fsPath) : (vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir());
}

/** Relative wherever a colleague would have both: in one workspace folder, or the data below the query. */
export function portablePath(path: string, directory: string): string {
  if (isClusterPath(path)) return path;
  const folderOf = (of: string): number | undefined => vscode.workspace.getWorkspaceFolder(vscode.Uri.file(of))?.index;
  const from = relative(directory, path);
  const isBelow = !isAbsolute(from) && from.split(sep)[0] !== '..';
  const isShared = folderOf(path) !== undefined && folderOf(path) === folderOf(directory);
  return isBelow || isShared ? from.split(sep).join('/') || '.' : path;
}
