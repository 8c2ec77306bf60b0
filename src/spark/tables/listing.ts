import { createHash } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import type { Schema } from '../../core/schema/types';
import { rowsOf } from '../../core/columns/table';
import { SparkError } from '../connect/errors';
import { read, type SparkOptions, without } from '../connect/plans';
import type { ServerSession } from '../connect/session';
import { fetchTable } from '../rows';

export interface ClusterFile {
  /** In full, and escaped as a URI is. */
  readonly uri: string;
  readonly size: number;
  readonly modifiedMs: number;
}

/** What Spark's readers are pointed at. */
export interface Place {
  /** Hadoop paths, which may be globs. */
  readonly paths: readonly string[];
  readonly options: SparkOptions;
}

export interface Listing extends Place {
  /** Spark leaves out those that are empty, or whose names start with `_` or `.`. */
  readonly files: readonly ClusterFile[];
  /** The columns of `key=value` folders. */
  readonly partitions: Schema;
}

/** A path of this machine, as a cluster that shares its disk would write it. Hadoop takes no % escapes. */
export function sharedPath(path: string): string {
  return decodeURIComponent(pathToFileURL(path).href);
}

/** A path that matches only itself. */
export function withoutGlobs(path: string): string {
  return path.replace(/[*?[\]{}\\]/g, '\\$&');
}

export function baseName({ uri }: ClusterFile): string {
  return decodeURIComponent(uri.slice(uri.lastIndexOf('/') + 1));
}

export function firstFile({ files }: Listing): Place {
  return { paths: [withoutGlobs(decodeURIComponent(files[0]!.uri))], options: {} };
}

/** Undefined where nothing is. A task asks for each file's size, so the workers must see them too. */
export async function listFiles(session: ServerSession, place: Place): Promise<Listing | undefined> {
  const all = read('binaryFile', place.paths, place.options);
  try {
    const { schema, batches } = await fetchTable(session, without(all, ['content']));
    const files = rowsOf(batches).map(([uri, modified, size]) => ({
      uri: uri as string,
      size: Number(size),
      modifiedMs: Number((modified as bigint) / 1000n),
    }));
    return { ...place, files: files.sort((a, b) => (a.uri < b.uri ? -1 : 1)), partitions: schema.slice(3) };
  } catch (error) {
    if (error instanceof SparkError && error.details.errorClass === 'PATH_NOT_FOUND') return undefined;
    throw error;
  }
}

/** As in a local read, a path that exists is never taken as a pattern. */
export async function listMatches(session: ServerSession, paths: readonly string[]): Promise<Listing | undefined> {
  const literal = paths.map(withoutGlobs);
  const found = await listDeep(session, literal);
  return found ?? (literal.join() === paths.join() ? undefined : listDeep(session, paths));
}

/** As in a local read, a folder stands for the files at any depth. Spark goes by itself only into `key=value` folders. */
export async function listDeep(session: ServerSession, paths: readonly string[]): Promise<Listing | undefined> {
  const deep = await listFiles(session, { paths, options: { recursiveFileLookup: 'true' } });
  if (!deep?.files.some(({ uri }) => /=.*\//.test(uri))) return deep;
  const partitioned = await listFiles(session, { paths, options: {} });
  return partitioned?.files.length === deep.files.length ? partitioned : deep;
}

/** Differs whenever a file was changed, added or removed. */
export function listingVersion({ files }: Listing): string {
  return createHash('sha256').update(JSON.stringify(files)).digest('hex');
}
