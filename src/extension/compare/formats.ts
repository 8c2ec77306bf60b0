import { dirname, resolve } from 'node:path';
import * as vscode from 'vscode';
import { FiresteelError } from '../../core/errors';
import { headerSources } from '../../core/language/data-header';
import { ALL_ENGINES } from '../../core/operations/operation';
import type { Source } from '../../core/read/dataset';
import type { QueryRequest } from '../../core/session/api';
import { plainText } from '../commands';
import type { Context } from '../context';
import { operationsThatFit } from '../prompts/operation';
import { recordOf } from '../runs/jobs';
import { chooseSource } from '../sources';

type Query = Pick<QueryRequest, 'script' | 'sources' | 'baseDirectory'>;

/** The query in the active editor, if the command is about that. */
function editedQuery(target: unknown): Query | undefined {
  const { document, selection } = vscode.window.activeTextEditor ?? {};
  if (document?.languageId !== 'firesteel-sql') return undefined;
  if (target !== undefined && !(target instanceof vscode.Uri && target.path === document.uri.path)) return undefined;
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? '';
  const baseDirectory = document.isUntitled ? folder : dirname(document.uri.fsPath);
  const sources = headerSources(document.getText(), (path) => resolve(baseDirectory, path));
  return { script: document.getText(selection?.isEmpty ? undefined : selection), sources, baseDirectory };
}

function compareQuery({ runs, engine }: Context, { script, sources, baseDirectory }: Query): void {
  const [source, second] = sources;
  if (!source || second) throw new FiresteelError('usage', 'Compare Formats takes a query on exactly one data file.');
  runs.start({
    kind: 'compare-formats',
    source,
    query: script,
    baseDirectory,
    engine: engine.among(['sql', 'spark'], sources),
  });
}

async function compareSource(context: Context, source: Source): Promise<void> {
  const { runs, engine, choices } = context;
  if ((await operationsThatFit(context, source)).some(({ name }) => name === 'preprocess')) {
    runs.start({
      kind: 'compare-formats',
      source,
      engine: engine.among(ALL_ENGINES, [source]),
      columns: choices.columnsOf(source.paths),
    });
    return;
  }
  const script = await vscode.window.showInputBox({
    title: plainText(`Compare Formats: ${source.label}`),
    prompt: 'The query to time on each format. The file is the table t.',
    value: 'SELECT count(*) FROM t',
    ignoreFocusOut: true,
  });
  if (script) compareQuery(context, { script, sources: [source], baseDirectory: dirname(source.paths[0]!) });
}

/** Times the tweet analyses on raw tweets, and else a query: the editor's, one from the history, or one asked for. */
export async function compareFormats(context: Context, target: unknown, selected: unknown): Promise<void> {
  const job = 'runId' in Object(target) ? recordOf(context, target).job : undefined;
  const query = job?.kind === 'query' ? job : editedQuery(target);
  if (query) return compareQuery(context, query);
  const source = await chooseSource(context, target, selected);
  if (source) await compareSource(context, source);
}
