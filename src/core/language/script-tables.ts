import { isClusterPath, isOnCluster } from '../engines/cluster';
import { FiresteelError, queryError, type Span } from '../errors';
import type { Dataset, Source } from '../read/dataset';
import { memoryDataset } from '../read/memory-dataset';
import { backticked } from '../schema/type-names';
import { namedTables } from '../session/table-names';
import type { Analysis, TableDefinition } from '../sql/analyze/scope';
import { fileSource } from '../sql/script/file-source';
import type { FileTable, Statement } from '../sql/syntax/ast';
import type { HeaderTable, QueryDocument } from './api';
import { requireSource } from './data-header';
import type { DataFiles } from './data/data-files';

/** A file that could not be opened, or a view that could not be made. */
export interface TableFault {
  readonly error: FiresteelError;
  readonly span: Span;
}

/** The tables that a document's statements can name, as one statement after another changes them. */
export class ScriptTables {
  /** The header's datasets, each with its data line. */
  readonly header = new Map<Dataset, Span>();
  /** Every file that has been opened so far. */
  readonly datasets = new Set<Dataset>();
  readonly faults: TableFault[] = [];
  /** Whether some table's name or columns are unknown, so that a name which is not found may be right. */
  isIncomplete = false;

  private readonly tables = new Map<string, TableDefinition>();
  private readonly files = new Map<FileTable, Dataset>();

  private constructor(
    private readonly document: QueryDocument,
    readonly data: DataFiles,
  ) {}

  static async open(document: QueryDocument, data: DataFiles): Promise<ScriptTables> {
    const script = new ScriptTables(document, data);
    for (const table of document.tables) {
      const dataset = await script.openHeaderTable(table);
      if (dataset) script.header.set(dataset, table.span);
    }
    for (const [name, dataset] of namedTables([...script.header.keys()])) {
      script.tables.set(name.toLowerCase(), { kind: 'dataset', name, dataset, definition: script.header.get(dataset) });
    }
    return script;
  }

  get analysis(): Analysis {
    return { tables: this.tables, files: this.files, now: BigInt(Date.now()) * 1000n };
  }

  /** Opens the files that a statement names as ``format.`path` ``. */
  async openFilesOf({ files }: Statement): Promise<void> {
    for (const file of files) {
      const dataset = await this.openNamed(file.span, () => fileSource(file));
      if (dataset) this.files.set(file, dataset);
    }
  }

  /** Makes or drops the view that a statement is about, if any. */
  async apply(statement: Statement): Promise<void> {
    if (statement.kind === 'drop-view') {
      this.tables.delete(statement.name.text.toLowerCase());
    } else if (statement.kind === 'create-view') {
      this.define(statement.view.name, statement.replaces, { kind: 'view', view: statement.view });
    } else if (statement.kind === 'create-file-view') {
      const { name, format, options, replaces, span } = statement;
      const file = { format: format.text, path: options.get('path'), span };
      const dataset = await this.openNamed(span, () => fileSource(file, options));
      if (dataset) this.define(name, replaces, { kind: 'dataset', name: name.text, dataset, definition: name.span });
    }
  }

  private define({ text, span }: { text: string; span: Span }, replaces: boolean, table: TableDefinition): void {
    const key = text.toLowerCase();
    if (this.tables.has(key) && !replaces) {
      const message = `${backticked(text)} exists already; use CREATE OR REPLACE, or another name.`;
      this.faults.push({ error: queryError('TEMP_TABLE_OR_VIEW_ALREADY_EXISTS', message), span });
    }
    this.tables.set(key, table);
  }

  private openHeaderTable(table: HeaderTable): Promise<Dataset | undefined> {
    const { span, clusterSchema } = table;
    return this.attempt(span, async () => {
      const source = requireSource(table);
      if (!isOnCluster(source)) return this.data.open(source);
      return clusterSchema && { ...memoryDataset(source.label, { schema: clusterSchema, batches: [] }), source };
    });
  }

  private openNamed(span: Span, sourceOf: () => Source): Promise<Dataset | undefined> {
    return this.attempt(span, async () => {
      const source = sourceOf();
      if (source.paths.some(isClusterPath)) return undefined;
      const paths = source.paths.map((path) => this.data.files.resolve(this.document.directory, path));
      return this.data.open({ ...source, paths });
    });
  }

  private async attempt(span: Span, open: () => Promise<Dataset | undefined>): Promise<Dataset | undefined> {
    const dataset = await open().catch((error: unknown) => {
      if (!(error instanceof FiresteelError)) throw error;
      this.faults.push({ error, span });
      return undefined;
    });
    if (dataset) this.datasets.add(dataset);
    else this.isIncomplete = true;
    return dataset;
  }
}
