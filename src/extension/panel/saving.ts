// What a panel writes to files: its rows, its report and its chart.
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import * as vscode from 'vscode';
import { isOnCluster } from '../../core/engines/cluster';
import { stemOf } from '../../core/session/table-names';
import { counted } from '../../core/view/numbers';
import { replaceFile } from '../../core/write/atomic';
import { nodeFiles } from '../../node/files';
import { type Job, sourcesOf } from '../../protocol/job';
import type { ChartImage } from '../../protocol/panel';
import type { Exported } from '../../protocol/results';
import type { ViewRef } from '../../protocol/view';
import { plainText, showError } from '../commands';
import { askTarget } from '../operations/convert';
import { pathOf } from '../sources';
import { cutOf, type ShownRun } from './panel-state';
import type { ResultStore } from './result-store';

function folderFor(job: Job): string {
  const [source] = sourcesOf(job);
  if (source && !isOnCluster(source)) return dirname(source.paths[0]!);
  return vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir();
}

/** `…/web_log-count-by-code` */
function suggestedStem(job: Job): string {
  const [source] = sourcesOf(job);
  const what = job.kind === 'operation' ? job.operation : job.kind;
  return join(folderFor(job), source ? `${stemOf(source)}-${what}` : what);
}

async function announce(sentence: string, target: string, isWarning = false): Promise<void> {
  const show = isWarning ? vscode.window.showWarningMessage : vscode.window.showInformationMessage;
  if (await show(plainText(sentence), 'Open'))
    await vscode.commands.executeCommand('vscode.open', vscode.Uri.file(target));
}

/** Goes on if the panel is closed or reused meanwhile. */
export async function exportView(store: ResultStore, { record, output }: ShownRun, ref: ViewRef): Promise<void> {
  const hold = store.hold(ref.runId);
  try {
    const { rowCount } = output!.results[ref.result]!;
    const isCut = cutOf(record.job, output!, ref.result) !== 'whole';
    const isFiltered = ref.view.filters.length > 0;
    const rows = counted(await store.ask('rowCount', ref), 'row');
    const what = isFiltered ? `the ${rows} that the filters leave` : isCut ? `the first ${rows}` : rows;
    const chosen = await askTarget(`Export ${what}`, suggestedStem(record.job));
    const exported = chosen && (await withExportProgress(store, { ...ref, ...chosen }));
    if (!exported) return;
    const warnings = exported.notices.map(({ message }) => message);
    if (isCut) warnings.unshift(`The result holds only the first ${counted(rowCount, 'row')}; there are more.`);
    const done = `Exported ${counted(exported.rowCount, 'row')} to ${basename(chosen.target)}.`;
    void announce([done, ...warnings].join(' '), chosen.target, warnings.length > 0);
  } catch (error) {
    showError(error);
  } finally {
    hold.release();
  }
}

function withExportProgress(
  store: ResultStore,
  request: Parameters<typeof store.ask<'export'>>[1],
): Thenable<Exported | undefined> {
  const title = plainText(`Writing ${basename(request.target)}`);
  return vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title, cancellable: true },
    (bar, token) => {
      let shown = 0;
      token.onCancellationRequested(() => store.cancelExport(request.target));
      return store.ask('export', request, {
        onProgress({ fraction = shown }) {
          bar.report({ increment: 100 * (fraction - shown) });
          shown = fraction;
        },
      });
    },
  );
}

async function saveAs(
  run: ShownRun,
  suggested: string,
  filters: Record<string, string[]>,
  content: Uint8Array,
): Promise<void> {
  const uri = await vscode.window.showSaveDialog({ defaultUri: vscode.Uri.file(suggested), filters });
  if (!uri) return;
  const target = pathOf(uri);
  const inputs = run.output?.inputs.flatMap(({ files }) => files) ?? [];
  await replaceFile(nodeFiles, target, inputs, (sink) => sink(content));
  void announce(`Saved ${basename(target)}.`, target);
}

export async function saveReport(store: ResultStore, run: ShownRun, ref: ViewRef): Promise<void> {
  const { job } = run.record;
  // That name is likely the student's own file, the one that was compared.
  const textPath = job.kind === 'compare-output' ? `${suggestedStem(job)}.txt` : join(folderFor(job), 'output.txt');
  const forms = [
    { label: 'Text', description: basename(textPath), path: textPath, extension: 'txt', form: 'text' },
    {
      label: 'Markdown',
      description: 'a page with tables',
      path: `${suggestedStem(job)}.md`,
      extension: 'md',
      form: 'markdown',
    },
  ] as const;
  const picked = await vscode.window.showQuickPick(forms, { placeHolder: 'Save the report as' });
  if (!picked) return;
  const text = await store.ask('clip', { ...ref, clipping: { kind: picked.form } });
  await saveAs(run, picked.path, { [picked.label]: [picked.extension] }, Buffer.from(text));
}

export function saveChart(run: ShownRun, { format, content }: ChartImage): Promise<void> {
  const bytes = Buffer.from(content, format === 'png' ? 'base64' : 'utf8');
  return saveAs(run, `${suggestedStem(run.record.job)}.${format}`, { [format.toUpperCase()]: [format] }, bytes);
}
