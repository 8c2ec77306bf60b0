// What needs every column of a dataset and no engine.
import { type Batch, rowsOf, type Table, tableOf } from '../columns/table';
import type { Host } from '../host';
import { type Dataset, retryIfRevised, SchemaRevised } from '../read/dataset';
import type { Result } from '../result';
import type { RunContext } from '../run-context';
import { field, type FieldPath, LONG, type Schema, STRING } from '../schema/types';
import { counted } from '../view/numbers';
import { replaceFile } from '../write/atomic';
import { type ByteSink, TableWriter } from '../write/table-writer';
import type { ConvertRequest } from './api';

const topPaths = (schema: Schema): FieldPath[] => schema.map(({ name }) => [name]);

export function firstRows(dataset: Dataset, rowCount: number, context: RunContext): Promise<Table> {
  return retryIfRevised(async () => {
    const { schema } = dataset.info;
    const batches: Batch[] = [];
    await dataset.scan({ paths: topPaths(schema), limit: rowCount }, (batch) => void batches.push(batch), context);
    return tableOf(schema, rowsOf(batches, 0, rowCount));
  });
}

const WRITTEN = [field('file', STRING), field('format', STRING), field('rows', LONG), field('bytes', LONG)];

/** Streams a dataset into a file, and tells what was written. */
export async function convertDataset(
  dataset: Dataset,
  { target, format }: ConvertRequest,
  host: Host,
  context: RunContext,
): Promise<Pick<Result, 'table' | 'text'>> {
  async function fill(sink: ByteSink): Promise<TableWriter> {
    const { schema } = dataset.info;
    const writer = await TableWriter.open(schema, format, sink, context);
    await dataset.scan({ paths: topPaths(schema) }, (batch) => writer.write(batch), context);
    // A column that first appears late revises no batch, but belongs in the output.
    if (JSON.stringify(dataset.info.schema) !== JSON.stringify(schema)) throw new SchemaRevised();
    await writer.end();
    return writer;
  }
  const { rowCount, byteCount } = await retryIfRevised(() => replaceFile(host.files, target, dataset.info.files, fill));
  return {
    table: tableOf(WRITTEN, [[target, format, BigInt(rowCount), BigInt(byteCount)]]),
    text: `Wrote ${counted(rowCount, 'row')} to '${target}' (${counted(byteCount, 'byte')})\n`,
  };
}
