import type { Batch } from '../columns/table';
import type { RunContext } from '../run-context';
import type { Schema } from '../schema/types';
import type { OutputFormat } from '../session/api';
import { delimitedEncoder } from './delimited';
import type { Encoder } from './encoder';
import { jsonArrayEncoder, jsonLinesEncoder } from './json';
import { markdownEncoder } from './markdown';

/** Each throws where its format cannot hold the schema. */
const ENCODERS: Readonly<Record<OutputFormat, (schema: Schema) => Encoder | Promise<Encoder>>> = {
  csv: (schema) => delimitedEncoder(schema, 'csv'),
  'excel-csv': (schema) => delimitedEncoder(schema, 'excel-csv'),
  tsv: (schema) => delimitedEncoder(schema, 'tsv'),
  json: jsonArrayEncoder,
  jsonl: jsonLinesEncoder,
  markdown: markdownEncoder,
  parquet: async (schema) => (await import('./parquet')).parquetEncoder(schema),
};

/** Must be done with the bytes when its promise settles. */
export type ByteSink = (bytes: Uint8Array) => Promise<void>;

/** Streams one table to a sink, and books the `write` phase. */
export class TableWriter {
  rowCount = 0;
  byteCount = 0;

  private constructor(
    private readonly encoder: Encoder,
    private readonly sink: ByteSink,
    private readonly context: RunContext,
  ) {}

  static async open(schema: Schema, format: OutputFormat, sink: ByteSink, context: RunContext): Promise<TableWriter> {
    return new TableWriter(await ENCODERS[format](schema), sink, context);
  }

  write(batch: Batch): Promise<void> {
    this.rowCount += batch.rowCount;
    return this.pour(() => this.encoder.batch(batch));
  }

  async end(): Promise<void> {
    await this.pour(() => this.encoder.end());
    for (const notice of this.encoder.notices?.() ?? []) this.context.notify(notice);
  }

  private pour(chunks: () => Iterable<Uint8Array>): Promise<void> {
    return this.context.during('write', async () => {
      for (const chunk of chunks()) {
        this.byteCount += chunk.length;
        await this.sink(chunk);
      }
    });
  }
}
