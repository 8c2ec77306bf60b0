import type { BatchSink } from '../../core/columns/table';
import { type Dataset, type DatasetInfo, type ScanRequest, settledInfo, type Source } from '../../core/read/dataset';
import { RunContext } from '../../core/run-context';
import type { Relation } from '../connect/plans';
import type { ServerSession } from '../connect/session';
import { type ClusterTable, NoSparkForm } from './form';
import { sharedFiles, sharedRelation } from './shared-disk';
import type { TableEnvironment } from './tables';

/** A plan that reads it on the cluster, or why there is none. */
type Route = { readonly relation: Relation } | { readonly cause: string };

/** Files of this machine. The cluster reads them itself if it shares the disk; else their rows are sent. */
export class LocalTable implements ClusterTable {
  readonly source: Source;
  readonly version: string;
  private known: { readonly session: ServerSession; readonly route: Route } | undefined;

  constructor(
    private readonly local: Dataset,
    private readonly environment: TableEnvironment,
  ) {
    // The engine finds a table by its source, so each has one of its own.
    this.source = { ...local.source };
    this.version = local.version;
  }

  get info(): DatasetInfo {
    return this.local.info;
  }

  scan(request: ScanRequest, sink: BatchSink, context: RunContext): Promise<void> {
    return this.local.scan(request, sink, context);
  }

  async relation(context: RunContext): Promise<Relation> {
    const { uploads } = this.environment;
    const session = await this.environment.session();
    // These passes are no part of the run's count of rows.
    const survey = new RunContext((progress) => context.onProgress({ ...progress, phase: 'read' }));
    // A new session may be on a new server, with other disks.
    if (this.known?.session !== session) {
      this.known = { session, route: await context.during('read', () => this.findRoute(session, survey)) };
    }
    const { route } = this.known;
    if ('cause' in route) uploads.check(this.local, route.cause);
    const { notices } = await context.during('read', () => settledInfo(this.local, survey));
    for (const notice of notices) context.notify(notice);
    return 'relation' in route ? route.relation : uploads.relation(session, this.local, route.cause, context);
  }

  private async findRoute(session: ServerSession, context: RunContext): Promise<Route> {
    const subject = `Spark at ${session.channel.address.display}`;
    const { label } = this.source;
    const files = await sharedFiles(session, this.local, this.environment.host);
    if (!files) return { cause: `${subject} cannot see '${label}'` };
    await settledInfo(this.local, context);
    try {
      return { relation: await sharedRelation(files, this.local, context) };
    } catch (error) {
      if (!(error instanceof NoSparkForm)) throw error;
      return { cause: `${subject} cannot read '${label}' as Firesteel does: ${error.reason}` };
    }
  }
}
