import { countRows, rowsOf, type Table } from '../../columns/table';
import { isOnCluster } from '../../engines/cluster';
import { FiresteelError, toFailure } from '../../errors';
import type { InputFormat } from '../../read/dataset';
import type { RunContext } from '../../run-context';
import { isNumeric } from '../../schema/types';
import type { CompareFormatsRequest, OutputFormat } from '../../session/api';
import { stemOf } from '../../session/table-names';
import { castText } from '../../values/text';
import { FORMATS } from '../../write/formats';
import type { Form } from '../tweet-forms';
import type { Workbench } from '../workbench';
import type { Task } from './measure';

const TARGETS: Partial<Record<InputFormat, OutputFormat>> = { csv: 'csv', json: 'jsonl', parquet: 'parquet' };
const TITLES: Record<InputFormat, string> = {
  csv: 'CSV',
  tsv: 'TSV',
  json: 'JSON',
  parquet: 'Parquet',
  log: 'Access log',
  text: 'Text',
};

const MOST_ROWS_COMPARED = 10_000;
const DIGITS_COMPARED = 10;

/** What no format changes. JSON sorts the columns by name, and text formats have their own types for numbers. */
function fingerprint({ schema, batches }: Table): string {
  const rowCount = countRows(batches);
  const lines = rowsOf(batches, 0, rowCount > MOST_ROWS_COMPARED ? 0 : rowCount).map((row) => {
    const cells = schema.flatMap(({ name, type }, at) => {
      if (row[at] === null) return [];
      const text = castText(row[at]!, type);
      return `${name}=${isNumeric(type) ? Number(text).toPrecision(DIGITS_COMPARED) : text}`;
    });
    return cells.sort().join();
  });
  return [rowCount, ...lines.sort()].join('\n');
}

export function queryTask(script: string, request: CompareFormatsRequest, { host }: Workbench): Task {
  const { source, engine, baseDirectory = host.files.dirname(source.paths[0]!) } = request;
  if (engine === 'stream') throw new FiresteelError('usage', 'The stream engine runs no query; use sql or spark.');
  if (isOnCluster(source)) {
    throw new FiresteelError(
      'usage',
      'A query is timed on copies of a local file; choose one that is not on the cluster.',
    );
  }
  return {
    title: 'The query',
    request: (form) => ({ kind: 'query', script, sources: [form], engine, baseDirectory, allRows: true }),
    isSameAnswer: (a, b) => fingerprint(a.table) === fingerprint(b.table),
  };
}

/** The source, and a copy of it in `folder` for each other format that can hold it. */
export async function convertedForms(
  { source }: CompareFormatsRequest,
  folder: string,
  bench: Workbench,
  context: RunContext,
): Promise<Form[]> {
  const { options, compression } = await bench.describe({ source, sample: false }, context);
  const forms = [{ title: TITLES[options.inputFormat] + (compression ? `, ${compression}` : ''), source }];
  for (const [inputFormat, format] of Object.entries(TARGETS) as [InputFormat, OutputFormat][]) {
    if (inputFormat === options.inputFormat && !compression) continue;
    // With the source's stem, a copy is the same table to the query.
    const label = `${stemOf(source)}.${FORMATS[format].extensions[0]}`;
    const target = bench.host.files.resolve(folder, label);
    try {
      await context.step(0, 1, (step) => bench.run({ kind: 'convert', source, target, format }, step));
      const known = { inputFormat, ...(format === 'csv' && { header: true, delimiter: ',' }) };
      forms.push({ title: TITLES[inputFormat], source: { paths: [target], label, options: known } });
    } catch (error) {
      context.notify({ message: `${TITLES[inputFormat]} is left out. ${toFailure(error).message}` });
    }
  }
  return forms;
}
