import { type Command, Option } from 'commander';
import { ALL_ENGINES } from '../../core/operations/operation';
import type { EngineName } from '../../core/result';
import type { ColumnChoices, RunRequest } from '../../core/session/api';
import { columnOption, engineOption, sourceOf, wholeNumber, withReadOptions } from '../options';
import { type ReportFormat, reportFormatOption, runAndPrint } from '../results';
import { typedScript } from '../script';
import { pathOf, sessionFor, type Shell } from '../shell';

interface Flags {
  readonly query?: string;
  readonly file?: string;
  readonly engine: EngineName;
  readonly repeats?: number;
  readonly out?: string;
  readonly format: ReportFormat;
  readonly column?: ColumnChoices;
}

export function addCompareFormatsCommand(program: Command, shell: Shell): void {
  const command = program
    .command('compare-formats')
    .description('time the five tweet analyses, or a query, on the same data in each format')
    .argument('<path>', 'raw tweets; with a query, any file')
    .addOption(new Option('--query <sql>', 'time this in place of the analyses; the file is t').conflicts('file'))
    .option('--file <script>', 'take that query from a file; - is standard input')
    .addOption(engineOption(ALL_ENGINES))
    .option('--repeats <count>', 'how many runs each median is of (default: 3)', wholeNumber(1))
    .option('--out <directory>', 'where the cleaned tweets are, or are written; beside the input by default')
    .addOption(reportFormatOption())
    .addOption(columnOption());
  withReadOptions(command).action(async (path: string, flags: Flags) => {
    const typed = await typedScript(shell, flags.query, flags.file);
    const request: RunRequest = {
      kind: 'compare-formats',
      source: sourceOf(shell, path, command),
      engine: flags.engine,
      query: typed?.script,
      baseDirectory: typed?.baseDirectory,
      repeats: flags.repeats,
      outDirectory: flags.out === undefined ? undefined : pathOf(shell, flags.out),
      columns: flags.column,
    };
    await runAndPrint(shell, sessionFor(shell, command), request, flags.format);
  });
}
