import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../project';
import { buildInto } from './bundle';

/** Builds the extension into a folder of its own, with the files that the .vsix has. */
export async function stageExtension(folder: string): Promise<void> {
  await buildInto(join(folder, 'dist'));
  const kept = readFileSync(join(ROOT, '.vscodeignore'), 'utf8').matchAll(/^!(?!dist)([^*\s]+)/gm);
  for (const name of ['package.json', ...[...kept].map((match) => match[1]!)]) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
}
