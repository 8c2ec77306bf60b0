// The three ways into launch.json: a run, a lab's set, and IntelliJ's files.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as vscode from 'vscode';
import { importIntelliJ } from '../../core/labs/intellij';
import { LABS } from '../../core/labs/lab-sets';
import type { LaunchConfiguration } from '../../core/labs/launch/configuration';
import { configurationOf } from '../../core/labs/launch/from-request';
import type { Source } from '../../core/read/dataset';
import type { RunRequest } from '../../core/session/api';
import { counted } from '../../core/view/numbers';
import { nodeFiles } from '../../node/files';
import { type Job, sourcesOf } from '../../protocol/job';
import { plainText } from '../commands';
import type { Context } from '../context';
import { askingForColumns } from '../prompts/columns';
import { operationsThatFit } from '../prompts/operation';
import { whileReading } from '../prompts/waiting';
import { pathOf } from '../sources';
import { addToLaunchFile, folderFor, openLaunchFile } from './launch-files';

async function add(folder: vscode.WorkspaceFolder, configurations: readonly LaunchConfiguration[]): Promise<void> {
  const { names, existing } = await addToLaunchFile(folder, configurations);
  const some = (list: readonly string[]): string =>
    list.length === 1 ? `'${list[0]}'` : counted(list.length, 'configuration');
  const sentences = [
    names.length > 0 && `Added ${some(names)} to launch.json.`,
    existing.length > 0 && `launch.json already has ${some(existing)}.`,
  ];
  await vscode.commands.executeCommand('firesteel.refreshRuns');
  await vscode.commands.executeCommand('firesteel.runs.focus');
  void vscode.window
    .showInformationMessage(plainText(sentences.filter(Boolean).join(' ')), 'Open launch.json')
    .then((answer) => answer && openLaunchFile(folder));
}

function requestFor(job: Job, workspace: string): RunRequest {
  if (job.kind !== 'preview') return job;
  const script = `SELECT * FROM t${job.isWhole ? '' : ' LIMIT 1000'}`;
  return { kind: 'query', script, sources: [job.source], engine: 'sql', baseDirectory: workspace };
}

export async function saveConfiguration(job: Job): Promise<void> {
  const folder = await folderFor(sourcesOf(job)[0]?.paths[0]);
  const configuration = configurationOf(requestFor(job, folder.uri.fsPath), folder.uri.fsPath);
  const name = await vscode.window.showInputBox({
    prompt: 'Name the configuration',
    value: configuration.name,
    validateInput: (text) => (text.trim() ? undefined : 'A configuration needs a name.'),
  });
  if (name) await add(folder, [{ ...configuration, name: name.trim() }]);
}

export async function addLabConfigurations(context: Context, source: Source): Promise<void> {
  const folder = await folderFor(source.paths[0]);
  const items = operationsThatFit(context, source).then((fitting) => {
    const fit = (group: string): number =>
      fitting.filter((operation) => operation.group === group && operation.roles.length > 0).length;
    return LABS.toSorted((a, b) => fit(b.group) - fit(a.group)).map(({ id, title, description, group }) => ({
      label: title,
      description: fit(group) > 0 ? 'fits this file' : '',
      detail: description,
      id,
    }));
  });
  const lab = await vscode.window.showQuickPick(items, { title: plainText(source.label), placeHolder: 'Choose a lab' });
  if (!lab) return;
  const configurations = await askingForColumns(context, source, () => {
    const request = {
      lab: lab.id,
      source,
      workspace: folder.uri.fsPath,
      columns: context.choices.columnsOf(source.paths),
    };
    return whileReading(context, source, (worker, options) => worker.call('labConfigurations', request, options));
  });
  await add(folder, configurations);
}

async function intelliJProject(uri: unknown): Promise<string | undefined> {
  if (uri instanceof vscode.Uri) return basename(uri.fsPath) === '.idea' ? dirname(pathOf(uri)) : pathOf(uri);
  const projects = (vscode.workspace.workspaceFolders ?? [])
    .map((folder) => folder.uri.fsPath)
    .filter((path) => existsSync(join(path, '.idea')) || existsSync(join(path, '.run')));
  if (projects.length === 1) return projects[0];
  const title = 'Choose the IntelliJ project, the folder that holds .idea';
  const [chosen] = (await vscode.window.showOpenDialog({ title, canSelectFiles: false, canSelectFolders: true })) ?? [];
  return chosen && intelliJProject(chosen);
}

export async function importConfigurations(uri: unknown): Promise<void> {
  const project = await intelliJProject(uri);
  if (project === undefined) return;
  const folder = await folderFor(project);
  const { configurations, skipped } = await importIntelliJ(project, folder.uri.fsPath, nodeFiles);
  if (configurations.length > 0) await add(folder, configurations);
  if (skipped.length === 0) return;
  const detail = plainText(skipped.map(({ name, reason }) => `${name}: ${reason}`).join('\n'));
  void vscode.window.showWarningMessage(`${counted(skipped.length, 'configuration')} could not be imported.`, {
    modal: true,
    detail,
  });
}
