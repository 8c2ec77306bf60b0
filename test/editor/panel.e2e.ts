import assert from 'node:assert/strict';
import { appendFileSync, readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { XMLValidator } from 'fast-xml-parser';
import { type Editor, startEditor } from './support/editor';
import { eventually } from './support/eventually';
import { Panel } from './support/panel';

const lines = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => `${line(at)}\n`).join('');
const across = (cell: (at: number) => string) => Array.from({ length: 500 }, (_, at) => cell(at)).join(',');

const FIRST_ID = 921633443934433281n;
const MARKUP = '<img src=x onerror="document.title=1">';
const FILES = {
  'million.csv': `n,id,kind\n${lines(1_000_000, (at) => `${at},${FIRST_ID + BigInt(at)},k${at % 7}`)}`,
  'wide.csv': `${across((at) => `c${at}`)}\n${lines(150, (row) => across((at) => `${row * 1000 + at}`))}`,
  'odd.json': [
    `{"${MARKUP.replaceAll('"', '\\"')}":"</text><script>1</script>\\u0001","id":${FIRST_ID},"text":"=1+1","user":{"tags":["a","b"]}}`,
    '{"text":""}',
    '{"text":"NULL"}',
    '{"text":',
  ].join('\n'),
  'script.sparksql': "SELECT 1 AS first;\nSELECT 'two' AS second;\n",
  'wrong.sparksql': '-- data: web-log.tsv\nSELECT hots FROM t;\n',
  'refused.sparksql': "SELECT java_method('java.lang.Math', 'abs', -1);\n",
  'endless.sparksql': 'SELECT count(*) FROM range(100000) a JOIN range(100000) b ON a.id * b.id % 7 = a.id + b.id;\n',
};

let editor: Editor;
let panel: Panel;
const policyViolations: string[] = [];

before(async () => {
  editor = await startEditor({ files: FILES });
  panel = new Panel(editor);
  editor.page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && policyViolations.push(message.text()),
  );
});
after(() => editor?.close());

async function preview(name: string) {
  await editor.rightClick(name, 'Firesteel', 'Preview');
  await panel.frame.locator('main[data-status=done] header', { hasText: name }).waitFor();
}

async function runScript(name: string) {
  await editor.closeEditors();
  await editor.open(name);
  await editor.page.locator('.codelens-decoration', { hasText: 'Run' }).first().waitFor();
  await panel.press('Control+a', 'Control+Enter');
}

describe('an operation', () => {
  it('opens with its table, chart, text and timings, and copies the text', async () => {
    await editor.open('web-log.tsv');
    await editor.rightClick('web-log.tsv', 'Firesteel', 'Logs', 'Count by Code');
    await panel.ended('Count by Code');
    const successes = readFileSync(editor.path('web-log.tsv'), 'utf8')
      .split('\n')
      .filter((line) => line.split('\t')[5] === '200').length;
    await panel.showsCell(0, 1, `${successes}`);
    await panel.frame.getByRole('img', { name: 'Chart (bars) of count by response' }).waitFor();
    await panel.button('Copy Text').click();
    await panel.hasCopied(new RegExp(`^Using Firesteel engine 'sql'\n.*\nCode,Count\n200,${successes}\n`));
  });

  it("sets the other engine's timings beside its own", async () => {
    await panel.openTab('Timings');
    await panel.button('Run on stream').click();
    await eventually(async () =>
      assert.deepEqual(await panel.frame.getByRole('columnheader').allInnerTexts(), ['Engine', 'sql', 'stream']),
    );
    assert.match(await panel.frame.getByRole('row', { name: /^total/ }).innerText(), /^total\t[\d.]+ m?s\t[\d.]+ m?s$/);
  });

  it('saves its chart as SVG and PNG', async () => {
    await panel.openTab('Chart');
    await panel.frame.getByRole('combobox', { name: 'Chart' }).selectOption('Line');
    await panel.frame.getByRole('img', { name: /^Chart \(line\)/ }).waitFor();
    await panel.button('Save as SVG').click();
    assert.match((await panel.saveAs('codes.svg')).toString(), /^<svg.*>response<\/text>/s);
    await panel.button('Save as PNG').click();
    const png = await panel.saveAs('codes.png');
    assert.deepEqual([png.toString('latin1', 1, 4), png.length > 5000], ['PNG', true]);
  });

  it('says when the file has changed, and runs again', async () => {
    await panel.openTab('Result');
    appendFileSync(editor.path('web-log.tsv'), 'late.example.org\t-\t807300000\tGET\t/\t100\t1\t\t\n');
    await panel.frame.getByText('The file has changed since this run.').waitFor();
    await panel.button('Run again').click();
    await panel.showsCell(0, 0, '100');
    assert.equal(await panel.frame.getByText('has changed').count(), 0);
  });

  it('stays in view once pinned, while the next result opens beside it', async () => {
    await panel.button('Pin').click();
    await panel.frame.getByRole('button', { name: 'Pin', pressed: true }).waitFor();
    await editor.rightClick('web-log.tsv', 'Firesteel', 'Logs', 'Top Host');
    await panel.ended('Top Host');
    assert.equal(await editor.page.locator('iframe.webview:visible').count(), 2);
    await editor.closeEditors();
  });
});

describe('a million rows', () => {
  it('are previewed first, then loaded and scrolled to the last', async () => {
    await preview('million.csv');
    await panel.button('Load all rows').click();
    await panel.frame.getByText('1,000,000 rows × 3 columns').waitFor();
    await panel.grid.evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
    await panel.showsCell(999_999, 1, `${FIRST_ID + 999_999n}`);
    const [last, grid] = [(await panel.cell(999_999, 0).boundingBox())!, (await panel.grid.boundingBox())!];
    assert.ok(Math.abs(last.y + last.height - grid.y - grid.height) < 3, 'the last row is at the bottom');
    assert.ok((await panel.frame.getByRole('row').count()) < 80);
  });

  it('move by single rows under the wheel and the keys', async () => {
    const top = async () => (await panel.cell(999_980, 0).boundingBox())!.y;
    const before = await top();
    await panel.cell(999_980, 0).click();
    await editor.page.mouse.wheel(0, -48);
    await eventually(async () => assert.equal(await top(), before + 48));
    await panel.press('Shift+ArrowDown', 'Shift+ArrowRight', 'Control+c');
    await panel.hasCopied(`999980\t${FIRST_ID + 999_980n}\n999981\t${FIRST_ID + 999_981n}`);
  });

  it('are searched, sorted and filtered as a whole', async () => {
    await panel.press('Control+f');
    await panel.frame.getByRole('textbox', { name: 'Find' }).fill(`${FIRST_ID + 654_321n}`);
    await panel.frame.getByText('1 of 1', { exact: true }).waitFor();
    await panel.showsCell(654_321, 0, '654321');
    await panel.press('Escape');
    await panel.header('id').dblclick();
    await panel.showsCell(0, 0, '999999');
    await panel.button('Filter').click();
    await panel.frame.getByRole('textbox', { name: 'Filter n' }).fill('< ten');
    await panel.frame.getByRole('alert').getByText("'ten' is not a number").waitFor();
    await panel.frame.getByRole('textbox', { name: 'Filter n' }).fill('< 20');
    await panel.frame.getByRole('textbox', { name: 'Filter kind' }).fill('k3');
    await panel.frame.getByText('3 of 1,000,000 rows').waitFor();
  });

  it('keep their sort and filters when hidden, and across a reload', async () => {
    await editor.open('orders.csv');
    await editor.page.locator('.tab', { hasText: 'All Rows' }).click();
    await panel.showsCell(0, 0, '17');
    await editor.reload();
    await panel.frame.getByText('3 of 1,000,000 rows').waitFor();
    await panel.showsCell(0, 0, '17');
  });

  it('are exported as they are shown, with exact ids', async () => {
    await panel.button('Export…').click();
    await editor.pick('JSON Lines');
    const expected = [17, 10, 3].map((n) => `{"n":${n},"id":${FIRST_ID + BigInt(n)},"kind":"k3"}\n`).join('');
    assert.equal((await panel.saveAs('three.jsonl')).toString(), expected);
    await editor.notification('Exported 3 rows to three.jsonl.').waitFor();
    await editor.command('Notifications: Clear All Notifications');
  });
});

describe('the grid', () => {
  it('is crossed, sorted, resized and filtered by keyboard alone, over 500 columns', async () => {
    await preview('wide.csv');
    await panel.frame.getByRole('tab', { name: 'Result' }).focus();
    while (!(await panel.grid.evaluate((grid) => grid === document.activeElement))) await panel.press('Tab');
    await panel.press('Control+End');
    await panel.showsCell(149, 499, '149499');
    assert.ok((await panel.frame.getByRole('columnheader').count()) < 30);
    await panel.press('Control+ArrowUp', 'ArrowUp', 'Enter', 'Enter');
    await panel.showsCell(0, 499, '149499');
    const width = async () => (await panel.header('c499').boundingBox())!.width;
    const before = await width();
    await panel.press('Alt+ArrowRight');
    await eventually(async () => assert.ok((await width()) > before));
    await panel.press('ArrowDown', 'ArrowDown', 'Shift+F10');
    await panel.frame.getByRole('menu').waitFor();
    await panel.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
    await panel.frame.getByText('1 of 150 rows').waitFor();
    await panel.showsCell(0, 499, '148499');
  });

  it('tells null from empty text and from "NULL", and opens a nested value', async () => {
    await preview('odd.json');
    await panel.showsCell(0, 2, `${FIRST_ID}`);
    const look = (row: number) =>
      panel.cell(row, 3).evaluate((cell) => [cell.textContent, getComputedStyle(cell).fontStyle]);
    assert.deepEqual(
      [await look(1), await look(2), await look(3)],
      [
        ['', 'normal'],
        ['NULL', 'normal'],
        ['null', 'italic'],
      ],
    );
    await panel.cell(0, 3).click();
    await panel.press('Control+c');
    await panel.hasCopied("'=1+1");
    await panel.press('ArrowRight', 'Enter');
    await eventually(async () =>
      assert.match(await panel.frame.getByRole('complementary').innerText(), /tags 2 items\s+0 a\s+1 b/),
    );
  });

  it('keeps hostile text as text, in every tab and in a saved chart', async () => {
    await panel.header(MARKUP).waitFor();
    for (const [tab, role] of [
      ['Profile', 'article'],
      ['Schema', 'listitem'],
    ] as const) {
      await panel.openTab(tab);
      await panel.frame.getByRole(role).filter({ hasText: MARKUP }).waitFor();
      assert.equal(await panel.frame.locator('body img, body script').count(), 0);
    }
    await panel.openTab('Chart');
    await panel.frame.getByRole('combobox', { name: 'Chart' }).selectOption('Bars');
    await panel.frame.getByRole('combobox', { name: 'By' }).selectOption(MARKUP);
    await panel.frame.locator('svg text', { hasText: '</text><script>' }).waitFor();
    await panel.button('Save as SVG').click();
    const svg = (await panel.saveAs('odd.svg')).toString();
    assert.deepEqual(
      [XMLValidator.validate(svg), /<script|<img/.test(svg), svg.includes('\u0001')],
      [true, false, false],
    );
  });

  it("jumps to a notice's line", async () => {
    await panel.button('Go to line 4').click();
    await editor.page.locator('.statusbar').getByText('Ln 4, Col 1').waitFor();
    await editor.page.locator('.tab.active', { hasText: /^odd\.json$/ }).waitFor();
  });
});

describe('a script', () => {
  it('offers each of its results', async () => {
    await runScript('script.sparksql');
    await editor.showsCells('two');
    await panel.button('1 first').click();
    await editor.showsCells('1');
  });

  it('fails with one sentence and the place, or with the way to Spark', async () => {
    await runScript('wrong.sparksql');
    assert.match(await panel.frame.getByRole('alert').innerText(), /hots.*host/);
    assert.equal(await panel.frame.locator('.culprit').innerText(), 'hots');
    assert.deepEqual(await panel.accessibilityFaults(), []);
    await runScript('refused.sparksql');
    await panel.button('Run on Spark').waitFor();
  });

  it('is cancelled by its button, or by closing the panel, and the next run works', async () => {
    await runScript('endless.sparksql');
    await panel.button('Cancel').click();
    await panel.button('Run Again').last().click();
    await panel.button('Cancel').waitFor();
    await editor.closeEditors();
    await editor.rightClick('web-log.tsv', 'Firesteel', 'Logs', 'Count All');
    await panel.ended('Count All');
  });
});

it('Run All is saved as output.txt, and copied as Markdown', async () => {
  await editor.rightClick('web-log.tsv', 'Firesteel', 'Run All Operations');
  await panel.button('Copy as Markdown').click();
  await panel.hasCopied(/\| count-by-code \|/);
  await panel.button('Save Report…').click();
  await editor.pick('output.txt');
  assert.match((await panel.saveAs('output.txt')).toString(), /Code,Count\n/);
  await editor.command('Notifications: Clear All Notifications');
});

it('a double click opens a Parquet file', async () => {
  await editor.closeEditors();
  await editor.open('sales.parquet');
  await panel.ended('Preview');
  await eventually(async () => assert.notEqual(await panel.cell(0, 0).textContent(), ''));
});

it('every tab fits 400 pixels and passes axe-core, in each kind of theme', async () => {
  await editor.closeEditors();
  await editor.rightClick('web-log.tsv', 'Firesteel', 'Logs', 'Count by Code');
  await panel.ended('Count by Code');
  const { width } = (await panel.frame.locator('main').boundingBox())!;
  await editor.command('View: Toggle Primary Side Bar Visibility');
  await eventually(async () => assert.ok((await panel.frame.locator('main').boundingBox())!.width > width));
  for (const theme of ['dark', 'contrast', 'light'] as const) {
    await editor.page.setViewportSize({ width: 1440, height: 900 });
    await editor.setTheme(theme);
    await editor.page.setViewportSize({ width: 448, height: 900 });
    for (const tab of ['Result', 'Chart', 'Profile', 'Schema', 'SQL', 'Timings']) {
      await panel.openTab(tab);
      await eventually(async () => {
        assert.deepEqual(await panel.accessibilityFaults(), [], `${tab} in ${theme}`);
        const widths = await panel.frame
          .locator('main, header, .page')
          .evaluateAll((all) => all.map((part) => part.scrollWidth));
        assert.ok(Math.max(...widths) <= 400, `${tab} is ${Math.max(...widths)} pixels wide`);
      }, 10_000);
    }
  }
});

it('nothing in all this broke the content security policy', () => assert.deepEqual(policyViolations, []));
