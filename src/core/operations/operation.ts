import type { Batch, Table } from '../columns/table';
import type { Fold } from '../engines/stream/fold';
import type { ChartHint, EngineName } from '../result';
import type { Schema } from '../schema/types';
import type { OutputFormat } from '../session/api';
import type { RoleColumn } from './binding';
import type { Arguments, Parameter } from './parameters';
import type { Role } from './role';

export const OPERATION_GROUPS = ['Logs', 'Tweets', 'Course'] as const;
export type OperationGroup = (typeof OPERATION_GROUPS)[number];

export const ALL_ENGINES: readonly EngineName[] = ['sql', 'stream', 'spark'];

/** One run of an operation on one source. */
export interface Job {
  /** The source as the user named it. */
  readonly label: string;
  /** The source's name in SQL. */
  readonly table: string;
  readonly args: Arguments;
  readonly column: (role: Role) => RoleColumn;
  /** How many rows a fold keeps of a ranking that the lab cuts after `most`. */
  readonly cutAt: (most: number) => number;
}

interface Description {
  /** As the shell and launch.json spell it: `count-by-code`. */
  readonly name: string;
  /** As menus show it: `Count by Code`. */
  readonly title: string;
  readonly group: OperationGroup;
  /** One sentence. */
  readonly description: string;
  readonly roles: readonly Role[];
  readonly parameters: readonly Parameter[];
  /** The first is the default. */
  readonly engines: readonly EngineName[];
  /** A file that has none of its columns is read as lines of text. */
  readonly takesAnyText?: boolean;
  /** One query that runs as pasted on the same file. */
  readonly sql: (job: Job) => string;
}

export interface ChartInput {
  readonly job: Job;
  readonly result: Table;
  /** Of the source, where it is known. */
  readonly rowCount: number | undefined;
  /** Reads the source's first rows, with one column for each role. */
  readonly sample: (rowCount: number) => Promise<Batch[]>;
}

/** An operation that reduces a source to a small table, both in SQL and in one pass. The two must agree. */
export interface Analysis extends Description {
  readonly kind: 'analysis';
  /** Rows with no value in these roles are not in the result, and a notice counts them. */
  readonly leavesOut?: readonly Role[];
  /** Is given one column for each role, in order. */
  readonly fold: (job: Job) => Fold;
  /** A last step that Spark SQL has no words for. It follows the SQL and the fold alike. */
  readonly finish?: (result: Table, job: Job) => Table;
  /** The lab's lines between the engine line and the timing line. */
  readonly report: (result: Table, job: Job) => string;
  readonly chart: (input: ChartInput) => ChartHint | Promise<ChartHint>;
}

export interface OutputFolder {
  readonly name: string;
  readonly partName: string;
  readonly format: OutputFormat;
}

export interface Prepared {
  readonly sourceSchema: Schema;
  /** The first rows of the result, one more than `show()` prints where there are more. */
  readonly firstRows: Table;
  /** The source, then each output. */
  readonly sizes: readonly { readonly label: string; readonly bytes: number }[];
}

/** An operation whose SQL works row by row, and whose result is streamed into folders. */
export interface Preparation extends Description {
  readonly kind: 'preparation';
  readonly outputs: readonly OutputFolder[];
  readonly report: (prepared: Prepared, job: Job) => string;
  readonly chart: (prepared: Prepared) => ChartHint;
}

/** Menus, prompts, help, docs and both engines all derive from this. */
export type Operation = Analysis | Preparation;
