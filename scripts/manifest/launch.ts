import { LAUNCH_ATTRIBUTES } from '../../src/core/labs/launch/attributes';
import { LAUNCH_TYPE, launchConfiguration } from '../../src/core/labs/launch/configuration';
import { command, type Fragment, menuItem } from './fragment';

/** In a snippet `^` marks text that is inserted as it is written. */
const ACTIVE_FILE = '^"\\${file}"';

const SNIPPETS = [
  [
    'Operation',
    'Run a lab operation on a data file.',
    { operation: '${2:count-by-code}', file: ACTIVE_FILE, args: [], engine: 'sql' },
  ],
  ['Query', 'Run Spark SQL on a data file.', { query: '${2:SELECT count(*) FROM t}', file: ACTIVE_FILE }],
  ['Query File', 'Run a .sparksql file.', { queryFile: '^"\\${workspaceFolder}/${2:query.sparksql}"' }],
] as const;

export const LAUNCH: Fragment = {
  activationEvents: [`onDebugResolve:${LAUNCH_TYPE}`],
  debuggers: [
    {
      type: LAUNCH_TYPE,
      label: 'Firesteel',
      languages: ['firesteel-sql'],
      configurationAttributes: { launch: LAUNCH_ATTRIBUTES },
      initialConfigurations: [launchConfiguration('Run All on the active file', { task: 'run-all', file: '${file}' })],
      configurationSnippets: SNIPPETS.map(([label, description, fields]) => ({
        label: `Firesteel: ${label}`,
        description,
        body: { type: LAUNCH_TYPE, request: 'launch', name: `\${1:${label}}`, ...fields },
      })),
    },
  ],
  commands: [
    command('addLabConfigurations', 'Add Lab Configurations…', '$(add)'),
    command('importIntelliJ', 'Import IntelliJ Run Configurations'),
    command('saveConfiguration', 'Save Run as Configuration…', '$(save)'),
  ],
  menus: { 'explorer/context': [menuItem('importIntelliJ', '3_firesteel', 'resourceFilename == .idea')] },
};
