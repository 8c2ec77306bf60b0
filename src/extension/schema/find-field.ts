import * as vscode from 'vscode';
import type { Schema } from '../../core/schema/types';
import { type FieldNode, fieldNodes, pathText, withDescendants } from '../../core/view/field-tree';
import { plainText } from '../commands';
import { fieldFacts, iconOf } from './field-nodes';

export type FieldAction = 'reveal' | 'copy' | 'query';

const BUTTONS = [
  { action: 'copy', tooltip: 'Copy Path', iconPath: new vscode.ThemeIcon('copy') },
  { action: 'query', tooltip: 'Show Top Values', iconPath: new vscode.ThemeIcon('graph') },
] as const;

/** Lets the user find any field by typing part of its path. */
export function findField(
  title: string,
  schema: Schema,
): Promise<{ field: FieldNode; action: FieldAction } | undefined> {
  const pick = vscode.window.createQuickPick<vscode.QuickPickItem & { field: FieldNode }>();
  pick.title = plainText(title);
  pick.placeholder = "Type part of a field's path";
  pick.items = withDescendants(fieldNodes(schema)).map((field) => ({
    label: `$(${iconOf(field.type)}) ${plainText(pathText(field.path))}`,
    description: fieldFacts(field),
    buttons: BUTTONS,
    field,
  }));
  return new Promise((resolve) => {
    const finish = (field: FieldNode | undefined, action: FieldAction): void => {
      resolve(field && { field, action });
      pick.dispose();
    };
    pick.onDidAccept(() => finish(pick.selectedItems[0]?.field, 'reveal'));
    pick.onDidTriggerItemButton(({ item, button }) => finish(item.field, BUTTONS.find((it) => it === button)!.action));
    pick.onDidHide(() => finish(undefined, 'reveal'));
    pick.show();
  });
}
