import type { Host } from '../../core/host';
import type { Source } from '../../core/read/dataset';
import { sourceVersion } from '../../core/read/open';
import type { Result } from '../../core/result';
import { type Progress, RunContext } from '../../core/run-context';
import { Session } from '../../core/session/session';
import { fieldNodes, withDescendants } from '../../core/view/field-tree';
import { type Job, type PreviewJob, sourcesOf } from '../../protocol/job';
import type { Handlers, ProgressListener } from '../../protocol/rpc';
import type { RunOutput, WorkApi } from '../../protocol/work';

const PREVIEW = { rows: 1000, values: 100_000 };
const WHOLE = { rows: 10_000_000, values: 50_000_000 };
const FEWEST_ROWS = 100;
const PROGRESS_INTERVAL_MS = 50;

export function workHandlers(host: Host): Handlers<WorkApi> {
  const session = new Session(host, { memoryLimitBytes: 0 });

  const versions = (sources: readonly Source[]): Promise<string[]> =>
    Promise.all(sources.map((source) => sourceVersion(source, host).catch(() => '')));

  async function preview({ source, isWhole }: PreviewJob, context: RunContext): Promise<Result> {
    const { schema } = await session.describe({ source, sample: !isWhole }, context);
    const most = isWhole ? WHOLE : PREVIEW;
    const fitting = Math.floor(most.values / withDescendants(fieldNodes(schema)).length);
    return session.preview({ source, rowCount: Math.max(FEWEST_ROWS, Math.min(most.rows, fitting)) }, context);
  }

  async function resultsOf(job: Job, context: RunContext): Promise<Result[]> {
    if (job.kind === 'preview') return [await preview(job, context)];
    return job.kind === 'convert' ? [await session.convert(job, context)] : session.run(job, context);
  }

  return {
    configure: (settings) => session.configure(settings),
    versions,
    describe: (request, onProgress) => session.describe(request, contextFor(onProgress)),
    fittingOperations: (request, onProgress) => session.fittingOperations(request, contextFor(onProgress)),
    hint: (request, onProgress) => session.hint(request, contextFor(onProgress)),
    async run({ job, port }, onProgress) {
      const sources = sourcesOf(job);
      const before = await versions(sources);
      const results = await resultsOf(job, contextFor(onProgress));
      const described = sources.map((source) => session.describe({ source, sample: true }, new RunContext()));
      // A file that is gone by now takes nothing from a result that is already whole.
      const inputs = await Promise.all(described).catch(() => []);
      port.postMessage({ results, inputs } satisfies RunOutput);
      port.close();
      return before;
    },
  };
}

function contextFor(onProgress: ProgressListener): RunContext {
  let lastSent = -Infinity;
  return new RunContext((progress: Progress) => {
    // Progress without a fraction opens a long step that says no more, so it is never dropped.
    if (progress.fraction !== undefined && performance.now() - lastSent < PROGRESS_INTERVAL_MS) return;
    lastSent = performance.now();
    onProgress(progress);
  });
}
