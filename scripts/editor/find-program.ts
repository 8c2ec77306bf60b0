import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

/** The first of these programs that is there. Each is a name to look for on PATH, or an absolute path. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find((path) => existsSync(path));
}
