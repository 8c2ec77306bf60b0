import { type Command, Option } from 'commander';
import { OPERATIONS } from '../../core/operations/catalog';
import { ALL_ENGINES, OPERATION_GROUPS } from '../../core/operations/operation';
import { type Parameter, parameterUsage } from '../../core/operations/parameters';
import type { EngineName } from '../../core/result';
import type { ColumnChoices } from '../../core/session/api';
import { columnOption, engineOption, sourceOf, withReadOptions } from '../options';
import { runAndPrint } from '../results';
import { pathOf, sessionFor, type Shell } from '../shell';

interface Flags {
  readonly engine: EngineName;
  readonly column?: ColumnChoices;
  readonly out?: string;
}

function operationsHelp(): string {
  const groups = OPERATION_GROUPS.map((group) => {
    const entries = OPERATIONS.filter((operation) => operation.group === group).map(
      ({ name, parameters, description }) => {
        const usage = [name, ...parameters.filter(({ isOption }) => !isOption).map(parameterUsage)].join(' ');
        return `  ${usage.padEnd(25)}${description}`;
      },
    );
    return `\n${group}:\n${entries.join('\n')}`;
  });
  return groups.join('\n');
}

function optionOf({ name, kind, description }: Parameter, operation: string): Option {
  return new Option(`--${name}${kind === 'switch' ? '' : ' <N>'}`, description).helpGroup(`Options of ${operation}:`);
}

export function addRunCommand(program: Command, shell: Shell): void {
  const command = program
    .command('run')
    .description('run a lab operation and print its report')
    .argument('<operation>')
    .argument('<path>', 'a file, a folder of part files, or a glob in quotes')
    .argument('[args...]', "the operation's arguments")
    .addOption(engineOption(ALL_ENGINES))
    .addOption(columnOption())
    .option('--out <directory>', 'where preprocess writes; beside the input by default')
    .addHelpText('after', operationsHelp);
  const ownOptions = OPERATIONS.flatMap(({ name, parameters }) =>
    parameters.filter(({ isOption }) => isOption).map((parameter) => optionOf(parameter, name)),
  );
  for (const option of ownOptions) command.addOption(option);

  withReadOptions(command).action(async (operation: string, path: string, args: string[], flags: Flags) => {
    const typedOptions = ownOptions.flatMap((option) => {
      const value = command.getOptionValue(option.attributeName()) as string | true | undefined;
      return value === undefined ? [] : value === true ? [option.long!] : [option.long!, value];
    });
    await runAndPrint(shell, sessionFor(shell, command), {
      kind: 'operation',
      operation,
      source: sourceOf(shell, path, command),
      args: [...args, ...typedOptions],
      engine: flags.engine,
      columns: flags.column,
      outDirectory: flags.out === undefined ? undefined : pathOf(shell, flags.out),
      withoutChart: true,
    });
  });
}
