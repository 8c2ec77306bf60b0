import { FiresteelError } from '../../core/errors';
import type { Host } from '../../core/host';
import { RunContext } from '../../core/run-context';
import { chartData } from '../../core/view/chart-data';
import { readPage } from '../../core/view/page';
import { profileOf, profilePage } from '../../core/view/profile';
import { type TableView, viewBatches } from '../../core/view/table-view';
import { valueTree } from '../../core/view/value-tree';
import { replaceFile } from '../../core/write/atomic';
import { TableWriter } from '../../core/write/table-writer';
import type { ResultsApi } from '../../protocol/results';
import type { Handlers } from '../../protocol/rpc';
import type { ViewRef } from '../../protocol/view';
import { KeptResult } from './kept-result';
import { loadOutput } from './saved-output';

class ExportCancelled extends Error {}

export function resultsHandlers(host: Host): Handlers<ResultsApi> {
  const runs = new Map<string, KeptResult[]>();
  /** The targets of the exports that are under way and still wanted. */
  const exporting = new Set<string>();

  function resultOf({ runId, result }: ViewRef): KeptResult {
    const kept = runs.get(runId)?.[result];
    if (!kept) throw new FiresteelError('input', 'This result is no longer kept; run it again.', { subject: runId });
    return kept;
  }

  const viewOf = (ref: ViewRef): TableView => resultOf(ref).view(ref.view);

  return {
    async restore({ runId, path }) {
      const output = await loadOutput(path);
      if (!output) return undefined;
      const inputFiles = output.inputs.flatMap(({ files }) => files);
      const kept = output.results.map((result) => new KeptResult(result, inputFiles));
      runs.set(runId, kept);
      return { results: kept.map((result) => result.summary()), inputs: output.inputs };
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
    profileColumn({ column, ...ref }) {
      const { columns, rows } = viewOf(ref);
      return profileOf(columns[column]!, rows);
    },
    chart: ({ spec, ...ref }) => chartData(resultOf(ref).chartView(ref.view), spec),
    clip: ({ clipping, ...ref }) => resultOf(ref).clip(ref.view, clipping),

    async export({ target, format, ...ref }, onProgress) {
      const view = viewOf(ref);
      const context = new RunContext();
      const stopIfCancelled = (): void => {
        if (!exporting.has(target)) throw new ExportCancelled();
      };
      exporting.add(target);
      try {
        return await replaceFile(host.files, target, resultOf(ref).inputFiles, async (sink) => {
          const writer = await TableWriter.open(view.table.schema, format, sink, context);
          for (const batch of viewBatches(view)) {
            stopIfCancelled();
            onProgress({ phase: 'write', fraction: writer.rowCount / view.rows.length });
            await writer.write(batch);
            // A writer that only buffers would otherwise never let a cancel or a page request in.
            await new Promise(setImmediate);
          }
          await writer.end();
          stopIfCancelled();
          return { rowCount: writer.rowCount, notices: context.notices };
        });
      } catch (error) {
        if (error instanceof ExportCancelled) return undefined;
        throw error;
      } finally {
        exporting.delete(target);
      }
    },
    cancelExport: (target) => void exporting.delete(target),
  };
}
