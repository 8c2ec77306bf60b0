import * as vscode from 'vscode';
import { type Failure, FiresteelError, toFailure } from '../../core/errors';
import { OPERATIONS } from '../../core/operations/catalog';
import type { Source } from '../../core/read/dataset';
import { Cancelled } from '../../node/workers/worker-client';
import { plainText } from '../commands';
import type { Context } from '../context';

/** Asks which column fills the role that `failure` misses, and remembers it. False where the user backs out. */
export async function askForColumn(context: Context, source: Source, failure: Failure): Promise<boolean> {
  const role = OPERATIONS.flatMap(({ roles }) => roles).find(({ name }) => name === failure.subject);
  if (!role || !failure.suggestions?.length) throw new FiresteelError(failure.kind, failure.message);
  const picked = await vscode.window.showQuickPick(
    failure.suggestions.map((name) => ({ label: plainText(name), name })),
    {
      title: plainText(source.label),
      placeHolder: `Which column holds ${role.description}? Firesteel will remember.`,
      ignoreFocusOut: true,
    },
  );
  if (!picked) return false;
  context.choices.setColumns(source.paths, { ...context.choices.columnsOf(source.paths), [role.name]: picked.name });
  return true;
}

/** Tries `attempt` again after each column that it misses and the user names. */
export async function askingForColumns<T>(context: Context, source: Source, attempt: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      const failure = toFailure(error);
      if (failure.kind !== 'missing-column') throw error;
      if (!(await askForColumn(context, source, failure))) throw new Cancelled();
    }
  }
}
