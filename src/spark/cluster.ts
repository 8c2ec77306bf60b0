// The entry of the spark engine. Importing it loads gRPC, so the rest of Firesteel does that only on first use.
import type { Cluster, ClusterSaved, ClusterSaveRequest } from '../core/engines/cluster';
import type { SqlEngine } from '../core/engines/sql-engine';
import type { Host } from '../core/host';
import type { Dataset, Source } from '../core/read/dataset';
import type { RunContext } from '../core/run-context';
import type { Address } from './address';
import type { Relation } from './connect/plans';
import { ServerSession } from './connect/session';
import { type ScriptRunner, sparkEngine, withQuery } from './engine';
import { saveFolders, visibleDirectory } from './save';
import { ScriptRun } from './script-run';
import { Tables } from './tables/tables';
import { type UploadConsent, Uploads } from './tables/uploads';

export interface ClusterOptions {
  readonly address: Address;
  /** The most rows that a query brings back, unless it asks for all. */
  readonly rowLimit: () => number;
  readonly consent: UploadConsent;
}

/** Keeps one session on the server, and starts another by itself when that one is gone. */
export class SparkCluster implements Cluster {
  readonly address: string;
  private readonly tables: Tables;
  private readonly uploads: Uploads;
  private opening: Promise<ServerSession> | undefined;
  private session: ServerSession | undefined;
  /** Its views are dropped before the next script, so that neither a result nor a cancel waits for that. */
  private lastRun: ScriptRun | undefined;
  private isInScript = false;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly host: Host,
    private readonly options: ClusterOptions,
  ) {
    this.address = options.address.display;
    this.uploads = new Uploads(options.consent);
    this.tables = new Tables({ host, uploads: this.uploads, session: () => this.liveSession() });
  }

  /** Gives Spark's version. */
  async connect(): Promise<string> {
    return (await this.liveSession()).version;
  }

  open(source: Source, context: RunContext): Promise<Dataset> {
    return context.during('read', () => this.tables.open(source, context));
  }

  engine({ allRows }: { allRows: boolean }): SqlEngine {
    return sparkEngine(this.runScript, allRows ? Infinity : this.options.rowLimit());
  }

  save(request: ClusterSaveRequest, context: RunContext): Promise<ClusterSaved | undefined> {
    const { query, catalog } = request;
    const { files } = this.host;
    return this.runScript(query, catalog, context, async (run) => {
      const input = this.tables.of(request.input);
      const directory = await visibleDirectory(run.session, request.directory, input, files);
      if (directory === undefined) return undefined;
      const placed = { ...request, input, directory };
      return withQuery(run, query, (rows) => saveFolders(run.session, rows, placed, files, context));
    });
  }

  /** Stops on the server whatever runs now. */
  async interrupt(): Promise<void> {
    await this.session?.interrupt();
  }

  /** Releases all that we hold on the server. */
  async close(): Promise<void> {
    const { session } = this;
    this.session = this.lastRun = undefined;
    await session?.close();
  }

  /** Scripts take turns, since their tables have the same names. None sees what an earlier one did. */
  private readonly runScript: ScriptRunner = (script, catalog, context, work) => {
    const relationOf = (dataset: Dataset): Promise<Relation> => this.tables.of(dataset).relation(context);
    const done = this.turn.then(async () => {
      const session = await this.liveSession();
      for (const name of this.lastRun?.views ?? []) await session.dropView(name);
      await this.uploads.trim(session);
      this.lastRun = new ScriptRun(session, script, catalog, relationOf, context);
      this.isInScript = true;
      return work(this.lastRun).finally(() => (this.isInScript = false));
    });
    this.turn = done.catch(() => {});
    return done;
  };

  private async liveSession(): Promise<ServerSession> {
    if (this.session && !this.isInScript) {
      // Where the server does not answer, opening a session says why.
      const isFit = !this.lastRun?.hasChangedSession && (await this.session.isAlive().catch(() => false));
      if (!isFit) await this.close();
    }
    if (this.session) return this.session;
    this.opening ??= ServerSession.open(this.options.address).finally(() => (this.opening = undefined));
    return (this.session = await this.opening);
  }
}
