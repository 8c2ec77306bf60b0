import * as vscode from 'vscode';
import type { Context } from '../context';
import { registerCompletion } from './completion';
import { registerDiagnostics } from './diagnostics';
import { registerLookups } from './lookups';
import { registerMoving } from './moving';
import { registerOpening } from './open-query';
import { Queries } from './queries';
import { registerRunning } from './running';

const PARTS = [
  registerOpening,
  registerRunning,
  registerCompletion,
  registerDiagnostics,
  registerLookups,
  registerMoving,
];

/** The query editor. Its worker starts with the first query document. */
export function registerLanguage(context: Context): vscode.Disposable {
  const queries = new Queries(context);
  return vscode.Disposable.from(...PARTS.map((register) => register(queries)), queries);
}
