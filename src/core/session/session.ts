import { loadFastLoops } from '../columns/fast-loops';
import type { Table } from '../columns/table';
import { type Cluster, type ClusterSource, isOnCluster } from '../engines/cluster';
import type { Catalog, SqlEngine } from '../engines/sql-engine';
import { FiresteelError } from '../errors';
import type { Host } from '../host';
import type { LaunchConfiguration } from '../labs/launch/configuration';
import type { Workbench } from '../labs/workbench';
import { fits } from '../operations/binding';
import { checkedOperation, companionPaths, findOperation, OPERATIONS } from '../operations/catalog';
import { parameterHint } from '../operations/hint';
import type { Operation } from '../operations/operation';
import { runOperation } from '../operations/run';
import { type Dataset, type DatasetInfo, settledInfo, type Source } from '../read/dataset';
import type { EngineName, Result } from '../result';
import type { RunContext } from '../run-context';
import type {
  ColumnChoices,
  ConvertRequest,
  HintRequest,
  LabRequest,
  OperationRequest,
  ParameterHint,
  QueryRequest,
  RunRequest,
  SessionApi,
  SessionSettings,
} from './api';
import { ColumnCache, type Companions } from './column-cache';
import { Datasets } from './datasets';
import { resolvePath } from './paths';
import type { Destination, QueryRun } from './save-query';
import { namedTables } from './table-names';

const noCluster: ClusterSource = () =>
  Promise.reject(new FiresteelError('usage', 'The spark engine is not connected to a server; use the sql engine.'));

function resultOf(engine: EngineName, table: Table, context: RunContext): Result {
  return { engine, table, notices: [...context.notices], timings: context.timings() };
}

/** Answers requests, and keeps what it has read for the next. What only some requests need is loaded by those. */
export class Session implements SessionApi, Workbench {
  private readonly cache: ColumnCache;
  private readonly datasets: Datasets;
  private sqlite: SqlEngine | undefined;

  constructor(
    readonly host: Host,
    settings: SessionSettings,
    private readonly cluster: ClusterSource = noCluster,
  ) {
    this.cache = new ColumnCache(settings.memoryLimitBytes);
    this.datasets = new Datasets(host, this.cache);
  }

  /** The files of every source that is open, which no output may replace. */
  get inputFiles(): string[] {
    return this.datasets.files;
  }

  configure({ memoryLimitBytes }: SessionSettings): void {
    this.cache.setLimit(memoryLimitBytes);
  }

  cold(): Session {
    const session = new Session(this.host, { memoryLimitBytes: 0 }, this.cluster);
    // The engine holds no data between runs.
    session.sqlite = this.sqlite;
    return session;
  }

  async describe({ source, sample }: { source: Source; sample: boolean }, context: RunContext): Promise<DatasetInfo> {
    const dataset = await this.open(source, context);
    return sample ? dataset.info : settledInfo(dataset, context);
  }

  async preview({ source, rowCount }: { source: Source; rowCount: number }, context: RunContext): Promise<Result> {
    const { firstRows } = await import('./whole-file');
    return resultOf('stream', await firstRows(await this.open(source, context), rowCount, context), context);
  }

  async fittingOperations(
    { source, columns }: { source: Source; columns?: ColumnChoices },
    context: RunContext,
  ): Promise<string[]> {
    const { schema } = (await this.open(source, context)).info;
    return OPERATIONS.filter(({ roles }) => fits(roles, schema, columns)).map(({ name }) => name);
  }

  async hint(request: HintRequest, context: RunContext): Promise<ParameterHint> {
    const operation = findOperation(request.operation);
    const engine = isOnCluster(request.source) ? (await this.cluster()).engine({ allRows: true }) : undefined;
    return parameterHint(operation, await this.openFor(operation, request, context), request.columns, context, engine);
  }

  async labConfigurations(request: LabRequest, context: RunContext): Promise<LaunchConfiguration[]> {
    return (await import('../labs/lab-configurations')).labConfigurations(request, this, context);
  }

  async run(request: RunRequest, context: RunContext): Promise<Result[]> {
    await loadFastLoops(this.host);
    switch (request.kind) {
      case 'query':
        return this.runQuery(request, context);
      case 'operation':
        return [await this.runOperation(request, context)];
      case 'convert':
        return [await this.convert(request, context)];
      case 'run-all':
        return [await (await import('../labs/run-all')).runAll(request, this, context)];
      case 'compare-formats':
        return [await (await import('../labs/formats/compare')).compareFormats(request, this, context)];
      case 'compare-output':
        return [await (await import('../labs/output/compare')).compareOutput(request, this, context)];
    }
  }

  async save(request: QueryRequest, destination: Destination, context: RunContext): Promise<void> {
    const { saveQuery } = await import('./save-query');
    await saveQuery(await this.queryRun({ ...request, allRows: true }, context), destination, context);
  }

  private async convert(request: ConvertRequest, context: RunContext): Promise<Result> {
    const { source } = request;
    const { convertDataset } = await import('./whole-file');
    // Past the cache: a whole file would push out the columns that are in use.
    const dataset = await (isOnCluster(source) ? this.open(source, context) : this.datasets.open(source, context));
    const { table, text } = await convertDataset(dataset, request, this.host, context);
    return { ...resultOf('stream', table, context), text };
  }

  private async runOperation(request: OperationRequest, context: RunContext): Promise<Result> {
    const { operation, args } = checkedOperation(request);
    const cluster = request.engine === 'spark' ? await this.cluster() : undefined;
    const dataset = await this.openFor(operation, request, context);
    const sqlEngine = request.engine === 'stream' ? undefined : await this.sqlEngine(cluster, true);
    return runOperation(operation, { request, args, dataset, host: this.host, sqlEngine, cluster, context });
  }

  private async runQuery(request: QueryRequest, context: RunContext): Promise<Result[]> {
    const { script, engine, catalog } = await this.queryRun(request, context);
    const outputs = await engine.run(script, catalog, context, request.mostRows);
    return outputs.map((output) => ({ ...output, ...resultOf(request.engine, output.table, context) }));
  }

  private async queryRun(request: QueryRequest, context: RunContext): Promise<QueryRun> {
    const { script, sources, engine, baseDirectory, allRows = false } = request;
    const sqlEngine = await this.sqlEngine(engine === 'spark' ? await this.cluster() : undefined, allRows);
    const datasets: Dataset[] = [];
    for (const source of sources) datasets.push(await this.open(source, context, engine));
    const resolved = (path: string): string => resolvePath(this.host.files, baseDirectory, path);
    const catalog: Catalog = {
      tables: namedTables(datasets),
      open: (source) => this.open({ ...source, paths: source.paths.map(resolved) }, context, engine),
    };
    return { script, engine: sqlEngine, catalog };
  }

  private async sqlEngine(cluster: Cluster | undefined, allRows: boolean): Promise<SqlEngine> {
    if (cluster) return cluster.engine({ allRows });
    return (this.sqlite ??= (await import('../engines/sqlite/engine')).createSqliteEngine(this.host));
  }

  /** A scan of a local file also keeps the columns that `companions` names, for later runs. */
  private async open(
    source: Source,
    context: RunContext,
    engine?: EngineName,
    companions?: Companions,
  ): Promise<Dataset> {
    if (engine === 'spark' || isOnCluster(source)) return (await this.cluster()).open(source, context);
    return this.cache.view(await this.datasets.open(source, context), companions);
  }

  private async openFor(
    operation: Operation,
    { source, columns, engine }: Pick<OperationRequest, 'source' | 'columns'> & { engine?: EngineName },
    context: RunContext,
  ): Promise<Dataset> {
    const dataset = await this.open(source, context, engine, (info) => companionPaths(operation, info, columns));
    const { schema, options } = dataset.info;
    const mayBeText = operation.takesAnyText && !source.options?.inputFormat && options.inputFormat !== 'parquet';
    const isChosen = operation.roles.some(({ name }) => columns?.[name] !== undefined);
    if (!mayBeText || isChosen || fits(operation.roles, schema, columns)) return dataset;
    return this.open({ ...source, options: { ...source.options, inputFormat: 'text' } }, context, engine);
  }
}
