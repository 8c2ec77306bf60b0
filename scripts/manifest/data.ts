// The commands on a data file, and the menu that holds them.
import { OPERATIONS } from '../../src/core/operations/catalog';
import { OPERATION_GROUPS } from '../../src/core/operations/operation';
import { DATA_FILE_NAME } from '../../src/extension/data-files';
import { ENGINE_DESCRIPTIONS } from '../../src/extension/engine-descriptions';
import { command, type Fragment, type MenuItem, menuItem } from './fragment';

const IS_DATA = `resourceFilename =~ ${String(DATA_FILE_NAME)}`;
const groupMenu = (group: string): string => `firesteel.${group.toLowerCase()}`;
const firesteelMenu = (group: string, when: string): MenuItem[] => [{ submenu: 'firesteel.data', group, when }];
const inOrder = (group: string, names: readonly string[]): MenuItem[] =>
  names.map((name, at) => menuItem(name, `${group}@${at + 1}`));

const operationCommands = OPERATIONS.map(({ name, title, parameters }) =>
  command(`run.${name}`, parameters.length > 0 ? `${title}…` : title),
);

export const DATA: Fragment = {
  settings: {
    'firesteel.engine': {
      type: 'string',
      enum: Object.keys(ENGINE_DESCRIPTIONS),
      enumDescriptions: Object.values(ENGINE_DESCRIPTIONS),
      default: 'sql',
      description: 'The engine that operations and queries run on.',
      restricted: true,
    },
    'firesteel.memoryLimitMB': {
      type: 'number',
      minimum: 0,
      default: 1024,
      description:
        'How many megabytes of loaded columns are kept for later runs. Those used longest ago are dropped first; 0 keeps none.',
    },
  },
  commands: [
    command('showSchema', 'Show Schema', '$(list-tree)'),
    command('preview', 'Preview', '$(table)'),
    command('runOperation', 'Run Operation…', '$(play)'),
    command('runAll', 'Run All Operations', '$(run-all)'),
    command('convert', 'Convert To…'),
    command('readOptions', 'Change Read Options…', '$(settings)'),
    command('chooseEngine', 'Choose Engine…'),
    command('compareFormats', 'Compare Formats'),
    command('compareOutput', 'Compare with My Output…'),
    ...operationCommands,
  ],
  submenus: [
    { id: 'firesteel.data', label: 'Firesteel' },
    ...OPERATION_GROUPS.map((group) => ({ id: groupMenu(group), label: group })),
  ],
  menus: {
    'explorer/context': firesteelMenu('3_firesteel', `explorerResourceIsFolder || ${IS_DATA}`),
    'editor/context': [
      ...firesteelMenu('3_firesteel', IS_DATA),
      menuItem('compareFormats', '3_firesteel', 'editorLangId == firesteel-sql'),
    ],
    'editor/title/context': firesteelMenu('3_firesteel', IS_DATA),
    'firesteel.data': [
      ...inOrder('1_look', ['showSchema', 'query', 'preview', 'profile']),
      ...inOrder('2_run', ['runOperation', 'runAll']),
      ...OPERATION_GROUPS.map((group, at) => ({ submenu: groupMenu(group), group: `3_operations@${at + 1}` })),
      ...inOrder('4_labs', ['addLabConfigurations', 'compareOutput', 'compareFormats']),
      ...inOrder('5_file', ['convert', 'readOptions']),
    ],
    ...Object.fromEntries(
      OPERATION_GROUPS.map((group) => {
        const names = OPERATIONS.filter((operation) => operation.group === group).map(({ name }) => `run.${name}`);
        return [groupMenu(group), inOrder('operations', names)];
      }),
    ),
  },
};
