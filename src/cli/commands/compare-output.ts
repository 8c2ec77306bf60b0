import { dirname } from 'node:path';
import type { Command } from 'commander';
import type { ColumnChoices, RunRequest } from '../../core/session/api';
import { columnOption, sourceOf, withReadOptions } from '../options';
import { type ReportFormat, reportFormatOption, runAndPrint } from '../results';
import { pathOf, readTyped, sessionFor, type Shell } from '../shell';

interface Flags {
  readonly operation?: string;
  readonly format: ReportFormat;
  readonly column?: ColumnChoices;
}

export function addCompareOutputCommand(program: Command, shell: Shell): void {
  const command = program
    .command('compare-output')
    .description("check your own program's output against the right results")
    .argument('<output>', 'a file with what your program printed; - is standard input')
    .argument('[path]', 'the data, where the output does not name it or it is elsewhere')
    .option('--operation <words>', 'for output that names none: total-spent, or "word-count --top 10"')
    .addOption(reportFormatOption())
    .addOption(columnOption());
  withReadOptions(command).action(async (output: string, path: string | undefined, flags: Flags) => {
    const [operation, ...args] = flags.operation?.trim().split(/\s+/) ?? [];
    const request: RunRequest = {
      kind: 'compare-output',
      output: await readTyped(shell, output),
      source: path === undefined ? undefined : sourceOf(shell, path, command),
      directories: [shell.directory, dirname(pathOf(shell, output))],
      operation,
      args,
      columns: flags.column,
    };
    await runAndPrint(shell, sessionFor(shell, command, 'many runs'), request, flags.format);
  });
}
