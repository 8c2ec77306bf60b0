import type { Batch } from '../columns/table';
import type { RunContext } from '../run-context';
import type { DatasetInfo, ScanRequest } from './dataset';
import type { DataFile } from './files/listing';

export type FileBatchSink = (batch: Batch, file: DataFile) => void | Promise<void>;

/** Reads files of one kind as one table. `openDataset` adds what all kinds share: partitions, timing and notices. */
export interface Reader {
  readonly info: Omit<DatasetInfo, 'files' | 'byteSize'>;
  /** As `Dataset.scan`. It may pass over the files that `isWanted` refuses. */
  scan(
    request: ScanRequest,
    sink: FileBatchSink,
    context: RunContext,
    isWanted: (file: DataFile) => boolean,
  ): Promise<void>;
}
