import { FiresteelError } from '../../errors';
import { type Dataset, SchemaRevised, settledInfo } from '../../read/dataset';
import type { RunContext } from '../../run-context';
import { field, type Schema } from '../../schema/types';
import { analyze } from '../analyze/query';
import { type Analysis, shownColumns } from '../analyze/scope';
import { optimize } from '../plan/optimize';
import type { Projection, Scan } from '../plan/plan';
import { stepsOf } from '../plan/walk';
import type { Query } from '../syntax/ast';

/**
 * A query planned against the schemas as they are known so far. A file's schema is inferred in the same pass that
 * feeds the query, so the plan may turn out wrong, and then the run starts over.
 */
export class Compiled {
  private constructor(
    readonly projection: Projection,
    readonly schema: Schema,
    private readonly query: Query,
    private readonly analysis: Analysis,
    /** The schemas that the plan is known to be right for. */
    private readonly assumed: Map<Dataset, Schema>,
  ) {}

  /** @throws SchemaRevised where the whole of a file has what its sample lacked. */
  static async of(query: Query, analysis: Analysis, context: RunContext): Promise<Compiled> {
    const assumed = new Map<Dataset, Schema>();
    try {
      return Compiled.plan(query, analysis, assumed);
    } catch (error) {
      const sampled = [...assumed].filter(([dataset]) => dataset.info.isSampled);
      const isAboutNamesOrTypes =
        error instanceof FiresteelError &&
        !/^(UNRESOLVED_ROUTINE|TABLE_OR|WRONG_NUM)/.test(error.details.errorClass ?? '');
      for (const [dataset, schema] of isAboutNamesOrTypes ? sampled : []) {
        const settled = await settledInfo(dataset, context);
        if (JSON.stringify(settled.schema) !== JSON.stringify(schema)) throw new SchemaRevised();
      }
      throw error;
    }
  }

  private static plan(query: Query, analysis: Analysis, assumed: Map<Dataset, Schema>): Compiled {
    const { plan, columns } = analyze(query, {
      ...analysis,
      observer: {
        table: (_, table) => table.kind === 'dataset' && assumed.set(table.dataset, table.dataset.info.schema),
      },
    });
    const shown = shownColumns(columns);
    const schema = shown.map(({ name, expression }) => field(name, expression.type, expression.nullable));
    const projection = optimize({ plan, columns: shown.map(({ expression }) => expression) });
    return new Compiled(projection, schema, query, analysis, assumed);
  }

  get scans(): Scan[] {
    return stepsOf(this.projection.plan).filter((step) => step.kind === 'scan');
  }

  /** @throws SchemaRevised if what has been read since would give another plan. */
  check(): void {
    if ([...this.assumed].every(([dataset, schema]) => dataset.info.schema === schema)) return;
    let again: Compiled | undefined;
    try {
      again = Compiled.plan(this.query, this.analysis, this.assumed);
    } catch (error) {
      if (!(error instanceof FiresteelError)) throw error;
    }
    if (again?.signature() !== this.signature()) throw new SchemaRevised();
  }

  /** Reads what is unread of the query's files, and then checks. */
  async settle(context: RunContext): Promise<void> {
    for (const dataset of this.assumed.keys()) await settledInfo(dataset, context);
    this.check();
  }

  private signature(): string {
    const read = this.scans.map(({ columns }) => columns.map(({ path, output }) => [path, output.type]));
    return JSON.stringify([this.schema, read]);
  }
}
