// Loaded before the shell's own code: at exit, writes the process's peak memory in kilobytes to descriptor 3.
import { existsSync, readFileSync, writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const STATUS = '/proc/self/status';

if (isMainThread) {
  process.on('exit', () => {
    // On Linux, maxRSS starts from that of the parent.
    const own = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1] : undefined;
    writeSync(3, own ?? String(process.resourceUsage().maxRSS));
  });
}
