import type * as vscode from 'vscode';
import { registerCompare } from './compare';
import { Context } from './context';
import { registerLanguage } from './language';
import { registerLaunch } from './launch';
import { registerOperations } from './operations';
import { registerPanel } from './panel';
import { registerRuns } from './runs';
import { registerSchema } from './schema';
import { registerSpark } from './spark';

export { releaseSpark as deactivate } from './spark';

const FEATURES: readonly ((context: Context) => vscode.Disposable)[] = [
  registerOperations,
  registerPanel,
  registerSchema,
  registerRuns,
  registerLaunch,
  registerLanguage,
  registerCompare,
  registerSpark,
];

/** Gives its context, through which tests and the benchmark watch runs. It is no public API. */
export function activate(extension: vscode.ExtensionContext): Context {
  const context = new Context(extension);
  extension.subscriptions.push(...FEATURES.map((register) => register(context)), context);
  return context;
}
