import type { DatasetInfo } from '../core/read/dataset';
import type { Result } from '../core/result';
import type { Schema } from '../core/schema/types';
import type { ChartData } from '../core/view/chart-data';
import type { ChartColumns, ChartSpec } from '../core/view/chart-spec';
import type { CellsLayout } from '../core/view/clipboard';
import type { Found } from '../core/view/find';
import type { Page } from '../core/view/page';
import type { ColumnProfile, ProfilePage } from '../core/view/profile';
import type { ValueNode } from '../core/view/value-tree';
import type { Cell, CellRange, View } from '../core/view/view';

/** The chart that a result opens with. */
export interface FirstChart {
  readonly spec: ChartSpec;
  /** Of the table that is drawn, which need not be the result. */
  readonly columns: ChartColumns;
  readonly caption?: string;
  /** Whether the operation chose it. */
  readonly isHinted: boolean;
}

/** A result without its rows. It survives JSON. */
export interface ResultSummary extends Omit<Result, 'table' | 'chart'> {
  readonly schema: Schema;
  readonly rowCount: number;
  /** For each column, how many characters its cells need. */
  readonly lengths: readonly number[];
  /** Whether `text` holds only the start of a very long report. */
  readonly isTextCut: boolean;
  /** Set where the whole result is one text of several lines, such as the plan that `EXPLAIN` gives. */
  readonly soleText?: string;
  readonly chart?: FirstChart;
}

export interface OutputSummary {
  readonly results: readonly ResultSummary[];
  readonly inputs: readonly DatasetInfo[];
}

/** One of a run's results, as the user has sorted and filtered it. */
export interface ViewRef {
  readonly runId: string;
  readonly result: number;
  readonly view: View;
}

/** Reading a result. The webview asks, and the host passes each request on to the results worker. */
export interface ViewApi {
  rowCount(ref: ViewRef): number;
  page(request: ViewRef & { range: CellRange }): Page;
  value(request: ViewRef & { cell: Cell }): ValueNode;
  find(request: ViewRef & { text: string; from: Cell; step: -1 | 0 | 1 }): Found | undefined;
  profile(request: ViewRef & { search: string; start: number; count: number }): ProfilePage;
  profileColumn(request: ViewRef & { column: number }): ColumnProfile;
  chart(request: ViewRef & { spec: ChartSpec }): ChartData;
}

/** What can be put on the clipboard. */
export type Clipping =
  | { readonly kind: 'cells'; readonly range: CellRange; readonly layout: CellsLayout }
  /** One value, verbatim. */
  | { readonly kind: 'value'; readonly cell: Cell }
  /** The lab's text, however long. */
  | { readonly kind: 'text' }
  /** The result's own Markdown where it has one, or else the whole view as a table. */
  | { readonly kind: 'markdown' };
