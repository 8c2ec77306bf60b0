import * as vscode from 'vscode';
import type { Source } from '../../core/read/dataset';
import type { CallOptions } from '../../protocol/rpc';
import type { WorkerClient } from '../../node/workers/worker-client';
import type { WorkApi } from '../../protocol/work';
import { plainText } from '../commands';
import type { Context } from '../context';

const QUIET_MS = 400;

/** Has the worker read a whole source outside a run. If that takes a while, a progress bar with Cancel appears. */
export async function whileReading<T>(
  { work }: Context,
  source: Source,
  task: (worker: WorkerClient<WorkApi>, options: CallOptions) => Promise<T>,
): Promise<T> {
  const stop = new AbortController();
  let report: ((fraction: number) => void) | undefined;
  const done = work
    .queueFor([source])
    .add((worker) => task(worker, { onProgress: ({ fraction }) => fraction && report?.(fraction) }), stop.signal);

  const showProgress = (): unknown =>
    vscode.window.withProgress(
      {
        location: vscode.ProgressLocation.Notification,
        title: plainText(`Reading ${source.label}`),
        cancellable: true,
      },
      (bar, token) => {
        let shown = 0;
        token.onCancellationRequested(() => stop.abort());
        report = (fraction) => {
          bar.report({ increment: 100 * Math.max(0, fraction - shown) });
          shown = Math.max(shown, fraction);
        };
        return done.catch(() => {});
      },
    );
  const timer = setTimeout(showProgress, QUIET_MS);
  return done.finally(() => clearTimeout(timer));
}
