// Has the cluster write folders of part files, under the same rules as a local run.
import { randomUUID } from 'node:crypto';
import { type ClusterSaved, type ClusterSaveRequest, isClusterPath } from '../core/engines/cluster';
import { FiresteelError } from '../core/errors';
import type { FileSystem } from '../core/host';
import { besideInput } from '../core/operations/prepare';
import { RunContext } from '../core/run-context';
import type { OutputFormat } from '../core/session/api';
import { resolvePath } from '../core/session/paths';
import { encodeUtf8 } from '../core/values/utf8';
import { replaceFolder, withFile } from '../core/write/atomic';
import { SparkError } from './connect/errors';
import { limit, overwrite, read, type Relation } from './connect/plans';
import type { ServerSession } from './connect/session';
import { countOf, fetchTable, followCommand } from './rows';
import type { ClusterTable } from './tables/form';
import { baseName, type ClusterFile, listDeep, sharedPath, withoutGlobs } from './tables/listing';

type PlacedRequest = ClusterSaveRequest & { readonly input: ClusterTable; readonly directory: string };

const sparkFormat = (format: OutputFormat): string => (format === 'jsonl' ? 'json' : format);

async function filesIn(session: ServerSession, path: string): Promise<readonly ClusterFile[]> {
  return (await listDeep(session, [withoutGlobs(path)]))?.files ?? [];
}

/** Whether the cluster finds a file that we put there. */
async function isShared(session: ServerSession, directory: string, files: FileSystem): Promise<boolean> {
  const probe = files.resolve(directory, `firesteel-probe-${randomUUID()}`);
  await files.makeDirectory(directory);
  try {
    await withFile(files, probe, async (sink) => sink(encodeUtf8('Firesteel asks whether Spark sees this folder.')));
    return (await filesIn(session, sharedPath(probe))).length > 0;
  } catch (error) {
    if (error instanceof SparkError) return false;
    throw error;
  } finally {
    await files.remove(probe);
  }
}

/** The directory to write in, unless it is one of this machine's that the cluster cannot see. */
export async function visibleDirectory(
  session: ServerSession,
  given: string | undefined,
  { source, info, clusterPaths }: ClusterTable,
  files: FileSystem,
): Promise<string | undefined> {
  const directory = given ?? besideInput(files, { ...source, paths: clusterPaths ?? source.paths }, info);
  return isClusterPath(directory) || (await isShared(session, directory, files)) ? directory : undefined;
}

async function refuseForeign(session: ServerSession, folder: string, input: ClusterTable): Promise<void> {
  const name = folder.slice(folder.lastIndexOf('/'));
  const inputs = new Set(input.info.files);
  for (const file of await filesIn(session, folder)) {
    const isInput = inputs.has(file.uri) || inputs.has(decodeURIComponent(file.uri).replace(/^file:/, ''));
    const isPart = baseName(file).startsWith('part-') && file.uri.replace(/\/[^/]*$/, '').endsWith(name);
    if (isPart && !isInput) continue;
    const reason = isInput
      ? 'it is the input'
      : file.uri.endsWith(name)
        ? 'it is a file, not an earlier output folder'
        : `it holds '${baseName(file)}', which is not a part file`;
    throw new FiresteelError('input', `Cannot replace '${folder}': ${reason}; choose another place for the output.`);
  }
}

/**
 * Does `work` with the path that the cluster writes for each folder. On a shared disk that is a draft, which we rename
 * once all are whole. Spark Connect cannot rename, so elsewhere it is the folder itself.
 */
async function withTargets<T>(
  session: ServerSession,
  { directory, folders, input }: PlacedRequest,
  files: FileSystem,
  work: (paths: string[]) => Promise<T>,
): Promise<T> {
  const targets = folders.map(({ name }) => resolvePath(files, directory, name));
  if (isClusterPath(directory)) {
    for (const target of targets) await refuseForeign(session, target, input);
    return work(targets);
  }
  const withDrafts = (drafts: string[]): Promise<T> =>
    drafts.length === targets.length
      ? work(drafts.map(sharedPath))
      : replaceFolder(files, targets[drafts.length]!, input.info.files, (draft) => withDrafts([...drafts, draft]));
  return withDrafts([]);
}

export function saveFolders(
  session: ServerSession,
  rows: Relation,
  request: PlacedRequest,
  files: FileSystem,
  context: RunContext,
): Promise<ClusterSaved> {
  const { directory, folders, shownRows } = request;
  return withTargets(session, request, files, async (paths) => {
    const firstRows = await fetchTable(session, limit(rows, shownRows), new RunContext(context.onProgress));
    // Parquet comes first and the others from it, so that the input is parsed once.
    const outputs = folders.map(({ format }, at) => ({ format: sparkFormat(format), path: paths[at]! }));
    let cheapest = rows;
    for (const { format, path } of outputs.toSorted((a, b) => +(b.format === 'parquet') - +(a.format === 'parquet'))) {
      await context.during('write', () => followCommand(session, overwrite(cheapest, format, path), 'write', context));
      if (format === 'parquet') cheapest = read(format, [withoutGlobs(path)], {}, firstRows.schema);
    }
    const byteSizes: number[] = [];
    for (const path of paths) byteSizes.push((await filesIn(session, path)).reduce((sum, { size }) => sum + size, 0));
    const rowCount = await countOf(session, cheapest);
    context.rowsRead += rowCount;
    context.bytesRead += request.input.info.byteSize;
    return { directory, rowCount, byteSizes, firstRows };
  });
}
