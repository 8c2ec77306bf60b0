import type { Command, Option } from 'commander';
import { createProgram } from '../../src/cli/program';
import type { Shell } from '../../src/cli/shell';
import { code, table } from './table';

/** Nothing is run, so the commands need no real shell. */
export const COMMANDS: readonly Command[] = createProgram({ environment: {} } as Shell).commands;

const isReadOption = ({ helpGroupHeading }: Option): boolean => !!helpGroupHeading?.startsWith('Read options');

function optionsTable(options: readonly Option[]): string {
  const rows = options.map(({ flags, description, argChoices, defaultValue }) => {
    const choices = argChoices ? `: ${argChoices.map(code).join(', ')}` : '';
    const usual = defaultValue === undefined ? '' : ` (default ${code(String(defaultValue))})`;
    return [code(flags), description + choices + usual];
  });
  return table(['Option', 'Meaning'], rows);
}

export function commandsTable(): string {
  const rows = COMMANDS.map((command) => {
    const usage = command.usage().split('\n')[0]!.replace('[options] ', '');
    return [code(`${command.name()} ${usage}`), command.description()];
  });
  return table(['Command', 'What it does'], rows);
}

export function commandOptionsTable(name: string): string {
  return optionsTable(COMMANDS.find((command) => command.name() === name)!.options.filter((it) => !isReadOption(it)));
}

export function readOptionsTable(): string {
  return optionsTable(COMMANDS[0]!.options.filter(isReadOption));
}
