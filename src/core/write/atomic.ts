// Output grows under a hidden name beside its target and is then renamed, so the target is always whole.
import { FiresteelError } from '../errors';
import type { FileSystem } from '../host';
import type { ByteSink } from './table-writer';

const DRAFT_MARK = '.firesteel-draft-';
const EARLIER_MARK = '.firesteel-earlier';

/** What Spark and Hadoop leave in an output folder, and what file browsers add. */
const PART_FILE = /^(?:part-.*|_SUCCESS|_(?:common_)?metadata|\..*\.crc|\.DS_Store|Thumbs\.db|desktop\.ini)$/;

function sibling(files: FileSystem, target: string, mark: string): string {
  return files.resolve(files.dirname(target), `.${files.basename(target)}${mark}`);
}

export function isDraft(files: FileSystem, path: string): boolean {
  return files.basename(path).includes(DRAFT_MARK);
}

/** Clears what a write to `target` left when it was cancelled or crashed. Every write starts with this. */
export async function removeLeftovers(files: FileSystem, target: string): Promise<void> {
  const directory = files.dirname(target);
  if (!(await files.stat(directory))?.isDirectory) return;
  const prefix = files.basename(sibling(files, target, DRAFT_MARK));
  for (const name of await files.list(directory)) {
    if (name.startsWith(prefix)) await files.remove(files.resolve(directory, name));
  }
  const earlier = sibling(files, target, EARLIER_MARK);
  if (await files.stat(earlier))
    await ((await files.stat(target)) ? files.remove(earlier) : files.rename(earlier, target));
}

/** Follows a link, so that what it points to is replaced, and refuses a target that is or holds an input. */
async function checkedTarget(files: FileSystem, target: string, inputs: readonly string[]): Promise<string> {
  if (!(await files.stat(target))) return target;
  const real = await files.realPath(target);
  for (const input of inputs) {
    const path = (await files.stat(input)) && (await files.realPath(input));
    if (path && (path === real || files.dirname(path) === real)) {
      throw new FiresteelError(
        'input',
        `Cannot write '${target}': it is the input; choose another place for the output.`,
      );
    }
  }
  return real;
}

async function withDraft<T>(files: FileSystem, target: string, work: (draft: string) => Promise<T>): Promise<T> {
  await files.makeDirectory(files.dirname(target));
  await removeLeftovers(files, target);
  const draft = sibling(files, target, DRAFT_MARK + Math.random().toString(36).slice(2, 10));
  try {
    return await work(draft);
  } catch (error) {
    // The first failure is the one to report; the next write clears a draft that could not be removed.
    await files.remove(draft).catch(() => {});
    if (!(error instanceof FiresteelError) || !error.message.includes(draft)) throw error;
    throw new FiresteelError(
      error.kind,
      error.message.replace(draft, () => target),
      { subject: target },
    );
  }
}

/** Creates a file in place, and closes it whatever happens. */
export async function withFile<T>(files: FileSystem, path: string, fill: (sink: ByteSink) => Promise<T>): Promise<T> {
  const file = await files.create(path);
  let outcome: T;
  try {
    outcome = await fill((bytes) => file.write(bytes));
  } catch (error) {
    await file.close().catch(() => {});
    throw error;
  }
  await file.close();
  return outcome;
}

/** `inputs` may be a function, where `fill` is the first to open some of them. */
export async function replaceFile<T>(
  files: FileSystem,
  target: string,
  inputs: readonly string[] | (() => readonly string[]),
  fill: (sink: ByteSink) => Promise<T>,
): Promise<T> {
  if ((await files.stat(target))?.isDirectory) {
    throw new FiresteelError('input', `Cannot write '${target}': it is a folder; give the name of a file.`);
  }
  const check = (): Promise<string> => checkedTarget(files, target, typeof inputs === 'function' ? inputs() : inputs);
  const real = await check();
  return withDraft(files, real, async (draft) => {
    const outcome = await withFile(files, draft, fill);
    await check();
    await files.rename(draft, real);
    return outcome;
  });
}

async function refuseForeign(files: FileSystem, folder: string): Promise<void> {
  const refusal = (reason: string): FiresteelError =>
    new FiresteelError(
      'input',
      `Cannot replace '${folder}': ${reason}; move it, or choose another place for the output.`,
    );
  const found = await files.stat(folder);
  if (found && !found.isDirectory) throw refusal('it is a file, not an earlier output folder');
  for (const name of found ? await files.list(folder) : []) {
    const isPart = PART_FILE.test(name) && !(await files.stat(files.resolve(folder, name)))?.isDirectory;
    if (!isPart) throw refusal(`it holds '${name}', which is not a part file`);
  }
}

/** Replaces a folder of part files. `fill` writes into the folder that it is given. */
export async function replaceFolder<T>(
  files: FileSystem,
  target: string,
  inputs: readonly string[],
  fill: (folder: string) => Promise<T>,
): Promise<T> {
  const real = await checkedTarget(files, target, inputs);
  await refuseForeign(files, real);
  return withDraft(files, real, async (draft) => {
    await files.makeDirectory(draft);
    const outcome = await fill(draft);
    await withFile(files, files.resolve(draft, '_SUCCESS'), async () => {});
    await refuseForeign(files, real);
    // No rename replaces a folder, so the earlier one steps aside; `removeLeftovers` then removes or restores it.
    if (await files.stat(real)) await files.rename(real, sibling(files, real, EARLIER_MARK));
    try {
      await files.rename(draft, real);
    } finally {
      await removeLeftovers(files, real);
    }
    return outcome;
  });
}
