import * as vscode from 'vscode';
import { toFailure } from '../../core/errors';
import { type RunRecord, sourcesOf } from '../../protocol/job';
import type { PanelApi, TabName, WebviewApi } from '../../protocol/panel';
import { Client, type Params, type Port, serve } from '../../protocol/rpc';
import type { Context } from '../context';
import { jobTitle } from '../runs/jobs';
import { unsavedLabels } from '../sources';
import { panelActions } from './actions';
import { loadPage } from './page';
import { panelState, type ShownRun } from './panel-state';
import type { Hold, ResultStore } from './result-store';

/** Files are asked rather than watched: a source can be a glob, or lie outside the workspace. */
const STALE_CHECK_MS = 1500;

/** One webview, and the run that it shows. */
export class ResultPanel {
  private current!: ShownRun;
  private hold: Hold | undefined;
  private staleTimer: NodeJS.Timeout | undefined;
  private isClosed = false;
  private readonly webview: Client<WebviewApi>;
  private readonly listeners: vscode.Disposable[] = [];

  /** `isPinned` is undefined where the panel is a file's editor, which keeps its title and is never reused. */
  constructor(
    private readonly context: Context,
    private readonly store: ResultStore,
    readonly panel: vscode.WebviewPanel,
    public isPinned: boolean | undefined,
  ) {
    const { runs } = context;
    const { webview } = panel;
    const port: Port = {
      post: (message) => void (this.isClosed || webview.postMessage(message)),
      listen: (receive) => void this.listeners.push(webview.onDidReceiveMessage(receive)),
    };
    this.webview = new Client(port);
    serve<PanelApi>(port, {
      ...panelActions(context, store, this),
      ready: () => this.post(),
      pin: (value) => {
        this.isPinned = value;
        this.post();
      },
    });
    this.listeners.push(
      runs.onDidChange((record) => record.id === this.run.record.id && void this.update(record)),
      runs.onDidProgress(({ id, progress }) => id === this.run.record.id && this.tell('progress', progress)),
      panel.onDidDispose(() => this.close()),
    );
    loadPage(webview, context.extension.extensionUri);
    store.warmUp();
  }

  get run(): ShownRun {
    return this.current;
  }

  show(record: RunRecord, firstTab: TabName = 'result'): void {
    if (this.isClosed) return;
    this.letGo();
    const unsaved = record.outcome ? [] : unsavedLabels(sourcesOf(record.job));
    this.current = { record: { ...record, outcome: undefined }, firstTab, unsaved, isStale: false };
    if (record.outcome) void this.update(record);
    else this.post();
  }

  /** A run that is done is shown as such only once its rows can be read. */
  private async update(record: RunRecord): Promise<void> {
    let output;
    if (record.outcome?.status === 'done') {
      const hold = (this.hold = this.store.hold(record.id));
      try {
        output = await hold.output;
      } catch (error) {
        record = { ...record, outcome: { status: 'failed', failure: toFailure(error) } };
      }
      if (this.hold !== hold) return;
    }
    this.current = { ...this.current, record, output };
    this.post();
    if (output) this.watchSources();
  }

  private watchSources(): void {
    this.staleTimer = setTimeout(() => void this.checkSources(), STALE_CHECK_MS);
  }

  private async checkSources(): Promise<void> {
    const { hold } = this;
    const { job, outcome } = this.run.record;
    if (outcome?.status !== 'done') return;
    const versions = this.panel.visible ? await this.context.inspector.versions(sourcesOf(job)).catch(() => []) : [];
    if (this.hold !== hold) return;
    if (versions.every((version, at) => version === outcome.versions[at])) return this.watchSources();
    this.current = { ...this.current, isStale: true };
    this.post();
  }

  private post(): void {
    if (this.isClosed) return;
    const { id, job } = this.run.record;
    if (this.isPinned !== undefined) {
      const file = sourcesOf(job)[0]?.label.split(/[\\/]/).at(-1);
      this.panel.title = [jobTitle(job), file].filter(Boolean).join(' · ');
    }
    this.tell('show', {
      state: panelState(this.context, this.run, this.isPinned),
      progress: this.context.runs.progress(id),
    });
  }

  private tell<Method extends keyof WebviewApi>(method: Method, params: Params<WebviewApi, Method>): void {
    this.webview.call(method, params).catch(() => {});
  }

  private letGo(): void {
    clearTimeout(this.staleTimer);
    this.hold?.release();
    this.hold = undefined;
  }

  private close(): void {
    this.isClosed = true;
    this.letGo();
    vscode.Disposable.from(...this.listeners).dispose();
    this.context.runs.cancel(this.run.record.id);
  }
}
