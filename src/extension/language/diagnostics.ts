import * as vscode from 'vscode';
import type { Problem } from '../../core/language/api';
import { LANGUAGE_ID } from './language-id';
import type { Queries } from './queries';
import { rangeOf } from './ranges';

/** Long enough that a word is not marked while it is being typed. */
const PAUSE_MS = 300;

interface Checked {
  readonly version: number;
  readonly problems: readonly Problem[];
}

function diagnosticOf(document: vscode.TextDocument, { span, message, severity, code }: Problem): vscode.Diagnostic {
  const level = severity === 'error' ? vscode.DiagnosticSeverity.Error : vscode.DiagnosticSeverity.Warning;
  return Object.assign(new vscode.Diagnostic(rangeOf(document, span), message, level), { source: 'Firesteel', code });
}

function actionsFor(document: vscode.TextDocument, problem: Problem): vscode.CodeAction[] {
  const action = (title: string, details: Partial<vscode.CodeAction>): vscode.CodeAction =>
    Object.assign(new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix), {
      diagnostics: [diagnosticOf(document, problem)],
      ...details,
    });
  const edits = problem.fixes.map(({ title, span, text }, at) => {
    const edit = new vscode.WorkspaceEdit();
    edit.replace(document.uri, rangeOf(document, span), text);
    return action(title, { edit, isPreferred: at === 0 });
  });
  if (problem.code !== 'TABLE_OR_VIEW_NOT_FOUND') return edits;
  const title = 'Add a data file…';
  return [...edits, action(title, { command: { title, command: 'firesteel.addData', arguments: [document.uri] } })];
}

/** Checks each query document shortly after it, or what it depends on, has changed; and offers the fixes. */
export function registerDiagnostics(queries: Queries): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection(LANGUAGE_ID);
  const timers = new Map<vscode.TextDocument, NodeJS.Timeout>();
  const checked = new WeakMap<vscode.TextDocument, Checked>();
  const isQuery = ({ languageId, isClosed, uri }: vscode.TextDocument): boolean =>
    languageId === LANGUAGE_ID && !isClosed && (uri.scheme === 'file' || uri.scheme === 'untitled');

  async function check(document: vscode.TextDocument, maySettle = true): Promise<void> {
    const { version } = document;
    const request = queries.documentOf(document);
    const { problems, isProvisional } = await queries.worker.call('diagnose', request);
    if (!isQuery(document) || document.version !== version) return;
    checked.set(document, { version, problems });
    collection.set(
      document.uri,
      problems.map((problem) => diagnosticOf(document, problem)),
    );
    if (!isProvisional || !maySettle) return;
    await queries.worker.call('settleSchemas', request);
    if (document.version === version) await check(document, false);
  }

  function forget(document: vscode.TextDocument): void {
    clearTimeout(timers.get(document));
    timers.delete(document);
  }

  function schedule(document: vscode.TextDocument): void {
    if (!isQuery(document)) return;
    forget(document);
    // Marks that could not be renewed would mislead. The next change starts the worker afresh.
    timers.set(
      document,
      setTimeout(() => void check(document).catch(() => collection.delete(document.uri)), PAUSE_MS),
    );
  }

  const scheduleVisible = (): void => vscode.window.visibleTextEditors.forEach(({ document }) => schedule(document));
  const fixes: vscode.CodeActionProvider = {
    provideCodeActions(document, range) {
      const { version, problems = [] } = checked.get(document) ?? {};
      if (version !== document.version) return [];
      return problems
        .filter(({ span }) => rangeOf(document, span).intersection(range))
        .flatMap((problem) => actionsFor(document, problem));
    },
  };

  vscode.workspace.textDocuments.forEach(schedule);
  return vscode.Disposable.from(
    collection,
    vscode.languages.registerCodeActionsProvider(LANGUAGE_ID, fixes, {
      providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
    }),
    vscode.workspace.onDidOpenTextDocument(schedule),
    vscode.workspace.onDidChangeTextDocument(({ document }) => schedule(document)),
    vscode.workspace.onDidCloseTextDocument((document) => {
      forget(document);
      collection.delete(document.uri);
    }),
    // Each of these can change the data, or how it is read.
    vscode.window.onDidChangeActiveTextEditor(scheduleVisible),
    vscode.window.onDidChangeWindowState(scheduleVisible),
    vscode.workspace.onDidSaveTextDocument(scheduleVisible),
    vscode.workspace.onDidGrantWorkspaceTrust(scheduleVisible),
    queries.clusterSchemas.onDidChange(scheduleVisible),
    queries.context.choices.onDidChange(scheduleVisible),
    queries.context.engine.onDidChange(scheduleVisible),
    queries.context.runs.onDidChange(scheduleVisible),
    { dispose: () => [...timers.keys()].forEach(forget) },
  );
}
