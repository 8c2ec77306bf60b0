import { dirname, join } from 'node:path';
import * as vscode from 'vscode';
import { isOnCluster } from '../../core/engines/cluster';
import type { Source } from '../../core/read/dataset';
import type { OutputFormat } from '../../core/session/api';
import { stemOf } from '../../core/session/table-names';
import { FORMATS } from '../../core/write/formats';
import { plainText } from '../commands';
import type { Context } from '../context';
import { pathOf } from '../sources';

const FORMAT_NOTES: Readonly<Record<OutputFormat, string>> = {
  parquet: 'small and quick to query; keeps every type',
  'excel-csv': 'no text becomes a formula',
  csv: 'values as they are',
  tsv: '',
  jsonl: 'one object a line, as Spark writes JSON',
  json: 'one array',
  markdown: 'a table',
};

/** Asks for a format, and for the file to write in it. `stem` is the suggested path, without an extension. */
export async function askTarget(
  title: string,
  stem: string | undefined,
  taken: readonly string[] = [],
): Promise<{ target: string; format: OutputFormat } | undefined> {
  const items = (Object.keys(FORMAT_NOTES) as OutputFormat[]).map((format) => ({
    label: FORMATS[format].title,
    description: FORMAT_NOTES[format],
    format,
  }));
  const picked = await vscode.window.showQuickPick(items, { title: plainText(title), placeHolder: 'Choose a format' });
  if (!picked) return undefined;
  const { extensions } = FORMATS[picked.format];
  const suggested =
    stem && [`${stem}.${extensions[0]}`, `${stem}-converted.${extensions[0]}`].find((path) => !taken.includes(path));
  const uri = await vscode.window.showSaveDialog({
    title: plainText(title),
    defaultUri: suggested ? vscode.Uri.file(suggested) : undefined,
    filters: { [picked.label]: [...extensions] },
  });
  return uri && { target: pathOf(uri), format: picked.format };
}

export async function convert({ runs }: Context, source: Source): Promise<void> {
  const stem = isOnCluster(source) ? undefined : join(dirname(source.paths[0]!), stemOf(source));
  const output = await askTarget(`Convert ${source.label}`, stem, source.paths);
  if (output) runs.start({ kind: 'convert', source, ...output });
}
