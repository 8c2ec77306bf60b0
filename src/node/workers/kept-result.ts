import { countRows } from '../../core/columns/table';
import type { Result } from '../../core/result';
import { hintedChart } from '../../core/view/chart-spec';
import { suggestChart } from '../../core/view/chart-suggestion';
import { cellsText, checkedForClipboard } from '../../core/view/clipboard';
import { Search } from '../../core/view/find';
import { shortened, usualLengths, valueText } from '../../core/view/page';
import { leavesOf } from '../../core/view/series';
import { applyView, type TableView } from '../../core/view/table-view';
import { asTimeIfUnix } from '../../core/view/unix-time';
import { type View, WHOLE_VIEW } from '../../core/view/view';
import type { Clipping, FirstChart, ResultSummary } from '../../protocol/view';

const LONGEST_TEXT = 100_000;

function soleTextOf({ columns, rows }: TableView): string | undefined {
  const value = columns.length === 1 && rows.length === 1 ? columns[0]!.at(rows[0]!) : null;
  return typeof value === 'string' && value.includes('\n') ? shortened(value, LONGEST_TEXT) : undefined;
}

/** A result, with the view and the search that were last asked of it. */
export class KeptResult {
  private last: { readonly key: string; readonly view: TableView; search?: Search } | undefined;

  constructor(
    private readonly result: Result,
    /** The files that it came from, which no export may replace. */
    readonly inputFiles: readonly string[],
  ) {}

  summary(): ResultSummary {
    const { table, text, ...rest } = this.result;
    const view = this.view(WHOLE_VIEW);
    const isTextCut = text !== undefined && text.length > LONGEST_TEXT;
    return {
      ...rest,
      schema: table.schema,
      rowCount: view.rows.length,
      lengths: usualLengths(view),
      text: isTextCut ? text.slice(0, text.lastIndexOf('\n', LONGEST_TEXT) + 1) : text,
      isTextCut,
      soleText: soleTextOf(view),
      chart: this.firstChart(),
    };
  }

  view(view: View): TableView {
    const key = JSON.stringify(view);
    if (this.last?.key !== key) this.last = { key, view: applyView(this.result.table, view) };
    return this.last.view;
  }

  /** What a chart draws: the view, unless the operation gave a table of its own for that. */
  chartView(view: View): TableView {
    const table = this.result.chart?.table;
    const drawn = table ? applyView(table, WHOLE_VIEW) : this.view(view);
    const rowCount = countRows(drawn.table.batches);
    return { ...drawn, columns: drawn.columns.flatMap(leavesOf).map((leaf) => asTimeIfUnix(leaf, rowCount)) };
  }

  search(view: View, text: string): Search {
    const shown = this.view(view);
    const last = this.last!;
    if (last.search?.text !== text) last.search = new Search(shown, text);
    return last.search;
  }

  clip(view: View, clipping: Clipping): string {
    if (clipping.kind === 'text') return this.result.text ?? '';
    const shown = this.view(view);
    if (clipping.kind === 'cells') return cellsText(shown, clipping.range, clipping.layout);
    if (clipping.kind === 'markdown') {
      const end = { row: shown.rows.length, column: shown.columns.length };
      return this.result.markdown ?? cellsText(shown, { start: { row: 0, column: 0 }, end }, 'markdown');
    }
    const { type, at } = shown.columns[clipping.cell.column]!;
    return checkedForClipboard(valueText(at(shown.rows[clipping.cell.row]!), type));
  }

  private firstChart(): FirstChart | undefined {
    const hint = this.result.chart;
    const view = this.chartView(WHOLE_VIEW);
    const columns = view.columns.map(({ name, type }) => ({ name, type }));
    const spec = hint ? hintedChart(columns, hint) : suggestChart(view);
    return spec && { spec, columns, caption: hint?.caption, isHinted: hint !== undefined };
  }
}
