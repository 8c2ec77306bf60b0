import * as vscode from 'vscode';
import type { Context } from '../context';
import { pathOf, registerSourceCommand, sourceOf } from '../sources';
import { PANEL_TYPE, Panels } from './panels';
import { ResultPanel } from './result-panel';
import { ResultStore } from './result-store';

export function registerPanel(context: Context): vscode.Disposable {
  const { runs } = context;
  const store = new ResultStore(context);
  const panels = new Panels(context, store);
  return vscode.Disposable.from(
    store,
    runs.onDidAskToShow(({ record, replaces }) => panels.show(record, { replaces })),
    vscode.window.registerWebviewPanelSerializer(PANEL_TYPE, panels),
    vscode.window.registerCustomEditorProvider('firesteel.parquet', previewEditor(context, store), {
      webviewOptions: { retainContextWhenHidden: true },
    }),
    registerSourceCommand(context, 'profile', (source) =>
      panels.show(runs.start({ kind: 'preview', source, isWhole: true }, { isHidden: true }), { firstTab: 'profile' }),
    ),
  );
}

/** Opens a file that is no text, such as Parquet, as its preview. */
function previewEditor(context: Context, store: ResultStore): vscode.CustomReadonlyEditorProvider {
  return {
    openCustomDocument: (uri) => ({ uri, dispose() {} }),
    resolveCustomEditor({ uri }, panel) {
      const source = sourceOf(context, [pathOf(uri)]);
      const record = context.runs.start({ kind: 'preview', source, isWhole: false }, { isHidden: true });
      new ResultPanel(context, store, panel, undefined).show(record);
    },
  };
}
