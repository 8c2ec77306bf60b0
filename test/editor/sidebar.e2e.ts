// The Schema view, and the prompts of the commands on a file.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { type Editor, startEditor } from './support/editor';
import { eventually } from './support/eventually';
import { clickOnRow, showsRows } from './support/tree';

const HOSTILE = '[x](command:workbench.action.quit) $(zap) <img src=x onerror=alert(1)>';
const files = {
  'codes.tsv': 'host\ttime\tresponse\tbytes\na\t1000\t200\t5\nb\t2000\t404\t0\na\t3000\t200\t7\n',
  'nested.json':
    '{"id":1,"user":{"name":"a","tags":[{"text":"x"},{"text":"y"}]}}\n{"id":2,"user":{"tags":[{"text":"x"}]}}\n',
  'names.csv': 'name;age\nAda;36\nAlan;41\n',
  'odd.csv': 'who,outcome\na,200\nb,404\nc,200\n',
  'edited.tsv': 'host\ttime\tresponse\tbytes\na\t1000\t200\t5\n',
  [`${HOSTILE}.csv`]: `"${HOSTILE}",b\n1,2\n`,
};
let editor: Editor;

before(async () => void (editor = await startEditor({ files })));
after(() => editor?.close());

const schema = () => editor.tree('Schema');
const schemaRow = (text: string | RegExp) => schema().filter({ hasText: text }).first();
const offers = () => editor.quickInput.locator('.monaco-list-row');

test('the empty sidebar says what to do, and offers the example', async () => {
  await editor.showSidebar('Firesteel');
  await editor.page.getByText('Open a data file to see its schema here').waitFor();
  await editor.page.getByRole('button', { name: 'Open the Example' }).click();
  await showsRows(schema(), /^web-log.tsv, [\d,]+ rows · \d+ kB$/, 'host, string', 'response, integer');
  await editor.closeEditors();
});

test('it follows the active data file, down to nested fields that can be found, copied and queried', async () => {
  await editor.open('nested.json');
  await editor.showSidebar('Firesteel');
  await showsRows(schema(), /^nested.json, 2 rows/, 'id, long', 'user, struct · 2 fields · level 1');

  await editor.command('Firesteel: Find Field…');
  await editor.answer("Type part of a field's path", 'tags.te');
  await showsRows(
    schema(),
    'name, string · level 2',
    'tags, array<struct> · 1 field · level 2 · repeated',
    'text, string · level 3 · repeated',
  );

  await clickOnRow(schemaRow('level 3'), 'Copy Path');
  await eventually(async () => assert.equal(await editor.clipboard(), 'user.tags.text'));
  await clickOnRow(schemaRow('level 3'), 'Show Top Values');
  await editor.showsCells('x', '2', 'y', '1');
  await editor.closeEditors();
});

test("Parquet shows its row groups and each column's size", async () => {
  await editor.rightClick('sales.parquet', 'Firesteel', 'Show Schema');
  await showsRows(
    schema(),
    /^sales.parquet, [\d,]+ rows/,
    /^Read as Parquet/,
    /^\d+ row groups?$/,
    /^\w+, \w+ · [\d.]+ k?B$/,
  );
});

test('a detected option can be overridden, and is remembered after a reload', async () => {
  await editor.rightClick('names.csv', 'Firesteel', 'Show Schema');
  await showsRows(schema(), /^names.csv, 2 rows/, 'Read as CSV, semicolon · header · utf-8', 'age, integer');
  await schemaRow('Read as CSV').click();
  await schemaRow(/^Header/).click();
  await editor.pick(/^no/);
  await showsRows(schema(), /^names.csv, 3 rows/, 'Header, no · set by you', '_c1, string');

  await editor.reload();
  await editor.rightClick('names.csv', 'Firesteel', 'Preview');
  await editor.showsCells('name', 'age', 'Ada', '36', 'Alan', '41');
  await editor.rightClick('names.csv', 'Firesteel', 'Change Read Options…');
  await editor.pick('Forget My Choices');
  await editor.showSidebar('Firesteel');
  await showsRows(schema(), /^names.csv, 2 rows/, 'age, integer');
});

test("a prompt offers the file's codes, refuses what is no number, and recalls the last value", async () => {
  await editor.rightClick('codes.tsv', 'Firesteel', 'Logs', 'Code Filter…');
  await showsRows(offers(), '200, 2 rows', '404, 1 row');
  await editor.answer('response code', 'abc');
  await editor.quickInput.getByText('must be a whole number').waitFor();
  await editor.answer('response code', '404');
  await editor.showsText('with response code 404 is 1');

  await editor.rightClick('codes.tsv', 'Firesteel', 'Logs', 'Code Filter…');
  await showsRows(offers().and(editor.page.locator('.focused')), '404, 1 row · last used');
  await editor.page.keyboard.press('Escape');
});

test("a prompt offers the file's time range, and refuses a reversed one", async () => {
  await editor.rightClick('codes.tsv', 'Firesteel', 'Logs', 'Time Filter…');
  await showsRows(offers(), '1000, 1970-01-01 00:16:40 UTC · first in the file', /^3000, .* last in the file/);
  await editor.answer('(1/2)', '1970-01-01T00:30:00Z');
  await editor.answer('(2/2)', '1500');
  await editor.quickInput.getByText('is reversed').waitFor();
  await editor.answer('(2/2)', '3000');
  await editor.showsText(', 3000] is 2');
});

test('Run Operation lists first those that fit', async () => {
  await editor.rightClick('tweets-raw.json', 'Firesteel', 'Run Operation…');
  await eventually(async () =>
    assert.match(await offers().first().innerText({ timeout: 2000 }), /^Preprocess[^]*fits this file/),
  );
  await editor.page.keyboard.press('Escape');
});

test('a missing column is asked for once, and remembered', async () => {
  await editor.rightClick('odd.csv', 'Firesteel', 'Logs', 'Count by Code');
  await editor.answer('Which column holds the response code?', 'outcome');
  await editor.showsText('Code,Count\n200,2\n404,1');
  await editor.rightClick('odd.csv', 'Firesteel', 'Logs', 'Code Filter…');
  await editor.answer('pick one, or type', '200');
  await editor.showsText('with response code 200 is 2');
});

test('Convert To writes the whole file in another format', async () => {
  await editor.rightClick('odd.csv', 'Firesteel', 'Convert To…');
  await editor.pick('JSON Lines');
  await eventually(async () =>
    assert.equal(await editor.quickInput.locator('.quick-input-box input').inputValue(), editor.path('odd.jsonl')),
  );
  await editor.quickInput.getByRole('button', { name: 'OK' }).click();
  const rows = '{"who":"a","outcome":200}\n{"who":"b","outcome":404}\n{"who":"c","outcome":200}\n';
  await eventually(() => assert.equal(readFileSync(editor.path('odd.jsonl'), 'utf8'), rows));
});

test('unsaved edits are pointed out, and read once they are saved', async () => {
  await editor.closeEditors();
  await editor.open('edited.tsv');
  await editor.page.locator('.view-line', { hasText: '1000' }).click();
  await editor.page.keyboard.press('Control+End');
  await editor.page.keyboard.insertText('b\t2000\t200\t5\n');
  await editor.page.locator('.tab.dirty').waitFor();
  await editor.command('Firesteel: Count All');
  await editor.page.getByRole('button', { name: 'Use the Saved File' }).click();
  await editor.showsText("'edited.tsv' is 1");
  await editor.command('Firesteel: Count All');
  await editor.page.getByRole('button', { name: 'Save and Continue' }).click();
  await editor.showsText("'edited.tsv' is 2");
});

test('hostile names stay text in the tree, its hovers, prompts and messages', async () => {
  const markup = 'a[data-href^="command:"], a[href^="command:"], .codicon-zap, img[src="x"]';
  const assertIsText = async (element) => {
    await eventually(async () => assert.ok((await element.innerText()).replaceAll('\u2060', '').includes(HOSTILE)));
    assert.equal(await element.locator(markup).count(), 0);
  };
  await editor.rightClick(`${HOSTILE}.csv`, 'Firesteel', 'Show Schema');
  await showsRows(schema(), `${HOSTILE}, integer`);
  await assertIsText(schemaRow('integer'));
  await schemaRow('integer').locator('.label-name').hover();
  await assertIsText(editor.page.locator('.workbench-hover'));

  await editor.command('Firesteel: Find Field…');
  await assertIsText(offers().first());
  await editor.page.keyboard.press('Escape');

  await editor.rightClick(`${HOSTILE}.csv`, 'Firesteel', 'Tweets', 'Top Hashtags');
  await assertIsText(editor.panel.getByRole('alert'));
  await editor.command('Firesteel: Save Run as Configuration…');
  await editor.quickInput.getByText('Name the configuration').waitFor();
  await editor.page.keyboard.press('Enter');
  await assertIsText(editor.notification('to launch.json'));
});
