import type { Batch, Table } from '../columns/table';
import type { Dataset, Source } from '../read/dataset';
import type { RunContext } from '../run-context';
import type { Schema } from '../schema/types';

/** Where a script finds its tables. */
export interface Catalog {
  /** The tables that have a name before the script starts. One dataset may have several. */
  readonly tables: ReadonlyMap<string, Dataset>;
  /** Opens a path that the SQL itself names, as in ``FROM parquet.`x` ``. Its paths are as written. */
  open(source: Source): Promise<Dataset>;
}

export interface StatementOutput {
  readonly table: Table;
  /** The statement's own text. */
  readonly sparkSql: string;
  readonly sqliteSql?: string;
  /** Set where the spark engine left out the rows past this many. */
  readonly rowLimit?: number;
}

/** An engine that runs Spark SQL. */
export interface SqlEngine {
  /**
   * One output for each statement that gives rows. An error's message starts with its line and column.
   * Rows past `mostRows` may be left out.
   */
  run(script: string, catalog: Catalog, context: RunContext, mostRows?: number): Promise<StatementOutput[]>;

  /**
   * Runs one query without holding its result. Where the query works row by row, it does not hold its input either.
   *
   * @throws SchemaRevised when the batches given so far are void.
   */
  stream(
    query: string,
    catalog: Catalog,
    sink: (batch: Batch, schema: Schema) => void | Promise<void>,
    context: RunContext,
  ): Promise<StatementOutput>;
}
