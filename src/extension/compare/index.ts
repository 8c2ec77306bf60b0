import * as vscode from 'vscode';
import { registerCommand } from '../commands';
import type { Context } from '../context';
import { compareFormats } from './formats';
import { compareWithMyOutput } from './my-output';

export function registerCompare(context: Context): vscode.Disposable {
  return vscode.Disposable.from(
    registerCommand('compareFormats', (target, selected) => compareFormats(context, target, selected)),
    registerCommand('compareOutput', (target, selected) => compareWithMyOutput(context, target, selected)),
  );
}
