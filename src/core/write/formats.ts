import type { Schema } from '../schema/types';
import type { OutputFormat } from '../session/api';
import { delimitedEncoder } from './delimited';
import type { Encoder } from './encoder';
import { jsonArrayEncoder, jsonLinesEncoder } from './json';
import { markdownEncoder } from './markdown';

export interface FormatDefinition {
  readonly title: string;
  /** The usual one first. */
  readonly extensions: readonly string[];
  /** Throws where the format cannot hold the schema. */
  readonly encoder: (schema: Schema) => Encoder | Promise<Encoder>;
}

export const FORMATS: Readonly<Record<OutputFormat, FormatDefinition>> = {
  csv: { title: 'CSV', extensions: ['csv'], encoder: (schema) => delimitedEncoder(schema, 'csv') },
  'excel-csv': {
    title: 'CSV for spreadsheets',
    extensions: ['csv'],
    encoder: (schema) => delimitedEncoder(schema, 'excel-csv'),
  },
  tsv: { title: 'TSV', extensions: ['tsv'], encoder: (schema) => delimitedEncoder(schema, 'tsv') },
  json: { title: 'JSON', extensions: ['json'], encoder: jsonArrayEncoder },
  jsonl: { title: 'JSON Lines', extensions: ['jsonl', 'ndjson'], encoder: jsonLinesEncoder },
  markdown: { title: 'Markdown', extensions: ['md', 'markdown'], encoder: markdownEncoder },
  parquet: {
    title: 'Parquet',
    extensions: ['parquet'],
    encoder: async (schema) => (await import('./parquet')).parquetEncoder(schema),
  },
};

/** The format that a file's name stands for. */
export function formatOfPath(path: string): OutputFormat | undefined {
  const extension = /\.(\w+)$/.exec(path)?.[1]!.toLowerCase() ?? '';
  return (Object.keys(FORMATS) as OutputFormat[]).find((format) => FORMATS[format].extensions.includes(extension));
}
