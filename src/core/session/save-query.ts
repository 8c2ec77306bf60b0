import type { Batch } from '../columns/table';
import type { Catalog, SqlEngine } from '../engines/sql-engine';
import { FiresteelError } from '../errors';
import { retryIfRevised } from '../read/dataset';
import type { RunContext } from '../run-context';
import type { Schema } from '../schema/types';
import { parseScript } from '../sql/syntax/parse-statement';
import { type ByteSink, TableWriter } from '../write/table-writer';
import { encodeTable, lastOnly } from '../write/write-table';
import type { OutputFormat } from './api';

export interface QueryRun {
  readonly script: string;
  readonly engine: SqlEngine;
  readonly catalog: Catalog;
}

export interface Destination {
  readonly format: OutputFormat;
  /** Opens the output, and keeps it only if `fill` succeeds. It may be called again. */
  readonly replace: (fill: (sink: ByteSink) => Promise<unknown>) => Promise<unknown>;
}

/** A script that does not parse is left to its engine, which may be Spark. */
function isOneQuery(script: string): boolean {
  try {
    const statements = parseScript(script);
    return statements.length === 1 && statements[0]!.kind === 'query';
  } catch {
    return false;
  }
}

async function streamInto(sink: ByteSink, format: OutputFormat, run: QueryRun, context: RunContext): Promise<void> {
  let writer: TableWriter | undefined;
  const opened = async (schema: Schema): Promise<TableWriter> =>
    (writer ??= await TableWriter.open(schema, format, sink, context));
  const write = async (batch: Batch, schema: Schema): Promise<void> => (await opened(schema)).write(batch);
  const { table } = await run.engine.stream(run.script, run.catalog, write, context);
  await (await opened(table.schema)).end();
}

/** Writes a script's last result. That of a lone query is never held, so it may be larger than memory. */
export async function saveQuery(run: QueryRun, { format, replace }: Destination, context: RunContext): Promise<void> {
  if (isOneQuery(run.script)) {
    await retryIfRevised(() => replace((sink) => streamInto(sink, format, run, context)));
    return;
  }
  const [last] = lastOnly(await run.engine.run(run.script, run.catalog, context), context);
  if (!last) throw new FiresteelError('usage', 'No statement gave a result to write.');
  await replace((sink) => encodeTable(last.table, format, sink, context));
}
