import { FiresteelError } from '../../errors';
import { besideInput } from '../../operations/prepare';
import { preprocess } from '../../operations/tweets/preprocess';
import type { Source } from '../../read/dataset';
import type { RunContext } from '../../run-context';
import type { CompareFormatsRequest } from '../../session/api';
import { haveSameRows } from '../same-rows';
import { type Form, TWEET_ANALYSES, tweetForms } from '../tweet-forms';
import { operationResult, type Workbench } from '../workbench';
import type { Task } from './measure';

export function tweetTasks({ source: raw, engine, columns }: CompareFormatsRequest): Task[] {
  return TWEET_ANALYSES.map(({ name }) => ({
    title: name,
    request: (source) => ({
      kind: 'operation',
      operation: name,
      source,
      args: [],
      engine,
      columns: source === raw ? columns : undefined,
      withoutChart: true,
    }),
    isSameAnswer: (a, b) => haveSameRows(a.table, b.table),
  }));
}

/** The lab's three forms. It runs `preprocess` unless both of its folders are there with as many rows as the source. */
export async function preparedTweetForms(
  { source, engine, columns, outDirectory }: CompareFormatsRequest,
  bench: Workbench,
  context: RunContext,
): Promise<Form[]> {
  const info = await bench.describe({ source, sample: false }, context);
  if (!(await bench.fittingOperations({ source, columns }, context)).includes(preprocess.name)) {
    throw new FiresteelError(
      'usage',
      `'${source.label}' does not hold raw tweets; choose the lab's raw file, or give a query to time on this one.`,
    );
  }
  const { files } = bench.host;
  const forms = tweetForms(files, source, outDirectory ?? besideInput(files, source, info));
  const isCurrent = (cleaned: Source): Promise<boolean> =>
    bench.describe({ source: cleaned, sample: false }, context).then(
      ({ rowCount }) => rowCount === info.rowCount,
      () => false,
    );
  for (const form of forms.slice(1)) {
    if (await isCurrent(form.source)) continue;
    const writer = engine === 'spark' ? engine : 'sql';
    const request = { operation: preprocess.name, source, args: [], engine: writer, columns, outDirectory } as const;
    await operationResult(bench, request, context);
    break;
  }
  return forms;
}
