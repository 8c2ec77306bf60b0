import { type Table, tableOf } from '../columns/table';
import { toFailure } from '../errors';
import { findOperation } from '../operations/catalog';
import type { Operation } from '../operations/operation';
import type { Result } from '../result';
import type { RunContext } from '../run-context';
import { DOUBLE, field, STRING } from '../schema/types';
import type { OperationRequest, RunAllRequest } from '../session/api';
import { counted } from '../view/numbers';
import { labArguments } from './lab-arguments';
import { codeBlock, heading, markdownTable, page, paragraph } from './markdown';
import { haveSameRows } from './same-rows';
import { operationResult, secondsOf, startSqlEngine, withScratchFolder, type Workbench } from './workbench';

/** In the order of the lab's two parts. */
const ENGINES = ['stream', 'sql'] as const;

/** A failure is its sentence. */
type Attempt = Result | string;

interface Line {
  /** The operation with its arguments. */
  readonly title: string;
  /** For each engine that the operation runs on. */
  readonly attempts: readonly (Attempt | undefined)[];
  readonly status: 'agree' | 'differ' | 'failed' | 'ok';
}

const isResult = (attempt: Attempt | undefined): attempt is Result => typeof attempt === 'object';
const textOf = (attempt: Attempt): string => (isResult(attempt) ? attempt.text! : `${attempt}\n`);

function statusOf(attempts: Line['attempts']): Line['status'] {
  if (attempts.some((attempt) => typeof attempt === 'string')) return 'failed';
  const [first, second] = attempts.filter(isResult);
  return !second ? 'ok' : haveSameRows(first!.table, second.table) ? 'agree' : 'differ';
}

/** A look at every operation must not replace the output that the user keeps. */
async function withoutOutput(
  bench: Workbench,
  request: Omit<OperationRequest, 'kind'>,
  context: RunContext,
): Promise<Result> {
  const result = await withScratchFolder(bench, (outDirectory) =>
    operationResult(bench, { ...request, outDirectory }, context),
  );
  const message = `The output of ${request.operation} was measured and not kept; run it by itself to keep it.`;
  return { ...result, notices: [{ message }] };
}

async function attempt(
  operation: Operation,
  request: Omit<OperationRequest, 'kind'>,
  bench: Workbench,
  context: RunContext,
): Promise<Attempt> {
  try {
    return await (operation.kind === 'preparation' ? withoutOutput : operationResult)(bench.cold(), request, context);
  } catch (error) {
    return `${operation.name} failed on the engine '${request.engine}': ${toFailure(error).message}`;
  }
}

function tableOfLines(lines: readonly Line[]): Table {
  const seconds = ENGINES.map((engine) => field(`${engine}_seconds`, DOUBLE));
  return tableOf(
    [field('operation', STRING), field('status', STRING), ...seconds],
    lines.map(({ title, status, attempts }) => [
      title,
      status,
      ...attempts.map((it) => (isResult(it) ? secondsOf(it) : null)),
    ]),
  );
}

function summaryOf(lines: readonly Line[]): string {
  const count = (wanted: Line['status']): number => lines.filter(({ status }) => status === wanted).length;
  const others = Object.entries({ differ: 'got different answers', failed: 'failed', ok: 'ran on sql only' })
    .filter(([status]) => count(status as Line['status']) > 0)
    .map(([status, words]) => `; ${count(status as Line['status'])} ${words}`);
  const agreed = `The engines agree on ${count('agree')} of ${counted(lines.length, 'operation')}`;
  return `${agreed}${others.join('')}. Each time includes reading the file.`;
}

/** Where the engines agree, one text stands for both. */
function sectionOf({ title, attempts, status }: Line): string {
  const shown = attempts.filter((it) => it !== undefined).slice(status === 'agree' ? -1 : 0);
  return page(heading(2, title), ...shown.map((it) => codeBlock(textOf(it))));
}

export async function runAll(request: RunAllRequest, bench: Workbench, context: RunContext): Promise<Result> {
  const { source, columns } = request;
  const operations = (await bench.fittingOperations(request, context)).map(findOperation);
  const argsOf = await labArguments(operations, request, bench, context);
  await startSqlEngine(bench);

  const lines: Line[] = [];
  for (const operation of operations) {
    const args = argsOf(operation);
    const attempts: (Attempt | undefined)[] = [];
    for (const engine of ENGINES) {
      const run = (step: RunContext): Promise<Attempt> =>
        attempt(operation, { operation: operation.name, source, columns, args, engine }, bench, step);
      const [at, count] = [lines.length * ENGINES.length + attempts.length, operations.length * ENGINES.length];
      attempts.push(operation.engines.includes(engine) ? await context.step(at, count, run) : undefined);
    }
    for (const it of attempts)
      if (it) (isResult(it) ? it.notices : [{ message: it }]).forEach((notice) => context.notify(notice));
    lines.push({ title: [operation.name, ...args].join(' '), attempts, status: statusOf(attempts) });
  }

  const [table, summary] = [tableOfLines(lines), summaryOf(lines)];
  const title = heading(1, `All operations on ${source.label}`);
  return {
    engine: 'sql',
    table,
    summary,
    hasFailures: lines.some(({ status }) => status === 'differ' || status === 'failed'),
    text: ENGINES.flatMap((_, at) => lines.flatMap(({ attempts }) => attempts[at] ?? []).map(textOf)).join(''),
    markdown: page(title, paragraph(summary), await markdownTable(table), ...lines.map(sectionOf)),
    chart: { kind: 'grouped-bars', x: 'operation', y: table.schema.slice(2).map(({ name }) => name) },
    notices: [...context.notices],
    timings: context.timings(),
  };
}
