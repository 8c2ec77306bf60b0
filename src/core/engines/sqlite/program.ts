import type { DataType } from '../../schema/types';
import type { Accumulator } from '../../sql/functions/definition';
import type { Value } from '../../values/value';
import type { Feed } from './feed/feed';

interface Signature {
  readonly name: string;
  readonly parameters: readonly DataType[];
  readonly type: DataType;
  /** What it computes, for EXPLAIN. */
  readonly meaning: string;
}

/** A function of ours that SQLite calls. The array of arguments is reused from row to row. */
export type HostFunction = Signature &
  ({ readonly call: (args: Value[]) => Value } | { readonly create: () => Accumulator });

/** A table of the database, and where its rows come from. */
export interface InputTable {
  readonly name: string;
  readonly columnNames: readonly string[];
  readonly feed: Feed;
}

/** One query, lowered: all that SQLite needs to run it. */
export interface Program {
  readonly sql: string;
  readonly tables: readonly InputTable[];
  readonly functions: readonly HostFunction[];
  /** The values of `?1`, `?2` and so on. They are bound because SQLite may misread the last digit of a literal. */
  readonly doubles: readonly number[];
}
