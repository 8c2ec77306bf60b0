import * as vscode from 'vscode';
import type { RunRecord } from '../../protocol/job';
import type { SavedPanel, TabName } from '../../protocol/panel';
import type { Context } from '../context';
import { ResultPanel } from './result-panel';
import type { ResultStore } from './result-store';

export const PANEL_TYPE = 'firesteel.result';

/** Decides where a run is shown. There is one panel that each new run takes over, and any number of pinned ones. */
export class Panels implements vscode.WebviewPanelSerializer {
  private readonly open = new Set<ResultPanel>();

  constructor(
    private readonly context: Context,
    private readonly store: ResultStore,
  ) {}

  show(record: RunRecord, { replaces, firstTab }: { replaces?: string; firstTab?: TabName } = {}): void {
    // Whoever runs a query is still writing it.
    const preserveFocus = record.job.kind === 'query' && vscode.window.activeTextEditor !== undefined;
    const all = [...this.open];
    const showing = (id: string | undefined): ResultPanel | undefined => all.find(({ run }) => run.record.id === id);
    const same = showing(record.id);
    const reused = same ?? showing(replaces) ?? all.findLast(({ isPinned }) => !isPinned);
    if (!reused) return this.create(preserveFocus).show(record, firstTab);
    if (!same) reused.show(record, firstTab);
    const { panel } = reused;
    const wouldCover = panel.viewColumn === vscode.window.activeTextEditor?.viewColumn;
    panel.reveal(wouldCover ? vscode.ViewColumn.Beside : panel.viewColumn, preserveFocus);
  }

  deserializeWebviewPanel(panel: vscode.WebviewPanel, state: unknown): Promise<void> {
    const saved = state as Partial<SavedPanel> | null | undefined;
    const record = saved?.version === 1 && this.context.runs.get(String(saved.runId));
    if (record)
      this.adopt(panel, saved.isPinned === true).show(record, saved.firstTab === 'profile' ? 'profile' : 'result');
    else panel.dispose();
    return Promise.resolve();
  }

  private create(preserveFocus: boolean): ResultPanel {
    // To the right of the pinned results in view, so that they stay in view.
    const taken = [...this.open].flatMap(({ panel }) => (panel.visible && panel.viewColumn) || []);
    const hasEditor = vscode.window.tabGroups.activeTabGroup.activeTab !== undefined;
    const beside = hasEditor ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active;
    const viewColumn = taken.length > 0 ? Math.min(Math.max(...taken) + 1, vscode.ViewColumn.Three) : beside;
    const options = { retainContextWhenHidden: true };
    return this.adopt(
      vscode.window.createWebviewPanel(PANEL_TYPE, 'Firesteel', { viewColumn, preserveFocus }, options),
      false,
    );
  }

  private adopt(panel: vscode.WebviewPanel, isPinned: boolean): ResultPanel {
    const adopted = new ResultPanel(this.context, this.store, panel, isPinned);
    panel.iconPath = vscode.Uri.joinPath(this.context.extension.extensionUri, 'media', 'icon.png');
    this.open.add(adopted);
    panel.onDidDispose(() => this.open.delete(adopted));
    return adopted;
  }
}
