import * as vscode from 'vscode';
import type { ReadOptions, Source } from '../../core/read/dataset';
import type { ColumnChoices } from '../../core/session/api';
import { OPTION_CHOICES, type OptionName, optionsOfFormat, optionText } from '../../core/view/read-options';
import { plainText } from '../commands';
import type { Context } from '../context';

type Value = ReadOptions[OptionName];

async function askName(
  source: Source,
  inForce: ReadOptions,
  columns?: ColumnChoices,
): Promise<OptionName | 'reset' | undefined> {
  const given = source.options ?? {};
  const items = optionsOfFormat(inForce.inputFormat ?? 'csv').map((name) => ({
    label: OPTION_CHOICES[name].title,
    description: `${plainText(optionText(name, given[name] ?? inForce[name]))} · ${given[name] === undefined ? 'detected' : 'set by you'}`,
    name,
  }));
  const hasChoices = Object.keys({ ...given, ...columns }).length > 0;
  const chosen = Object.entries(columns ?? {}).map(([role, column]) => `${role} = ${plainText(column)}`);
  const reset = { label: '$(discard) Forget My Choices', description: chosen.join(', '), name: 'reset' as const };
  const picked = await vscode.window.showQuickPick(hasChoices ? [...items, reset] : items, {
    title: plainText(`Read Options: ${source.label}`),
    placeHolder: 'Choose what to change. Firesteel will remember it for this file.',
  });
  return picked?.name;
}

async function askValue(source: Source, name: OptionName, current: Value): Promise<{ value: Value } | undefined> {
  const { title: optionTitle, values, other } = OPTION_CHOICES[name];
  const title = plainText(`${optionTitle}: ${source.label}`);
  const items: (vscode.QuickPickItem & { value?: Value; isOther?: boolean })[] = [
    ...values.map((value) => ({
      label: optionText(name, value),
      description: value === current ? 'in force' : '',
      value,
    })),
    ...(other ? [{ label: 'Other…', isOther: true }] : []),
    { label: '$(wand) Detect' },
  ];
  const picked = await vscode.window.showQuickPick(items, { title });
  if (!picked?.isOther || !other) return picked && { value: picked.value };
  const text = await vscode.window.showInputBox({
    title,
    prompt: other.prompt,
    validateInput: (text) => (other.pattern.test(text) ? undefined : other.prompt),
  });
  return text === undefined ? undefined : { value: name === 'skipLines' ? Number(text) : text };
}

/** Has the user change one read option, or the one named, and remembers it. Gives the source as it is now read. */
export async function askReadOption(context: Context, source: Source, named?: OptionName): Promise<Source | undefined> {
  // A wrong option may be the very reason why the file cannot be read.
  const inForce: ReadOptions =
    (await context.inspector.describe(source).catch(() => undefined))?.options ?? source.options ?? {};
  const name = named ?? (await askName(source, inForce, context.choices.columnsOf(source.paths)));
  if (!name) return undefined;
  let options: ReadOptions | undefined;
  if (name === 'reset') {
    context.choices.setColumns(source.paths, undefined);
  } else {
    const answer = await askValue(source, name, inForce[name]);
    if (!answer) return undefined;
    const given = Object.entries({ ...source.options, [name]: answer.value }).filter(
      ([, value]) => value !== undefined,
    );
    options = given.length > 0 ? Object.fromEntries(given) : undefined;
  }
  context.choices.setOptions(source.paths, options);
  return { ...source, options };
}
