import type { Catalog } from '../core/engines/sql-engine';
import { FiresteelError } from '../core/errors';
import type { Dataset, Source } from '../core/read/dataset';
import type { RunContext } from '../core/run-context';
import { located } from '../core/sql/script/position';
import { SparkError } from './connect/errors';
import { type Relation, statement as sqlCommand } from './connect/plans';
import type { ServerSession } from './connect/session';
import { followCommand } from './rows';
import { type Edit, EditedText } from './sql/edits';
import { fileView, namedFiles } from './sql/files';
import { labFunctionEdits } from './sql/lab-functions';
import { scriptSpan } from './sql/position';
import { changesSession, createdView, mentions, type Statement } from './sql/statement';
import { NoSparkForm } from './tables/form';

/** One script on one session. Its tables become temporary views, each when a statement first mentions it. */
export class ScriptRun {
  /** The temporary views that it leaves behind. */
  readonly views = new Set<string>();
  /** Whether it may have left more than those. */
  hasChangedSession = false;
  private readonly unbound: Map<string, Dataset>;

  constructor(
    readonly session: ServerSession,
    private readonly script: string,
    private readonly catalog: Catalog,
    private readonly relationOf: (dataset: Dataset) => Promise<Relation>,
    private readonly context: RunContext,
  ) {
    this.unbound = new Map(catalog.tables);
  }

  /** Sends a statement and does `work` with its rows, if it has any. An error gives its place in the script. */
  async send<T>(statement: Statement, work: (rows: Relation) => Promise<T>): Promise<T | undefined> {
    for (const [name, dataset] of this.unbound) {
      if (!mentions(statement, name)) continue;
      await this.createView(name, await this.relationOf(dataset), true);
      this.unbound.delete(name);
    }
    const view = fileView(statement);
    const viewRows = view && (await this.read(view.source));
    if (viewRows) return void (await this.createView(view.name, viewRows, view.replaces));

    const edits = [...(await this.fileEdits(statement)), ...labFunctionEdits(this.script, statement)];
    const sent = new EditedText(this.script, statement, edits);
    const created = createdView(statement);
    if (created !== undefined) this.views.add(created);
    this.hasChangedSession ||= changesSession(statement);
    try {
      const rows = await followCommand(this.session, sqlCommand(sent.text), 'query', this.context);
      return rows && (await work(rows));
    } catch (error) {
      if (!(error instanceof SparkError)) throw error;
      const span = error.position ? scriptSpan(error.position, sent, statement) : statement;
      const details = { ...error.details, span: { start: span.start, end: span.end } };
      throw located(new FiresteelError(error.kind, error.message, details), this.script);
    }
  }

  private async createView(name: string, rows: Relation, replaces: boolean): Promise<void> {
    this.views.add(name);
    await this.session.createView(name, rows, replaces);
  }

  /** Undefined for a file on the cluster that only Spark's own reader can try. */
  private async read(source: Source): Promise<Relation | undefined> {
    try {
      return await this.relationOf(await this.catalog.open(source));
    } catch (error) {
      if (!(error instanceof NoSparkForm)) throw error;
      this.context.notify({
        message: `Spark read '${source.label}' by its own rules, which may give another table than Firesteel's: ${error.reason}.`,
      });
      return undefined;
    }
  }

  private async fileEdits(statement: Statement): Promise<Edit[]> {
    const edits: Edit[] = [];
    for (const { source, start, end } of namedFiles(statement)) {
      const rows = await this.read(source);
      if (!rows) continue;
      const name = `firesteel_file_${start}`;
      await this.createView(name, rows, true);
      edits.push({ start, end, text: `${name} ` });
    }
    return edits;
  }
}
