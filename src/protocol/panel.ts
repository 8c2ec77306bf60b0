import type { EngineName } from '../core/result';
import type { Progress } from '../core/run-context';
import type { RunRecord } from './job';
import type { Clipping, OutputSummary, ViewApi, ViewRef } from './view';

export type TabName = 'result' | 'chart' | 'profile' | 'schema' | 'sql' | 'timings';

/** A table that the run read. */
export interface PanelSource {
  readonly label: string;
  /** Whether its editor held edits that were not saved, and so not read. */
  readonly isUnsaved: boolean;
}

/** All that a panel shows but the rows, which it pulls. */
export interface PanelState extends Pick<RunRecord, 'outcome' | 'baseline'> {
  readonly runId: string;
  /** The same for every run of one job, on any engine: the user's tab, sort and chart last as long as this does. */
  readonly subject: string;
  /** `Code Filter 200` */
  readonly title: string;
  readonly sources: readonly PanelSource[];
  /** Absent until the run is done, and where its results were not kept. */
  readonly output?: OutputSummary;
  /** The line of a script that a failure points at, in three parts. */
  readonly culprit?: { readonly before: string; readonly text: string; readonly after: string };
  /** The engines that could run the same job. */
  readonly otherEngines: readonly EngineName[];
  readonly hasParameters: boolean;
  readonly canRunOnSpark: boolean;
  readonly isPreview: boolean;
  /** For each result: it has all the rows, or only the first, by a limit that can be lifted or by one that cannot. */
  readonly cuts: readonly ('whole' | 'liftable' | 'final')[];
  /** Whether a source has changed since the run. */
  readonly isStale: boolean;
  /** Absent where the panel is an editor of its own, which nothing replaces. */
  readonly isPinned?: boolean;
  readonly firstTab: TabName;
}

/** What VS Code keeps for a panel across a reload. The webview writes it, and the host reads it back. */
export interface SavedPanel {
  readonly version: 1;
  readonly runId: string;
  readonly isPinned: boolean;
  readonly firstTab: TabName;
  readonly subject: string;
  /** The user's tab, sort, filters, chart, column widths and place in the grid. */
  readonly choices: Readonly<Record<string, unknown>>;
}

/** What the host asks of the webview. */
export interface WebviewApi {
  /** There is no progress while the run waits for its turn. */
  show(request: { state: PanelState; progress: Progress | undefined }): void;
  progress(progress: Progress): void;
}

export interface ChartImage {
  readonly format: 'svg' | 'png';
  /** SVG text, or a PNG in base 64. */
  readonly content: string;
}

/** What the buttons of a panel do. */
export interface PanelActions {
  cancel(nothing: undefined): void;
  /** Cancels the runs that this one waits for. */
  cancelOthers(nothing: undefined): void;
  rerun(nothing: undefined): void;
  runOn(engine: EngineName): void;
  changeArguments(nothing: undefined): void;
  chooseColumn(nothing: undefined): void;
  /** Takes the position of a source. */
  changeReadOptions(source: number): void;
  profileSource(source: number): void;
  loadAllRows(nothing: undefined): void;
  saveConfiguration(nothing: undefined): void;
  saveReport(ref: ViewRef): void;
  /** Opens this SQL, or else a first statement, in an editor bound to the run's sources. */
  editAsQuery(sql: string | undefined): void;
  openLine(location: { path: string; line: number }): void;
  /** Lets the user find a column by name, and gives its position. */
  pickColumn(columns: readonly { name: string; type: string }[]): number | undefined;
  copyText(text: string): void;
  copy(request: ViewRef & { clipping: Clipping }): void;
  export(ref: ViewRef): void;
  saveChart(image: ChartImage): void;
}

/** What the webview asks of the host. */
export interface PanelApi extends ViewApi, PanelActions {
  /** The webview has been built, or rebuilt, and needs its state. */
  ready(nothing: undefined): void;
  pin(isPinned: boolean): void;
}
