import { type Command, Option } from 'commander';
import { OUTPUT_FORMATS, type OutputFormat } from '../../core/session/api';
import { formatOfPath } from '../../core/write/formats';
import { sourceOf, withReadOptions } from '../options';
import { runAndPrint } from '../results';
import { outputPath, sessionFor, type Shell } from '../shell';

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
    const [source, target] = [sourceOf(shell, path, command), await outputPath(shell, typedTarget)];
    await runAndPrint(shell, sessionFor(shell, command), { kind: 'convert', source, target, format });
  });
}
