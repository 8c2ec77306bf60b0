import { homedir } from 'node:os';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { FiresteelError, toFailure } from '../core/errors';
import { type LaunchEntry, type LaunchFile, readLaunchFile } from '../core/labs/launch/launch-file';
import { requestOf } from '../core/labs/launch/to-request';
import { substituted, type Variables } from '../core/labs/launch/variables';
import { nearestNames } from '../core/nearest';
import { readTextFile } from '../core/session/text-file';
import type { LaunchFlags } from './commands/launch';
import { workspaceOf } from './launch-file';
import { runAndPrint } from './results';
import { pathOf, ReportedFailure, sessionFor, type Shell } from './shell';
import { OutputClosed } from './terminal';

/** The entries that a name stands for. Of a compound, only ours. */
function entriesNamed(name: string, { entries, otherNames, compounds }: LaunchFile): LaunchEntry[] {
  const named = (wanted: string): LaunchEntry[] => entries.filter((entry) => entry.name === wanted);
  const members = compounds.find((compound) => compound.name === name)?.members;
  const lost = members?.find((member) => named(member).length === 0 && !otherNames.includes(member));
  if (lost) throw new FiresteelError('input', `The compound '${name}' names '${lost}', which is no configuration.`);
  const found =
    members?.flatMap(named) ?? [named(name), entries.filter(({ group }) => group === name)].find((it) => it.length > 0);
  if (found?.length) return found;
  if (members || otherNames.includes(name)) throw new FiresteelError('usage', `'${name}' is for another debugger.`);
  const known = [
    ...entries.flatMap((entry) => [entry.name, entry.group ?? []].flat()),
    ...compounds.map((it) => it.name),
  ];
  const nearest = nearestNames(name, known).map((candidate) => `'${candidate}'`);
  const advice = nearest.length > 0 ? `did you mean ${nearest.join(' or ')}?` : 'firesteel launch lists them.';
  throw new FiresteelError('usage', `There is no configuration, compound or group '${name}'; ${advice}`);
}

function listing({ entries, compounds }: LaunchFile): string {
  return [
    ...entries.map(({ name, group }) => (group === undefined ? name : `${name}  [${group}]`)),
    ...compounds.map(({ name }) => `${name}  (compound)`),
  ].join('\n');
}

/** Goes on after a failure, as the labs' run.sh does. */
export async function launch(
  shell: Shell,
  command: Command,
  names: readonly string[],
  flags: LaunchFlags,
): Promise<void> {
  const { host, terminal, environment } = shell;
  const path = resolve(shell.directory, flags.config);
  const file = readLaunchFile(await readTextFile(host.files, path));
  if (file.entries.length === 0) {
    throw new FiresteelError('input', `'${flags.config}' has no configuration of the type firesteel.`);
  }
  if (!flags.all && names.length === 0) return terminal.print(`${listing(file)}\n`);

  const entries = flags.all ? file.entries : names.flatMap((name) => entriesNamed(name, file));
  const variables: Variables = {
    workspace: workspaceOf(shell, flags.config),
    home: homedir(),
    file: flags.file && pathOf(shell, flags.file),
    inputs: new Map([...file.inputs, ...Object.entries(flags.input ?? {})]),
    environment,
  };
  const session = sessionFor(shell, command, entries.length > 1 ? 'many runs' : 'one run');
  let failures = 0;
  for (const { name, value } of entries) {
    try {
      const request = await requestOf(substituted(value, variables, host.files), variables.workspace, host.files);
      await runAndPrint(shell, session, request.kind === 'operation' ? { ...request, withoutChart: true } : request);
    } catch (error) {
      if (error instanceof OutputClosed) break;
      if (!(error instanceof ReportedFailure)) terminal.warn(`${name}: ${toFailure(error).message}\n`);
      failures++;
    }
  }
  if (failures > 0 && entries.length > 1) terminal.warn(`${failures} of ${entries.length} configurations failed.\n`);
  if (failures > 0) throw new ReportedFailure();
}
