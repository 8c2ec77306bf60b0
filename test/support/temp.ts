import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

let root: string | undefined;

/** A new folder holding `files`, by relative path. It is removed when the process ends. */
export function tempFolder(files: Record<string, string | Uint8Array> = {}) {
  if (!root) {
    root = realpathSync(mkdtempSync(join(tmpdir(), 'firesteel-test-')));
    process.on('exit', () => rmSync(root!, { recursive: true, force: true }));
  }
  const folder = mkdtempSync(join(root, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The path of a new file, alone in its folder. */
export const tempFile = (name: string, content: string | Uint8Array) => join(tempFolder({ [name]: content }), name);
