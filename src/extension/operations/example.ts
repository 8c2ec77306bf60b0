import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import * as vscode from 'vscode';
import type { Source } from '../../core/read/dataset';
import type { Context } from '../context';
import { sourceOf } from '../sources';

/** Opens one of the bundled examples. They are copied first, so that they can be edited and written beside. */
export async function openExample(context: Context, name: string): Promise<Source> {
  await cp(context.extension.asAbsolutePath('examples'), context.examplesFolder, { recursive: true, force: false });
  const path = join(context.examplesFolder, name);
  await vscode.commands.executeCommand('vscode.open', vscode.Uri.file(path), { preview: false });
  return sourceOf(context, [path]);
}
