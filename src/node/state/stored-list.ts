import { readFileSync } from 'node:fs';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import * as v from 'valibot';

/** A list kept in a JSON file. An entry that is damaged costs that entry; a file that is, costs that file. */
export class StoredList<Entry> {
  private saving = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly version: number,
    private readonly isEntry: (entry: unknown) => entry is Entry,
  ) {}

  load(): Entry[] {
    const file = v.object({ version: v.literal(this.version), entries: v.array(v.unknown()) });
    try {
      return v.parse(file, JSON.parse(readFileSync(this.path, 'utf8'))).entries.filter(this.isEntry);
    } catch {
      return [];
    }
  }

  /** Never fails: what the disk refuses is remembered until the window closes. */
  save(entries: readonly Entry[]): Promise<void> {
    const draft = `${this.path}.${process.pid}.tmp`;
    const write = async (): Promise<void> => {
      await mkdir(dirname(this.path), { recursive: true });
      await writeFile(draft, JSON.stringify({ version: this.version, entries }));
      await rename(draft, this.path);
    };
    return (this.saving = this.saving.then(write).catch(() => {}));
  }
}
