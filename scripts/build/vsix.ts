import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { ROOT } from '../project';
import { stageExtension } from './stage';

/** Builds the extension and packs it at `packagePath`. */
export async function writeVsix(packagePath: string): Promise<void> {
  const cwd = mkdtempSync(join(tmpdir(), 'firesteel-package-'));
  try {
    await stageExtension(cwd);
    copyFileSync(join(ROOT, '.vscodeignore'), join(cwd, '.vscodeignore'));
    await createVSIX({
      cwd,
      packagePath,
      dependencies: false,
      allowMissingRepository: true,
      readmePath: 'media/marketplace.md',
    });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
