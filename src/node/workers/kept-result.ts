import { countRows } from '../../core/columns/table';
import type { Result } from '../../core/result';
import { hintedChart, suggestChart } from '../../core/view/chart-spec';
import { Search } from '../../core/view/find';
import { applyView, type TableView } from '../../core/view/table-view';
import { type View, WHOLE_VIEW } from '../../core/view/view';
import type { ResultSummary } from '../../protocol/view';

const LONGEST_TEXT = 100_000;

/** A result, with the view and the search that were last asked of it. */
export class KeptResult {
  private last: { readonly key: string; readonly view: TableView; search?: Search } | undefined;

  constructor(readonly result: Result) {}

  summary(): ResultSummary {
    const { table, chart, text, ...rest } = this.result;
    const rowCount = countRows(table.batches);
    const { schema } = chart?.table ?? table;
    const spec = chart ? hintedChart(schema, chart) : suggestChart(schema, rowCount);
    const isTextCut = text !== undefined && text.length > LONGEST_TEXT;
    return {
      ...rest,
      schema: table.schema,
      rowCount,
      text: isTextCut ? text.slice(0, text.lastIndexOf('\n', LONGEST_TEXT) + 1) : text,
      isTextCut,
      chart: spec && { spec, schema, caption: chart?.caption, isHinted: chart !== undefined },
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
    return table ? applyView(table, WHOLE_VIEW) : this.view(view);
  }

  search(view: View, text: string): Search {
    const shown = this.view(view);
    const last = this.last!;
    if (last.search?.text !== text) last.search = new Search(shown, text);
    return last.search;
  }
}
