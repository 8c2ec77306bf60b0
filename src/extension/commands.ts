import * as vscode from 'vscode';
import { toFailure } from '../core/errors';
import { Cancelled } from '../node/workers/worker-client';

const WORD_JOINER = '\u2060';

/** VS Code makes a link of `[a](command:b)` in messages and prompts, and an icon of `$(a)` in lists. Data stays text. */
export function plainText(text: string): string {
  return text.replace(/([\]$])\(/g, `$1${WORD_JOINER}(`);
}

export function showError(error: unknown): void {
  if (!(error instanceof Cancelled)) void vscode.window.showErrorMessage(plainText(toFailure(error).message));
}

/** Registers `firesteel.NAME`. What its handler throws is shown as one sentence. */
export function registerCommand<Args extends unknown[]>(
  name: string,
  handler: (...args: Args) => unknown,
): vscode.Disposable {
  return vscode.commands.registerCommand(`firesteel.${name}`, async (...args: Args) => {
    try {
      return await handler(...args);
    } catch (error) {
      return showError(error);
    }
  });
}
