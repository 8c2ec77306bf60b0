import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FiresteelError } from '../core/errors';

const PREFIX = 'firesteel-scratch-';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** A cancelled run ends its process, and so cannot remove its own folder. */
async function removeAbandoned(): Promise<void> {
  for (const name of await readdir(tmpdir())) {
    const pid = name.startsWith(PREFIX) && parseInt(name.slice(PREFIX.length));
    if (pid && !isRunning(pid)) await rm(join(tmpdir(), name), { recursive: true, force: true }).catch(() => {});
  }
}

export async function makeScratchFolder(): Promise<string> {
  try {
    await removeAbandoned();
    return await mkdtemp(join(tmpdir(), `${PREFIX}${process.pid}-`));
  } catch (error) {
    const cause = (error as Error).message;
    throw new FiresteelError('input', `Cannot make a temporary folder in '${tmpdir()}': ${cause}.`);
  }
}
