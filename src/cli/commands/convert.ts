import { type Command, Option } from 'commander';
import { rowsOf } from '../../core/columns/table';
import { OUTPUT_FORMATS, type OutputFormat } from '../../core/session/api';
import { formatOfPath } from '../../core/write/formats';
import { sourceOf, withReadOptions } from '../options';
import { newContext, outputPath, printNotices, type Shell, singleRunSession } from '../shell';

export function addConvertCommand(program: Command, shell: Shell): void {
  const command: Command = program
    .command('convert')
    .description('write a whole file in another format')
    .argument('<path>')
    .argument('<target>', 'the file to write')
    .addOption(
      new Option('--format <format>', "by default, what the target's extension stands for").choices(OUTPUT_FORMATS),
    );
  withReadOptions(command).action(async (path: string, typedTarget: string, flags: { format?: OutputFormat }) => {
    const format = flags.format ?? formatOfPath(typedTarget);
    if (!format) command.error(`the name '${typedTarget}' stands for no format; choose one with --format`);
    const request = { source: sourceOf(shell, path, command), target: await outputPath(shell, typedTarget), format };
    const { table, notices } = await singleRunSession(shell).convert(request, newContext(shell));
    const [, , rows, bytes] = rowsOf(table.batches)[0] as [string, string, bigint, bigint];
    printNotices(shell, notices);
    await shell.terminal.print(`Wrote ${rows} ${rows === 1n ? 'row' : 'rows'} to '${typedTarget}' (${bytes} bytes)\n`);
  });
}
