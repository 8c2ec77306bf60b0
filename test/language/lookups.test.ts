import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { tempFolder } from '../support/temp';
import { positionOf, service, textAt } from './support';

const hover = async (marked: string, details = {}) =>
  (await service.hover(positionOf(marked, details)))?.markdown ?? '';

describe('hover', () => {
  test('on a column gives its type, nulls and frequent values', async () => {
    const markdown = await hover('SELECT la§ng FROM posts');
    assert.match(markdown, /^lang: string$/m);
    assert.match(markdown, /In all 4 rows: 1 null, 2 distinct values\./);
    assert.match(markdown, /2 × 'en'\n1 × 'ja'/);
  });

  for (const [marked, expected] of [
    ['SELECT user.home.ci§ty FROM posts', /user\.home\.city: string[^]*4 × 'Oslo'/],
    ['SELECT us§er.name FROM posts', /user: struct[^]*followers_count +long\nhome +struct\nname +string/],
    ['SELECT tags.te§xt FROM posts', /tags\.text: array<string>/],
    ['SELECT la§ng, FROM posts WHERE', /lang: string/],
    ['SELECT count(*) AS §n FROM posts', /n: long not null/],
    ['SELECT id / 2 AS half FROM posts ORDER BY ha§lf', /half: double/],
    ['SELECT transform(tags, x -> §x.text) FROM posts', /x: struct[^]*weight +double/],
    ['SELECT * FROM ord§ers', /orders\.csv[^]*5 columns, 3 rows[^]*`unit price` +double/],
    ['-- data: pos§ts.json\n', /posts, tweets, t\n[^]*tags +array<struct>/],
    ['SELECT §o.id FROM orders o', /status +integer/],
    ['WITH c AS (SELECT 1 AS one) SELECT * FROM §c', /WITH c[^]*one +integer/],
    ['SELECT sub§string(lang, 2) FROM posts', /substring\(str, pos\[, len\]\): string[^]*SELECT substr/],
    ['SELECT exp§lode(tags) FROM posts', /explode\(/],
    ['SEL§ECT 1', /^$/],
  ] as const) {
    test(marked, async () => assert.match(await hover(marked), expected));
  }

  test('keeps hostile names and values inside code blocks', async () => {
    const hostile = '\n```\n````\r[x](command:workbench.action.quit) <img src=x> ![i](http://127.0.0.1/i) $(bug)';
    const file = '[a](b) ``` <b>.json';
    const directory = tempFolder({ [file]: JSON.stringify({ s: { [hostile]: 1 }, v: hostile, [hostile]: 2 }) });
    const quoted = `\`§${hostile.replaceAll('`', '``')}\``;
    for (const sql of ['SELECT §s FROM t', 'SELECT §v FROM t', 'SELECT * FROM §t', `SELECT ${quoted} FROM t`]) {
      const markdown = await hover(`-- data: ${file}\n${sql}`, { directory });
      assert.match(markdown, /\[x\]\(/, sql);
      // By CommonMark, a block ends at the first line that holds only a fence at least as long.
      const prose = markdown.replace(/^(`{3,})[\w-]*\n[^]*?^ {0,3}\1`* *$/gm, '');
      assert.match(prose, /^[\w\s,.:]*$/, sql);
    }
  });
});

describe('go to definition', () => {
  // The definition is written between « and ».
  for (const marked of [
    'SELECT count(*) AS «n» FROM posts ORDER BY §n',
    'WITH «c» AS (SELECT 1) SELECT * FROM §c',
    'WITH c AS (SELECT 1 AS «one») SELECT on§e FROM c',
    'WITH c(«one») AS (SELECT 1) SELECT on§e FROM c',
    'CREATE TEMP VIEW v AS SELECT 1; CREATE OR REPLACE TEMP VIEW «v» AS SELECT 2; SELECT * FROM §v',
    'CREATE TEMP VIEW v AS SELECT lang AS «l» FROM posts; SELECT §l FROM v',
    "CREATE TEMP VIEW «v» USING csv OPTIONS (path 'orders.csv'); SELECT * FROM §v",
    'SELECT §p.id FROM orders o JOIN posts «p»',
    'SELECT §p.id FROM (SELECT p.id FROM orders p) «p»',
    'SELECT (SELECT max(id) FROM orders o WHERE o.id = §p.id) FROM posts «p»',
    'SELECT transform(tags, «x» -> §x.text) FROM posts',
    'SELECT t§ag.text FROM posts LATERAL VIEW explode(tags) AS «tag»',
    '-- data: posts.json\n-- data: «orders.csv»\nSELECT * FROM ord§ers',
  ]) {
    test(marked, async () => {
      const position = positionOf(marked.replace(/[«»]/g, ''));
      const bracketed = positionOf(marked).document.text;
      assert.deepEqual(await service.definition(position), {
        start: bracketed.indexOf('«'),
        end: bracketed.indexOf('»') - 1,
      });
    });
  }
});

describe('signature help marks the parameter at the caret', () => {
  for (const [marked, expected] of [
    ['SELECT substring(§', 'str'],
    ["SELECT substring('a,b', §) FROM t", 'pos'],
    ['SELECT substring(upper(a), (1 + 2), §', 'len'],
    ['SELECT upper(substring(a, (1 + §', 'pos'],
    ['SELECT concat_ws(a, b, c, d, §', 'str'],
    ['SELECT upper(a) §', undefined],
    ['SELECT upper((SELECT a, §', undefined],
    ['SELECT upper(; SELECT §', undefined],
  ] as const) {
    test(marked, async () => {
      const help = await service.signatureHelp({ text: marked.replace('§', ''), offset: marked.indexOf('§') });
      assert.equal(help && textAt(help.label, help.parameters[help.activeParameter]!), expected);
    });
  }
});
