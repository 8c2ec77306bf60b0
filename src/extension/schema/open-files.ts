import * as vscode from 'vscode';
import { isOnCluster } from '../../core/engines/cluster';
import { toFailure } from '../../core/errors';
import type { DatasetInfo, Source } from '../../core/read/dataset';
import { Cancelled } from '../../node/workers/worker-client';
import type { Description } from '../../protocol/work';
import type { Context } from '../context';
import { whileReading } from '../prompts/waiting';

/** A source in the Schema view, with what is known of it. It is replaced as more becomes known. */
export interface OpenFile extends Partial<Description> {
  readonly source: Source;
  /** Why it cannot be read. */
  readonly problem?: string;
  /** What was last known of it, which stands in while it is read with other options. */
  readonly earlierInfo?: DatasetInfo;
  /** Whether it is listed only because its tab is open. */
  readonly isFollowed: boolean;
}

const MOST_FILES = 20;
/** Up to these sizes a file is read whole unasked, which takes a second or two. */
const SMALL_BYTES = { plain: 400e6, compressed: 10e6 };

export const keyOf = ({ paths }: Source): string => JSON.stringify(paths);
const isSameReading = (a: Source, b: Source): boolean => JSON.stringify(a.options) === JSON.stringify(b.options);
const isSmall = ({ byteSize, compression }: DatasetInfo): boolean =>
  byteSize <= (compression ? SMALL_BYTES.compressed : SMALL_BYTES.plain);

/** The files of the Schema view, the current one first. Nothing is read until `load` is called. */
export class OpenFiles {
  all: readonly OpenFile[] = [];
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  constructor(private readonly context: Context) {}

  find(source: Source): OpenFile | undefined {
    return this.all.find((file) => keyOf(file.source) === keyOf(source));
  }

  /** Makes a source the current one. */
  show(source: Source, isFollowed = false): void {
    const old = this.find(source);
    const known = old && isSameReading(old.source, source) ? old : undefined;
    const earlierInfo = old?.info ?? old?.earlierInfo;
    const file = { ...known, source, earlierInfo, isFollowed: isFollowed && (old?.isFollowed ?? true) };
    if (known && known === this.all[0] && known.isFollowed === file.isFollowed) return;
    this.set([file, ...this.all.filter((other) => other !== old)].slice(0, MOST_FILES));
  }

  close(isUnwanted: (file: OpenFile) => boolean): void {
    if (this.all.some(isUnwanted)) this.set(this.all.filter((file) => !isUnwanted(file)));
  }

  /** Brings a file up to date: first from its start, then whole if it is small or a run has read it. */
  async load(source: Source): Promise<void> {
    const { inspector, work } = this.context;
    await this.noting(source, async () => {
      const [version = ''] = await inspector.versions([source]);
      const known = this.find(source);
      const isFresh = known?.version === version && known.problem === undefined;
      const info = (isFresh && known.info) || (await inspector.describe(source));
      if (!isFresh) this.update(source, { info, version, problem: undefined });
      if (!info.isSampled || isOnCluster(source)) return;
      const sample = !isSmall(info);
      this.update(source, await work.addInBackground((worker) => worker.call('describe', { source, sample })));
    });
  }

  readWhole(source: Source): Promise<void> {
    return this.noting(source, async () => {
      const request = { source, sample: false };
      this.update(
        source,
        await whileReading(this.context, source, (worker, options) => worker.call('describe', request, options)),
      );
    });
  }

  dispose(): void {
    this.changed.dispose();
  }

  /** A failure takes the place of the schema. */
  private async noting(source: Source, read: () => Promise<void>): Promise<void> {
    try {
      await read();
    } catch (error) {
      if (!(error instanceof Cancelled)) this.update(source, { info: undefined, problem: toFailure(error).message });
    }
  }

  /** An answer for a file that was closed meanwhile, or is now read with other options, is dropped. */
  private update(source: Source, change: Partial<OpenFile>): void {
    const old = this.find(source);
    if (old && isSameReading(old.source, source))
      this.set(this.all.map((file) => (file === old ? { ...old, ...change } : file)));
  }

  private set(files: readonly OpenFile[]): void {
    this.all = files;
    this.changed.fire();
  }
}
