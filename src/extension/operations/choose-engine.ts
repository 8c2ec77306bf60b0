import * as vscode from 'vscode';
import { ALL_ENGINES } from '../../core/operations/operation';
import type { Context } from '../context';
import { ENGINE_DESCRIPTIONS } from '../engine-descriptions';

export async function chooseEngine({ engine }: Context): Promise<void> {
  const items = ALL_ENGINES.map((name) => ({
    label: name,
    description: name === engine.current ? 'in use' : '',
    detail: ENGINE_DESCRIPTIONS[name],
  }));
  const picked = await vscode.window.showQuickPick(items, { placeHolder: 'Choose the engine for the next runs' });
  if (picked) await engine.set(picked.label);
}
