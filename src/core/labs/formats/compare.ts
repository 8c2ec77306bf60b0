import { type Table, tableOf } from '../../columns/table';
import type { Result } from '../../result';
import type { RunContext } from '../../run-context';
import { type DataType, decimalOf, type Field, field, LONG, STRING } from '../../schema/types';
import type { CompareFormatsRequest } from '../../session/api';
import type { Value } from '../../values/value';
import { sizeText } from '../../view/numbers';
import { showTable } from '../../write/show';
import { markdownTable, page, paragraph } from '../markdown';
import type { Form } from '../tweet-forms';
import { startSqlEngine, withScratchFolder, type Workbench } from '../workbench';
import { type Cell, measure, type Task } from './measure';
import { convertedForms, queryTask } from './query';
import { preparedTweetForms, tweetTasks } from './tweets';

const DEFAULT_REPEATS = 3;
const SECONDS = decimalOf(10, 3);

interface Measure {
  readonly unit: string;
  readonly type: DataType;
  readonly of: (cell: Cell) => Value;
}

const TIME: Measure = { unit: 's', type: SECONDS, of: ({ seconds }) => BigInt(Math.round(seconds * 1000)) };
const READ: Measure = { unit: 'bytes read', type: LONG, of: ({ bytesRead }) => BigInt(bytesRead) };

async function report(
  tasks: readonly Task[],
  forms: readonly Form[],
  { source, engine, repeats = DEFAULT_REPEATS }: CompareFormatsRequest,
  bench: Workbench,
  context: RunContext,
): Promise<Result> {
  const sizes: number[] = [];
  for (const form of forms) sizes.push((await bench.describe({ source: form.source, sample: true }, context)).byteSize);
  if (engine === 'sql') await startSqlEngine(bench);
  const { cells, problems } = await measure({ tasks, forms, repeats }, bench, context);
  for (const message of problems) context.notify({ message });

  const fieldsOf = ({ unit, type }: Measure): Field[] => forms.map(({ title }) => field(`${title} (${unit})`, type));
  const tableWith = (...measures: Measure[]): Table =>
    tableOf(
      [field('Operation', STRING), ...measures.flatMap(fieldsOf)],
      tasks.map(({ title }, at) => [
        title,
        ...measures.flatMap(({ of }) => cells[at]!.map((it) => (it ? of(it) : null))),
      ]),
    );
  const onDisk = tableOf(
    [field('Format', STRING), field('File', STRING), field('Size on disk (bytes)', LONG)],
    forms.map(({ title, source: { label } }, at) => [title, label, BigInt(sizes[at]!)]),
  );
  const tables = [tableWith(TIME), tableWith(READ), onDisk];
  const runs = repeats === 1 ? 'one cold run' : `the median of ${repeats} cold runs`;
  const method = `Seconds for '${source.label}' on the ${engine} engine. Each cell is ${runs}.`;
  const sizeList = forms.map(({ title }, at) => `${title} ${sizeText(sizes[at]!)}`).join(', ');
  return {
    engine,
    table: tableWith(TIME, READ),
    summary: `${method} On disk: ${sizeList}.`,
    hasFailures: problems.length > 0,
    text: `${method}\n${tables.map((table) => showTable(table, { truncate: 0 })).join('')}`,
    markdown: page(paragraph(method), ...(await Promise.all(tables.map(markdownTable))), ...problems.map(paragraph)),
    chart: { kind: 'grouped-bars', x: 'Operation', y: fieldsOf(TIME).map(({ name }) => name) },
    notices: [...context.notices],
    timings: context.timings(),
  };
}

/** The tweet lab's table of seconds, or the same for a query on copies of its file. */
export async function compareFormats(
  request: CompareFormatsRequest,
  bench: Workbench,
  context: RunContext,
): Promise<Result> {
  if (request.query === undefined) {
    return report(tweetTasks(request), await preparedTweetForms(request, bench, context), request, bench, context);
  }
  const task = queryTask(request.query, request, bench);
  // A mistake in the query should show before a large file is copied.
  await context.step(0, 1, (step) => bench.run(task.request(request.source), step));
  return withScratchFolder(bench, async (folder) =>
    report([task], await convertedForms(request, folder, bench, context), request, bench, context),
  );
}
