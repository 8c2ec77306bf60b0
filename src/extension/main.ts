import type * as vscode from 'vscode';
import { Context } from './context';

const FEATURES: readonly ((context: Context) => vscode.Disposable)[] = [];

/** Gives its context, through which tests and the benchmark watch runs. It is no public API. */
export function activate(extension: vscode.ExtensionContext): Context {
  const context = new Context(extension);
  extension.subscriptions.push(...FEATURES.map((register) => register(context)), context);
  return context;
}
