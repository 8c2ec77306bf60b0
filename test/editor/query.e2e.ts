import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { type Editor, startEditor } from './support/editor';
import { eventually } from './support/eventually';
import { clickUntil } from './support/tree';

const FILES = {
  'posts.json': ['en', 'ja', 'en']
    .map((lang, at) => JSON.stringify({ lang, user: { followers_count: 10 * (at + 1) } }))
    .join('\n'),
  'reports/script.sparksql':
    '-- data: ../posts.json\nCREATE TEMP VIEW v AS SELECT lang FROM posts;\nSELECT count(*) + 40 AS n FROM v;\n',
};

let editor: Editor;
before(async () => (editor = await startEditor({ files: FILES })));
after(() => editor?.close());

const code = () => editor.page.locator('.editor-group-container .monaco-editor').first();
const suggestion = (text: string) =>
  editor.page.locator('.suggest-widget.visible .monaco-list-row.focused', { hasText: text });

async function assertText(expected: RegExp) {
  await eventually(async () => {
    const lines = await code()
      .locator('.view-line')
      .evaluateAll((all) =>
        all.sort((a, b) => a.offsetTop - b.offsetTop).map((line) => line.textContent.replaceAll('\u00a0', ' ')),
      );
    assert.match(lines.join('\n'), expected);
  });
}

async function assertCells(expected: string[]) {
  await eventually(async () => assert.deepEqual(await editor.panel.getByRole('gridcell').allTextContents(), expected));
}

test('Query opens a statement that runs as it is', async () => {
  await editor.rightClick('posts.json', 'Firesteel', 'Query');
  await assertText(/^-- data: posts\.json\n\nSELECT \*\nFROM posts\nLIMIT 100;/);
  await editor.page.keyboard.press('Control+Enter');
  await editor.panel.getByRole('gridcell', { name: 'ja', exact: true }).waitFor();
});

test('a query is typed with completion, mended by a quick fix, and run', async () => {
  const { keyboard } = editor.page;
  await code().click();
  for (const key of ['Control+Home', 'ArrowDown', 'ArrowDown', 'Control+Shift+End']) await keyboard.press(key);
  await keyboard.type('SELECT lnag, user.');
  await suggestion('followers_count').filter({ hasText: 'long' }).waitFor();
  await keyboard.press('Enter');
  await keyboard.type(' FROM posts WHERE lang = ');
  await suggestion("'en'").waitFor();
  await keyboard.press('Enter');
  await assertText(/SELECT lnag, user\.followers_count FROM posts WHERE lang = 'en'$/);

  await code().locator('.squiggly-error').waitFor();
  await eventually(async () => {
    await keyboard.press('F8');
    await editor.page.locator('.marker-widget', { hasText: 'There is no column `lnag`' }).waitFor({ timeout: 2000 });
  });
  await keyboard.press('Control+.');
  await editor.page.locator('.action-widget .monaco-list-row', { hasText: 'Change to lang' }).waitFor();
  await keyboard.press('Enter');
  await assertText(/SELECT lang, user/);
  await code().locator('.squiggly-error').waitFor({ state: 'detached' });

  await keyboard.press('Control+Enter');
  await assertCells(['en', '10', 'en', '30']);
});

test('a hover tells what a column holds', async () => {
  await code().getByText('followers_count').hover();
  await editor.page.locator('.monaco-hover', { hasText: 'In all 3 rows: no nulls, 3 distinct values.' }).waitFor();
});

test('saved into another folder, the query still names its data', async () => {
  await code().click();
  await editor.page.keyboard.press('Control+s');
  const input = editor.quickInput.locator('.quick-input-box input');
  await eventually(async () => assert.match(await input.inputValue(), /\.sparksql$/));
  await editor.saveDialog('reports/saved.sparksql');
  await eventually(() =>
    assert.match(readFileSync(editor.path('reports/saved.sparksql'), 'utf8'), /^-- data: \.\.\/posts\.json\n/),
  );
});

test("after a reload, a saved script's lenses run and explain a statement with its view", async () => {
  await editor.closeEditors();
  await editor.reload();
  await clickUntil(await editor.file('reports'), await editor.file('script.sparksql'));
  await editor.open('script.sparksql');
  const lens = (title: string) => code().locator('.codelens-decoration a', { hasText: title });
  await lens('Run').nth(1).click();
  await assertCells(['43']);
  await lens('Explain').click();
  const plan = await editor.panel.getByTestId('sole-text').innerText();
  assert.match(plan, /a scan of \.\.\/posts\.json:\n[^]*aggregate count[^]*\nSELECT /);
  await editor.panel.getByRole('button', { name: 'Copy Value' }).click();
  await eventually(async () => assert.equal(await editor.clipboard(), plan));
});
