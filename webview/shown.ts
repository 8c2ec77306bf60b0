import type { View } from '../src/core/view/view';
import type { PanelState } from '../src/protocol/panel';
import type { OutputSummary, ResultSummary, ViewRef } from '../src/protocol/view';

/** The result that is on screen. Every tab is given this. */
export interface Shown {
  readonly state: PanelState;
  readonly output: OutputSummary;
  readonly result: ResultSummary;
  /** Whether there are more rows than the result holds. */
  readonly isCut: boolean;
  /** With the last sort and filters that could be applied. */
  readonly viewRef: ViewRef;
  /** How many rows pass the filters. */
  readonly rowCount: number;
  /** The sort and filters as the user has them now, which may be half typed. */
  readonly view: View;
  readonly setView: (view: View) => void;
  readonly viewError?: string;
  readonly isBusy: boolean;
  /** Prefixes the choices that name columns, so that they end when the columns change. */
  readonly scope: string;
}
