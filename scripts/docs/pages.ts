import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import type { OperationGroup } from '../../src/core/operations/operation';
import { ROOT } from '../project';
import { commandOptionsTable, commandsTable, readOptionsTable } from './cli';
import { functionList, unsupportedFunctions } from './functions';
import { launchFieldsTable, operationsTable, rolesTable } from './operations';

/** What goes between `<!-- generated: NAME [ARGUMENT] -->` and `<!-- end -->`, by name. */
const SECTIONS: Record<string, (argument: string) => string> = {
  operations: (group) => operationsTable(group as OperationGroup),
  functions: functionList,
  'unsupported-functions': unsupportedFunctions,
  roles: rolesTable,
  'launch-fields': launchFieldsTable,
  commands: commandsTable,
  options: commandOptionsTable,
  'read-options': readOptionsTable,
};

const SECTION = /(<!-- generated: (\S+) ?(\S*) -->\n)[^]*?(<!-- end -->)/g;

/** The text that each page with a generated section should have, by path. */
export async function generatedPages(): Promise<Map<string, string>> {
  const pages = new Map<string, string>();
  for (const name of readdirSync(join(ROOT, 'docs')).filter((file) => file.endsWith('.md'))) {
    const path = join(ROOT, 'docs', name);
    const text = readFileSync(path, 'utf8');
    if (!text.match(SECTION)) continue;
    const filled = (_: string, start: string, section: string, argument: string, end: string): string =>
      `${start}\n${SECTIONS[section]!(argument)}\n\n${end}`;
    pages.set(path, await format(text.replace(SECTION, filled), { ...(await resolveConfig(path)), filepath: path }));
  }
  return pages;
}
