import { FiresteelError } from '../errors';
import { findColumn, missingColumn } from '../operations/binding';
import { OPERATIONS } from '../operations/catalog';
import type { Operation } from '../operations/operation';
import { besideInput } from '../operations/prepare';
import { preprocess } from '../operations/tweets/preprocess';
import type { DatasetInfo } from '../read/dataset';
import type { RunContext } from '../run-context';
import type { LabRequest, OperationRequest } from '../session/api';
import { labArguments } from './lab-arguments';
import { LABS } from './lab-sets';
import { type LaunchConfiguration, launchConfiguration } from './launch/configuration';
import { launchFields } from './launch/from-request';
import { TWEET_ANALYSES, tweetForms } from './tweet-forms';
import type { Workbench } from './workbench';

interface Entry extends Partial<Pick<OperationRequest, 'source' | 'args' | 'engine' | 'columns'>> {
  readonly name: string;
  readonly group: string;
  readonly operation: Operation;
}

function requireColumns(operations: readonly Operation[], { schema }: DatasetInfo, request: LabRequest): void {
  const { source, columns } = request;
  const missing = operations.flatMap(({ roles }) => roles).find((role) => !findColumn(role, schema, columns));
  if (missing) throw missingColumn(missing, schema, source.label, columns);
}

/** Part A of the lab works on RDDs, and has no comparison. Part B does it all again in SQL. */
function logEntries(operations: readonly Operation[], argsOf: (operation: Operation) => string[]): Entry[] {
  const parts = [
    { letter: 'A', group: 'App', engine: 'stream', members: operations.filter(({ name }) => name !== 'comparison') },
    { letter: 'B', group: 'AppSQL', engine: 'sql', members: operations },
  ] as const;
  return parts.flatMap(({ letter, group, engine, members }) =>
    members.map((operation, at) => {
      return { name: `${letter}${at + 1}. ${operation.name}`, group, operation, engine, args: argsOf(operation) };
    }),
  );
}

function tweetEntries({ source: raw, columns }: LabRequest, info: DatasetInfo, { host }: Workbench): Entry[] {
  const analyses = tweetForms(host.files, raw, besideInput(host.files, raw, info)).flatMap(({ title, source }) =>
    TWEET_ANALYSES.map((operation) => ({
      name: `${operation.name} on ${title}`,
      group: `Tweets 2: ${title}`,
      operation,
      source,
      columns: source === raw ? columns : undefined,
    })),
  );
  return [{ name: preprocess.name, group: 'Tweets 1: Preprocess', operation: preprocess }, ...analyses];
}

async function entriesOf(request: LabRequest, bench: Workbench, context: RunContext): Promise<Entry[]> {
  const { lab, source, columns } = request;
  const { group } = LABS.find(({ id }) => id === lab)!;
  const operations = OPERATIONS.filter((operation) => operation.group === group);
  const info = await bench.describe({ source, sample: false }, context);
  if (lab !== 'course') requireColumns(operations, info, request);
  if (lab === 'logs') return logEntries(operations, await labArguments(operations, request, bench, context));
  if (lab === 'tweets') return tweetEntries(request, info, bench);

  const fitting = await bench.fittingOperations({ source, columns }, context);
  const chosen = operations.filter(({ name }) => fitting.includes(name));
  if (chosen.length > 0) return chosen.map((operation) => ({ name: operation.name, group, operation }));
  const names = operations.map(({ name }) => name).join(', ');
  throw new FiresteelError('input', `'${source.label}' has the columns of none of the course's operations (${names}).`);
}

export async function labConfigurations(
  request: LabRequest,
  bench: Workbench,
  context: RunContext,
): Promise<LaunchConfiguration[]> {
  const { source, columns, workspace } = request;
  const defaults = { kind: 'operation', source, columns, args: [], engine: 'sql' } as const;
  return (await entriesOf(request, bench, context)).map(({ name, group, operation, ...rest }) =>
    launchConfiguration(name, {
      ...launchFields({ ...defaults, ...rest, operation: operation.name }, workspace),
      presentation: { group },
    }),
  );
}
