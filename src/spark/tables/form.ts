import { FiresteelError } from '../../core/errors';
import type { Host } from '../../core/host';
import type { Dataset, DatasetInfo, Source } from '../../core/read/dataset';
import type { RunContext } from '../../core/run-context';
import type { Relation } from '../connect/plans';
import type { ServerSession } from '../connect/session';
import type { Listing } from './listing';

/** A source whose files the cluster sees. */
export interface ClusterFiles {
  readonly session: ServerSession;
  readonly host: Host;
  readonly source: Source;
  readonly listing: Listing;
}

/** A plan with which Spark reads some files into the very table that our own readers give. */
export interface SparkForm {
  readonly relation: Relation;
  readonly info: Pick<DatasetInfo, 'schema' | 'options' | 'notices'> & { readonly rowCount: number };
}

/** There is no such plan. `reason` is a clause about the file: `it is in UTF-16`. */
export class NoSparkForm extends FiresteelError {
  constructor(
    label: string,
    readonly reason: string,
  ) {
    super(
      'input',
      `Spark cannot read '${label}' as Firesteel does: ${reason}; convert it to Parquet, or read it with Spark's own options in CREATE TEMPORARY VIEW … USING.`,
    );
  }
}

/** A source as the spark engine has it. */
export interface ClusterTable extends Dataset {
  /** Where the cluster has it, if this machine does not. */
  readonly clusterPaths?: readonly string[];
  /** Settles `info`, and sends the rows if it must. Books its notices on `context`. */
  relation(context: RunContext): Promise<Relation>;
}
