import * as vscode from 'vscode';
import { OPERATIONS } from '../../core/operations/catalog';
import { type Operation, OPERATION_GROUPS } from '../../core/operations/operation';
import type { Source } from '../../core/read/dataset';
import { plainText } from '../commands';
import type { Context } from '../context';

interface Item extends vscode.QuickPickItem {
  readonly operation?: Operation;
}

function section(label: string, operations: readonly Operation[]): Item[] {
  const items = operations.map((operation) => ({
    label: operation.title,
    description: operation.description,
    operation,
  }));
  return items.length > 0 ? [{ label, kind: vscode.QuickPickItemKind.Separator }, ...items] : [];
}

/** The group that fits best comes first. A file that cannot be read fits none; running one then tells why. */
export async function operationsThatFit({ inspector, choices }: Context, source: Source): Promise<Operation[]> {
  const names = await inspector.fittingOperations(source, choices.columnsOf(source.paths)).catch((): string[] => []);
  const fitting = OPERATIONS.filter(({ name }) => names.includes(name));
  // Count All fits any file, so it says nothing of what kind this one is.
  const weight = ({ group }: Operation): number =>
    fitting.filter((operation) => operation.group === group && operation.roles.length > 0).length;
  return fitting.toSorted((a, b) => weight(b) - weight(a));
}

/** Lists first the operations whose columns the source has. */
export async function askOperation(
  context: Context,
  source: Source,
  placeHolder: string,
): Promise<Operation | undefined> {
  const items = operationsThatFit(context, source).then((fitting) => [
    ...section('fits this file', fitting),
    ...OPERATION_GROUPS.flatMap((name) => {
      const others = OPERATIONS.filter((operation) => operation.group === name && !fitting.includes(operation));
      return section(name, others);
    }),
  ]);
  const options = { title: plainText(source.label), placeHolder, matchOnDescription: true };
  return (await vscode.window.showQuickPick(items, options))?.operation;
}
