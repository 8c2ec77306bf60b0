import type { Command } from 'commander';
import { schemaTree } from '../../core/schema/tree';
import { sourceOf, withReadOptions } from '../options';
import { newContext, printNotices, sessionFor, type Shell } from '../shell';

export function addSchemaCommand(program: Command, shell: Shell): void {
  const command = program
    .command('schema')
    .description("print a file's schema as printSchema() does")
    .argument('<path>');
  withReadOptions(command).action(async (path: string) => {
    const source = sourceOf(shell, path, command);
    const { schema, notices } = await sessionFor(shell, command).describe({ source, sample: false }, newContext(shell));
    printNotices(shell, notices);
    await shell.terminal.print(`${schemaTree(schema)}\n`);
  });
}
