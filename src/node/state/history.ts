import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import type { RunRecord } from '../../protocol/job';
import { runRecord } from './shapes';
import { StoredList } from './stored-list';

const MOST_RUNS = 100;
const LONGEST_TEXT = 100_000;
const MOST_OUTPUT_BYTES = 128 << 20;
/** Panels may still have to open these, however large they are. */
const OUTPUTS_ALWAYS_KEPT = 2;

const isRecord = (entry: unknown): entry is RunRecord => v.is(runRecord, entry);

/** The whole list is written at each change, so a run with a huge text is known only until the window closes. */
function isShort({ job }: RunRecord): boolean {
  return ('script' in job ? job.script : 'output' in job ? job.output : '').length <= LONGEST_TEXT;
}

/** The latest runs, newest first, and the files of their outputs. */
export class History {
  private readonly list: StoredList<RunRecord>;
  private readonly outputs: string;
  private entries: readonly RunRecord[];

  constructor(directory: string) {
    this.list = new StoredList(join(directory, 'history.json'), 1, isRecord);
    this.outputs = join(directory, 'outputs');
    // A run with no outcome was under way when the window closed.
    this.entries = this.list.load().map((record) => ({ outcome: { status: 'cancelled' }, ...record }));
  }

  get records(): readonly RunRecord[] {
    return this.entries;
  }

  get(id: string): RunRecord | undefined {
    return this.entries.find((record) => record.id === id);
  }

  outputPath(id: string): string {
    return join(this.outputs, id);
  }

  /** Adds a record, or replaces the one with its id. */
  put(record: RunRecord): Promise<void> {
    const isKnown = this.get(record.id) !== undefined;
    const all = isKnown ? this.entries.map((old) => (old.id === record.id ? record : old)) : [record, ...this.entries];
    return this.keep(all.filter(({ outcome }, at) => at < MOST_RUNS || !outcome || all[at] === record));
  }

  /** Runs that are under way stay. */
  remove(isUnwanted: (record: RunRecord) => boolean): Promise<void> {
    return this.keep(this.entries.filter((record) => !record.outcome || !isUnwanted(record)));
  }

  private async keep(records: readonly RunRecord[]): Promise<void> {
    this.entries = records;
    await this.list.save(records.filter(isShort));
    if (this.entries.every(({ outcome }) => outcome)) await this.pruneOutputs().catch(() => {});
  }

  /** A run whose output is gone is offered to run again. */
  private async pruneOutputs(): Promise<void> {
    const unwanted = new Set(await readdir(this.outputs));
    const saved = this.entries.filter(({ id }) => unwanted.has(id));
    let bytes = 0;
    for (const [at, { id }] of saved.entries()) {
      const { size } = await stat(this.outputPath(id));
      if (at >= OUTPUTS_ALWAYS_KEPT && bytes + size > MOST_OUTPUT_BYTES) continue;
      if (at >= OUTPUTS_ALWAYS_KEPT) bytes += size;
      unwanted.delete(id);
    }
    // A run may have started meanwhile, and its draft has its id in the name.
    const isInUse = (name: string): boolean => this.entries.some(({ id, outcome }) => !outcome && name.includes(id));
    for (const name of unwanted) if (!isInUse(name)) await rm(join(this.outputs, name), { force: true });
  }
}
