import { tableOf } from '../../columns/table';
import { FiresteelError, toFailure } from '../../errors';
import type { FileSystem } from '../../host';
import { lines } from '../../operations/report';
import type { Source } from '../../read/dataset';
import type { Result } from '../../result';
import type { RunContext } from '../../run-context';
import { field, STRING } from '../../schema/types';
import type { CompareOutputRequest } from '../../session/api';
import { counted } from '../../view/numbers';
import { codeBlock, heading, markdownTable, page, paragraph } from '../markdown';
import type { Workbench } from '../workbench';
import { judge, type Verdict } from './judge';
import type { Cells } from './rows';
import { printedLines, type PrintedRun, printedRuns } from './runs';

const MOST_DIFF_ROWS = 25;
const SCHEMA = ['operation', 'file', 'status', 'note'].map((name) => field(name, STRING));

interface Checked extends Verdict {
  readonly title: string;
  readonly file: string;
}

/** The program may have run on another machine, with another kind of path. */
const lastName = (path: string): string => path.split(/[\\/]/).findLast(Boolean) ?? path;

function runsOf({ output, operation, args = [], source }: CompareOutputRequest): PrintedRun[] {
  const runs = printedRuns(output);
  if (runs.length > 0)
    return runs.map((run) => (run.operation === operation && !run.args.length ? { ...run, args } : run));
  if (operation !== undefined && source) return [{ operation, args, lines: printedLines(output) }];
  const lacking = operation === undefined ? 'operation' : 'data file';
  throw new FiresteelError('usage', `The output names no ${lacking}; name the operation and the file that it ran on.`);
}

async function findFile(name: string, request: CompareOutputRequest, files: FileSystem): Promise<Source | undefined> {
  const { source, directories } = request;
  const [chosen] = source?.paths ?? [];
  if (chosen && lastName(chosen) === lastName(name)) return source;
  for (const written of [name.replace(/^file:(?:\/\/)?/, ''), lastName(name)]) {
    for (const directory of [...(chosen ? [files.dirname(chosen)] : []), ...directories]) {
      const path = files.resolve(directory, written);
      if (await files.stat(path).catch(() => undefined)) return { paths: [path], label: name };
    }
  }
  return undefined;
}

/** The source of each file name in the output. The chosen source stands in where the output names just one. */
async function sourcesByName(
  runs: readonly PrintedRun[],
  request: CompareOutputRequest,
  files: FileSystem,
): Promise<Map<string | undefined, Source | undefined>> {
  const names = new Set(runs.map(({ file }) => file));
  const sources = new Map<string | undefined, Source | undefined>();
  for (const name of names) {
    const isChosen = name === undefined || (names.size === 1 && request.source);
    sources.set(name, isChosen ? request.source : await findFile(name, request, files));
  }
  return sources;
}

function diffOf({ title, file, status, notes, missing = [], unexpected = [] }: Checked): string {
  const marked = (sign: string, rows: readonly Cells[]): string[] => [
    ...rows.slice(0, MOST_DIFF_ROWS).map((row) => `${sign} ${row.join(',')}`),
    ...(rows.length > MOST_DIFF_ROWS ? [`  and ${counted(rows.length - MOST_DIFF_ROWS, 'more row')}`] : []),
  ];
  const details = [...marked('-', missing), ...marked('+', unexpected), ...notes.map((note) => `  ${note}`)];
  return lines(`${title} on '${file}': ${status}`, ...details);
}

function summaryOf(checked: readonly Checked[]): string {
  const count = (wanted: Verdict['status']): number => checked.filter(({ status }) => status === wanted).length;
  const unchecked = count('failed') + count('not checked');
  const rest = unchecked > 0 ? `; ${unchecked} could not be checked` : '';
  const legend = count('differs') > 0 ? ' In the diff, - marks what is expected and + what yours has.' : '';
  return `Your output agrees in ${count('agrees')} of ${counted(checked.length, 'run')}${rest}.${legend}`;
}

/** Runs each operation that a student's output names, and tells which values differ. */
export async function compareOutput(
  request: CompareOutputRequest,
  bench: Workbench,
  context: RunContext,
): Promise<Result> {
  const runs = runsOf(request);
  const sources = await sourcesByName(runs, request, bench.host.files);

  async function verdictOf(run: PrintedRun, source: Source | undefined, step: RunContext): Promise<Verdict> {
    if (!source) return { status: 'failed', notes: [`'${run.file}' was not found; put it beside the output file.`] };
    try {
      return await judge(run, { source, columns: request.columns }, bench, step);
    } catch (error) {
      // What the user named is a request of theirs, and fails as one.
      if (run.file === undefined) throw error;
      return { status: 'failed', notes: [toFailure(error).message] };
    } finally {
      for (const notice of step.notices) context.notify(notice);
    }
  }

  const checked: Checked[] = [];
  for (const run of runs) {
    const source = sources.get(run.file);
    const verdict = await context.step(checked.length, runs.length, (step) => verdictOf(run, source, step));
    checked.push({ ...verdict, title: [run.operation, ...run.args].join(' '), file: source?.label ?? run.file! });
  }

  const rows = checked.map(({ title, file, status, notes }) => [title, file, status, notes.join(' ')]);
  const [table, summary, diff] = [tableOf(SCHEMA, rows), summaryOf(checked), checked.map(diffOf).join('')];
  return {
    engine: 'stream',
    table,
    summary,
    hasFailures: checked.some(({ status }) => status === 'differs' || status === 'failed'),
    text: diff + lines(summary),
    markdown: page(
      heading(1, 'My output, compared'),
      paragraph(summary),
      await markdownTable(table),
      codeBlock(diff, 'diff'),
    ),
    notices: [...context.notices],
    timings: context.timings(),
  };
}
