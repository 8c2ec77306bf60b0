// What package.json promises of a workspace that the user has not trusted.
import { after, before, test } from 'node:test';
import { tempFile } from '../support/temp';
import { type Editor, startEditor } from './support/editor';
import { clickOnRow, showsRows } from './support/tree';

const outside = tempFile('outside.csv', 'secret\n1\n');
const launch = { configurations: [{ type: 'firesteel', request: 'launch', name: 'Theirs', query: 'SELECT 1' }] };
const files = {
  'log.tsv': 'host\ttime\tresponse\tbytes\na\t1\t200\t5\n',
  'peek.sparksql': `-- data: ${outside}\nSELECT secret FROM t;\n`,
  '.vscode/launch.json': JSON.stringify(launch),
  '.vscode/settings.json': JSON.stringify({ 'firesteel.engine': 'stream' }),
};
let editor: Editor;

before(async () => {
  editor = await startEditor({ files, isUntrusted: true });
  await editor.page.locator('.statusbar').getByText('Restricted Mode').waitFor();
});
after(() => editor?.close());

test("operations run, on the user's engine and not the workspace's", async () => {
  await editor.rightClick('log.tsv', 'Firesteel', 'Logs', 'Count All');
  await editor.showsText("Using Firesteel engine 'sql'\nTotal count for file 'log.tsv' is 1");
});

test('opening a query file reads nothing outside the workspace', async () => {
  await editor.open('peek.sparksql');
  await editor.command('View: Toggle Problems');
  await editor.page
    .locator('.markers-panel')
    .getByText(/outside the workspace/)
    .first()
    .waitFor();
});

test('a configuration asks for trust before it runs', async () => {
  await editor.showSidebar('Firesteel');
  await clickOnRow(editor.tree('Runs').filter({ hasText: 'Theirs' }), 'Run');
  await editor.page.locator('.monaco-dialog-box').getByRole('button', { name: 'Cancel' }).click();
  await showsRows(editor.tree('Runs'), 'Theirs', 'History, 1 run');
});
