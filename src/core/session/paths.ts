import { isClusterPath } from '../engines/cluster';
import type { FileSystem } from '../host';

/** `path` from the folder `base` on, where either may be a cluster's. */
export function resolvePath(files: FileSystem, base: string, path: string): string {
  if (isClusterPath(path)) return path;
  return isClusterPath(base) ? `${base.replace(/(?<!\/)\/$/, '')}/${path}` : files.resolve(base, path);
}
