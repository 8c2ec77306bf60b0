import { type Batch, rowsOf, tableOf } from '../columns/table';
import type { ClusterSaved } from '../engines/cluster';
import type { FileSystem } from '../host';
import { type Dataset, type DatasetInfo, settledInfo, type Source } from '../read/dataset';
import type { Schema } from '../schema/types';
import type { Row } from '../values/value';
import { counted } from '../view/numbers';
import { replaceFolder, withFile } from '../write/atomic';
import { type ByteSink, TableWriter } from '../write/table-writer';
import type { Job, OutputFolder, Preparation } from './operation';
import { catalogOf, type OperationRun, type Outcome } from './operation-run';

const SHOWN_ROWS = 20;

type Saved = ClusterSaved & Pick<Outcome, 'sqliteSql'>;

/** Where a preparation of this source writes, unless it is told another place. */
export function besideInput(files: FileSystem, { paths: [path = ''] }: Source, info: DatasetInfo): string {
  // A glob's own folder may be a pattern too.
  return files.dirname(/[*?[{]/.test(files.dirname(path)) ? (info.files[0] ?? path) : path);
}

/** Does `work` with a sink for each output. No folder is replaced before `work` has succeeded. */
function withSinks<T>(
  outputs: readonly OutputFolder[],
  directory: string,
  run: OperationRun,
  work: (sinks: ByteSink[]) => Promise<T>,
): Promise<T> {
  const [output, ...rest] = outputs;
  if (!output) return work([]);
  const { files } = run.host;
  return replaceFolder(files, files.resolve(directory, output.name), run.dataset.info.files, (folder) =>
    withFile(files, files.resolve(folder, output.partName), (sink) =>
      withSinks(rest, directory, run, (sinks) => work([sink, ...sinks])),
    ),
  );
}

/** Streams the query into folders on this machine, holding one batch at a time. */
function saveHere(operation: Preparation, job: Job, dataset: Dataset, run: OperationRun): Promise<Saved> {
  const { sqlEngine, request, host, context } = run;
  const { outputs } = operation;
  const directory = request.outDirectory ?? besideInput(host.files, dataset.source, dataset.info);
  return withSinks(outputs, directory, run, async (sinks) => {
    const rows: Row[] = [];
    let opened: Promise<TableWriter[]> | undefined;
    const writersFor = (schema: Schema): Promise<TableWriter[]> =>
      (opened ??= Promise.all(outputs.map(({ format }, at) => TableWriter.open(schema, format, sinks[at]!, context))));
    const write = async (batch: Batch, schema: Schema): Promise<void> => {
      if (rows.length <= SHOWN_ROWS) rows.push(...rowsOf([batch], 0, SHOWN_ROWS + 1 - rows.length));
      for (const writer of await writersFor(schema)) await writer.write(batch);
    };
    const { table, sqliteSql } = await sqlEngine!.stream(operation.sql(job), catalogOf(job, dataset), write, context);
    const writers = await writersFor(table.schema);
    for (const writer of writers) await writer.end();
    const byteSizes = writers.map(({ byteCount }) => byteCount);
    return { directory, rowCount: writers[0]!.rowCount, byteSizes, firstRows: tableOf(table.schema, rows), sqliteSql };
  });
}

async function saveOnCluster(
  operation: Preparation,
  job: Job,
  dataset: Dataset,
  { cluster, request, context }: OperationRun,
): Promise<Saved | undefined> {
  const saved = await cluster?.save(
    {
      query: operation.sql(job),
      catalog: catalogOf(job, dataset),
      input: dataset,
      directory: request.outDirectory,
      folders: operation.outputs,
      shownRows: SHOWN_ROWS + 1,
    },
    context,
  );
  if (saved)
    context.notify({ message: 'The cluster wrote the output; its sizes are before replication.', isInfo: true });
  return saved;
}

export async function prepare(operation: Preparation, job: Job, dataset: Dataset, run: OperationRun): Promise<Outcome> {
  const { context } = run;
  const { directory, rowCount, byteSizes, firstRows, sqliteSql } =
    (await saveOnCluster(operation, job, dataset, run)) ?? (await saveHere(operation, job, dataset, run));
  const { schema, byteSize } = await settledInfo(dataset, context);
  const names = operation.outputs.map(({ name }) => name);
  const written = names.map((label, at) => ({ label, bytes: byteSizes[at]! }));
  const prepared = { sourceSchema: schema, firstRows, sizes: [{ label: job.label, bytes: byteSize }, ...written] };
  context.notify({
    message: `Wrote ${counted(rowCount, 'row')} to ${names.join(' and ')} in '${directory}'.`,
    isInfo: true,
  });
  return {
    table: tableOf(firstRows.schema, rowsOf(firstRows.batches, 0, SHOWN_ROWS)),
    sparkSql: operation.sql(job),
    sqliteSql,
    chart: operation.chart(prepared),
    report: operation.report(prepared, job),
  };
}
