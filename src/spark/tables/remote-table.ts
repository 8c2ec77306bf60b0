import type { BatchSink } from '../../core/columns/table';
import { type DatasetInfo, SchemaRevised, type ScanRequest, type Source } from '../../core/read/dataset';
import { memoryDataset } from '../../core/read/memory-dataset';
import { RunContext } from '../../core/run-context';
import { backticked } from '../../core/schema/type-names';
import { countRows } from '../../core/columns/table';
import { type Relation, select } from '../connect/plans';
import type { ServerSession } from '../connect/session';
import { streamRows } from '../rows';
import type { ClusterFiles, ClusterTable, SparkForm } from './form';
import { type FirstLook, firstLook, sparkForm } from './forms';
import { listingVersion } from './listing';

const COMPRESSIONS: Readonly<Record<string, DatasetInfo['compression']>> = { gz: 'gzip', bz2: 'bzip2', zst: 'zstd' };

/** Files that only the cluster has. As with a local file, its first lines give a schema until all have been seen. */
export class RemoteTable implements ClusterTable {
  readonly source: Source;
  readonly version: string;
  readonly clusterPaths: readonly string[];
  info!: DatasetInfo;
  private form: SparkForm | undefined;

  private constructor(
    private readonly files: ClusterFiles,
    private readonly look: FirstLook,
    private readonly session: () => Promise<ServerSession>,
  ) {
    this.source = files.source;
    this.version = listingVersion(files.listing);
    this.clusterPaths = files.listing.paths.map((path) => path.replace(/\\(.)/g, '$1'));
  }

  static async open(
    files: ClusterFiles,
    session: () => Promise<ServerSession>,
    context: RunContext,
  ): Promise<RemoteTable> {
    const look = await firstLook(files, files.source.options);
    const table = new RemoteTable(files, look, session);
    if (!look.sample) await table.settle(context);
    else {
      const { schema, options } = look.sample.info;
      table.describe({ schema: [...schema, ...files.listing.partitions], options, notices: [] }, true);
    }
    return table;
  }

  async relation(context: RunContext): Promise<Relation> {
    const { relation, info } = await this.settle(context);
    for (const notice of info.notices) context.notify(notice);
    return relation;
  }

  async scan(request: ScanRequest, sink: BatchSink, context: RunContext): Promise<void> {
    const { paths, limit = Infinity } = request;
    const { sample } = this.look;
    if (sample && this.info.isSampled && this.info.schema.length === sample.schema.length && limit < Infinity) {
      // A preview does not wait for a pass over everything.
      if (countRows(sample.batches) > 0) return memoryDataset(this.source.label, sample).scan(request, sink, context);
    }
    const before = JSON.stringify(this.info.schema);
    const relation = await this.relation(context);
    if (paths.length === 0) return sink({ rowCount: Math.min(limit, this.info.rowCount!), columns: [] });
    if (JSON.stringify(this.info.schema) !== before) throw new SchemaRevised();
    const columns = paths.map((path) => path.map(backticked).join('.'));
    const session = await this.session();
    await context.during('read', () => streamRows(session, select(relation, columns), limit, sink, context));
  }

  private async settle(context: RunContext): Promise<SparkForm> {
    if (this.form) return this.form;
    const files = { ...this.files, session: await this.session() };
    // These passes are no part of the run's count of rows.
    const survey = new RunContext((progress) => context.onProgress({ ...progress, phase: 'read' }));
    this.form = await context.during('read', () => sparkForm(files, this.look, undefined, survey));
    this.describe(this.form.info, false);
    return this.form;
  }

  private describe(known: Pick<DatasetInfo, 'schema' | 'options' | 'notices'>, isSampled: boolean): void {
    const { files } = this.files.listing;
    this.info = {
      ...known,
      isSampled,
      files: files.map(({ uri }) => uri),
      byteSize: files.reduce((sum, { size }) => sum + size, 0),
      compression: COMPRESSIONS[/\.(\w+)$/.exec(files[0]!.uri)?.[1] ?? ''],
    };
  }
}
