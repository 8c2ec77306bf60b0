import { FiresteelError } from '../../errors';
import type { FileSystem } from '../../host';

/** A file system that looks at nothing outside `folders`, whether by its path or through a link. */
export function confinedFiles(files: FileSystem, folders: readonly string[]): FileSystem {
  function isWithin(path: string, roots: readonly string[]): boolean {
    return roots.includes(path) || (files.dirname(path) !== path && isWithin(files.dirname(path), roots));
  }

  async function check(path: string): Promise<void> {
    // By name first: merely following a network path would already reach out.
    if (isWithin(files.resolve(path, '.'), folders)) {
      const real = await files.realPath(path).catch(() => undefined);
      if (real === undefined) return;
      if (isWithin(real, await Promise.all(folders.map((folder) => files.realPath(folder))))) return;
    }
    throw new OutsideWorkspace(
      'input',
      'This leads outside the workspace, so it is not read until you trust the workspace.',
    );
  }

  const checked =
    <Reply>(read: (path: string) => Promise<Reply>) =>
    async (path: string): Promise<Reply> => {
      await check(path);
      return read(path);
    };

  return {
    ...files,
    stat: checked((path) => files.stat(path)),
    list: checked((path) => files.list(path)),
    open: checked((path) => files.open(path)),
  };
}

export class OutsideWorkspace extends FiresteelError {}
