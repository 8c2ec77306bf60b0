import { dirname } from 'node:path';
import * as vscode from 'vscode';
import type { Source } from '../../core/read/dataset';
import { schemaTree } from '../../core/schema/tree';
import { type FieldNode, pathText, topValuesQuery } from '../../core/view/field-tree';
import type { OptionName } from '../../core/view/read-options';
import { registerCommand } from '../commands';
import type { Context } from '../context';
import { askReadOption } from '../prompts/read-options';
import { chooseSource, registerSourceCommand } from '../sources';
import type { FileRow } from './file-nodes';
import { findField } from './find-field';
import { keyOf } from './open-files';
import { SchemaView } from './schema-view';

interface FieldOfSource {
  readonly source: Source;
  readonly field: FieldNode;
}

async function copy(text: string, what: string): Promise<void> {
  await vscode.env.clipboard.writeText(text);
  vscode.window.setStatusBarMessage(`$(check) Copied the ${what}`, 3000);
}

export function registerSchema(context: Context): vscode.Disposable {
  const view = new SchemaView(context);
  const { files } = view;

  /** A command in the view's title or in the palette is about the current file. */
  const sourceFor = async (target: unknown): Promise<Source | undefined> =>
    (target === undefined && files.all[0]?.source) || chooseSource(context, target);

  const actions = {
    reveal: ({ source, field }: FieldOfSource) => view.reveal(source, field),
    copy: ({ field }: FieldOfSource) => copy(pathText(field.path), 'path'),
    query({ source, field }: FieldOfSource): void {
      const [engine, baseDirectory] = [context.engine.among(['sql', 'spark'], [source]), dirname(source.paths[0]!)];
      context.runs.start({ kind: 'query', script: topValuesQuery(field), sources: [source], engine, baseDirectory });
    },
  };

  return vscode.Disposable.from(
    view,
    registerSourceCommand(context, 'showSchema', async (source) => {
      view.show(source);
      await vscode.commands.executeCommand('firesteel.schema.focus');
    }),
    registerCommand('copySchema', async (target?: unknown) => {
      const source = await sourceFor(target);
      if (source) await copy(schemaTree((await view.wholeInfo(source)).schema), 'schema');
    }),
    registerCommand('findField', async (target?: unknown) => {
      const source = await sourceFor(target);
      if (!source) return;
      const { schema } = files.find(source)?.info ?? (await view.wholeInfo(source));
      const found = await findField(source.label, schema);
      if (found) await actions[found.action]({ source, field: found.field });
    }),
    registerCommand('copyPath', actions.copy),
    registerCommand('topValues', (row: FieldOfSource) => actions.query(row)),
    registerCommand('refreshSchema', () => view.update()),
    registerCommand('closeSchema', ({ source }: FileRow) => {
      files.close((file) => keyOf(file.source) === keyOf(source));
      view.update();
    }),
    registerCommand('readWholeFile', (source: Source) => files.readWhole(source)),
    registerCommand('changeReadOption', (source: Source, name: OptionName) => askReadOption(context, source, name)),
  );
}
