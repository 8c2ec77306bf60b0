import type { Table } from '../columns/table';
import type { Host } from '../host';
import { RunContext } from '../run-context';
import type { OutputFormat } from '../session/api';
import { decodeUtf8 } from '../values/utf8';
import { replaceFile } from './atomic';
import { type ByteSink, TableWriter } from './table-writer';

export interface WriteRequest {
  readonly table: Table;
  readonly target: string;
  readonly format: OutputFormat;
  /** The files that the table came from, none of which may be replaced. */
  readonly inputs?: readonly string[];
}

export interface Written {
  readonly rowCount: number;
  readonly byteCount: number;
}

export async function encodeTable(
  table: Table,
  format: OutputFormat,
  sink: ByteSink,
  context: RunContext,
): Promise<Written> {
  const writer = await TableWriter.open(table.schema, format, sink, context);
  for (const [at, batch] of table.batches.entries()) {
    context.onProgress({ phase: 'write', fraction: at / table.batches.length });
    await writer.write(batch);
  }
  await writer.end();
  return { rowCount: writer.rowCount, byteCount: writer.byteCount };
}

/** Writes a whole table to a file. Should that fail, an earlier file there stays as it was. */
export function writeTable(
  { table, target, format, inputs = [] }: WriteRequest,
  host: Host,
  context: RunContext,
): Promise<Written> {
  return replaceFile(host.files, target, inputs, (sink) => encodeTable(table, format, sink, context));
}

/** A small table as one text, for the clipboard or a report. */
export async function tableText(table: Table, format: Exclude<OutputFormat, 'parquet'>): Promise<string> {
  let text = '';
  await encodeTable(table, format, (bytes) => Promise.resolve(void (text += decodeUtf8(bytes))), new RunContext());
  return text;
}

/** For an output that holds one table: the last of a script's results, with a notice of the others. */
export function lastOnly<T>(results: readonly T[], context: RunContext): T[] {
  const message = `The script gave ${results.length} results; only the last was written.`;
  if (results.length > 1) context.notify({ message });
  return results.slice(-1);
}
