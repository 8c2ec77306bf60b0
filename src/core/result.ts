import type { Table } from './columns/table';

export type EngineName = 'sql' | 'stream' | 'spark';

/** Something that the user should know although the run went through. */
export interface Notice {
  /** A whole sentence, with its count and its first line numbers in it. */
  readonly message: string;
  /** It tells of something that went as it should. */
  readonly isInfo?: boolean;
  /** Where the panel can jump to. Lines count from 1. */
  readonly location?: { readonly path: string; readonly lines: readonly number[] };
}

/** `read` decodes files, `load` fills SQLite, `query` computes, `write` saves output. */
export type Phase = 'read' | 'load' | 'query' | 'write';

export interface Timings {
  readonly phaseMs: Readonly<Record<Phase, number>>;
  readonly totalMs: number;
  /** Rows that went into the run, from a file or from memory. */
  readonly rowsRead: number;
  /** Bytes taken from disk; 0 when everything was already in memory. */
  readonly bytesRead: number;
}

/** The chart that suits a result, by column name. */
export interface ChartHint {
  readonly kind: 'bars' | 'grouped-bars' | 'line' | 'scatter' | 'histogram';
  readonly x: string;
  readonly y: readonly string[];
  /** A column whose values split the marks into series. */
  readonly series?: string;
  readonly caption?: string;
  /** What to draw in place of the result, such as the points behind a correlation. */
  readonly table?: Table;
}

/** What every engine gives, for an operation or a query. Plain data. */
export interface Result {
  readonly engine: EngineName;
  readonly table: Table;
  /** An operation's report, in the lab's words. */
  readonly text?: string;
  /** For a report on several runs: its outcome in a sentence or two. */
  readonly summary?: string;
  /** Whether one of those runs failed or disagreed. */
  readonly hasFailures?: boolean;
  /** That report as a Markdown page. */
  readonly markdown?: string;
  /** The Spark SQL that ran; absent on `stream`. */
  readonly sparkSql?: string;
  /** What it was lowered to, on `sql`. */
  readonly sqliteSql?: string;
  /** Set where the spark engine left out the rows past this many. */
  readonly rowLimit?: number;
  readonly chart?: ChartHint;
  readonly notices: readonly Notice[];
  readonly timings: Timings;
}
