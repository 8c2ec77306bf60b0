import { fileURLToPath } from 'node:url';
import { runInHost } from './in-host';

export interface HostFigures {
  /** From before the bundle is read until `activate` has returned. */
  readonly activationMs: number;
  /** The longest that the extension host's event loop stood still, over all the runs. */
  readonly longestStallMs: number;
  /** From Cancel until the run shows as cancelled, and until a run queued behind it has started. */
  readonly cancelMs: number;
  readonly nextRunMs: number;
}

/** For the benchmark: in real VS Code, runs log operations and queries on `log`, with the panel and sidebar open. */
export function measureHost(log: string) {
  const entry = fileURLToPath(new URL('../host/measure.ts', import.meta.url));
  return runInHost(entry, { copies: { 'measured.tsv': log } }) as Promise<HostFigures>;
}
