import { countRows } from '../../core/columns/table';
import type { ClusterSource } from '../../core/engines/cluster';
import type { Host } from '../../core/host';
import type { Source } from '../../core/read/dataset';
import { sourceVersion } from '../../core/read/open';
import type { Result } from '../../core/result';
import { RunContext } from '../../core/run-context';
import { Session } from '../../core/session/session';
import { fieldNodes, withDescendants } from '../../core/view/field-tree';
import { showTable } from '../../core/write/show';
import { type DoneOutcome, type Job, type PreviewJob, sourcesOf } from '../../protocol/job';
import type { Handlers, ProgressListener } from '../../protocol/rpc';
import type { WorkApi } from '../../protocol/work';
import { saveOutput } from './saved-output';

const PREVIEW = { rows: 1000, values: 100_000 };
const WHOLE = { rows: 10_000_000, values: 50_000_000 };
const FEWEST_ROWS = 100;
const LONGEST_TEXT = 20_000;
const PROGRESS_INTERVAL_MS = 50;

function printed(results: readonly Result[]): string {
  const text = results.map(({ text, table }) => text ?? showTable(table)).join('');
  if (text.length <= LONGEST_TEXT) return text;
  return `${text.slice(0, text.lastIndexOf('\n', LONGEST_TEXT))}\n… The panel has the rest.\n`;
}

export function workHandlers(host: Host, cluster?: ClusterSource): Handlers<WorkApi> {
  const session = new Session(host, { memoryLimitBytes: 0 }, cluster);
  let interruption = new AbortController();

  const versionOf = (source: Source): Promise<string> => sourceVersion(source, host).catch(() => '');

  /** Each report of progress is also a place to stop. */
  function contextFor(onProgress: ProgressListener): RunContext {
    const { signal } = interruption;
    let lastSent = -Infinity;
    return new RunContext((progress) => {
      signal.throwIfAborted();
      // Progress without a fraction opens a long step that says no more, so it is never dropped.
      if (progress.fraction !== undefined && performance.now() - lastSent < PROGRESS_INTERVAL_MS) return;
      lastSent = performance.now();
      onProgress(progress);
    });
  }

  async function preview({ source, isWhole }: PreviewJob, context: RunContext): Promise<Result> {
    const { schema } = await session.describe({ source, sample: !isWhole }, context);
    const most = isWhole ? WHOLE : PREVIEW;
    const fitting = Math.floor(most.values / withDescendants(fieldNodes(schema)).length);
    return session.preview({ source, rowCount: Math.max(FEWEST_ROWS, Math.min(most.rows, fitting)) }, context);
  }

  async function resultsOf(job: Job, context: RunContext): Promise<Result[]> {
    return job.kind === 'preview' ? [await preview(job, context)] : session.run(job, context);
  }

  return {
    configure: (settings) => session.configure(settings),
    interrupt() {
      interruption.abort();
      interruption = new AbortController();
    },
    versions: (sources) => Promise.all(sources.map(versionOf)),
    async describe(request, onProgress) {
      const context = contextFor(onProgress);
      return { version: await versionOf(request.source), info: await session.describe(request, context) };
    },
    fittingOperations: (request, onProgress) => session.fittingOperations(request, contextFor(onProgress)),
    hint: (request, onProgress) => session.hint(request, contextFor(onProgress)),
    labConfigurations: (request, onProgress) => session.labConfigurations(request, contextFor(onProgress)),
    async run({ job, outputPath, withText }, onProgress) {
      const context = contextFor(onProgress);
      const sources = sourcesOf(job);
      const versions = await Promise.all(sources.map(versionOf));
      const results = await resultsOf(job, context);
      const described = sources.map((source) => session.describe({ source, sample: true }, new RunContext()));
      // A file that is gone by now takes nothing from a result that is already whole.
      const inputs = await Promise.all(described).catch(() => []);
      await saveOutput(host.files, outputPath, { results, inputs });
      const last = results.at(-1);
      const outcome: DoneOutcome = {
        status: 'done',
        engine: last?.engine ?? 'sql',
        rowCount: countRows(last?.table.batches ?? []),
        timings: last?.timings ?? context.timings(),
        versions,
      };
      return { outcome, text: withText ? printed(results) : '' };
    },
  };
}
