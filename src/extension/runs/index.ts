import * as vscode from 'vscode';
import { counted } from '../../core/view/numbers';
import { registerCommand } from '../commands';
import type { Context } from '../context';
import { openLaunchFile } from '../launch/launch-files';
import { runInTurn } from '../launch/run-in-turn';
import { Tree, type TreeNode } from '../tree';
import { configurationRows, type LaunchRow } from './configuration-nodes';
import { historyRow } from './history-nodes';
import { recordOf, refreshed } from './jobs';

const ADD_CONFIGURATIONS: TreeNode = {
  id: 'add',
  label: 'Add Lab Configurations…',
  icon: 'add',
  click: { command: 'firesteel.addLabConfigurations' },
};

/** With nothing to list, the view shows its welcome text. */
async function rootRows({ runs }: Context): Promise<TreeNode[]> {
  const { records } = runs.history;
  const configurations = await configurationRows(records);
  if (records.length === 0) return configurations;
  const history: TreeNode = {
    id: 'history',
    label: 'History',
    description: counted(records.length, 'run'),
    icon: 'history',
    kind: 'history',
    children: () => records.map(historyRow),
    isExpanded: true,
  };
  return [...(configurations.length > 0 ? configurations : [ADD_CONFIGURATIONS]), history];
}

/** The Runs view: the saved configurations and the history. */
export function registerRuns(context: Context): vscode.Disposable {
  const { runs } = context;
  const tree = new Tree('firesteel.runs', () => rootRows(context));
  const refresh = (): void => tree.refresh();
  const watcher = vscode.workspace.createFileSystemWatcher('**/.vscode/launch.json');
  const run = ({ folder, entries }: LaunchRow): Promise<void> => runInTurn(context, folder, entries);

  function onRunChange(): void {
    const active = runs.history.records.filter(({ outcome }) => !outcome).length;
    tree.view.badge = active > 0 ? { value: active, tooltip: `${counted(active, 'run')} under way` } : undefined;
    void vscode.commands.executeCommand('setContext', 'firesteel.isRunning', active > 0);
    refresh();
  }

  return vscode.Disposable.from(
    tree,
    watcher,
    ...[watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete].map((event) => event(refresh)),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('launch') && refresh()),
    vscode.workspace.onDidSaveTextDocument(({ fileName }) => fileName.endsWith('launch.json') && refresh()),
    vscode.workspace.onDidChangeWorkspaceFolders(refresh),
    runs.onDidChange(onRunChange),
    registerCommand('refreshRuns', refresh),
    registerCommand('runConfiguration', run),
    registerCommand('runGroup', run),
    registerCommand('editConfiguration', ({ folder, entries }: LaunchRow) =>
      openLaunchFile(folder, entries[0]?.offset),
    ),
    registerCommand('openRun', (id: string) => runs.show(id)),
    registerCommand('runAgain', (row?: unknown) => {
      const { job, configuration } = recordOf(context, row);
      runs.start(refreshed(context, job), { configuration });
    }),
    registerCommand('cancelRun', (row: unknown) => runs.cancel(recordOf(context, row).id)),
    registerCommand('cancel', () => runs.cancelAll()),
    registerCommand('removeRun', (row: unknown) => {
      const { id } = recordOf(context, row);
      return runs.history.remove((record) => record.id === id).then(refresh);
    }),
    registerCommand('clearHistory', () => runs.history.remove(() => true).then(refresh)),
  );
}
