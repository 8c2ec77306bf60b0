// The Schema and Runs views.
import { command, type Fragment, type MenuItem, menuItem, notInPalette } from './fragment';

const [SCHEMA, RUNS] = ['view == firesteel.schema', 'view == firesteel.runs'];
const button = (title: string, name: string): string => `[${title}](command:firesteel.${name})`;

/** The same commands as buttons on a row and in its menu. */
const onRow = (when: string, ...names: string[]): MenuItem[] =>
  ['inline', '1_row'].flatMap((group) => names.map((name, at) => menuItem(name, `${group}@${at + 1}`, when)));

export const SIDEBAR: Fragment = {
  viewsContainers: { activitybar: [{ id: 'firesteel', title: 'Firesteel', icon: 'media/sidebar.svg' }] },
  views: {
    firesteel: [
      { id: 'firesteel.schema', name: 'Schema', icon: 'media/sidebar.svg' },
      { id: 'firesteel.runs', name: 'Runs', icon: 'media/sidebar.svg' },
    ],
  },
  viewsWelcome: [
    {
      view: 'firesteel.schema',
      contents: [
        'Open a data file to see its schema here, or right-click one in the Explorer and choose Firesteel.',
        button('Choose a Data File', 'showSchema'),
        button('Open the Example', 'openExample'),
      ].join('\n'),
    },
    {
      view: 'firesteel.runs',
      contents: [
        'Your runs are listed here, with the configurations in launch.json.',
        button('Add Lab Configurations', 'addLabConfigurations'),
        button('Import from IntelliJ', 'importIntelliJ'),
      ].join('\n'),
    },
  ],
  commands: [
    command('copySchema', 'Copy Schema', '$(copy)'),
    command('findField', 'Find Field…', '$(search)'),
    command('refreshSchema', 'Refresh', '$(refresh)'),
    command('closeSchema', 'Remove from List', '$(close)'),
    command('copyPath', 'Copy Path', '$(copy)'),
    command('topValues', 'Show Top Values', '$(graph)'),
    command('runConfiguration', 'Run', '$(play)'),
    command('runGroup', 'Run Group', '$(run-all)'),
    command('editConfiguration', 'Edit', '$(edit)'),
    command('runAgain', 'Run Again', '$(debug-rerun)'),
    command('cancelRun', 'Cancel', '$(debug-stop)'),
    command('cancel', 'Cancel Runs', '$(debug-stop)'),
    command('removeRun', 'Remove from History'),
    command('clearHistory', 'Clear History', '$(clear-all)'),
    command('refreshRuns', 'Refresh', '$(refresh)'),
  ],
  menus: {
    'view/title': [
      ...['findField', 'copySchema', 'refreshSchema'].map((name, at) => menuItem(name, `navigation@${at + 1}`, SCHEMA)),
      menuItem('cancel', 'navigation@1', `${RUNS} && firesteel.isRunning`),
      menuItem('addLabConfigurations', 'navigation@2', RUNS),
      ...['importIntelliJ', 'compareOutput', 'chooseEngine', 'refreshRuns'].map((name, at) =>
        menuItem(name, `more@${at + 1}`, RUNS),
      ),
    ],
    'view/item/context': [
      ...['runOperation', 'preview'].map((name, at) =>
        menuItem(name, `inline@${at + 1}`, `${SCHEMA} && viewItem == file`),
      ),
      { submenu: 'firesteel.data', group: '1_row', when: `${SCHEMA} && viewItem == file` },
      ...['copySchema', 'findField', 'closeSchema'].map((name, at) =>
        menuItem(name, `2_list@${at + 1}`, `${SCHEMA} && viewItem == file`),
      ),
      ...onRow(`${SCHEMA} && viewItem == format`, 'readOptions'),
      ...onRow(`${SCHEMA} && viewItem == field`, 'copyPath', 'topValues'),
      ...onRow(`${RUNS} && viewItem == group`, 'runGroup'),
      ...onRow(`${RUNS} && viewItem == configuration`, 'runConfiguration', 'editConfiguration'),
      ...onRow(`${RUNS} && viewItem == running`, 'cancelRun'),
      ...onRow(`${RUNS} && viewItem == history`, 'clearHistory'),
      ...onRow(`${RUNS} && viewItem =~ /^run /`, 'runAgain', 'saveConfiguration'),
      menuItem('compareFormats', '1_row@3', `${RUNS} && viewItem == 'run query'`),
      menuItem('removeRun', '2_list', `${RUNS} && viewItem =~ /^run /`),
    ],
    commandPalette: [
      ...notInPalette('refreshSchema', 'closeSchema', 'copyPath', 'topValues', 'refreshRuns'),
      ...notInPalette('runConfiguration', 'runGroup', 'editConfiguration', 'cancelRun', 'removeRun'),
      menuItem('cancel', undefined, 'firesteel.isRunning'),
    ],
  },
};
