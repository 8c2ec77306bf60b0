// What core knows of a Spark cluster. src/spark implements it, and is loaded only when a run needs it.
import type { Table } from '../columns/table';
import type { Dataset, Source } from '../read/dataset';
import type { RunContext } from '../run-context';
import type { OutputFormat } from '../session/api';
import type { Catalog, SqlEngine } from './sql-engine';

export interface ClusterSaveRequest {
  readonly query: string;
  readonly catalog: Catalog;
  /** What the folders are made from. It is never replaced. */
  readonly input: Dataset;
  /** Beside the input by default. */
  readonly directory: string | undefined;
  readonly folders: readonly { readonly name: string; readonly format: OutputFormat }[];
  readonly shownRows: number;
}

export interface ClusterSaved {
  readonly directory: string;
  readonly rowCount: number;
  /** Of each folder, before replication. */
  readonly byteSizes: readonly number[];
  readonly firstRows: Table;
}

export interface Cluster {
  /** `sc://host:port`, without parameters. */
  readonly address: string;
  /** A source as a table of the cluster: read there if the cluster can see it, else sent when a query needs it. */
  open(source: Source, context: RunContext): Promise<Dataset>;
  /** Takes only datasets from `open`, or views of them. With `allRows`, no result is cut at the row limit. */
  engine(options: { readonly allRows: boolean }): SqlEngine;
  /** Has the cluster write a query's rows. Undefined, with nothing done, where it cannot see the directory. */
  save(request: ClusterSaveRequest, context: RunContext): Promise<ClusterSaved | undefined>;
}

/** Connects on the first call. It fails with a sentence that says how to name a server, where none is named. */
export type ClusterSource = () => Promise<Cluster>;

/** `hdfs://…`, `s3a://…`, `file:///…`: a path that only a cluster opens. It is never resolved against a folder. */
export function isClusterPath(path: string): boolean {
  return /^[a-z][a-z\d+.-]+:\//i.test(path);
}

export function isOnCluster({ paths }: Source): boolean {
  return paths.some(isClusterPath);
}
