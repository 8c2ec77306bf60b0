import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { toFailure } from '../core/errors';
import { addClusterOptions, releaseCluster } from './cluster';
import { addImportCommand, addLabCommand } from './commands/add-configurations';
import { addCompareFormatsCommand } from './commands/compare-formats';
import { addCompareOutputCommand } from './commands/compare-output';
import { addConvertCommand } from './commands/convert';
import { addLaunchCommand } from './commands/launch';
import { addRunCommand } from './commands/run';
import { addRunAllCommand } from './commands/run-all';
import { addSchemaCommand } from './commands/schema';
import { addSqlCommand } from './commands/sql';
import { ReportedFailure, type Shell } from './shell';
import { OutputClosed } from './terminal';

const COMMANDS = [
  addRunCommand,
  addSchemaCommand,
  addSqlCommand,
  addConvertCommand,
  addLaunchCommand,
  addLabCommand,
  addImportCommand,
  addRunAllCommand,
  addCompareFormatsCommand,
  addCompareOutputCommand,
];

const EXIT = { done: 0, failed: 1, usage: 2 } as const;

/** Commander's `error: unknown option '--x'` as a sentence like our own. */
function asSentence(text: string): string {
  const [first = '', ...rest] = text
    .replace(/^error: /, '')
    .trim()
    .split('\n');
  return `${[first.charAt(0).toUpperCase() + first.slice(1).replace(/\.?$/, '.'), ...rest].join(' ')}\n`;
}

export function createProgram(shell: Shell): Command {
  const { terminal } = shell;
  const program = new Command('firesteel')
    .description('Spark SQL and the Spark labs on your data files, with no JVM.')
    .version(version)
    .exitOverride()
    .configureOutput({
      // Help that nobody reads is no failure.
      writeOut: (text) => void terminal.print(text).catch(() => {}),
      writeErr: (text) => terminal.warn(text),
      outputError: (text, write) => write(asSentence(text)),
    });
  for (const add of COMMANDS) add(program, shell);
  program.commands.forEach(addClusterOptions);
  return program;
}

/** Runs one command line, and gives its exit status. */
export async function runProgram(args: readonly string[], shell: Shell): Promise<number> {
  try {
    // A query that starts with a comment would be taken for an option.
    const words = args.map((word) => (args[0] === 'sql' && /^--[^=]*\s/.test(word) ? ` ${word}` : word));
    await createProgram(shell).parseAsync(words, { from: 'user' });
    return EXIT.done;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
    if (error instanceof OutputClosed) return EXIT.done;
    if (error instanceof ReportedFailure) return EXIT.failed;
    const { kind, message } = toFailure(error);
    shell.terminal.warn(`${message}\n`);
    if (kind === 'internal' && shell.environment.FIRESTEEL_DEBUG) shell.terminal.warn(`${(error as Error).stack}\n`);
    return kind === 'usage' ? EXIT.usage : EXIT.failed;
  } finally {
    await releaseCluster(shell);
  }
}
