import { type Command, Option } from 'commander';
import { assignments, configOption } from '../options';
import type { Shell } from '../shell';

export interface LaunchFlags {
  readonly all?: boolean;
  readonly config: string;
  readonly file?: string;
  readonly input?: Readonly<Record<string, string>>;
}

export function addLaunchCommand(program: Command, shell: Shell): void {
  const command: Command = program
    .command('launch')
    .description('run configurations from launch.json; with no name, list them')
    .argument('[name...]', 'a configuration, a compound or a group')
    .option('--all', 'run every configuration of the type firesteel')
    .addOption(configOption())
    .option('--file <path>', 'what ${file} stands for')
    .addOption(
      new Option('--input <id=value>', 'what ${input:id} stands for; may be repeated').argParser(
        assignments('id=value, such as code=404'),
      ),
    )
    .action(async (names: string[], flags: LaunchFlags) => {
      if (flags.all && names.length > 0) command.error('give names or --all, not both');
      await (await import('../launcher')).launch(shell, command, names, flags);
    });
}
