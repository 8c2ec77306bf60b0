import * as vscode from 'vscode';
import { type Job, type RunRecord, sourcesOf } from '../../protocol/job';
import type { PanelActions, TabName } from '../../protocol/panel';
import type { Handlers } from '../../protocol/rpc';
import type { ViewApi } from '../../protocol/view';
import { plainText } from '../commands';
import type { Context } from '../context';
import { openQuery } from '../language/open-query';
import { changeArguments, changeReadOptions, chooseColumn } from '../prompts/revise';
import { refreshed } from '../runs/jobs';
import type { ShownRun } from './panel-state';
import type { ResultStore } from './result-store';
import { exportView, saveChart, saveReport } from './saving';

interface Panel {
  readonly run: ShownRun;
  readonly panel: vscode.WebviewPanel;
  show(record: RunRecord, firstTab?: TabName): void;
}

/** Answers the requests of one panel's webview. */
export function panelActions(context: Context, store: ResultStore, owner: Panel): Handlers<ViewApi & PanelActions> {
  const { runs } = context;
  const job = (): Job => owner.run.record.job;

  /** The new run takes this panel, pinned or not. */
  function start(next: Job | undefined, baseline?: RunRecord['baseline']): void {
    if (next) owner.show(runs.start(next, { isHidden: true, baseline }), owner.run.firstTab);
  }

  return {
    rowCount: (request) => store.ask('rowCount', request),
    page: (request) => store.ask('page', request),
    value: (request) => store.ask('value', request),
    find: (request) => store.ask('find', request),
    profile: (request) => store.ask('profile', request),
    profileColumn: (request) => store.ask('profileColumn', request),
    chart: (request) => store.ask('chart', request),

    cancel: () => runs.cancel(owner.run.record.id),
    cancelOthers() {
      for (const { id, outcome } of runs.history.records) if (!outcome && id !== owner.run.record.id) runs.cancel(id);
    },
    rerun: () => start(refreshed(context, job())),
    runOn(engine) {
      const { record, isStale } = owner.run;
      const { outcome } = record;
      const isComparable = outcome?.status === 'done' && !isStale;
      const baseline = isComparable ? { engine: outcome.engine, timings: outcome.timings } : undefined;
      start({ ...record.job, engine } as Job, baseline);
    },
    loadAllRows() {
      const cut = job();
      if (cut.kind === 'preview') start({ ...cut, isWhole: true });
      if (cut.kind === 'query') start({ ...cut, allRows: true });
    },
    changeArguments: async () => start(await changeArguments(context, job())),
    changeReadOptions: async (source) => start(await changeReadOptions(context, job(), source)),
    async chooseColumn() {
      const { outcome } = owner.run.record;
      if (outcome?.status === 'failed') start(await chooseColumn(context, job(), outcome.failure));
    },
    profileSource: async (at) =>
      vscode.commands.executeCommand<void>('firesteel.profile', { source: sourcesOf(job())[at] }),
    saveConfiguration: async () =>
      vscode.commands.executeCommand<void>('firesteel.saveConfiguration', owner.run.record.id),
    editAsQuery(sql) {
      const edited = job();
      // One statement of a script may need the views that came before it.
      return openQuery({ sources: sourcesOf(edited), sql: edited.kind === 'query' ? edited.script : sql });
    },
    async openLine({ path, line }) {
      const { viewColumn } = owner.panel;
      await vscode.commands.executeCommand('vscode.open', vscode.Uri.file(path), {
        viewColumn: viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Beside : vscode.ViewColumn.One,
        selection: new vscode.Range(line - 1, 0, line - 1, 0),
      } satisfies vscode.TextDocumentShowOptions);
    },

    async pickColumn(columns) {
      const items = columns.map(({ name, type }, at) => ({ label: plainText(name), description: type, at }));
      return (await vscode.window.showQuickPick(items, { placeHolder: 'Go to column' }))?.at;
    },

    copyText: async (text) => vscode.env.clipboard.writeText(text),
    copy: async (request) => vscode.env.clipboard.writeText(await store.ask('clip', request)),
    export: (ref) => exportView(store, owner.run, ref),
    saveReport: (ref) => saveReport(store, owner.run, ref),
    saveChart: (image) => saveChart(owner.run, image),
  };
}
