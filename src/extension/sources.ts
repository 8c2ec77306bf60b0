import { basename, dirname, relative } from 'node:path';
import * as vscode from 'vscode';
import { isClusterPath } from '../core/engines/cluster';
import { FiresteelError } from '../core/errors';
import type { Source } from '../core/read/dataset';
import { plainText, registerCommand } from './commands';
import type { Context } from './context';
import { DATA_FILE_NAME } from './data-files';
import { pickDataFiles } from './prompts/files';

/** A path as reports give it: relative to its workspace folder, where it has one. */
export function labelOf(path: string): string {
  const folder = !isClusterPath(path) && vscode.workspace.getWorkspaceFolder(vscode.Uri.file(path));
  return folder ? relative(folder.uri.fsPath, path).replaceAll('\\', '/') || basename(path) : path;
}

/** One table of these files, read with the options that were chosen for them. */
export function sourceOf({ choices, examplesFolder }: Context, paths: readonly string[]): Source {
  const [first = '', ...others] = paths;
  const name = dirname(first) === examplesFolder ? basename(first) : labelOf(first);
  return {
    paths,
    label: others.length === 0 ? name : `${name} and ${others.length} more`,
    options: choices.optionsOf(paths),
  };
}

function uriOf({ input }: vscode.Tab): vscode.Uri | undefined {
  return input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom ? input.uri : undefined;
}

/**
 * The data file in the active tab or, where that is a result or a query, the one in view beside it.
 * Tabs are asked, since VS Code gives extensions no document for a file over 50 MB.
 */
export function activeDataUri(): vscode.Uri | undefined {
  const { activeTabGroup, all } = vscode.window.tabGroups;
  return [activeTabGroup, ...all]
    .map(({ activeTab }) => activeTab && uriOf(activeTab))
    .find((uri) => uri?.scheme === 'file' && DATA_FILE_NAME.test(basename(uri.fsPath)));
}

/** The files on disk that have a tab. */
export function openUris(isWanted: (tab: vscode.Tab) => boolean = () => true): vscode.Uri[] {
  return vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs.filter(isWanted).flatMap((tab) => uriOf(tab) ?? []))
    .filter(({ scheme }) => scheme === 'file');
}

function unsavedFiles({ paths }: Source): vscode.Uri[] {
  const isPart = (path: string): boolean => paths.includes(path) || (path !== dirname(path) && isPart(dirname(path)));
  return openUris(({ isDirty }) => isDirty).filter(({ fsPath }) => isPart(fsPath));
}

/** The labels of the sources that have edits which a run does not see. */
export function unsavedLabels(sources: readonly Source[]): string[] {
  return sources.filter((source) => unsavedFiles(source).length > 0).map(({ label }) => label);
}

/** False where the user backs out. */
export async function offerToSave(source: Source): Promise<boolean> {
  const unsaved = unsavedFiles(source);
  if (unsaved.length === 0) return true;
  const [save, ignore] = ['Save and Continue', 'Use the Saved File'];
  const answer = await vscode.window.showWarningMessage(
    plainText(`'${source.label}' has unsaved edits.`),
    { modal: true, detail: 'Firesteel reads files as they are on disk.' },
    save,
    ignore,
  );
  if (answer !== save) return answer === ignore;
  return (await Promise.all(unsaved.map((uri) => vscode.workspace.save(uri)))).every(Boolean);
}

/** A URI of this scheme stands for a path that only a Spark cluster can open. */
export const CLUSTER_SCHEME = 'firesteel-cluster';

export function pathOf(uri: vscode.Uri): string {
  if (uri.scheme === CLUSTER_SCHEME) return uri.path;
  if (uri.scheme === 'file') return uri.fsPath;
  const advice = uri.scheme === 'untitled' ? 'save it first' : 'save a copy there first';
  throw new FiresteelError('input', `'${basename(uri.path)}' is not on disk, where Firesteel reads files; ${advice}.`);
}

/**
 * The source that a command is about: the URI that a menu gives it, a row of the Schema view, the active tab, or
 * else what the user picks. The Explorer gives the whole selection as a second argument.
 */
export async function chooseSource(
  context: Context,
  target?: unknown,
  selected?: unknown,
): Promise<Source | undefined> {
  let { source } = Object(target) as { source?: Source };
  if (!source) {
    const selection = Array.isArray(selected) ? selected.filter((item) => item instanceof vscode.Uri) : [];
    const single = target instanceof vscode.Uri ? target : activeDataUri();
    const uris = selection.length > 0 ? selection : single ? [single] : await pickDataFiles();
    source = uris && sourceOf(context, uris.map(pathOf).sort());
  }
  return source && (await offerToSave(source)) ? source : undefined;
}

/** Registers a command that is about one source. */
export function registerSourceCommand(
  context: Context,
  name: string,
  act: (source: Source) => unknown,
): vscode.Disposable {
  return registerCommand(name, async (target?: unknown, selected?: unknown) => {
    const source = await chooseSource(context, target, selected);
    if (source) await act(source);
  });
}
