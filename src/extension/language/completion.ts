import * as vscode from 'vscode';
import type { Suggestion, SuggestionKind } from '../../core/language/api';
import { plainText } from '../commands';
import { LANGUAGE_ID } from './language-id';
import type { Queries } from './queries';
import { rangeOf } from './ranges';

const { CompletionItemKind: Icon } = vscode;
const ICONS: Record<SuggestionKind, vscode.CompletionItemKind> = {
  value: Icon.Value,
  variable: Icon.Variable,
  alias: Icon.Reference,
  column: Icon.Field,
  table: Icon.Struct,
  function: Icon.Function,
  keyword: Icon.Keyword,
  type: Icon.TypeParameter,
  file: Icon.File,
  folder: Icon.Folder,
};

const SUGGEST_AGAIN = { command: 'editor.action.triggerSuggest', title: 'Suggest' };
const SHOW_PARAMETERS = { command: 'editor.action.triggerParameterHints', title: 'Show Parameters' };

/** `opening` is the first character of the text that is replaced. */
function itemOf(
  { kind, label, text = label, textAfter, suffix, note }: Suggestion,
  opening: string,
): vscode.CompletionItem {
  const item = new vscode.CompletionItem(
    { label: plainText(label), detail: suffix, description: note && plainText(note) },
    ICONS[kind],
  );
  item.insertText = kind === 'folder' ? `${text}/` : text;
  if (textAfter) item.insertText = new vscode.SnippetString().appendText(text).appendTabstop(0).appendText(textAfter);
  if (kind === 'folder' || textAfter)
    item.command = kind === 'function' ? SHOW_PARAMETERS : textAfter === ')' ? undefined : SUGGEST_AGAIN;
  // What is typed so far must match, whichever quote it starts with.
  if (/['"`]/.test(opening)) item.filterText = opening + label.replace(/^['`]/, '');
  return item;
}

export function registerCompletion(queries: Queries): vscode.Disposable {
  const provider: vscode.CompletionItemProvider = {
    async provideCompletionItems(document, position, _token, { triggerCharacter: trigger }) {
      const request = { ...queries.positionOf(document, position), trigger };
      const { span, suggestions } = await queries.worker.call('complete', request);
      const range = rangeOf(document, span);
      const opening = request.document.text.slice(span.start, span.end).charAt(0);
      const items = suggestions.map((suggestion, rank) =>
        Object.assign(itemOf(suggestion, opening), { range, sortText: String(rank).padStart(5, '0') }),
      );
      // The first letter brings the nested fields in.
      return new vscode.CompletionList(items, range.isEmpty && items.length > 0);
    },
    async resolveCompletionItem(item) {
      if (item.kind !== Icon.Function) return item;
      const markdown = await queries.worker.call('describeFunction', (item.label as vscode.CompletionItemLabel).label);
      return Object.assign(item, { documentation: markdown && new vscode.MarkdownString(markdown) });
    },
  };
  return vscode.languages.registerCompletionItemProvider(LANGUAGE_ID, provider, ...".'`/ ");
}
