import { type Batch, rowsOf, tableOf } from '../columns/table';
import type { FileSystem } from '../host';
import { type Dataset, settledInfo } from '../read/dataset';
import type { Schema } from '../schema/types';
import type { Row } from '../values/value';
import { replaceFolder, withFile } from '../write/atomic';
import { type ByteSink, TableWriter } from '../write/table-writer';
import type { Job, OutputFolder, Preparation } from './operation';
import { catalogOf, type OperationRun, type Outcome } from './operation-run';

const SHOWN_ROWS = 20;

/** Where a preparation of this dataset writes, unless it is told another place. */
export function besideInput(files: FileSystem, { source, info }: Pick<Dataset, 'source' | 'info'>): string {
  const [path = ''] = source.paths;
  // A glob's own folder may be a pattern too.
  return files.dirname(/[*?[{]/.test(files.dirname(path)) ? info.files[0]! : path);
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

/** Streams a preparation's query into its folders, holding one batch at a time. */
export async function prepare(operation: Preparation, job: Job, dataset: Dataset, run: OperationRun): Promise<Outcome> {
  const { sqlEngine, request, host, context } = run;
  const sparkSql = operation.sql(job);
  const directory = request.outDirectory ?? besideInput(host.files, dataset);
  const rows: Row[] = [];
  let writers: TableWriter[] | undefined;

  const { table, sqliteSql } = await withSinks(operation.outputs, directory, run, async (sinks) => {
    const opened = async (schema: Schema): Promise<TableWriter[]> =>
      (writers ??= await Promise.all(
        operation.outputs.map(({ format }, at) => TableWriter.open(schema, format, sinks[at]!, context)),
      ));
    const write = async (batch: Batch, schema: Schema): Promise<void> => {
      if (rows.length <= SHOWN_ROWS) rows.push(...rowsOf([batch], 0, SHOWN_ROWS + 1 - rows.length));
      for (const writer of await opened(schema)) await writer.write(batch);
    };
    const output = await sqlEngine!.stream(sparkSql, catalogOf(job, dataset), write, context);
    for (const writer of await opened(output.table.schema)) await writer.end();
    return output;
  });

  const { schema, byteSize } = await settledInfo(dataset, context);
  const written = operation.outputs.map(({ name }, at) => ({ label: name, bytes: writers![at]!.byteCount }));
  const prepared = {
    sourceSchema: schema,
    firstRows: tableOf(table.schema, rows),
    sizes: [{ label: job.label, bytes: byteSize }, ...written],
  };
  const names = operation.outputs.map(({ name }) => name).join(' and ');
  context.notify({
    message: `Wrote ${writers![0]!.rowCount.toLocaleString('en-US')} rows to ${names} in '${directory}'.`,
  });
  return {
    table: tableOf(table.schema, rows.slice(0, SHOWN_ROWS)),
    sparkSql,
    sqliteSql,
    chart: operation.chart(prepared),
    report: operation.report(prepared, job),
  };
}
