import { dirname } from 'node:path';
import * as vscode from 'vscode';
import { FiresteelError } from '../../core/errors';
import { whatOutputLacks } from '../../core/labs/output/runs';
import type { Source } from '../../core/read/dataset';
import { readTextFile } from '../../core/session/text-file';
import { sizeText } from '../../core/view/numbers';
import { nodeFiles } from '../../node/files';
import { plainText } from '../commands';
import type { Context } from '../context';
import { askArguments } from '../prompts/arguments';
import { pickDataFiles } from '../prompts/files';
import { askOperation } from '../prompts/operation';
import { chooseSource, labelOf, pathOf, sourceOf } from '../sources';

interface Output {
  readonly text: string;
  /** Of the file that it came from. */
  readonly path?: string;
}

const MOST_BYTES = 4_000_000;

function refuseLarge(size: number): void {
  if (size <= MOST_BYTES) return;
  throw new FiresteelError(
    'too-large',
    `This is over ${sizeText(MOST_BYTES)}; choose what your program printed, not its input.`,
  );
}

async function readOutput(path: string): Promise<Output> {
  refuseLarge((await nodeFiles.stat(path))?.size ?? 0);
  return { text: await readTextFile(nodeFiles, path), path };
}

async function chosenFile(): Promise<Output | undefined> {
  const [uri] = (await vscode.window.showOpenDialog({ title: "Choose your program's output" })) ?? [];
  return uri && readOutput(pathOf(uri));
}

async function askOutput(): Promise<Output | undefined> {
  const document = vscode.window.activeTextEditor?.document;
  const inEditor = document && {
    label: '$(edit) The text in the editor',
    description: plainText(labelOf(document.fileName)),
    read: () =>
      Promise.resolve({ text: document.getText(), path: document.isUntitled ? undefined : document.fileName }),
  };
  const items: (vscode.QuickPickItem & { read(): Promise<Output | undefined> })[] = [
    {
      label: '$(clippy) Paste from the clipboard',
      read: async () => ({ text: await vscode.env.clipboard.readText() }),
    },
    { label: '$(file) Choose a file…', description: 'such as output.txt', read: chosenFile },
    ...(inEditor ? [inEditor] : []),
  ];
  const picked = await vscode.window.showQuickPick(items, { placeHolder: "Where is your program's output?" });
  const output = await picked?.read();
  if (output?.text.trim() === '') throw new FiresteelError('usage', 'That is empty; give what your program printed.');
  refuseLarge(output?.text.length ?? 0);
  return output;
}

/** A file that was right-clicked is the output if it names an operation, and else the data. */
async function clickedOutput({ paths }: Source): Promise<Output | undefined> {
  const output = paths.length === 1 ? await readOutput(paths[0]!).catch(() => undefined) : undefined;
  return output && !whatOutputLacks(output.text).operation ? output : undefined;
}

async function askData(context: Context): Promise<Source | undefined> {
  const uris = await pickDataFiles('Which data did your program read?');
  return uris && sourceOf(context, uris.map(pathOf));
}

export async function compareWithMyOutput(context: Context, target: unknown, selected: unknown): Promise<void> {
  const clicked = target === undefined ? undefined : await chooseSource(context, target, selected);
  if (target !== undefined && !clicked) return;
  const ownOutput = clicked && (await clickedOutput(clicked));
  const output = ownOutput ?? (await askOutput());
  if (!output) return;

  const lacks = whatOutputLacks(output.text);
  let source = ownOutput ? undefined : clicked;
  if (!source && (lacks.file || lacks.operation) && !(source = await askData(context))) return;
  const operation =
    source && lacks.operation
      ? await askOperation(context, source, 'Which operation does your program do?')
      : undefined;
  const args = source && operation && (await askArguments(context, operation, source));
  if (lacks.operation && !args) return;

  const folders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
  context.runs.start({
    kind: 'compare-output',
    output: output.text,
    source,
    directories: output.path === undefined ? folders : [dirname(output.path), ...folders],
    operation: operation?.name,
    args,
    columns: source && context.choices.columnsOf(source.paths),
  });
}
