import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import { headerSources } from '../core/language/data-header';
import type { Source } from '../core/read/dataset';
import { resolvePath } from '../core/session/paths';
import { readOptionsOf } from './options';
import { readTyped, type Shell } from './shell';

export interface TypedScript {
  readonly script: string;
  readonly scriptPath?: string;
  /** What relative paths in the script start from. */
  readonly baseDirectory: string;
}

/** Spark SQL from the command line, or else from a file. */
export async function typedScript(shell: Shell, query?: string, file?: string): Promise<TypedScript | undefined> {
  const script = query ?? (file === undefined ? undefined : await readTyped(shell, file));
  if (script === undefined) return undefined;
  if (query !== undefined || file === '-') return { script, baseDirectory: shell.directory };
  const scriptPath = resolve(shell.directory, file!);
  return { script, scriptPath, baseDirectory: dirname(scriptPath) };
}

/** The tables that the script's `-- data:` lines name. A typed read option wins over a line's. */
export function scriptSources({ host }: Shell, { script, baseDirectory }: TypedScript, command: Command): Source[] {
  return headerSources(script, (path) => resolvePath(host.files, baseDirectory, path)).map((source) => ({
    ...source,
    options: { ...source.options, ...readOptionsOf(command) },
  }));
}
