import assert from 'node:assert/strict';
import { it } from 'node:test';
import { tableOf } from '../../src/core/columns/table';
import { RunContext } from '../../src/core/run-context';
import { field, INTEGER, STRING } from '../../src/core/schema/types';
import { encodeTable, tableText } from '../../src/core/write/write-table';
import { runQuery } from '../support/session';

const texts = (...values: (string | null)[]) =>
  tableOf(
    [field('s', STRING), field('n', INTEGER)],
    values.map((value) => [value, -1]),
  );

it('quotes in CSV what would else read back changed, and tells null from the empty text', async () => {
  const table = texts('a,b', 'say "hi"', 'two\nlines', ' pad', '', null, 'tab\t.');
  assert.equal(
    await tableText(table, 'csv'),
    's,n\n"a,b",-1\n"say ""hi""",-1\n"two\nlines",-1\n" pad",-1\n"",-1\n,-1\ntab\t.,-1\n',
  );
  assert.equal(await tableText(texts('a,b', 'a\tb'), 'tsv'), 's\tn\na,b\t-1\n"a\tb"\t-1\n');
});

const FORMULAS = ['=1+1', '+1', '-1+2', '@SUM(A1)', '\t=1', '\r=1', '  =cmd|x', '＝1'];

it('lets no text become a formula in CSV for spreadsheets, but keeps numbers', async () => {
  const lines = (await tableText(texts(...FORMULAS), 'excel-csv')).split('\r\n');
  assert.equal(lines.shift(), '\uFEFFs,n');
  FORMULAS.forEach((text, at) => assert.equal(lines[at]!.replaceAll('"', ''), `'${text},-1`));
  assert.equal(
    await tableText(tableOf([field('=name', STRING)], [['a;=1']]), 'excel-csv'),
    '\uFEFF\'=name\r\n"a;=1"\r\n',
  );
});

it('writes plain CSV verbatim, with a notice where it holds such text', async () => {
  const noticesFor = async (text: string) => {
    const context = new RunContext();
    await encodeTable(texts(text), 'csv', async () => {}, context);
    return context.notices.map(({ message }) => message).join();
  };
  assert.equal(await tableText(texts('=1+1'), 'csv'), 's,n\n=1+1,-1\n');
  assert.match(await noticesFor('=1+1'), /'=1\+1'.*excel-csv/);
  assert.equal(await noticesFor('-'), '');
});

it('keeps markup out of Markdown', async () => {
  const table = tableOf(
    [field('<b>|', STRING), field('n', INTEGER)],
    [['<img onerror=x>\n![a](b) `c` *d* _e_ f_g &lt; \\|', null]],
  );
  assert.deepEqual((await tableText(table, 'markdown')).split('\n'), [
    '| &lt;b&gt;\\| | n |',
    '| --- | ---: |',
    '| &lt;img onerror=x&gt;<br>!\\[a\\](b) \\`c\\` \\*d\\* \\_e\\_ f_g &amp;lt; \\\\\\| | NULL |',
    '',
  ]);
});

it('writes JSON that parses, with no rows too', async () => {
  assert.deepEqual(JSON.parse(await tableText(texts(null, '"\u2028'), 'json')), [{ n: -1 }, { s: '"\u2028', n: -1 }]);
  assert.deepEqual(JSON.parse(await tableText(texts(), 'json')), []);
  assert.equal(await tableText(tableOf([field('a', STRING)], [[null]]), 'jsonl'), '{}\n');
});

it('refuses a nested column in CSV by its name and type, before it writes anything', async () => {
  const { table } = await runQuery("SELECT 1 AS id, named_struct('name', 'x') AS place");
  const sink = async () => assert.fail('nothing may be written');
  await assert.rejects(encodeTable(table, 'csv', sink, new RunContext()), {
    message: /`place` of the type STRUCT<name: STRING>/,
  });
});

it('refuses a name that occurs twice, where the format has one value for each name', async () => {
  const { table } = await runQuery('SELECT 1 AS a, 2 AS a');
  for (const format of ['json', 'jsonl', 'parquet'] as const) {
    await assert.rejects(
      encodeTable(table, format, async () => {}, new RunContext()),
      { message: /`a`.*twice/ },
    );
  }
});
