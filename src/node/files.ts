import * as fs from 'node:fs';
import { chmod, type FileHandle, open, rm } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { FiresteelError } from '../core/errors';
import type { FileStat, FileSystem, InputFile, OutputFile } from '../core/host';

type NowOrLater<T> = T | Promise<T>;

/** The calls that move no data. */
interface NameCalls {
  stat(path: string, options: typeof STAT_OPTIONS): NowOrLater<fs.BigIntStats | undefined>;
  readdir(path: string): NowOrLater<string[]>;
  realpath(path: string): NowOrLater<string>;
  mkdir(path: string, options: { recursive: true }): NowOrLater<unknown>;
  rename(from: string, to: string): NowOrLater<void>;
}

const STAT_OPTIONS = { bigint: true, throwIfNoEntry: false } as const;

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EBUSY: 'another program is using it',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'it already exists',
  EFBIG: 'the file would be too large',
  EIO: 'the disk reported an error',
  EISDIR: 'it is a folder',
  ELOOP: 'its links form a loop',
  EMFILE: 'too many files are open',
  ENAMETOOLONG: 'the path is too long',
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is not a folder',
  ENOTEMPTY: 'the folder is not empty',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ESPIPE: 'it is a pipe, not a file',
};

function fileError(verb: string, path: string, error: unknown): FiresteelError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new FiresteelError('input', `Cannot ${verb} '${path}': ${CAUSES[code] ?? message}.`, { subject: path });
}

async function explained<T>(verb: string, path: string, work: () => NowOrLater<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw fileError(verb, path, error);
  }
}

async function statOf(calls: NameCalls, path: string): Promise<FileStat | undefined> {
  let found;
  try {
    found = await calls.stat(path, STAT_OPTIONS);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'ENOENT' && code !== 'ENOTDIR') throw fileError('read', path, error);
  }
  if (!found) return undefined;
  const { size, ino, mtimeNs, ctimeNs } = found;
  return { isDirectory: found.isDirectory(), size: Number(size), stamp: [size, ino, mtimeNs, ctimeNs].join('-') };
}

async function fill(handle: FileHandle, target: Uint8Array, position: number): Promise<number> {
  let filled = 0;
  while (filled < target.length) {
    const { bytesRead } = await handle.read(target, filled, target.length - filled, position + filled);
    if (bytesRead === 0) break;
    filled += bytesRead;
  }
  return filled;
}

async function openInput(calls: NameCalls, path: string): Promise<InputFile> {
  const found = await explained('read', path, () => calls.stat(path, STAT_OPTIONS));
  if (!found) throw fileError('read', path, { code: 'ENOENT' });
  // Opening a pipe would wait for its writer, and readers go over their input more than once.
  if (!found.isFile()) throw fileError('read', path, { message: 'it is not a regular file' });
  const handle = await explained('read', path, () => open(path, 'r'));
  return {
    size: Number(found.size),
    read: (target, position) => explained('read', path, () => fill(handle, target, position)),
    close: () => handle.close(),
  };
}

async function createOutput(path: string): Promise<OutputFile> {
  const handle = await explained('write', path, () => open(path, 'w'));
  return {
    write: (bytes) => explained('write', path, () => handle.writeFile(bytes)),
    close: () => explained('write', path, () => handle.close()),
  };
}

/** A file that takes another's place takes its permissions too, so that a private one stays private. */
async function replace(calls: NameCalls, from: string, to: string): Promise<void> {
  try {
    const earlier = await calls.stat(to, STAT_OPTIONS);
    if (earlier?.isFile()) await chmod(from, Number(earlier.mode));
  } catch {
    // There is no earlier file, or the file system has no permissions to set.
  }
  await calls.rename(from, to);
}

function fileSystem(calls: NameCalls): FileSystem {
  return {
    stat: (path) => statOf(calls, path),
    list: async (directory) => (await explained('list', directory, () => calls.readdir(directory))).sort(),
    open: (path) => openInput(calls, path),
    create: createOutput,
    makeDirectory: async (path) => void (await explained('create', path, () => calls.mkdir(path, { recursive: true }))),
    rename: (from, to) => explained('write', to, () => replace(calls, from, to)),
    remove: (path) => explained('remove', path, () => rm(path, { recursive: true, force: true })),
    realPath: (path) => explained('read', path, () => calls.realpath(path)),
    resolve: (base, path) => resolve(base, path),
    dirname,
    basename: (path) => basename(path),
  };
}

/** Never blocks: for the extension host. */
export const nodeFiles = fileSystem(fs.promises);

/** For workers and the shell. A run looks up dozens of names, and a trip to the thread pool costs more than a lookup. */
export const blockingFiles = fileSystem({
  stat: fs.statSync,
  readdir: fs.readdirSync,
  realpath: fs.realpathSync.native,
  mkdir: fs.mkdirSync,
  rename: fs.renameSync,
});
