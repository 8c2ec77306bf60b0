import type { Host } from '../host';
import type { Dataset, Source } from '../read/dataset';
import { openDataset, sourceVersion } from '../read/open';
import type { RunContext } from '../run-context';
import type { ColumnCache } from './column-cache';

const MOST_OPEN = 64;

/** The datasets that a session has opened. One whose files have changed is opened anew. */
export class Datasets {
  /** In the order of their last use. */
  private readonly known = new Map<string, Dataset>();

  constructor(
    private readonly host: Host,
    private readonly cache: ColumnCache,
  ) {}

  get files(): string[] {
    return [...this.known.values()].flatMap(({ info }) => info.files);
  }

  open(source: Source, context: RunContext): Promise<Dataset> {
    const options = Object.entries(source.options ?? {}).filter(([, value]) => value !== undefined);
    const key = JSON.stringify([source.paths, source.label, options.sort()]);
    return context.during('read', async () => {
      let dataset = this.known.get(key);
      // A source that is gone has no version; opening it then gives the error.
      if (!dataset || dataset.version !== (await sourceVersion(source, this.host).catch(() => undefined))) {
        this.forget(key);
        dataset = await openDataset(source, this.host);
      }
      if (this.known.get(key) !== dataset) this.forget(key);
      this.known.delete(key);
      this.known.set(key, dataset);
      if (this.known.size > MOST_OPEN) this.forget(this.known.keys().next().value!);
      return dataset;
    });
  }

  private forget(key: string): void {
    const dataset = this.known.get(key);
    if (dataset) this.cache.forget(dataset);
    this.known.delete(key);
  }
}
