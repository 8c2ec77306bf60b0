import type { BatchSink } from '../columns/table';
import type { Notice } from '../result';
import type { RunContext } from '../run-context';
import type { FieldPath, Schema } from '../schema/types';
import type { Value } from '../values/value';

export const INPUT_FORMATS = ['csv', 'tsv', 'json', 'parquet', 'log', 'text'] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** Each option that is left out is detected. These names are stored, in launch.json among other places. */
export interface ReadOptions {
  readonly inputFormat?: InputFormat;
  readonly delimiter?: string;
  readonly header?: boolean;
  readonly encoding?: string;
  /** The empty string turns quoting off. */
  readonly quote?: string;
  /** How a quote is written inside quotes: `"` (doubled) or `\`. */
  readonly escape?: string;
  readonly comment?: string;
  /** Lines above the header or the first row, such as a title. */
  readonly skipLines?: number;
  /** Whether spaces around a field are padding. */
  readonly trim?: boolean;
  /** A cell that means no value, such as `NA`. An empty cell always does. */
  readonly nullValue?: string;
  readonly decimalMark?: '.' | ',';
  /** How to read `01/02/2024`. */
  readonly dateOrder?: 'dmy' | 'mdy';
  readonly inferSchema?: boolean;
}

/** What the user names as one table. */
export interface Source {
  /** Files, folders or globs. */
  readonly paths: readonly string[];
  /** What reports and messages call it: the path as the user gave it. */
  readonly label: string;
  readonly options?: ReadOptions;
}

export interface ParquetLayout {
  readonly rowGroups: readonly { readonly rowCount: number; readonly compressedBytes: number }[];
  /** One for each leaf. A path holds struct field names only: an array's element adds none. */
  readonly columns: readonly { readonly path: FieldPath; readonly compressedBytes: number; readonly codec: string }[];
}

/** What is known of a dataset so far. Plain data. */
export interface DatasetInfo {
  readonly schema: Schema;
  /** True until the whole input has been seen: schema, options and notices may still change. */
  readonly isSampled: boolean;
  readonly rowCount?: number;
  readonly files: readonly string[];
  /** On disk, over all files. */
  readonly byteSize: number;
  /** The options in force, detected or given; only those that apply to the format. */
  readonly options: ReadOptions & { readonly inputFormat: InputFormat };
  readonly compression?: 'gzip' | 'bzip2' | 'zstd';
  readonly notices: readonly Notice[];
  readonly parquet?: ParquetLayout;
}

/** `value` has the type of the field at `path`. */
export interface ScanFilter {
  readonly path: FieldPath;
  readonly operator: '=' | '<' | '<=' | '>' | '>=';
  readonly value: Value;
}

export interface ScanRequest {
  /** One column of each batch for each path, typed as `info.schema` types it when the scan starts. */
  readonly paths: readonly FieldPath[];
  /** The scan may leave out rows that fail any of these. It need not, so the caller still filters. */
  readonly filters?: readonly ScanFilter[];
  /** The scan may stop once it has given this many rows; `info` then stays sampled. */
  readonly limit?: number;
}

/** Thrown by a scan whose batches so far are void: late evidence changed their types or how the file is read. */
export class SchemaRevised extends Error {}

export interface Dataset {
  readonly source: Source;
  /** Differs whenever a file was changed, added or removed. */
  readonly version: string;
  /** Replaced, never mutated, as more becomes known. */
  readonly info: DatasetInfo;
  /**
   * Streams the rows in order, and infers the whole schema in the same pass: after a full scan `info` is no
   * longer sampled. Without filters and limit, batches break at the same rows for any 200 paths.
   * It books the `read` phase, progress, rows, bytes and the dataset's notices on `context`.
   *
   * @throws SchemaRevised after updating `info`; start over with `retryIfRevised`.
   */
  scan(request: ScanRequest, sink: BatchSink, context: RunContext): Promise<void>;
}

/** Runs `attempt`, which must start from `dataset.info` afresh, until no scan in it is revised. */
export async function retryIfRevised<T>(attempt: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof SchemaRevised)) throw error;
    }
  }
}

/** The dataset's info from the whole input. */
export async function settledInfo(dataset: Dataset, context: RunContext): Promise<DatasetInfo> {
  if (dataset.info.isSampled) await retryIfRevised(() => dataset.scan({ paths: [] }, () => {}, context));
  return dataset.info;
}
