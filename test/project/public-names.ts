import manifest from '../../package.json';
import { createProgram } from '../../src/cli/program';

function schemaNames(prefix: string, schema): string[] {
  return [
    ...(schema.enum ?? []).map((value) => `${prefix} = ${value}`),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, member]) => [
      `${prefix} ${name}`,
      ...schemaNames(`${prefix} ${name}`, member),
    ]),
  ];
}

/** Every name that users' keybindings, settings, launch.json files and scripts may hold. */
export function publicNames(): string[] {
  const { commands, configuration, debuggers, languages, views, customEditors } = manifest.contributes;
  const shell = createProgram({} as never).commands;
  return [
    `extension ${manifest.publisher}.${manifest.name}`,
    ...Object.keys(manifest.bin).map((name) => `bin ${name}`),
    ...commands.map(({ command }) => `command ${command}`),
    ...schemaNames('setting', configuration),
    ...views.firesteel.map(({ id }) => `view ${id}`),
    ...customEditors.map(({ viewType }) => `editor ${viewType}`),
    ...languages.flatMap(({ id, extensions }) => extensions.map((extension) => `language ${id} ${extension}`)),
    ...debuggers.flatMap(({ type, configurationAttributes }) =>
      schemaNames(`launch ${type}`, configurationAttributes.launch),
    ),
    ...shell.flatMap((command) => command.options.map(({ long }) => `shell ${command.name()} ${long}`)),
  ].sort();
}
