import type { Command } from 'commander';
import type { ColumnChoices } from '../../core/session/api';
import { columnOption, sourceOf, withReadOptions } from '../options';
import { type ReportFormat, reportFormatOption, runAndPrint } from '../results';
import { sessionFor, type Shell } from '../shell';

export function addRunAllCommand(program: Command, shell: Shell): void {
  const command = program
    .command('run-all')
    .description('run every operation that fits a file, on both local engines')
    .argument('<path>')
    .addOption(reportFormatOption())
    .addOption(columnOption());
  withReadOptions(command).action((path: string, flags: { format: ReportFormat; column?: ColumnChoices }) => {
    const request = { kind: 'run-all', source: sourceOf(shell, path, command), columns: flags.column } as const;
    return runAndPrint(shell, sessionFor(shell, command, 'many runs'), request, flags.format);
  });
}
