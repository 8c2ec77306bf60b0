import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import type { FileSystem } from '../core/host';
import { isDraft } from '../core/write/atomic';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Removes half-written output when the process is told to stop. The handlers exist only while a draft is open,
 * because a handler would make Ctrl+C wait for a running query.
 */
export function cleaningUpOnSignal(files: FileSystem): FileSystem {
  const drafts = new Set<string>();

  function stop(signal: NodeJS.Signals): void {
    for (const draft of drafts) rmSync(draft, { recursive: true, force: true });
    for (const name of SIGNALS) process.off(name, stop);
    process.kill(process.pid, signal);
  }

  function release(path: string): void {
    if (drafts.delete(path) && drafts.size === 0) for (const name of SIGNALS) process.off(name, stop);
  }

  return {
    ...files,
    create(path) {
      const draft = [dirname(path), path].find((candidate) => isDraft(files, candidate));
      if (draft && drafts.size === 0) for (const name of SIGNALS) process.on(name, stop);
      if (draft) drafts.add(draft);
      return files.create(path);
    },
    rename: (from, to) => files.rename(from, to).then(() => release(from)),
    remove: (path) => files.remove(path).then(() => release(path)),
  };
}
