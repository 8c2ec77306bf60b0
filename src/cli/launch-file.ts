import { basename, dirname, resolve } from 'node:path';
import type { LaunchConfiguration } from '../core/labs/launch/configuration';
import { addConfigurations } from '../core/labs/launch/launch-file';
import { readTextFile } from '../core/session/text-file';
import { encodeUtf8 } from '../core/values/utf8';
import { counted } from '../core/view/numbers';
import { replaceFile } from '../core/write/atomic';
import type { Shell } from './shell';

/** What `${workspaceFolder}` stands for in a launch file. */
export function workspaceOf({ directory }: Shell, config: string): string {
  const folder = dirname(resolve(directory, config));
  return basename(folder) === '.vscode' ? dirname(folder) : folder;
}

export async function addToLaunchFile(
  { host: { files }, directory, terminal }: Shell,
  config: string,
  configurations: readonly LaunchConfiguration[],
): Promise<void> {
  const path = resolve(directory, config);
  const before = (await files.stat(path)) && (await readTextFile(files, path));
  const { text, names, existing } = addConfigurations(before, configurations);
  if (names.length > 0) await replaceFile(files, path, [], (sink) => sink(encodeUtf8(text)));
  const rest = existing.length > 0 ? `; it had ${existing.length} already` : '';
  await terminal.print(`Added ${counted(names.length, 'configuration')} to '${config}'${rest}\n`);
}
