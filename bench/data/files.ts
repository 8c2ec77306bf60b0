import { closeSync, existsSync, mkdirSync, openSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../../scripts/project';
import { logLines } from './log';
import { tweetLines } from './tweets';

export const BENCH_HOME = join(CACHE, 'bench');

const LOG_ROWS = 1_900_000;
const TWEET_ROWS = 100_000;

/** The folder for the data at `size` times the standard size. */
export function dataDirectory(size: number): string {
  const directory = join(BENCH_HOME, `x${size}`);
  mkdirSync(directory, { recursive: true });
  return directory;
}

function madeOnce(path: string, lines: Iterable<string>): string {
  if (existsSync(path)) return path;
  console.error(`Making ${path}`);
  const partial = `${path}.${process.pid}.partial`;
  const file = openSync(partial, 'w');
  let pending = '';
  for (const line of lines) {
    pending += `${line}\n`;
    if (pending.length < 1 << 16) continue;
    writeFileSync(file, pending);
    pending = '';
  }
  writeFileSync(file, pending);
  closeSync(file);
  renameSync(partial, path);
  return path;
}

export function logFile(size: number): string {
  return madeOnce(join(dataDirectory(size), 'log.tsv'), logLines(Math.round(LOG_ROWS * size)));
}

export function rawTweetsFile(size: number): string {
  return madeOnce(join(dataDirectory(size), 'raw-tweets.json'), tweetLines(Math.round(TWEET_ROWS * size)));
}
