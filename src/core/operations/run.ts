import type { Batch, Table } from '../columns/table';
import type { Catalog, StatementOutput } from '../engines/sql-engine';
import { runFold } from '../engines/stream/fold';
import type { Dataset } from '../read/dataset';
import type { Result } from '../result';
import { RunContext } from '../run-context';
import { Audit } from './audit';
import { withJob } from './job';
import type { Analysis, Job, Operation } from './operation';
import { catalogOf, type OperationRun, type Outcome } from './operation-run';
import { lines } from './report';

async function query({ sqlEngine, context }: OperationRun, sql: string, catalog: Catalog): Promise<StatementOutput> {
  return (await sqlEngine!.run(sql, catalog, context))[0]!;
}

/** Its context is its own, since these rows are not part of the run's count. */
async function firstBatches(dataset: Dataset, operation: Analysis, job: Job, limit: number): Promise<Batch[]> {
  const batches: Batch[] = [];
  await runFold(
    dataset,
    operation.roles.map(job.column),
    { add: (batch) => batches.push(batch), result() {} },
    new RunContext(),
    limit,
  );
  return batches;
}

async function analyze(operation: Analysis, job: Job, watched: Dataset, run: OperationRun): Promise<Outcome> {
  const { dataset, sqlEngine, request, context } = run;
  const sparkSql = sqlEngine && operation.sql(job);
  const output: { table: Table; sqliteSql?: string } = sparkSql
    ? await query(run, sparkSql, catalogOf(job, watched))
    : { table: await runFold(watched, operation.roles.map(job.column), operation.fold(job), context) };
  const table = operation.finish?.(output.table, job) ?? output.table;
  const sample = (rowCount: number): Promise<Batch[]> => firstBatches(dataset, operation, job, rowCount);
  const chart = request.withoutChart
    ? undefined
    : await operation.chart({ job, result: table, rowCount: dataset.info.rowCount, sample });
  return { table, sparkSql, sqliteSql: output.sqliteSql, chart, report: operation.report(table, job) };
}

export async function runOperation(operation: Operation, run: OperationRun): Promise<Result> {
  const { request, args, dataset, cluster, context } = run;
  const { report, notices, ...outcome } = await withJob(
    dataset,
    { roles: operation.roles, args, choices: request.columns, isUncut: request.isUncut },
    context,
    async (job) => {
      const audit = new Audit(operation, job);
      const done =
        operation.kind === 'analysis'
          ? await analyze(operation, job, audit.watch(dataset), run)
          : await (await import('./prepare')).prepare(operation, job, audit.watch(dataset), run);
      return {
        ...done,
        notices: await audit.notices(async (sql) => {
          // Its rows have been counted once already.
          const aside = { ...run, context: new RunContext(context.onProgress) };
          return (await query(aside, sql, catalogOf(job, dataset))).table;
        }),
      };
    },
  );
  for (const notice of notices) context.notify(notice);
  if (cluster && args.stem !== undefined) {
    context.notify({
      message: 'Spark has no stemmer: it counted the words, and they were merged by stem on this machine.',
    });
  }

  const timings = context.timings();
  const subject = operation.group === 'Tweets' ? `Operation ${operation.name}` : `Command '${operation.name}'`;
  const lastLine = `${subject} on file '${request.source.label}' finished in ${(timings.totalMs / 1000).toFixed(3)} seconds`;
  const firstLine = cluster ? `Using Spark master '${cluster.address}'` : `Using Firesteel engine '${request.engine}'`;
  const text = lines(firstLine) + report + lines(lastLine);
  return { ...outcome, engine: request.engine, text, notices: [...context.notices], timings };
}
