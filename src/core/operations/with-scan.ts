import type { Dataset } from '../read/dataset';

/** A view of a dataset that scans in its own way. Its `info` stays the dataset's latest. */
export function withScan(dataset: Dataset, scan: Dataset['scan']): Dataset {
  return {
    source: dataset.source,
    version: dataset.version,
    get info() {
      return dataset.info;
    },
    scan,
  };
}
