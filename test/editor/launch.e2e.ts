// F5, the Runs view, and the ways into launch.json.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { type Editor, startEditor } from './support/editor';
import { eventually } from './support/eventually';
import { clickOnRow, showsRows } from './support/tree';

const LAUNCH = `{
  // The user's own comment.
  "version": "0.2.0",
  "configurations": [
    { "type": "firesteel", "request": "launch", "name": "Ask for a code", "operation": "code-filter",
      "file": "\${workspaceFolder}/log.tsv", "args": ["\${input:code}"] },
    { "type": "node", "request": "launch", "name": "Another debugger", "program": "x.js" },
    { "type": "firesteel", "request": "launch", "name": "Broken", "operation": "count-all", "file": "gone.tsv",
      "presentation": { "group": "Mine" } },
    { "type": "firesteel", "request": "launch", "name": "Busiest", "operation": "top-host", "file": "log.tsv",
      "presentation": { "group": "Mine" } },
  ],
  "inputs": [{ "id": "code", "type": "promptString", "description": "Which code?" }]
}
`;

const intelliJ = (
  name: string,
  mainClass: string,
  parameters: string,
) => `<component name="ProjectRunConfigurationManager">
  <configuration default="false" name="${name}" type="Application" factoryName="Application" folderName="Imported">
    <option name="MAIN_CLASS_NAME" value="edu.ucr.cs.cs167.<UCRNetID>.${mainClass}" />
    <module name="<UCRNetID>_lab6" />
    <option name="PROGRAM_PARAMETERS" value="${parameters}" />
  </configuration>
</component>`;

const files = {
  'log.tsv': 'host\ttime\tresponse\tbytes\na\t1000\t200\t5\nb\t2000\t404\t0\na\t3000\t200\t7\n',
  '.vscode/launch.json': LAUNCH,
  '.idea/runConfigurations/a.xml': intelliJ('Early lines', 'App', 'time-filter log.tsv 1000 2000'),
  '.idea/runConfigurations/b.xml': intelliJ('Something else', 'Hello', ''),
};
let editor: Editor;

before(async () => void (editor = await startEditor({ files })));
after(() => editor?.close());

const runs = () => editor.tree('Runs');
const row = (text: string | RegExp) => runs().filter({ hasText: text }).first();
const launchText = () => readFileSync(editor.path('.vscode/launch.json'), 'utf8');

test('F5 runs the chosen configuration, asks for its input, and prints to the Debug Console', async () => {
  await editor.command('Debug: Select and Start Debugging');
  await editor.pick('Ask for a code');
  await editor.answer('Which code?', '404');
  await editor.showsText('with response code 404 is 1');
  await editor.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });

  await (await editor.file('log.tsv')).click();
  await editor.page.keyboard.press('F5');
  await editor.answer('Which code?', '200');
  await editor.showsText('with response code 200 is 2');
  await editor.page.locator('.repl').getByText('with response code 200 is 2').waitFor();
});

test('Run Group goes on after a failure, and the view shows how each went', async () => {
  await editor.showSidebar('Firesteel');
  await editor.page.getByRole('button', { name: 'Schema Section' }).click();
  await showsRows(runs(), 'Mine, 2 runs', 'Broken', 'Busiest', /^Ask for a code, [\d.]+ m?s · /, 'History, 2 runs');
  await clickOnRow(row('Mine'), 'Run Group');
  await showsRows(runs(), 'Mine, 2 runs · 1 failed', /^Broken, failed · /, /^Busiest, [\d.]+ m?s · \d\d:\d\d$/);
  await editor.showsText('Host: a\nNumber of entries: 2');
});

test('the history survives a reload; a run opens with its rows, runs again, and is saved', async () => {
  await editor.closeEditors();
  await editor.reload();
  await editor.showSidebar('Firesteel');
  await row('Code Filter 404').click();
  await editor.showsText('with response code 404 is 1');
  await clickOnRow(row('Code Filter 404'), 'Run Again');
  await showsRows(runs(), 'History, 5 runs', /^Code Filter 404, [\d.]+ m?s/, /^Top Host/);

  await clickOnRow(row('Code Filter 404'), 'Save Run as Configuration…');
  await editor.answer('Name the configuration', 'Not found');
  await showsRows(runs(), 'Not found');
  // VS Code drops a click on a row that it is redrawing, as it does while it notices the new launch.json.
  await eventually(async () => {
    await clickOnRow(row('Not found'), 'Run');
    await row('6 runs').waitFor({ timeout: 10_000 });
  });
  await showsRows(runs(), /^Not found, [\d.]+ m?s/);
});

test("IntelliJ's configurations are imported although they are not XML, and the rest is listed", async () => {
  await editor.command('Firesteel: Import IntelliJ Run Configurations');
  await editor.page.locator('.monaco-dialog-box').getByText('Something else: ').waitFor();
  await editor.page.getByRole('button', { name: 'OK', exact: true }).click();
  await clickOnRow(row('Early lines'), 'Run');
  await editor.showsText(
    "Using Firesteel engine 'stream'\nTotal count for file 'log.tsv' in time range [1000, 2000] is 2",
  );
});

test("Add Lab Configurations writes the log lab's fifteen, and keeps all that was there", async () => {
  await editor.rightClick('log.tsv', 'Firesteel', 'Add Lab Configurations…');
  await editor.pick('Log lab');
  await showsRows(runs(), 'App, 7 runs', /^A1/, 'AppSQL, 8 runs', /^B8/);
  for (const line of LAUNCH.split('\n')) assert.ok(launchText().includes(line), line);
  await clickOnRow(row('AppSQL'), 'Run Group');
  await showsRows(
    runs(),
    'AppSQL, 8 runs',
    ...[1, 2, 3, 4, 5, 6, 7, 8].map((at) => new RegExp(`^B${at}.*, [\\d.]+ m?s`)),
  );
});

test('Edit opens launch.json, whose editor knows our fields', async () => {
  await editor.closeEditors();
  await clickOnRow(row('Busiest'), 'Edit');
  await editor.page.locator('.view-line', { hasText: 'top-host' }).first().waitFor();
  await editor.page.keyboard.press('ArrowRight');
  await editor.page.keyboard.insertText(' "engine": ,');
  await editor.page.keyboard.press('ArrowLeft');
  await eventually(async () => {
    await editor.page.keyboard.press('Control+Space');
    await editor.page.locator('.suggest-widget').getByText('"stream"').waitFor({ timeout: 3000 });
  });
  await editor.page.keyboard.press('Escape');
  await editor.command('View: Revert and Close Editor');
});

test('a launch.json that does not parse is never rewritten', async () => {
  const damaged = LAUNCH.replace('"version"', '"version');
  writeFileSync(editor.path('.vscode/launch.json'), damaged);
  await editor.command('Firesteel: Save Run as Configuration…');
  await editor.answer('Name the configuration', 'Lost');
  await editor.notification('launch.json does not parse at line 3').waitFor();
  assert.equal(launchText(), damaged);
});

test('pasted output that names no operation is compared with the one that the user picks', async () => {
  writeFileSync(editor.path('log.tsv'), '1\t10\t5\t900\n2\t11\t5\t901\n3\t12\t4\t902\n');
  await editor.page.evaluate(() => navigator.clipboard.writeText('(4,1)\n(5,3)\n'));
  await editor.rightClick('log.tsv', 'Firesteel', 'Compare with My Output…');
  await editor.pick('Paste from the clipboard');
  await editor.pick('Rating Histogram');
  await editor.showsText('- 5,2');
  await editor.showsText('+ 5,3');
});
