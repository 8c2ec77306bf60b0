import type { EngineName } from '../core/result';
import type { Progress } from '../core/run-context';
import type { RunRecord } from './job';
import type { Clipping, OutputSummary, ViewApi, ViewRef } from './view';

export type TabName = 'result' | 'chart' | 'profile' | 'schema' | 'sql' | 'timings';

/** All that a panel shows but the rows, which it pulls. */
export interface PanelState {
  readonly record: RunRecord;
  /** `Code Filter 200` */
  readonly title: string;
  /** Absent until the run is done, and where its results were not kept. */
  readonly output?: OutputSummary;
  /** The engines that could run the same job. */
  readonly otherEngines: readonly EngineName[];
  readonly hasParameters: boolean;
  /** Whether a source has changed since the run. */
  readonly isStale: boolean;
  /** The labels of the sources whose edits were not saved, and so not read. */
  readonly unsaved: readonly string[];
  /** Absent where the panel is an editor of its own, which nothing replaces. */
  readonly isPinned?: boolean;
  readonly firstTab: TabName;
}

/** What VS Code keeps for a panel across a reload. The webview adds the rest of its own state. */
export interface SavedPanel {
  readonly version: 1;
  readonly runId: string;
  readonly isPinned: boolean;
}

/** What the host asks of the webview. */
export interface WebviewApi {
  show(state: PanelState): void;
  /** Undefined while the run waits for its turn. */
  progress(progress: Progress | undefined): void;
}

/** What the webview asks of the host. */
export interface PanelApi extends ViewApi {
  /** The webview has been built, or rebuilt, and needs its state. */
  ready(nothing: undefined): void;
  cancel(nothing: undefined): void;
  rerun(nothing: undefined): void;
  runOn(engine: EngineName): void;
  changeArguments(nothing: undefined): void;
  chooseColumn(nothing: undefined): void;
  /** Takes the position of a source. */
  changeReadOptions(source: number): void;
  loadAllRows(nothing: undefined): void;
  pin(isPinned: boolean): void;
  /** Opens this SQL, or else a first statement, in an editor bound to the run's sources. */
  editAsQuery(sql: string | undefined): void;
  openLine(location: { path: string; line: number }): void;
  copyText(text: string): void;
  copy(request: ViewRef & { clipping: Clipping }): void;
  export(ref: ViewRef): void;
  /** `content` is SVG text, or a PNG in base 64. */
  saveChart(image: { format: 'svg' | 'png'; content: string }): void;
}
