import { columnBytes } from '../core/columns/size';
import type { Batch, BatchSink, Table } from '../core/columns/table';
import type { Catalog, SqlEngine, StatementOutput } from '../core/engines/sql-engine';
import { FiresteelError } from '../core/errors';
import type { RunContext } from '../core/run-context';
import type { Relation } from './connect/plans';
import { streamRows } from './rows';
import type { ScriptRun } from './script-run';
import { statementsOf } from './sql/statement';

const LARGEST_RESULT_BYTES = 2e9;

/** Gives a script the use of the session until `work` has ended. */
export type ScriptRunner = <T>(
  script: string,
  catalog: Catalog,
  context: RunContext,
  work: (run: ScriptRun) => Promise<T>,
) => Promise<T>;

/** Does `work` with the rows of a script that is one query. */
export async function withQuery<T>(run: ScriptRun, query: string, work: (rows: Relation) => Promise<T>): Promise<T> {
  const [statement, ...others] = statementsOf(query);
  const outcome = statement && others.length === 0 ? await run.send(statement, work) : undefined;
  if (outcome === undefined) throw new FiresteelError('usage', 'Give exactly one query.');
  return outcome;
}

function collector(batches: Batch[]): BatchSink {
  let bytes = 0;
  return (batch) => {
    batches.push(batch);
    for (const column of batch.columns) bytes += columnBytes(column);
    if (bytes <= LARGEST_RESULT_BYTES) return;
    const advice = 'ask for fewer rows or columns, or have the cluster write it with INSERT OVERWRITE DIRECTORY';
    throw new FiresteelError('input', `The result takes more than 2 GB on this machine; ${advice}.`);
  };
}

export function sparkEngine(runScript: ScriptRunner, rowLimit: number): SqlEngine {
  return {
    run: (script, catalog, context) =>
      runScript(script, catalog, context, async (run) => {
        const outputs: StatementOutput[] = [];
        for (const statement of statementsOf(script)) {
          const batches: Batch[] = [];
          const add = collector(batches);
          const streamed = await run.send(statement, (rows) => streamRows(run.session, rows, rowLimit, add, context));
          if (!streamed || streamed.schema.length === 0) continue;
          const table: Table = { schema: streamed.schema, batches };
          const sparkSql = script.slice(statement.start, statement.end);
          outputs.push({ table, sparkSql, ...(streamed.isCut && { rowLimit }) });
        }
        return outputs;
      }),

    stream: (query, catalog, sink, context) =>
      runScript(query, catalog, context, async (run) => {
        const { schema } = await withQuery(run, query, (rows) =>
          streamRows(run.session, rows, Infinity, sink, context),
        );
        return { table: { schema, batches: [] }, sparkSql: query };
      }),
  };
}
