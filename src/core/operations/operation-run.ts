import type { Cluster } from '../engines/cluster';
import type { Catalog, SqlEngine } from '../engines/sql-engine';
import { FiresteelError } from '../errors';
import type { Host } from '../host';
import type { Dataset } from '../read/dataset';
import type { Result } from '../result';
import type { RunContext } from '../run-context';
import type { OperationRequest } from '../session/api';
import type { Job } from './operation';
import type { Arguments } from './parameters';

/** All that one run of an operation is given. */
export interface OperationRun {
  readonly request: OperationRequest;
  readonly args: Arguments;
  readonly dataset: Dataset;
  readonly host: Host;
  /** Absent on `stream`. */
  readonly sqlEngine: SqlEngine | undefined;
  /** Present on `spark`. */
  readonly cluster: Cluster | undefined;
  readonly context: RunContext;
}

/** A result before its engine line and its timings. */
export type Outcome = Pick<Result, 'table' | 'sparkSql' | 'sqliteSql' | 'chart'> & { readonly report: string };

export function catalogOf({ table }: Job, dataset: Dataset): Catalog {
  return {
    tables: new Map([[table, dataset]]),
    open: () => Promise.reject(new FiresteelError('internal', "An operation's SQL may read only its own source.")),
  };
}
