import { Argument, type Command } from 'commander';
import { type LabId, LABS } from '../../core/labs/lab-sets';
import type { ColumnChoices } from '../../core/session/api';
import { columnOption, configOption, sourceOf, withReadOptions } from '../options';
import { newContext, pathOf, sessionFor, type Shell } from '../shell';

export function addLabCommand(program: Command, shell: Shell): void {
  const command = program
    .command('add-lab')
    .description("add a lab's run configurations for a file to launch.json")
    .addArgument(new Argument('<lab>').choices(LABS.map(({ id }) => id)))
    .argument('<path>')
    .addOption(configOption())
    .addOption(columnOption());
  withReadOptions(command).action(
    async (lab: LabId, path: string, flags: { config: string; column?: ColumnChoices }) => {
      const { addToLaunchFile, workspaceOf } = await import('../launch-file');
      const [source, workspace] = [sourceOf(shell, path, command), workspaceOf(shell, flags.config)];
      const session = sessionFor(shell, command, 'many runs');
      const set = await session.labConfigurations({ lab, source, workspace, columns: flags.column }, newContext(shell));
      await addToLaunchFile(shell, flags.config, set);
    },
  );
}

export function addImportCommand(program: Command, shell: Shell): void {
  program
    .command('import-intellij')
    .description("add an IntelliJ project's run configurations to launch.json")
    .argument('[project]', 'the folder that holds .idea', '.')
    .addOption(configOption())
    .action(async (project: string, { config }: { config: string }) => {
      const { addToLaunchFile, workspaceOf } = await import('../launch-file');
      const { importIntelliJ } = await import('../../core/labs/intellij');
      const found = await importIntelliJ(pathOf(shell, project), workspaceOf(shell, config), shell.host.files);
      for (const { name, reason } of found.skipped) shell.terminal.warn(`'${name}' was not imported. ${reason}\n`);
      await addToLaunchFile(shell, config, found.configurations);
    });
}
