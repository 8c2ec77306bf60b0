import { join } from 'node:path';
import * as v from 'valibot';
import type { ReadOptions } from '../../core/read/dataset';
import type { ColumnChoices } from '../../core/session/api';
import { columnChoices, readOptions, texts } from './shapes';
import { StoredList } from './stored-list';

/** What the user has chosen for one file, folder or selection of files. */
export interface Choices {
  readonly options?: ReadOptions;
  readonly columns?: ColumnChoices;
  /** The last arguments, by operation. */
  readonly args?: Readonly<Record<string, readonly string[]>>;
}

interface Entry extends Choices {
  readonly paths: readonly string[];
}

const MOST_FILES = 500;

const entryShape = v.object({
  paths: texts,
  options: v.optional(readOptions),
  columns: v.optional(columnChoices),
  args: v.optional(v.record(v.string(), texts)),
});

const keyOf = (paths: readonly string[]): string => JSON.stringify(paths);

/** The choices for the files that were last used, newest first. */
export class Remembered {
  private readonly list: StoredList<Entry>;
  private entries: readonly Entry[];

  constructor(directory: string) {
    this.list = new StoredList(join(directory, 'choices.json'), 1, (entry): entry is Entry => v.is(entryShape, entry));
    this.entries = this.list.load();
  }

  get(paths: readonly string[]): Choices {
    const key = keyOf(paths);
    return this.entries.find((entry) => keyOf(entry.paths) === key) ?? {};
  }

  update(paths: readonly string[], change: Choices): Promise<void> {
    const others = this.entries.filter((entry) => keyOf(entry.paths) !== keyOf(paths));
    this.entries = [{ ...this.get(paths), ...change, paths }, ...others].slice(0, MOST_FILES);
    return this.list.save(this.entries);
  }
}
