// A run's output goes from the work worker to the results worker through a file, never through the extension host.
// The same file opens the run again from the history.
import { readFile } from 'node:fs/promises';
import { deserialize, serialize } from 'node:v8';
import type { FileSystem } from '../../core/host';
import { replaceFile } from '../../core/write/atomic';
import type { RunOutput } from '../../protocol/work';

const VERSION = 1;

export function saveOutput(files: FileSystem, path: string, output: RunOutput): Promise<void> {
  return replaceFile(files, path, [], async (sink) => sink(serialize({ version: VERSION, output })));
}

/** Undefined where the file is missing, damaged or of another version. */
export async function loadOutput(path: string): Promise<RunOutput | undefined> {
  try {
    const { version, output } = deserialize(await readFile(path)) as { version: number; output: RunOutput };
    return version === VERSION ? output : undefined;
  } catch {
    return undefined;
  }
}
