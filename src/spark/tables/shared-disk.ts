// Whether the cluster has this machine's files too, and can read the same table from them.
import { stat } from 'node:fs/promises';
import type { Batch } from '../../core/columns/table';
import type { Host } from '../../core/host';
import type { Dataset } from '../../core/read/dataset';
import { RunContext } from '../../core/run-context';
import { SparkError } from '../connect/errors';
import { limit, type Relation, type SparkOptions } from '../connect/plans';
import type { ServerSession } from '../connect/session';
import { fetchTable } from '../rows';
import { type ClusterFiles, NoSparkForm } from './form';
import { firstLook, sparkForm } from './forms';
import { listFiles, sharedPath, withoutGlobs } from './listing';
import { rowKeys } from './sample';

const CHECKED_ROWS = 500;
/** Network disks and Java round the time of a change. */
const CLOCK_SLACK_MS = 2000;

/** Undefined unless the cluster finds each file at the same path, with the same size and time. */
export async function sharedFiles(
  session: ServerSession,
  { source, info }: Dataset,
  host: Host,
): Promise<ClusterFiles | undefined> {
  const own = await Promise.all(
    info.files.map(async (path) => ({ path, found: await stat(path).catch(() => undefined) })),
  );
  const filled = own.filter(({ found }) => found?.size !== 0);
  const isFolder = source.paths.length === 1 && (await host.files.stat(source.paths[0]!))?.isDirectory;
  const options: SparkOptions = isFolder ? { basePath: sharedPath(source.paths[0]!) } : {};
  const paths = filled.map(({ path }) => withoutGlobs(sharedPath(path)));
  const listing = await listFiles(session, { paths, options }).catch((error: unknown) => {
    if (!(error instanceof SparkError)) throw error;
  });
  if (!listing || listing.files.length === 0 || listing.files.length !== filled.length) return undefined;
  const theirs = new Map(listing.files.map((file) => [decodeURIComponent(file.uri).replace(/^file:\/+/, ''), file]));
  const isSame = filled.every(({ path, found }) => {
    const file = theirs.get(sharedPath(path).replace(/^file:\/+/, ''));
    return file && found && file.size === found.size && Math.abs(file.modifiedMs - found.mtimeMs) <= CLOCK_SLACK_MS;
  });
  return isSame ? { session, host, source, listing } : undefined;
}

/** Spark takes several files in an order of its own, so their rows are compared only if there are few. */
async function hasSameRows({ session, listing }: ClusterFiles, relation: Relation, local: Dataset): Promise<boolean> {
  const { schema, rowCount } = local.info;
  if (listing.files.length > 1 && rowCount! > CHECKED_ROWS) return true;
  const batches: Batch[] = [];
  const request = { paths: schema.map(({ name }) => [name]), limit: CHECKED_ROWS };
  await local.scan(request, (batch) => void batches.push(batch), new RunContext());
  const ours = rowKeys({ batches }, CHECKED_ROWS).sort();
  const theirs = rowKeys(await fetchTable(session, limit(relation, CHECKED_ROWS))).sort();
  return ours.join('\n') === theirs.join('\n');
}

/**
 * The plan that reads a settled dataset from the shared disk.
 *
 * @throws NoSparkForm also where the plan gives other columns, another count or other first rows than the local read.
 */
export async function sharedRelation(files: ClusterFiles, local: Dataset, context: RunContext): Promise<Relation> {
  const { source, info } = local;
  try {
    const form = await sparkForm(
      files,
      await firstLook(files, { ...source.options, inputFormat: info.options.inputFormat }),
      info,
      context,
    );
    const isAlike =
      JSON.stringify(form.info.schema) === JSON.stringify(info.schema) && form.info.rowCount === info.rowCount;
    if (isAlike && (await hasSameRows(files, form.relation, local))) return form.relation;
  } catch (error) {
    if (!(error instanceof SparkError)) throw error;
    throw new NoSparkForm(source.label, `its own reader fails (${error.message.replace(/\.$/, '')})`);
  }
  throw new NoSparkForm(source.label, 'its own reader gives other rows');
}
