import type { Table } from '../columns/table';
import type { Catalog, SqlEngine } from '../engines/sql-engine';
import { FiresteelError } from '../errors';
import type { Host } from '../host';
import { checkChoices, findColumn, fits } from '../operations/binding';
import { findOperation, OPERATIONS } from '../operations/catalog';
import { parameterHint } from '../operations/hint';
import type { Operation } from '../operations/operation';
import { parseArguments } from '../operations/parameters';
import { runOperation } from '../operations/run';
import { type Dataset, type DatasetInfo, settledInfo, type Source } from '../read/dataset';
import type { EngineName, Result } from '../result';
import type { RunContext } from '../run-context';
import type {
  ColumnChoices,
  ConvertRequest,
  HintRequest,
  OperationRequest,
  ParameterHint,
  QueryRequest,
  RunRequest,
  SessionApi,
  SessionSettings,
} from './api';
import { ColumnCache } from './column-cache';
import { Datasets } from './datasets';
import { namedTables } from './table-names';
import { convertDataset, firstRows } from './whole-file';

/** A Spark server that the user has named. */
export interface SparkConnection {
  /** `sc://host:port`, without a token. */
  readonly address: string;
  readonly engine: SqlEngine;
}

function resultOf(engine: EngineName, table: Table, context: RunContext): Result {
  return { engine, table, notices: [...context.notices], timings: context.timings() };
}

export class Session implements SessionApi {
  private readonly cache: ColumnCache;
  private readonly datasets: Datasets;
  private sqlite: SqlEngine | undefined;

  constructor(
    private readonly host: Host,
    settings: SessionSettings,
    private readonly spark?: SparkConnection,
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

  async describe({ source, sample }: { source: Source; sample: boolean }, context: RunContext): Promise<DatasetInfo> {
    const dataset = await this.open(source, context);
    return sample ? dataset.info : settledInfo(dataset, context);
  }

  async preview({ source, rowCount }: { source: Source; rowCount: number }, context: RunContext): Promise<Result> {
    return resultOf('stream', await firstRows(await this.open(source, context), rowCount, context), context);
  }

  async fittingOperations(
    { source, columns }: { source: Source; columns?: ColumnChoices },
    context: RunContext,
  ): Promise<string[]> {
    const { schema } = (await this.open(source, context)).info;
    return OPERATIONS.filter(({ roles }) => fits(roles, schema, columns)).map(({ name }) => name);
  }

  async hint({ operation: name, source, columns }: HintRequest, context: RunContext): Promise<ParameterHint> {
    const operation = findOperation(name);
    return parameterHint(operation, await this.openFor(operation, source, columns, context), columns, context);
  }

  async run(request: RunRequest, context: RunContext): Promise<Result[]> {
    return request.kind === 'query' ? this.runQuery(request, context) : [await this.runOperation(request, context)];
  }

  async convert(request: ConvertRequest, context: RunContext): Promise<Result> {
    // Past the cache: a whole file would push out the columns that are in use.
    const dataset = await this.datasets.open(request.source, context);
    return resultOf('stream', await convertDataset(dataset, request, this.host, context), context);
  }

  private async runOperation(request: OperationRequest, context: RunContext): Promise<Result> {
    const { engine, source, columns } = request;
    const operation = findOperation(request.operation);
    const args = parseArguments(operation, request.args);
    checkChoices(
      OPERATIONS.flatMap(({ roles }) => roles),
      columns,
    );
    if (!operation.engines.includes(engine)) {
      throw new FiresteelError(
        'usage',
        `${operation.name} does not run on the engine '${engine}'; use ${operation.engines.join(' or ')}.`,
      );
    }
    const sqlEngine = engine === 'stream' ? undefined : await this.sqlEngine(engine);
    const engineLine =
      engine === 'spark' ? `Using Spark master '${this.spark!.address}'` : `Using Firesteel engine '${engine}'`;
    const dataset = await this.openFor(operation, source, columns, context);
    return runOperation(operation, { request, args, dataset, host: this.host, sqlEngine, engineLine, context });
  }

  private async runQuery(
    { script, sources, engine, baseDirectory }: QueryRequest,
    context: RunContext,
  ): Promise<Result[]> {
    const sqlEngine = await this.sqlEngine(engine);
    const datasets: Dataset[] = [];
    for (const source of sources) datasets.push(await this.open(source, context));
    const catalog: Catalog = {
      tables: namedTables(datasets),
      open: (source) =>
        this.open(
          { ...source, paths: source.paths.map((path) => this.host.files.resolve(baseDirectory, path)) },
          context,
        ),
    };
    const outputs = await sqlEngine.run(script, catalog, context);
    return outputs.map((output) => ({ ...output, ...resultOf(engine, output.table, context) }));
  }

  private async sqlEngine(name: 'sql' | 'spark'): Promise<SqlEngine> {
    if (name === 'sql')
      return (this.sqlite ??= (await import('../engines/sqlite/engine')).createSqliteEngine(this.host));
    if (this.spark) return this.spark.engine;
    throw new FiresteelError('usage', 'The spark engine is not connected to a server; use the sql engine.');
  }

  private async open(source: Source, context: RunContext): Promise<Dataset> {
    return this.cache.view(await this.datasets.open(source, context));
  }

  /** Its scans also keep the columns of the group's other analyses, so that those need not read the file again. */
  private async openFor(
    operation: Operation,
    source: Source,
    choices: ColumnChoices | undefined,
    context: RunContext,
  ): Promise<Dataset> {
    const dataset = await this.datasets.open(source, context);
    const { schema, options } = dataset.info;
    const mayBeText = operation.takesAnyText && !source.options?.inputFormat && options.inputFormat !== 'parquet';
    const isChosen = operation.roles.some(({ name }) => choices?.[name] !== undefined);
    if (mayBeText && !isChosen && !fits(operation.roles, schema, choices)) {
      return this.open({ ...source, options: { ...source.options, inputFormat: 'text' } }, context);
    }
    // Parquet reads a column without going over the others, so there is nothing to save.
    const peers =
      options.inputFormat === 'parquet'
        ? []
        : OPERATIONS.filter(({ group, kind }) => group === operation.group && kind === 'analysis');
    return this.cache.view(dataset, () =>
      peers
        .filter(({ roles }) => fits(roles, dataset.info.schema, choices))
        .flatMap(({ roles }) => roles.map((role) => findColumn(role, dataset.info.schema, choices)!.path)),
    );
  }
}
