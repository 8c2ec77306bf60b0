import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { countRows } from '../../core/columns/table';
import type { RunOutput } from '../../protocol/work';

const VERSION = 1;
const MOST_CELLS = 500_000;
const MOST_BYTES = 4_000_000;

/** Keeps a small output for the history. A large one, or one that the disk refuses, is simply run again. */
export async function saveOutput(path: string, output: RunOutput): Promise<void> {
  const cells = output.results.reduce((sum, { table }) => sum + countRows(table.batches) * table.schema.length, 0);
  if (cells > MOST_CELLS) return;
  try {
    const bytes = serialize({ version: VERSION, output });
    if (bytes.length > MOST_BYTES) return;
    await mkdir(dirname(path), { recursive: true });
    await writeFile(`${path}.tmp`, bytes);
    await rename(`${path}.tmp`, path);
  } catch {
    return;
  }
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
