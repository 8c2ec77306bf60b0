import * as vscode from 'vscode';
import { dataComment, dataLines, withoutDataLines } from '../../core/language/data-header';
import { firstStatement } from '../../core/language/first-statement';
import type { Source } from '../../core/read/dataset';
import { registerCommand } from '../commands';
import { pickDataFiles } from '../prompts/files';
import { chooseSource, pathOf, sourceOf } from '../sources';
import { directoryOf, portablePath } from './data-paths';
import { LANGUAGE_ID } from './language-id';
import type { Queries } from './queries';
import { queryEditor } from './running';

/** The argument of `firesteel.editAsQuery`. Without `sql`, the query shows the first rows. */
export interface QueryDraft {
  readonly sources: readonly Source[];
  readonly sql?: string;
}

function commentFor({ paths, options }: Source, directory: string): string {
  return dataComment({ paths: paths.map((path) => portablePath(path, directory)), options });
}

/** Opens an untitled query that is bound to `sources`. */
export async function openQuery({ sources, sql }: QueryDraft): Promise<void> {
  const header = sources.map((source) => `${commentFor(source, directoryOf())}\n`).join('');
  const statement = sql === undefined ? firstStatement(sources) : withoutDataLines(sql).trim();
  const content = `${header}${header && '\n'}${statement}\n`;
  const document = await vscode.workspace.openTextDocument({ language: LANGUAGE_ID, content });
  const caret = document.positionAt(content.replace(/;?\n$/, '').length);
  // A result keeps its place in view, beside the query.
  const { activeTabGroup, all } = vscode.window.tabGroups;
  const group = [activeTabGroup, ...all].find(({ activeTab }) => !(activeTab?.input instanceof vscode.TabInputWebview));
  await vscode.window.showTextDocument(document, {
    viewColumn: group?.viewColumn ?? vscode.ViewColumn.Beside,
    selection: new vscode.Range(caret, caret),
  });
}

async function addData({ context }: Queries, { document }: vscode.TextEditor): Promise<void> {
  const uris = await pickDataFiles();
  if (!uris) return;
  const comment = commentFor(sourceOf(context, uris.map(pathOf).sort()), directoryOf(document.uri));
  const last = dataLines(document.getText()).at(-1);
  const edit = new vscode.WorkspaceEdit();
  if (last) edit.insert(document.uri, document.positionAt(last.span.end), `\n${comment}`);
  else edit.insert(document.uri, new vscode.Position(0, 0), `${comment}\n\n`);
  await vscode.workspace.applyEdit(edit);
}

export function registerOpening(queries: Queries): vscode.Disposable {
  return vscode.Disposable.from(
    registerCommand('query', async (uri?: unknown, selected?: unknown) => {
      const source = await chooseSource(queries.context, uri, selected);
      if (source) await openQuery({ sources: [source] });
    }),
    registerCommand('editAsQuery', openQuery),
    registerCommand('addData', (uri?: unknown) => addData(queries, queryEditor(uri))),
  );
}
