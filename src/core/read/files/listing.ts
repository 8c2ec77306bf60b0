// Which files a source stands for.
import { FiresteelError } from '../../errors';
import type { FileStat, FileSystem } from '../../host';
import type { Source } from '../dataset';

export interface DataFile {
  readonly path: string;
  /** What messages call it. */
  readonly label: string;
  /** The folders between what the user named and the file, which may hold partitions. */
  readonly folders: readonly string[];
  readonly size: number;
  readonly stamp: string;
}

interface Found {
  readonly path: string;
  readonly stat: FileStat;
  /** The names that lead to it from what the user named. */
  readonly names: readonly string[];
}

const GLOB = /[*?[{]/;

/** Puts `part-2` before `part-10`, in any locale. */
function byName(a: string, b: string): number {
  const [first, second] = [a, b].map((name) => name.replace(/\d+/g, (digits) => digits.padStart(20, '0')));
  return first! < second! ? -1 : Number(first! > second!);
}

/** What Spark and Hadoop pass over: markers, checksums, and files that are still being written. */
function isHidden(name: string): boolean {
  return name.startsWith('.') || (name.startsWith('_') && !name.includes('=')) || /\.(?:crc|_COPYING_)$/.test(name);
}

async function children(parent: Found, files: FileSystem, accepts: (name: string) => boolean): Promise<Found[]> {
  const names = (await files.list(parent.path)).filter(accepts).sort(byName);
  const found = names.map(async (name) => {
    const path = files.resolve(parent.path, name);
    const stat = await files.stat(path);
    return stat ? [{ path, stat, names: [...parent.names, name] }] : [];
  });
  return (await Promise.all(found)).flat();
}

/** A folder and those below it, each followed by its files. `seen` keeps a link to a parent from leading round. */
async function foldersUnder(folder: Found, files: FileSystem, seen = new Set<string>()): Promise<Found[][]> {
  const real = await files.realPath(folder.path);
  if (seen.has(real)) return [];
  seen.add(real);
  const inside = await children(folder, files, (name) => !isHidden(name));
  const groups = [[folder, ...inside.filter(({ stat }) => !stat.isDirectory)]];
  for (const child of inside) if (child.stat.isDirectory) groups.push(...(await foldersUnder(child, files, seen)));
  return groups;
}

async function filesUnder(found: Found, files: FileSystem): Promise<Found[]> {
  if (!found.stat.isDirectory) return [found];
  if (await files.stat(files.resolve(found.path, '_delta_log'))) {
    const message = `'${found.path}' is a Delta table, whose files hold deleted rows too; export it as Parquet.`;
    throw new FiresteelError('input', message);
  }
  return (await foldersUnder(found, files)).flatMap(([, ...inside]) => inside);
}

/** What a path stands for. One that exists is never taken as a pattern. */
async function matches(path: string, files: FileSystem): Promise<Found[]> {
  const stat = await files.stat(path);
  if (stat) return [{ path, stat, names: [] }];
  if (!GLOB.test(path) || files.dirname(path) === path) return [];
  const parents = (await matches(files.dirname(path), files)).filter((parent) => parent.stat.isDirectory);
  const pattern = files.basename(path);
  const isMatch = (await import('picomatch')).default(pattern, { dot: true });
  const accepts = (name: string): boolean => name === pattern || (!isHidden(name) && isMatch(name));
  const found: Found[][] = [];
  for (const parent of parents) {
    if (pattern === '**') found.push((await foldersUnder(parent, files)).map(([folder]) => folder!));
    else found.push(await children(parent, files, accepts));
  }
  return found.flat();
}

/** The files in the order of their rows, each once. There is at least one. */
export async function listFiles({ paths, label }: Source, files: FileSystem): Promise<DataFile[]> {
  const listed = new Map<string, DataFile>();
  for (const given of paths) {
    const name = paths.length === 1 ? label : given;
    const matched = await matches(given, files);
    if (matched.length === 0) {
      const message = GLOB.test(files.basename(given))
        ? `No file matches '${name}'.`
        : `The file '${name}' does not exist.`;
      throw new FiresteelError('input', message, { subject: given });
    }
    for (const match of matched) {
      for (const { path, stat, names } of await filesUnder(match, files)) {
        const inside = match.path === given ? [name.replace(/[\\/]$/, ''), ...names] : names;
        const file = { path, label: inside.join('/'), folders: names.slice(0, -1), size: stat.size, stamp: stat.stamp };
        if (!listed.has(path)) listed.set(path, file);
      }
    }
  }
  if (listed.size === 0) throw new FiresteelError('input', `The folder '${label}' holds no data files.`);
  return [...listed.values()];
}
