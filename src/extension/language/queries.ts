import { resolve } from 'node:path';
import * as vscode from 'vscode';
import { isOnCluster } from '../../core/engines/cluster';
import type { HeaderTable, LanguageApi, Position, QueryDocument } from '../../core/language/api';
import { headerTables } from '../../core/language/data-header';
import type { WorkerClient } from '../../node/workers/worker-client';
import type { Context } from '../context';
import { ClusterSchemas } from './cluster-schemas';
import { directoryOf } from './data-paths';

/** The language worker, and what it must be told of a document. */
export class Queries {
  readonly worker: WorkerClient<LanguageApi>;
  readonly clusterSchemas: ClusterSchemas;

  constructor(readonly context: Context) {
    this.worker = context.worker('language');
    this.clusterSchemas = new ClusterSchemas(context);
  }

  documentOf(document: vscode.TextDocument): QueryDocument {
    const text = document.getText();
    const directory = directoryOf(document.uri);
    const { isTrusted, workspaceFolders = [] } = vscode.workspace;
    return {
      text,
      directory,
      tables: headerTables(text, (path) => resolve(directory, path)).map((table) => this.withWhatIsKnown(table)),
      engine: this.context.engine.among(['sql', 'spark']),
      readableFolders: isTrusted ? undefined : workspaceFolders.map(({ uri }) => uri.fsPath),
    };
  }

  positionOf(document: vscode.TextDocument, position: vscode.Position): Position {
    return { document: this.documentOf(document), offset: document.offsetAt(position) };
  }

  dispose(): void {
    this.worker.dispose();
    this.clusterSchemas.dispose();
  }

  /** Options in the header go before those remembered for the file. */
  private withWhatIsKnown(table: HeaderTable): HeaderTable {
    const { source } = table;
    if (!source) return table;
    const remembered = this.context.choices.optionsOf(source.paths);
    return {
      ...table,
      source: remembered ? { ...source, options: { ...remembered, ...source.options } } : source,
      clusterSchema: isOnCluster(source) ? this.clusterSchemas.get(source) : undefined,
    };
  }
}
