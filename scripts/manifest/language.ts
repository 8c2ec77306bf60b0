// The query editor.
import { LANGUAGE_ID } from '../../src/extension/language/language-id';
import { command, type Fragment, menuItem, notInPalette } from './fragment';

const IS_QUERY = `editorLangId == ${LANGUAGE_ID}`;

export const LANGUAGE: Fragment = {
  activationEvents: [`onLanguage:${LANGUAGE_ID}`],
  languages: [
    {
      id: LANGUAGE_ID,
      aliases: ['Spark SQL (Firesteel)'],
      extensions: ['.sparksql'],
      configuration: './syntaxes/language-configuration.json',
    },
  ],
  grammars: [
    { language: LANGUAGE_ID, scopeName: `source.${LANGUAGE_ID}`, path: `./syntaxes/${LANGUAGE_ID}.tmLanguage.json` },
  ],
  snippets: [{ language: LANGUAGE_ID, path: './syntaxes/snippets.json' }],
  configurationDefaults: {
    [`[${LANGUAGE_ID}]`]: {
      'editor.wordBasedSuggestions': 'off',
      'editor.quickSuggestions': { other: 'on', strings: 'on', comments: 'on' },
      'editor.suggest.snippetsPreventQuickSuggestions': false,
      'editor.snippetSuggestions': 'bottom',
      // Enter after a word that is already whole starts a new line.
      'editor.acceptSuggestionOnEnter': 'smart',
      'editor.tabSize': 2,
    },
  },
  commands: [
    command('query', 'Query', '$(search)'),
    command('editAsQuery', 'Edit as Query'),
    command('runStatement', 'Run Statement', '$(play)'),
    command('explainStatement', 'Explain Statement'),
    command('runScript', 'Run All Statements', '$(run-all)'),
    command('addData', 'Add Data File to Query…', '$(add)'),
  ],
  menus: {
    commandPalette: [
      ...notInPalette('editAsQuery'),
      ...['runStatement', 'explainStatement', 'runScript', 'addData'].map((name) =>
        menuItem(name, undefined, IS_QUERY),
      ),
    ],
    'editor/title/run': ['runStatement', 'runScript'].map((name, at) =>
      menuItem(name, `navigation@${at}`, `resourceLangId == ${LANGUAGE_ID}`),
    ),
    'editor/context': ['runStatement', 'explainStatement', 'addData'].map((name, at) =>
      menuItem(name, `0_firesteel@${at}`, IS_QUERY),
    ),
  },
  keybindings: [
    { command: 'firesteel.runStatement', key: 'ctrl+enter', mac: 'cmd+enter', when: `editorTextFocus && ${IS_QUERY}` },
    {
      command: 'firesteel.runScript',
      key: 'ctrl+shift+enter',
      mac: 'cmd+shift+enter',
      when: `editorTextFocus && ${IS_QUERY}`,
    },
  ],
};
