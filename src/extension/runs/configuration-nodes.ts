import * as vscode from 'vscode';
import { toFailure } from '../../core/errors';
import { type LaunchEntry, type LaunchFile, readLaunchFile } from '../../core/labs/launch/launch-file';
import { counted } from '../../core/view/numbers';
import type { RunRecord } from '../../protocol/job';
import { launchText } from '../launch/launch-files';
import { facts, type TreeNode } from '../tree';
import { lookOf, outcomeDetail, outcomeText, type RunRow } from './history-nodes';

/** One configuration, or a group of them. */
export interface LaunchRow extends RunRow {
  readonly folder: vscode.WorkspaceFolder;
  readonly entries: readonly LaunchEntry[];
}

type LastRun = (entry: LaunchEntry) => RunRecord | undefined;

function entryRow(
  id: string,
  folder: vscode.WorkspaceFolder,
  entry: LaunchEntry,
  last: RunRecord | undefined,
): LaunchRow {
  const { operation, task, query, queryFile, args, file } = entry.value;
  const words = [operation ?? task ?? query ?? queryFile, file, args].flat().filter((word) => typeof word !== 'object');
  const row = { id, label: entry.name, folder, entries: [entry] };
  return {
    ...row,
    description: last && outcomeText(last),
    tooltip: [entry.name, words.join(' ').trim(), last && outcomeDetail(last)].filter(Boolean).join('\n'),
    ...(last ? lookOf(last) : { icon: 'circle-large-outline' }),
    kind: last && !last.outcome ? 'running' : 'configuration',
    click: last
      ? { command: 'firesteel.openRun', arguments: [last.id] }
      : { command: 'firesteel.editConfiguration', arguments: [row] },
    runId: last?.id,
  };
}

function rowsOf(folder: vscode.WorkspaceFolder, { entries, compounds }: LaunchFile, lastRun: LastRun): LaunchRow[] {
  const rows = (id: string, members: readonly LaunchEntry[]): LaunchRow[] =>
    members.map((entry, at) => entryRow(`${id}/${at}`, folder, entry, lastRun(entry)));

  function groupRow(id: string, label: string, members: readonly LaunchEntry[], isCompound: boolean): LaunchRow {
    const failed = members.filter((entry) => lastRun(entry)?.outcome?.status === 'failed').length;
    return {
      id,
      label,
      description: facts(counted(members.length, 'run'), failed > 0 && `${failed} failed`),
      icon: isCompound ? 'combine' : 'folder',
      kind: 'group',
      children: () => rows(id, members),
      isExpanded: !isCompound,
      folder,
      entries: members,
    };
  }

  const id = `folder${folder.index}`;
  const inGroup = (name: string | undefined): LaunchEntry[] => entries.filter(({ group }) => group === name);
  const groups = [...new Set(entries.flatMap(({ group }) => group ?? []))];
  return [
    ...groups.map((name) => groupRow(`${id}/group:${name}`, name, inGroup(name), false)),
    ...compounds.flatMap(({ name, members }, at) => {
      const ours = members.flatMap((member) => entries.find((entry) => entry.name === member) ?? []);
      return ours.length > 0 ? [groupRow(`${id}/compound${at}`, name, ours, true)] : [];
    }),
    ...rows(id, inGroup(undefined)),
  ];
}

async function folderRows(folder: vscode.WorkspaceFolder, lastRun: LastRun): Promise<TreeNode[]> {
  try {
    return rowsOf(folder, readLaunchFile((await launchText(folder)) ?? ''), lastRun);
  } catch (error) {
    const { message, span } = toFailure(error);
    const click = {
      command: 'firesteel.editConfiguration',
      arguments: [{ folder, entries: [{ offset: span?.start }] }],
    };
    return [
      {
        id: `folder${folder.index}/problem`,
        label: message,
        tooltip: message,
        icon: 'error',
        color: 'errorForeground',
        click,
      },
    ];
  }
}

/** The configurations of each workspace folder, by group, each with how it last went. */
export async function configurationRows(records: readonly RunRecord[]): Promise<TreeNode[]> {
  const lastRun: LastRun = ({ name }) => records.find(({ configuration }) => configuration === name);
  const folders = vscode.workspace.workspaceFolders ?? [];
  const rows = await Promise.all(folders.map((folder) => folderRows(folder, lastRun)));
  if (folders.length === 1) return rows[0]!;
  return folders
    .map(({ name, index }) => ({
      id: `folder${index}`,
      label: name,
      icon: 'root-folder',
      children: () => rows[index]!,
      isExpanded: true,
    }))
    .filter(({ children }) => children().length > 0);
}
