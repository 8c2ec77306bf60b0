import * as vscode from 'vscode';
import { findOperation, OPERATIONS } from '../../core/operations/catalog';
import type { Source } from '../../core/read/dataset';
import { registerCommand } from '../commands';
import type { Context } from '../context';
import { askOperation } from '../prompts/operation';
import { askReadOption } from '../prompts/read-options';
import { registerSourceCommand } from '../sources';
import { chooseEngine } from './choose-engine';
import { convert } from './convert';
import { openExample } from './example';
import { runOperation } from './run-operation';

const [LOG_EXAMPLE, TWEET_EXAMPLE] = ['web-log.tsv', 'tweets-raw.json'];

/** The commands of a data file's menu, and those of the walkthrough. */
export function registerOperations(context: Context): vscode.Disposable {
  const { runs, choices } = context;
  const onSource = (name: string, act: (source: Source) => unknown): vscode.Disposable =>
    registerSourceCommand(context, name, act);

  async function showExample(name: string): Promise<void> {
    await vscode.commands.executeCommand('firesteel.showSchema', { source: await openExample(context, name) });
  }

  return vscode.Disposable.from(
    ...OPERATIONS.map((operation) =>
      onSource(`run.${operation.name}`, (source) => runOperation(context, operation, source)),
    ),
    onSource('runOperation', async (source) => {
      context.work.warmUp();
      const operation = await askOperation(context, source, 'Choose an operation');
      if (operation) await runOperation(context, operation, source);
    }),
    onSource(
      'runAll',
      (source) => void runs.start({ kind: 'run-all', source, columns: choices.columnsOf(source.paths) }),
    ),
    onSource('preview', (source) => void runs.start({ kind: 'preview', source, isWhole: false })),
    onSource('convert', (source) => convert(context, source)),
    onSource('readOptions', (source) => askReadOption(context, source)),
    registerCommand('chooseEngine', () => chooseEngine(context)),
    registerCommand('getStarted', () =>
      vscode.commands.executeCommand('workbench.action.openWalkthrough', `${context.extension.extension.id}#start`),
    ),
    registerCommand('openExample', () => showExample(LOG_EXAMPLE)),
    registerCommand('openNestedExample', () => showExample(TWEET_EXAMPLE)),
    registerCommand('runExample', async () =>
      runOperation(context, findOperation('count-by-code'), await openExample(context, LOG_EXAMPLE)),
    ),
    registerCommand('queryExample', async () =>
      vscode.commands.executeCommand('firesteel.query', { source: await openExample(context, LOG_EXAMPLE) }),
    ),
  );
}
