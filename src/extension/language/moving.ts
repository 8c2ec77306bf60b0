import { resolve } from 'node:path';
import * as vscode from 'vscode';
import { isClusterPath } from '../../core/engines/cluster';
import { dataLines, dataText } from '../../core/language/data-header';
import { directoryOf, portablePath } from './data-paths';
import { LANGUAGE_ID } from './language-id';
import { rangeOf } from './ranges';

/** The edits that keep a header naming the same files once its document has gone from one folder to another. */
function rebased(document: vscode.TextDocument, from: string, to: string): vscode.TextEdit[] {
  return dataLines(document.getText()).flatMap((line) => {
    const paths = line.paths.map((path) => (isClusterPath(path) ? path : portablePath(resolve(from, path), to)));
    const isSame = paths.every((path, at) => path === line.paths[at]);
    return isSame ? [] : vscode.TextEdit.replace(rangeOf(document, line.span), dataText({ ...line, paths }));
  });
}

/** VS Code saves an untitled document by copying its text into the new file, while both are open. */
function keepDataOnFirstSave(event: vscode.TextDocumentWillSaveEvent): void {
  const { document } = event;
  const isDraftOfIt = (other: vscode.TextDocument): boolean =>
    other.isUntitled && other.languageId === LANGUAGE_ID && other.getText() === document.getText();
  const draft = vscode.workspace.textDocuments.find(isDraftOfIt);
  if (draft) event.waitUntil(Promise.resolve(rebased(document, directoryOf(draft.uri), directoryOf(document.uri))));
}

export function registerMoving(): vscode.Disposable {
  return vscode.workspace.onWillSaveTextDocument(keepDataOnFirstSave);
}
