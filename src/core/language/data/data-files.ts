import type { FileSystem, Host } from '../../host';
import { type Dataset, settledInfo, type Source } from '../../read/dataset';
import { RunContext } from '../../run-context';
import type { FieldPath } from '../../schema/types';
import { ColumnCache } from '../../session/column-cache';
import { Datasets } from '../../session/datasets';
import { type ColumnSample, sampleColumn } from './column-sample';

/** Looking at a folder of many parts costs too much to do at each key stroke. */
const FRESH_MS = 1000;
/** No file is read to its end for the sake of a diagnostic if that would take more than a few seconds. */
const MOST_SETTLED_BYTES = { plain: 1e9, compressed: 2e7 };

/** What the editor knows of the files that its documents name. */
export class DataFiles {
  readonly files: FileSystem;
  private readonly datasets: Datasets;
  private readonly recent = new Map<string, Promise<Dataset>>();
  private readonly samples = new WeakMap<Dataset, Map<string, Promise<ColumnSample | undefined>>>();
  private readonly settlings = new WeakMap<Dataset, Promise<unknown>>();
  private freshUntil = 0;

  constructor(host: Host) {
    this.files = host.files;
    this.datasets = new Datasets(host, new ColumnCache(0));
  }

  open(source: Source): Promise<Dataset> {
    if (performance.now() > this.freshUntil) {
      this.recent.clear();
      this.freshUntil = performance.now() + FRESH_MS;
    }
    const key = JSON.stringify(source);
    if (!this.recent.has(key)) this.recent.set(key, this.datasets.open(source, new RunContext()));
    return this.recent.get(key)!;
  }

  /** Undefined where the values cannot be read; a run will say why. */
  sample(dataset: Dataset, path: FieldPath): Promise<ColumnSample | undefined> {
    if (dataset.info.files.length === 0) return Promise.resolve(undefined);
    if (!this.samples.has(dataset)) this.samples.set(dataset, new Map());
    const known = this.samples.get(dataset)!;
    const key = JSON.stringify(path);
    if (!known.has(key))
      known.set(
        key,
        sampleColumn(dataset, path).catch(() => undefined),
      );
    return known.get(key)!;
  }

  canSettle({ info }: Dataset): boolean {
    return info.isSampled && info.byteSize <= MOST_SETTLED_BYTES[info.compression ? 'compressed' : 'plain'];
  }

  /** Tried once for each version of a file. */
  async settle(dataset: Dataset): Promise<void> {
    if (!this.settlings.has(dataset) && this.canSettle(dataset)) {
      this.settlings.set(
        dataset,
        settledInfo(dataset, new RunContext()).catch(() => undefined),
      );
    }
    await this.settlings.get(dataset);
  }
}
