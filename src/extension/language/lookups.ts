import * as vscode from 'vscode';
import { LANGUAGE_ID } from './language-id';
import type { Queries } from './queries';
import { rangeOf } from './ranges';

/** Hover, signature help, Go to Definition and Format Document. */
export function registerLookups(queries: Queries): vscode.Disposable {
  const { worker } = queries;
  const signatures: vscode.SignatureHelpProvider = {
    async provideSignatureHelp(document, position) {
      const help = await worker.call('signatureHelp', {
        text: document.getText(),
        offset: document.offsetAt(position),
      });
      if (!help) return undefined;
      const signature = new vscode.SignatureInformation(help.label, new vscode.MarkdownString(help.markdown));
      signature.parameters = help.parameters.map(({ start, end }) => new vscode.ParameterInformation([start, end]));
      return { signatures: [signature], activeSignature: 0, activeParameter: help.activeParameter };
    },
  };
  return vscode.Disposable.from(
    vscode.languages.registerSignatureHelpProvider(LANGUAGE_ID, signatures, {
      triggerCharacters: ['(', ','],
      retriggerCharacters: [')'],
    }),
    vscode.languages.registerHoverProvider(LANGUAGE_ID, {
      async provideHover(document, position) {
        const hover = await worker.call('hover', queries.positionOf(document, position));
        return hover && new vscode.Hover(new vscode.MarkdownString(hover.markdown), rangeOf(document, hover.span));
      },
    }),
    vscode.languages.registerDefinitionProvider(LANGUAGE_ID, {
      async provideDefinition(document, position) {
        const span = await worker.call('definition', queries.positionOf(document, position));
        return span && new vscode.Location(document.uri, rangeOf(document, span));
      },
    }),
    vscode.languages.registerDocumentFormattingEditProvider(LANGUAGE_ID, {
      async provideDocumentFormattingEdits(document, { tabSize, insertSpaces }) {
        const edits = await worker.call('format', { text: document.getText(), tabSize, usesTabs: !insertSpaces });
        return edits.map(({ span, text }) => vscode.TextEdit.replace(rangeOf(document, span), text));
      },
    }),
  );
}
