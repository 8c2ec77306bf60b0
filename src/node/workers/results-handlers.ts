import { receiveMessageOnPort } from 'node:worker_threads';
import { FiresteelError } from '../../core/errors';
import type { Host } from '../../core/host';
import { RunContext } from '../../core/run-context';
import { chartData } from '../../core/view/chart-data';
import { cellsText, checkedForClipboard } from '../../core/view/clipboard';
import { readPage, valueText } from '../../core/view/page';
import { profilePage } from '../../core/view/profile';
import { type TableView, viewBatches } from '../../core/view/table-view';
import { valueTree } from '../../core/view/value-tree';
import type { ResultsApi } from '../../protocol/results';
import type { Handlers } from '../../protocol/rpc';
import type { OutputSummary, ViewRef } from '../../protocol/view';
import type { RunOutput } from '../../protocol/work';
import { KeptResult } from './kept-result';
import { loadOutput, saveOutput } from './saved-output';

export function resultsHandlers(host: Host): Handlers<ResultsApi> {
  const runs = new Map<string, KeptResult[]>();
  /** The targets of the exports that are under way and still wanted. */
  const exporting = new Set<string>();

  function keep(runId: string, { results, inputs }: RunOutput): OutputSummary {
    const kept = results.map((result) => new KeptResult(result));
    runs.set(runId, kept);
    return { results: kept.map((result) => result.summary()), inputs };
  }

  function resultOf({ runId, result }: ViewRef): KeptResult {
    const kept = runs.get(runId)?.[result];
    if (!kept) throw new FiresteelError('input', 'This result is no longer in memory; run it again.');
    return kept;
  }

  const viewOf = (ref: ViewRef): TableView => resultOf(ref).view(ref.view);

  return {
    async receive({ runId, port, path }) {
      const output = receiveMessageOnPort(port)!.message as RunOutput;
      port.close();
      await saveOutput(path, output);
      return keep(runId, output);
    },
    async restore({ runId, path }) {
      const output = await loadOutput(path);
      return output && keep(runId, output);
    },
    release: (runId) => void runs.delete(runId),

    rowCount: (ref) => viewOf(ref).rows.length,
    page: ({ range, ...ref }) => readPage(viewOf(ref), range),
    value({ cell, ...ref }) {
      const { columns, rows } = viewOf(ref);
      const { name, type, at } = columns[cell.column]!;
      return valueTree(name, at(rows[cell.row]!), type);
    },
    find: ({ text, from, step, ...ref }) => resultOf(ref).search(ref.view, text).next(from, step),
    profile: ({ search, start, count, ...ref }) => profilePage(viewOf(ref), search, start, count),
    chart: ({ spec, ...ref }) => chartData(resultOf(ref).chartView(ref.view), spec),

    clip({ clipping, ...ref }) {
      if (clipping.kind === 'report') return checkedForClipboard(resultOf(ref).result.text ?? '');
      const view = viewOf(ref);
      if (clipping.kind === 'cells') return cellsText(view, clipping.range, clipping.withHeader);
      const { type, at } = view.columns[clipping.cell.column]!;
      return checkedForClipboard(valueText(at(view.rows[clipping.cell.row]!), type));
    },
    async export({ target, format, ...ref }, onProgress) {
      EXPORT;
    },
    cancelExport: (target) => void exporting.delete(target),
  };
}
