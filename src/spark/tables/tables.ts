import { isClusterPath, isOnCluster } from '../../core/engines/cluster';
import { FiresteelError } from '../../core/errors';
import type { Host } from '../../core/host';
import type { Dataset, Source } from '../../core/read/dataset';
import { openDataset, sourceVersion } from '../../core/read/open';
import type { RunContext } from '../../core/run-context';
import { SparkError } from '../connect/errors';
import type { ServerSession } from '../connect/session';
import type { ClusterTable } from './form';
import { type Listing, listingVersion, listMatches, sharedPath } from './listing';
import { LocalTable } from './local-table';
import { RemoteTable } from './remote-table';
import type { Uploads } from './uploads';

const MOST_OPEN = 64;

export interface TableEnvironment {
  readonly host: Host;
  readonly uploads: Uploads;
  /** One that is alive. */
  readonly session: () => Promise<ServerSession>;
}

/** The sources that have been opened for a cluster. One whose files have changed is opened anew. */
export class Tables {
  /** In the order of their last use. */
  private readonly known = new Map<string, ClusterTable>();
  private readonly bySource = new WeakMap<Source, ClusterTable>();

  constructor(private readonly environment: TableEnvironment) {}

  /** The table behind a dataset that `open` gave, or behind a view of one. */
  of({ source }: Dataset): ClusterTable {
    return this.bySource.get(source)!;
  }

  async open(source: Source, context: RunContext): Promise<ClusterTable> {
    const options = Object.entries(source.options ?? {}).filter(([, value]) => value !== undefined);
    const key = JSON.stringify([source.paths, source.label, options.sort()]);
    const table = await this.current({ ...source }, this.known.get(key), context);
    this.known.delete(key);
    this.known.set(key, table);
    if (this.known.size > MOST_OPEN) this.known.delete(this.known.keys().next().value!);
    this.bySource.set(table.source, table);
    return table;
  }

  private async current(source: Source, earlier: ClusterTable | undefined, context: RunContext): Promise<ClusterTable> {
    const { host, session } = this.environment;
    const version = isOnCluster(source) ? undefined : await sourceVersion(source, host).catch(() => undefined);
    const listing = version === undefined ? await this.find(source, context) : undefined;
    if (earlier && earlier.version === (listing ? listingVersion(listing) : version)) return earlier;
    if (listing) return RemoteTable.open({ session: await session(), host, source, listing }, session, context);
    // For a path that neither side has, this gives the error.
    return new LocalTable(await openDataset(source, host), this.environment);
  }

  /** A plain path that is not on this machine may be on the cluster's own disk, or in its default file system. */
  private async find(source: Source, context: RunContext): Promise<Listing | undefined> {
    const { paths, label } = source;
    const session = await this.environment.session();
    const where = `Spark at ${session.channel.address.display}`;
    const list = (tried: readonly string[]): Promise<Listing | undefined> =>
      listMatches(session, tried).catch((error: unknown) => {
        if (!(error instanceof SparkError)) throw error;
        if (isOnCluster(source)) throw new FiresteelError('input', `${where} cannot read '${label}': ${error.message}`);
        return undefined;
      });
    const listing = await list(paths.map((path) => (isClusterPath(path) ? path : sharedPath(path))));
    if (isOnCluster(source)) {
      if (listing?.files.length) return listing;
      throw new FiresteelError('input', `${where} finds ${listing ? 'no data in' : 'no file or folder'} '${label}'.`);
    }
    const found = listing ?? (paths.length === 1 ? await list([label]) : undefined);
    if (!found?.files.length) return undefined;
    context.notify({ message: `'${label}' is not on this machine, so the cluster's own was read.` });
    return found;
  }
}
