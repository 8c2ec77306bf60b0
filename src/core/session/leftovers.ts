import { isClusterPath } from '../engines/cluster';
import type { FileSystem } from '../host';
import { preprocess } from '../operations/tweets/preprocess';
import { removeLeftovers } from '../write/atomic';
import type { RunRequest } from './api';

function targetsOf(request: RunRequest, files: FileSystem): string[] {
  if (request.kind === 'convert') return [request.target];
  if (request.kind !== 'compare-formats' && request.kind !== 'operation') return [];
  if (request.kind === 'operation' && request.operation !== preprocess.name) return [];
  const directory = request.outDirectory ?? files.dirname(request.source.paths[0]!);
  return isClusterPath(directory) ? [] : preprocess.outputs.map(({ name }) => files.resolve(directory, name));
}

/** Removes the half-written output of a run whose process was ended. What it misses, the next write removes. */
export async function removeLeftoversOf(request: RunRequest, files: FileSystem): Promise<void> {
  for (const target of targetsOf(request, files)) await removeLeftovers(files, target).catch(() => {});
}
