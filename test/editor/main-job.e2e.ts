// The packaged .vsix, installed in real VS Code.
import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { writeVsix } from '../../scripts/build/vsix';
import { needsShared, sharedPath } from '../support/paths';
import { tempFolder } from '../support/temp';
import { type Editor, startEditor } from './support/editor';

const vsix = join(tempFolder(), 'firesteel.vsix');
const LOG = 'host\ttime\tresponse\tbytes\na\t1\t200\t5\nb\t2\t404\t0\na\t3\t200\t7\n';
const NASA = 'nasa_19950801.tsv';
let editor: Editor;

before(async () => {
  await writeVsix(vsix);
  editor = await startEditor({ vsix, files: { 'small.tsv': LOG } });
});
after(() => editor?.close());

test('the .vsix is at most 5 MB, with its notices, and no native module or source map', () => {
  assert.ok(statSync(vsix).size <= 5_000_000);
  // A zip file holds its names uncompressed.
  const archive = readFileSync(vsix, 'latin1');
  for (const name of ['dist/THIRD-PARTY-NOTICES.txt', 'media/icon.png', 'examples/web-log.tsv', 'LICENSE']) {
    assert.ok(archive.includes(`extension/${name}`), name);
  }
  assert.doesNotMatch(archive, /extension\/[\w/.-]+\.(node|map|so|dll|dylib|exe)|extension\/node_modules/);
});

test('the walkthrough reaches a first result', async () => {
  await editor.command('Firesteel: Get Started');
  await editor.page.getByRole('button', { name: 'Count by Code on the Example' }).last().click();
  await editor.showsText("Number of lines per code for the file 'web-log.tsv'\nCode,Count\n200,");
  await editor.closeEditors();
});

test('right-click, Logs, Count by Code shows the table and the text', async () => {
  await editor.rightClick('small.tsv', 'Firesteel', 'Logs', 'Count by Code');
  await editor.showsText(
    "Using Firesteel engine 'sql'\nNumber of lines per code for the file 'small.tsv'\nCode,Count\n200,2\n404,1\n",
  );
  await editor.showsCells('200', '2', '404', '1');
});

/** A title, the answers to its prompts, and the lab's own lines. */
const LAB: [string, Record<string, string>, string][] = [
  ['Count All', {}, `Total count for file '${NASA}' is 30969`],
  ['Code Filter…', { 'response code': '200' }, 'with response code 200 is 27972'],
  ['Time Filter…', { '(1/2)': '807274014', '(2/2)': '807283738' }, 'in time range [807274014, 807283738] is 6389'],
  ['Count by Code', {}, 'Code,Count\n200,27972\n302,355\n304,2421\n404,221'],
  ['Sum Bytes by Code', {}, 'Code,Sum(bytes)\n200,481974462\n302,26005\n304,0\n404,0'],
  ['Average Bytes by Code', {}, 'Code,Avg(bytes)\n200,17230.604247104246\n302,73.25352112676056\n304,0.0\n404,0.0'],
  ['Top Host', {}, 'Host: edams.ksc.nasa.gov\nNumber of entries: 364'],
  ['Comparison…', { 'Unix seconds': '807295758' }, '200,22248,5724\n302,272,83\n304,1925,496\n404,199,22'],
];

async function runLab(engine: string, start: (title: string) => Promise<void>) {
  copyFileSync(sharedPath('data/nasa', NASA), editor.path(NASA));
  await editor.open(NASA);
  await editor.command('Firesteel: Choose Engine…');
  await editor.pick(new RegExp(`^${engine}`));
  for (const [title, answers, lines] of LAB) {
    await start(title);
    for (const [prompt, text] of Object.entries(answers)) await editor.answer(prompt, text);
    await editor.showsText(lines);
    await editor.showsText(`Using Firesteel engine '${engine}'`);
  }
}

test("the eight log operations give the lab's values from the menu, on sql", needsShared, () =>
  runLab('sql', (title) => editor.rightClick(NASA, 'Firesteel', 'Logs', title)),
);

test("the eight log operations give the lab's values from the palette, on stream", needsShared, () =>
  runLab('stream', (title) => editor.command(`Firesteel: ${title}`)),
);
