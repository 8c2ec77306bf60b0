import { queryError } from '../../errors';
import { type Dataset, retryIfRevised, type Source } from '../../read/dataset';
import type { RunContext } from '../../run-context';
import { backticked } from '../../schema/type-names';
import { unknownName } from '../analyze/errors';
import { type Analysis, type TableDefinition, tableName } from '../analyze/scope';
import type { FileTable, Name, NamedQuery, Statement } from '../syntax/ast';
import { selectAll } from '../syntax/parse-query';
import { Compiled } from './compile';
import { fileSource } from './file-source';

export type Definition = Statement & { kind: 'create-view' | 'create-file-view' | 'drop-view' };

/** The tables that have a name while a script runs. A view is analyzed anew at each use, as in Spark. */
export class ScriptScope {
  private readonly tables = new Map<string, TableDefinition>();
  private readonly files = new Map<FileTable, Dataset>();

  constructor(
    given: ReadonlyMap<string, Dataset>,
    private readonly open: (source: Source) => Promise<Dataset>,
  ) {
    for (const [name, dataset] of given) this.tables.set(name.toLowerCase(), { kind: 'dataset', name, dataset });
  }

  get tableNames(): string[] {
    return [...this.tables.keys()];
  }

  /** Opens the files that the statement names. */
  async analysisFor(statement: Statement): Promise<Analysis> {
    for (const file of statement.files) this.files.set(file, await this.open(fileSource(file)));
    return { tables: this.tables, files: this.files, now: BigInt(Date.now()) * 1000n };
  }

  async define(statement: Definition, context: RunContext): Promise<void> {
    if (statement.kind === 'drop-view') return this.drop(statement.name, statement.ifExists);
    const name = statement.kind === 'create-view' ? statement.view.name : statement.name;
    if (!statement.replaces && this.tables.has(name.text.toLowerCase())) {
      const message = `${backticked(name.text)} exists already; use CREATE OR REPLACE, or another name.`;
      throw queryError('TEMP_TABLE_OR_VIEW_ALREADY_EXISTS', message, name.span);
    }
    if (statement.kind === 'create-view')
      return this.defineView(statement.view, await this.analysisFor(statement), context);
    const { format, options } = statement;
    const source = fileSource({ format: format.text, path: options.get('path'), span: format.span }, options);
    this.tables.set(name.text.toLowerCase(), { kind: 'dataset', name: name.text, dataset: await this.open(source) });
  }

  private async defineView(view: NamedQuery, analysis: Analysis, context: RunContext): Promise<void> {
    const { name, query, columns } = view;
    const { schema } = await retryIfRevised(() => Compiled.of(query, analysis, context));
    if (columns.length > 0 && columns.length !== schema.length) {
      const message = `${backticked(name.text)} has ${schema.length} columns, but ${columns.length} names are given.`;
      throw queryError('CREATE_VIEW_COLUMN_ARITY_MISMATCH', message, name.span);
    }
    const names = (columns.length > 0 ? columns.map(({ text }) => text) : schema.map((column) => column.name)).map(
      (text) => text.toLowerCase(),
    );
    const repeated = names.find((text, at) => names.indexOf(text) < at);
    if (repeated !== undefined) {
      const message = `${backticked(name.text)} has two columns named ${backticked(repeated)}; give one an alias.`;
      throw queryError('COLUMN_ALREADY_EXISTS', message, name.span);
    }
    this.tables.set(name.text.toLowerCase(), { kind: 'view', view, tablesThen: new Map(this.tables) });
    // This finds a view that now uses itself.
    await retryIfRevised(() =>
      Compiled.of(selectAll({ kind: 'table', parts: [name], span: name.span }), analysis, context),
    );
  }

  private drop(name: Name, ifExists: boolean): void {
    if (this.tables.delete(name.text.toLowerCase()) || ifExists) return;
    throw unknownName('TABLE_OR_VIEW_NOT_FOUND', 'table', name, [...this.tables.values()].map(tableName));
  }
}
