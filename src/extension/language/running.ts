import * as vscode from 'vscode';
import { isOnCluster } from '../../core/engines/cluster';
import { FiresteelError, type Span } from '../../core/errors';
import { dataLines, requireSource } from '../../core/language/data-header';
import { registerCommand } from '../commands';
import { offerToSave } from '../sources';
import { LANGUAGE_ID } from './language-id';
import type { Queries } from './queries';
import { rangeOf, spanOfRange } from './ranges';

/** The editor of the query that a command is about: the one with this URI, or the active one. */
export function queryEditor(uri?: unknown): vscode.TextEditor {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const editor = [activeTextEditor, ...visibleTextEditors].find(
    (it) =>
      it?.document.languageId === LANGUAGE_ID &&
      (!(uri instanceof vscode.Uri) || String(it.document.uri) === String(uri)),
  );
  if (editor) return editor;
  throw new FiresteelError('usage', 'No query is open; right-click a data file and choose Firesteel, then Query.');
}

async function run(queries: Queries, document: vscode.TextDocument, selection: Span, explains: boolean): Promise<void> {
  const { text, tables, directory, engine } = queries.documentOf(document);
  const sources = tables.map(requireSource);
  const script = await queries.worker.call('scriptToRun', { text, selection, explains });
  for (const source of sources) if (!(await offerToSave(source))) return;
  queries.context.runs.start({
    kind: 'query',
    script,
    sources,
    engine: sources.some(isOnCluster) ? 'spark' : engine,
    baseDirectory: directory,
  });
}

async function lensesOf({ worker }: Queries, document: vscode.TextDocument): Promise<vscode.CodeLens[]> {
  const text = document.getText();
  const statements = await worker.call('outline', text);
  const lens = (start: number, title: string, name: string, tooltip: string): vscode.CodeLens =>
    new vscode.CodeLens(rangeOf(document, { start, end: start }), {
      title,
      tooltip,
      command: `firesteel.${name}`,
      arguments: [document.uri, start],
    });
  const key = process.platform === 'darwin' ? 'Cmd' : 'Ctrl';
  return [
    lens(
      dataLines(text)[0]?.span.start ?? 0,
      '$(add) Add Data File',
      'addData',
      'Name a file as a table of this query',
    ),
    ...statements.flatMap(({ span: { start }, isQuery }) => [
      lens(start, '$(play) Run', 'runStatement', `Run this statement (${key}+Enter)`),
      ...(isQuery ? [lens(start, 'Explain', 'explainStatement', 'Show how this statement would run')] : []),
    ]),
  ];
}

/** The commands that run statements, and the lenses that call them. */
export function registerRunning(queries: Queries): vscode.Disposable {
  const runChosen = (explains: boolean) => (uri?: unknown, offset?: unknown) => {
    const { document, selection } = queryEditor(uri);
    const chosen = typeof offset === 'number' ? { start: offset, end: offset } : spanOfRange(document, selection);
    void vscode.commands.executeCommand('hideSuggestWidget');
    return run(queries, document, chosen, explains);
  };
  return vscode.Disposable.from(
    registerCommand('runStatement', runChosen(false)),
    registerCommand('explainStatement', runChosen(true)),
    registerCommand('runScript', (uri?: unknown) => {
      const { document } = queryEditor(uri);
      return run(queries, document, { start: 0, end: document.getText().length }, false);
    }),
    vscode.languages.registerCodeLensProvider(LANGUAGE_ID, {
      provideCodeLenses: (document) => lensesOf(queries, document),
    }),
  );
}
