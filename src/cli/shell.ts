import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { FiresteelError } from '../core/errors';
import type { Host } from '../core/host';
import type { Notice } from '../core/result';
import { RunContext } from '../core/run-context';
import { Session } from '../core/session/session';
import { resolvePath } from '../core/session/paths';
import { decodeText, readTextFile } from '../core/session/text-file';
import { clusterOf } from './cluster';
import type { Terminal } from './terminal';

/** All that a command knows of the process that it runs in. */
export interface Shell {
  readonly host: Host;
  readonly terminal: Terminal;
  /** What relative paths start from. */
  readonly directory: string;
  readonly environment: Readonly<Record<string, string | undefined>>;
}

/** Ends a command with exit status 1, after it has said why itself. */
export class ReportedFailure extends Error {}

/** After a single run, kept columns would be of no use. */
const KEPT_BYTES = { 'one run': 0, 'many runs': 512 << 20 };

/** Every command gets its session here. */
export function sessionFor(shell: Shell, command: Command, use: keyof typeof KEPT_BYTES = 'one run'): Session {
  return new Session(shell.host, { memoryLimitBytes: KEPT_BYTES[use] }, clusterOf(shell, command));
}

/** A path as it was typed, which may be a cluster's. */
export function pathOf({ host, directory }: Shell, typed: string): string {
  return resolvePath(host.files, directory, typed);
}

export function newContext({ terminal }: Shell): RunContext {
  return new RunContext((progress) => terminal.progress(progress));
}

export function printNotices({ terminal }: Shell, notices: readonly Notice[]): void {
  for (const { message } of notices) terminal.warn(`${message}\n`);
}

/** The path of a file to write. Renaming a draft onto a device or a pipe would replace that. */
export async function outputPath({ directory }: Shell, typed: string): Promise<string> {
  const path = resolve(directory, typed);
  const found = await stat(path).catch(() => undefined);
  if (!found || found.isFile() || found.isDirectory()) return path;
  throw new FiresteelError(
    'usage',
    `Cannot write '${typed}': it is not a regular file; redirect standard output to it instead.`,
  );
}

/** A script or a program's output. `-` stands for standard input. */
export async function readTyped({ host, directory }: Shell, typed: string): Promise<string> {
  if (typed !== '-') return readTextFile(host.files, resolve(directory, typed));
  const { buffer } = await import('node:stream/consumers');
  return decodeText(await buffer(process.stdin));
}
