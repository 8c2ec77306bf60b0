import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { dataComment, dataLines, headerSources, withoutDataLines } from '../../src/core/language/data-header';
import { firstStatement } from '../../src/core/language/first-statement';
import { applied, service, textAt } from './support';

describe('the data header', () => {
  const sources = (script: string) => headerSources(script, (path) => `/base/${path}`);

  // Saved query files hold this form, so it must keep being read.
  test('names files, globs, several files as one table, read options and cluster paths', () => {
    const script = [
      '/* A report */',
      "-- data: my logs/2 o'clock.tsv  ",
      '',
      '--DATA:parts/*.{csv,tsv} {"delimiter": ";", "header": false}',
      '-- data: "a.csv", "b, c.csv"',
      '-- data: hdfs://127.0.0.1:9000/x',
      'SELECT 1',
      '-- data: only a remark',
    ].join('\r\n');
    assert.deepEqual(sources(script), [
      { paths: ["/base/my logs/2 o'clock.tsv"], label: "my logs/2 o'clock.tsv" },
      { paths: ['/base/parts/*.{csv,tsv}'], label: 'parts/*.{csv,tsv}', options: { delimiter: ';', header: false } },
      { paths: ['/base/a.csv', '/base/b, c.csv'], label: 'a.csv, b, c.csv' },
      { paths: ['hdfs://127.0.0.1:9000/x'], label: 'hdfs://127.0.0.1:9000/x' },
    ]);
    assert.match(withoutDataLines(script), /^\/\* A report \*\/\s+SELECT 1\s+-- data: only a remark$/);
  });

  test('says what is wrong with a line', () => {
    assert.throws(() => sources('-- data:\nSELECT 1'), /Name a file/);
    assert.throws(() => sources('-- data: a.csv {"header": no}'), /read options as JSON/);
    assert.throws(() => sources('-- data: "a.csv" b'), /read options as JSON/);
    assert.throws(() => sources('-- data: a.csv {"delimeter": ";"}'), /delimeter/);
    assert.throws(() => sources('-- data: a.csv {"header": "yes"}'), /header/);
  });

  test('holds any file name, and none becomes SQL', async () => {
    const name = fc.string({ unit: fc.constantFrom(...'a ."\\\n\r,{}:;-\'\u2028é'), minLength: 1 });
    const options = fc.constantFrom(undefined, { delimiter: '\n' }, { quote: '\\' });
    const holds = fc.asyncProperty(fc.array(name, { minLength: 1, maxLength: 2 }), options, async (paths, options) => {
      const script = `${dataComment({ paths, options })}\nSELECT 1`;
      assert.deepEqual(
        dataLines(script).map((line) => [line.paths, line.options]),
        [[paths, options]],
      );
      assert.deepEqual(
        (await service.outline(script)).map(({ span }) => textAt(script, span)),
        ['SELECT 1'],
      );
    });
    await fc.assert(holds, { seed: 5, numRuns: 500 });
  });
});

test('the first statement calls the file by a name that needs no backticks', () => {
  const table = (path: string) => /FROM (.*)/.exec(firstStatement([{ paths: [path], label: path }]))![1];
  assert.deepEqual(['/d/Tweets_1k.json.bz2', '/d/web-log.tsv', '/d/1800.csv', '/d/order.csv'].map(table), [
    'Tweets_1k',
    'web_log',
    't',
    't',
  ]);
});

describe('what runs', () => {
  // One § is a caret; two are a selection.
  async function script(marked: string, explains = false) {
    const [start, last] = [marked.indexOf('§'), marked.lastIndexOf('§')];
    const selection = { start, end: last === start ? start : last - 1 };
    return service.scriptToRun({ text: marked.replaceAll('§', ''), selection, explains });
  }

  for (const [marked, expected] of [
    ['SELECT §1;\nSELECT 2', 'SELECT 1'],
    ['SELECT 1;§\nSELECT 2', 'SELECT 1'],
    ['SELECT 1;\n§\nSELECT 2', 'SELECT 1'],
    ['SELECT 1;\n§  SELECT 2', '\n  SELECT 2'],
    ['SELECT 1; SELECT §2', '          SELECT 2'],
    ["§-- data: a;b\nSELECT ';' /* ; */, 2;", "\nSELECT ';' /* ; */, 2"],
    ['SELECT * FROM (§SELECT 2§)', '               SELECT 2'],
    ['§SELECT 1;\nSELECT 2§;\nSELECT 3', 'SELECT 1;\nSELECT 2'],
    [
      'CREATE TEMP VIEW v AS SELECT 1;\nSELECT oops;\nSELECT §* FROM v;\nDROP VIEW v',
      'CREATE TEMP VIEW v AS SELECT 1;\n\nSELECT * FROM v',
    ],
    ['CREATE TEMP VIEW `a b` AS §SELECT 1;', 'CREATE TEMP VIEW `a b` AS SELECT 1;\nSELECT * FROM `a b` LIMIT 100'],
  ] as const) {
    test(marked, async () => assert.equal(await script(marked), expected));
  }

  test('Explain', async () => assert.equal(await script('SELECT 1;\nSELECT §2', true), '\nEXPLAIN SELECT 2'));
  test('nothing', () => assert.rejects(script('-- data: a.csv\n§'), /no statement to run/));
});

describe('formatting', () => {
  const formatted = async (text: string) => applied(text, await service.format({ text, tabSize: 2, usesTabs: false }));

  test('lays out statements, and changes the case of keywords but never of a name', async () => {
    assert.equal(
      await formatted(
        "-- data: a.json\n\nselect user.name, time, count(*) as values_ from t -- why\nwhere lang='en' group by 1,2;\n\n-- next\nselect 1",
      ),
      "-- data: a.json\n\nSELECT\n  user.name,\n  time,\n  count(*) AS values_\nFROM\n  t -- why\nWHERE\n  lang = 'en'\nGROUP BY\n  1,\n  2;\n\n-- next\nSELECT\n  1",
    );
  });

  test('leaves alone a statement that the library cannot read', async () => {
    assert.equal(await formatted("select 1; select 'open"), "SELECT\n  1; select 'open");
  });
});
