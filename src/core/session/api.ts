import type { LabId } from '../labs/lab-sets';
import type { LaunchConfiguration } from '../labs/launch/configuration';
import type { DatasetInfo, Source } from '../read/dataset';
import type { EngineName, Result } from '../result';
import type { RunContext } from '../run-context';

/** Column names by role, for the roles that the user has chosen. */
export type ColumnChoices = Readonly<Record<string, string>>;

export interface OperationRequest {
  readonly kind: 'operation';
  readonly operation: string;
  readonly source: Source;
  /** As the shell takes them: `['200']`, `['--top', '10', '--stem']`. */
  readonly args: readonly string[];
  readonly engine: EngineName;
  readonly columns?: ColumnChoices;
  /** Where `preprocess` writes; beside the input by default. */
  readonly outDirectory?: string;
  /** Saves the work of a chart that nobody would see. */
  readonly withoutChart?: boolean;
  /** On `stream`, a ranking goes on to its end, which shows the ties at its cut. */
  readonly isUncut?: boolean;
}

export interface QueryRequest {
  readonly kind: 'query';
  readonly script: string;
  /** Each is a table named after its stem. The first is also `t`, and `log_lines` or `tweets` where it fits. */
  readonly sources: readonly Source[];
  readonly engine: Exclude<EngineName, 'stream'>;
  /** What relative paths in the script start from. */
  readonly baseDirectory: string;
  /** Lifts the spark engine's row limit. */
  readonly allRows?: boolean;
  /** No more rows than this will be looked at, so the engine need not compute the rest. */
  readonly mostRows?: number;
}

export const OUTPUT_FORMATS = ['csv', 'excel-csv', 'tsv', 'json', 'jsonl', 'markdown', 'parquet'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** Its result lists what was written. */
export interface ConvertRequest {
  readonly kind: 'convert';
  readonly source: Source;
  readonly target: string;
  readonly format: OutputFormat;
}

/** Every operation that fits the source, on both local engines. */
export interface RunAllRequest {
  readonly kind: 'run-all';
  readonly source: Source;
  readonly columns?: ColumnChoices;
}

/** Times the five tweet analyses, or a query, on the same data in several formats. */
export interface CompareFormatsRequest {
  readonly kind: 'compare-formats';
  readonly source: Source;
  readonly engine: EngineName;
  /** In place of the analyses. It knows the source by the names that a `QueryRequest` gives it. */
  readonly query?: string;
  /** What relative paths in the query start from; the source's folder by default. */
  readonly baseDirectory?: string;
  /** How many runs each median is of. */
  readonly repeats?: number;
  /** Where `preprocess` has written, or is to write; beside the input by default. */
  readonly outDirectory?: string;
  readonly columns?: ColumnChoices;
}

/** Checks what a student's program printed against our own results. */
export interface CompareOutputRequest {
  readonly kind: 'compare-output';
  readonly output: string;
  /** The data, where the output names no file or one that is not found. */
  readonly source?: Source;
  /** Where the files that the output names are looked for. */
  readonly directories: readonly string[];
  /** For output that names no operation. */
  readonly operation?: string;
  readonly args?: readonly string[];
  readonly columns?: ColumnChoices;
}

export type RunRequest =
  OperationRequest | QueryRequest | ConvertRequest | RunAllRequest | CompareFormatsRequest | CompareOutputRequest;

export interface LabRequest {
  readonly lab: LabId;
  readonly source: Source;
  /** The folder that `${workspaceFolder}` stands for. */
  readonly workspace: string;
  readonly columns?: ColumnChoices;
}

/** What a file holds that helps to choose an argument. */
export type ParameterHint =
  | { readonly kind: 'codes'; readonly codes: readonly { readonly code: string; readonly count: number }[] }
  /** In Unix seconds. */
  | { readonly kind: 'time-range'; readonly first: number; readonly last: number }
  | { readonly kind: 'none' };

export interface HintRequest {
  readonly operation: string;
  readonly source: Source;
  readonly columns?: ColumnChoices;
}

export interface SessionSettings {
  /** Decoded columns are kept for later runs up to this size, oldest dropped first. 0 keeps none. */
  readonly memoryLimitBytes: number;
}

/** All that the extension's worker and the shell ask of core. Requests and replies are plain data. */
export interface SessionApi {
  configure(settings: SessionSettings): void;
  /** With `sample`, answers at once from what is known, or from the start of the input. */
  describe(request: { source: Source; sample: boolean }, context: RunContext): Promise<DatasetInfo>;
  /** The first rows, typed by the schema so far, without reading the rest. */
  preview(request: { source: Source; rowCount: number }, context: RunContext): Promise<Result>;
  /** The names of the operations whose columns the source has. */
  fittingOperations(request: { source: Source; columns?: ColumnChoices }, context: RunContext): Promise<string[]>;
  hint(request: HintRequest, context: RunContext): Promise<ParameterHint>;
  /** A script gives one result for each statement that has rows; every other request gives one. */
  run(request: RunRequest, context: RunContext): Promise<Result[]>;
  /** A lab's run configurations, with arguments that suit the source. */
  labConfigurations(request: LabRequest, context: RunContext): Promise<LaunchConfiguration[]>;
}
