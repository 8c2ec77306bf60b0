import type { Batch, Table } from '../../columns/table';
import { FiresteelError } from '../../errors';
import type { Host } from '../../host';
import { retryIfRevised } from '../../read/dataset';
import type { RunContext } from '../../run-context';
import { Compiled } from '../../sql/script/compile';
import { describeColumns, describeFunction, showFunctions, showTables, textTable } from '../../sql/script/listings';
import { located } from '../../sql/script/position';
import { ScriptScope } from '../../sql/script/script-scope';
import type { Statement } from '../../sql/syntax/ast';
import { parseScript } from '../../sql/syntax/parse-statement';
import type { SqlEngine, StatementOutput } from '../sql-engine';
import { QueryRunner } from './query-runner';
import { resultCollector } from './too-large';

type Answer = Omit<StatementOutput, 'sparkSql'>;

type QueryStatement = Extract<Statement, { kind: 'query' | 'describe' | 'explain' | 'show-columns' }>;

/** Without `pushdown`, SQLite is given every row and does all the work. Tests hold the two to the same answers. */
export function createSqliteEngine(host: Host, { pushdown = true } = {}): SqlEngine {
  const runner = new QueryRunner(host, pushdown ? 'groups' : 'nothing');

  async function answer(statement: Statement, scope: ScriptScope, context: RunContext): Promise<Answer | undefined> {
    switch (statement.kind) {
      case 'create-view':
      case 'create-file-view':
      case 'drop-view':
        return void (await scope.define(statement, context));
      case 'describe-function':
        return { table: describeFunction(statement.name) };
      case 'show-tables':
        return { table: showTables(scope.tableNames, statement.pattern) };
      case 'show-functions':
        return { table: showFunctions(statement.pattern) };
      default:
        return answerQuery(statement, scope, context);
    }
  }

  async function answerQuery(statement: QueryStatement, scope: ScriptScope, context: RunContext): Promise<Answer> {
    const analysis = await scope.analysisFor(statement);
    return retryIfRevised(async () => {
      const compiled = await Compiled.of(statement.query, analysis, context);
      if (statement.kind !== 'query') {
        await compiled.settle(context);
        return { table: description(statement.kind, compiled) };
      }
      const batches: Batch[] = [];
      const sqliteSql = await runner.run(compiled, resultCollector(batches), context);
      return { table: { schema: compiled.schema, batches }, sqliteSql };
    });
  }

  function description(kind: 'explain' | 'describe' | 'show-columns', compiled: Compiled): Table {
    if (kind === 'explain') return textTable('plan', [runner.plan(compiled)]);
    if (kind === 'describe') return describeColumns(compiled.schema);
    return textTable(
      'col_name',
      compiled.schema.map(({ name }) => name),
    );
  }

  return {
    run: (script, catalog, context, mostRows) =>
      withPlainErrors(script, async () => {
        const scope = new ScriptScope(catalog.tables, (source) => catalog.open(source));
        const outputs: StatementOutput[] = [];
        for (const statement of parseScript(script)) {
          const output = await answer(limited(statement, mostRows), scope, context);
          if (output) outputs.push({ ...output, sparkSql: script.slice(statement.span.start, statement.span.end) });
        }
        return outputs;
      }),

    stream: (query, catalog, sink, context) =>
      withPlainErrors(query, async () => {
        const [statement, ...others] = parseScript(query);
        if (statement?.kind !== 'query' || others.length > 0) throw new Error('only one query can be streamed');
        const analysis = await new ScriptScope(catalog.tables, (source) => catalog.open(source)).analysisFor(statement);
        const compiled = await retryIfRevised(() => Compiled.of(statement.query, analysis, context));
        const sqliteSql = await runner.run(compiled, (batch) => sink(batch, compiled.schema), context);
        return { table: { schema: compiled.schema, batches: [] }, sparkSql: query, sqliteSql };
      }),
  };
}

function limited(statement: Statement, mostRows: number | undefined): Statement {
  if (mostRows === undefined || statement.kind !== 'query' || statement.query.limit) return statement;
  const { query } = parseScript(`SELECT 1 LIMIT ${mostRows}`)[0] as typeof statement;
  return { ...statement, query: { ...statement.query, limit: query.limit } };
}

async function withPlainErrors<T>(script: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof RangeError)) throw located(error, script);
    if (error.message.includes('call stack')) {
      throw new FiresteelError('too-large', 'The query is nested too deeply, or chains too many operators; split it.');
    }
    if (!/memory|alloc|Invalid (typed )?(array|string) length|maximum size/i.test(error.message)) throw error;
    const message = 'The query needs more memory than there is; select less, add a filter, or use the spark engine.';
    throw new FiresteelError('too-large', message);
  }
}
