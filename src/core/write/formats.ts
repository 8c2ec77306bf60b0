import type { OutputFormat } from '../session/api';

export interface FormatDefinition {
  readonly title: string;
  /** The usual one first. */
  readonly extensions: readonly string[];
}

export const FORMATS: Readonly<Record<OutputFormat, FormatDefinition>> = {
  csv: { title: 'CSV', extensions: ['csv'] },
  'excel-csv': { title: 'CSV for spreadsheets', extensions: ['csv'] },
  tsv: { title: 'TSV', extensions: ['tsv'] },
  json: { title: 'JSON', extensions: ['json'] },
  jsonl: { title: 'JSON Lines', extensions: ['jsonl', 'ndjson'] },
  markdown: { title: 'Markdown', extensions: ['md', 'markdown'] },
  parquet: { title: 'Parquet', extensions: ['parquet'] },
};

/** The format that a file's name stands for. */
export function formatOfPath(path: string): OutputFormat | undefined {
  const extension = /\.(\w+)$/.exec(path)?.[1]!.toLowerCase() ?? '';
  return (Object.keys(FORMATS) as OutputFormat[]).find((format) => FORMATS[format].extensions.includes(extension));
}
