import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { applied, HEADER, positionOf, service, textAt } from './support';

async function suggest(marked: string, trigger?: string) {
  return (await service.complete({ ...positionOf(marked), trigger })).suggestions;
}

async function labels(marked: string, ...kinds: string[]) {
  return (await suggest(marked))
    .filter(({ kind }) => kinds.length === 0 || kinds.includes(kind))
    .map(({ label }) => label);
}

async function accept(marked: string, label: string) {
  const position = positionOf(marked);
  const { span, suggestions } = await service.complete(position);
  const { text = label, textAfter = '' } = suggestions.find((it) => it.label === label) ?? assert.fail(`no ${label}`);
  return applied(position.document.text, [{ span, text: text + textAfter }]).replace(HEADER, '');
}

const POST_COLUMNS = ['id', 'lang', 'tags', 'user'];
const ORDER_COLUMNS = ['id', '`unit price`', '`from`', 'status', 'day'];
const USER_FIELDS = ['followers_count', 'home', 'name'];

describe('columns', () => {
  for (const marked of [
    'SELECT § FROM orders',
    'SELECT id, § FROM orders',
    'SELECT §, FROM orders',
    'SELECT count(§ FROM orders',
    'SELECT § FROM orders WHERE',
    'SELECT § FROM orders WHERE nothing > 1 GROUP BY',
    'SELECT § FROM orders WHERE id IN (1,',
    'SELECT a b c, § FROM orders',
    'SELECT * FROM orders WHERE §',
    'SELECT * FROM orders WHERE id > 1 AND § ORDER BY id',
    'SELECT * FROM orders WHERE id BETWEEN §',
    'SELECT count(*), FROM orders GROUP BY §',
    'SELECT CASE WHEN § FROM orders',
    'SELECT CAST(§ FROM orders',
    'SELECT sum(id) OVER (PARTITION BY §) FROM orders',
    'SELECT sum(id) FILTER (WHERE §) FROM orders',
    'SELECT * EXCEPT (§) FROM orders',
    'SELECT * FROM (SELECT § FROM orders',
    'WITH a AS (SELECT § FROM orders)',
    'SELECT lang FROM posts UNION SELECT § FROM orders',
    'SELECT 1 FROM posts; SELECT § FROM orders; SELECT 2 FROM posts',
    'SELECT 1 FROM posts\n\nSELECT § FROM orders\n\nSELECT 2 FROM posts',
    'CREATE TEMP VIEW v AS SELECT § FROM orders',
    'EXPLAIN SELECT § FROM orders',
    'SELECT § FROM orders TABLESAMPLE (10 PERCENT)',
    'SELECT § FROM csv.`orders.csv`',
    "CREATE TEMP VIEW v USING csv OPTIONS (path 'orders.csv'); SELECT § FROM v",
  ]) {
    test(marked, async () => assert.deepEqual(await labels(marked, 'column'), ORDER_COLUMNS));
  }

  test("are the first table's until FROM is typed", async () => {
    assert.deepEqual(await labels('SELECT §', 'column'), POST_COLUMNS);
    assert.deepEqual(await labels('SELECT § FROM ', 'column'), POST_COLUMNS);
    assert.deepEqual(await labels('SELECT count(user.§)'), USER_FIELDS);
  });

  test('that two tables share come with their table', async () => {
    const found = await labels('SELECT § FROM posts p JOIN orders o ON p.id = o.id', 'column');
    assert.deepEqual(found, ['p.id', ...POST_COLUMNS.slice(1), 'o.id', ...ORDER_COLUMNS.slice(1)]);
  });

  test('of the outer query are seen in a subquery', async () => {
    assert.deepEqual(await labels('SELECT * FROM posts p WHERE EXISTS (SELECT 1 FROM orders WHERE p.§)'), POST_COLUMNS);
  });

  test('with odd names get their backticks, once', async () => {
    assert.equal(await accept('SELECT uni§ FROM orders', '`unit price`'), 'SELECT `unit price` FROM orders');
    assert.equal(await accept('SELECT `uni§` FROM orders', '`unit price`'), 'SELECT `unit price` FROM orders');
    assert.equal(await accept('SELECT `uni§ FROM orders', '`unit price`'), 'SELECT `unit price` FROM orders');
  });
});

describe('after a dot', () => {
  test('fields come with their types', async () => {
    const found = (await suggest('SELECT user.§ FROM posts')).map(({ label, note }) => `${label} ${note}`);
    assert.deepEqual(found, ['followers_count long', 'home struct', 'name string']);
  });

  for (const [marked, expected] of [
    ['SELECT user.home.§ FROM posts', ['city']],
    ['SELECT USER.fol§lo FROM posts', USER_FIELDS],
    ['SELECT user.§.city FROM posts', USER_FIELDS],
    ['SELECT p.§ FROM posts p', POST_COLUMNS],
    ['SELECT p.user.§ FROM posts p', USER_FIELDS],
    ['SELECT tags.§ FROM posts', ['text', 'weight']],
    ['SELECT tags[0].§ FROM posts', ['text', 'weight']],
    ['SELECT first(user).§ FROM posts', USER_FIELDS],
    ['SELECT tag.§ FROM posts LATERAL VIEW explode(tags) AS tag', ['text', 'weight']],
    ['SELECT transform(tags, x -> x.§) FROM posts', ['text', 'weight']],
    ['WITH a AS (SELECT user AS u FROM posts) SELECT u.§ FROM a', USER_FIELDS],
    ['SELECT * FROM posts p JOIN orders o ON p.id = o.§', ORDER_COLUMNS],
    ['SELECT transform(tags, x -> x.§', ['text', 'weight']],
    ['SELECT nothing.§ FROM nowhere', []],
    ['SELECT lang.§ FROM posts', []],
    ['SELECT nothing.§ FROM posts', []],
  ] as const) {
    test(marked, async () => assert.deepEqual(await labels(marked), expected));
  }

  test('a nested field is also found by its own name', async () => {
    assert.equal(await accept('SELECT cit§ FROM posts', 'user.home.city'), 'SELECT user.home.city FROM posts');
  });
});

test('aliases are offered where they can be used, and not before', async () => {
  assert.deepEqual(await labels('SELECT lang, count(*) AS n FROM posts GROUP BY lang ORDER BY §', 'alias'), ['n']);
  assert.deepEqual(await labels('SELECT id + 1 AS next, §, 2 AS later FROM posts', 'alias'), ['next']);
  assert.deepEqual(await labels('SELECT id + 1 AS next FROM posts WHERE §', 'alias'), []);
});

test("a lambda's variables come first, and only inside it", async () => {
  assert.deepEqual((await labels('SELECT transform(tags, (tag, i) -> §) FROM posts')).slice(0, 2), ['tag', 'i']);
  assert.deepEqual(await labels('SELECT transform(tags, tag -> 1), § FROM posts', 'variable'), []);
});

test('tables are the CTEs, the files and the views so far', async () => {
  const script = 'CREATE TEMP VIEW v AS SELECT 1; WITH a AS (SELECT 1) SELECT * FROM §; CREATE TEMP VIEW w AS SELECT 1';
  assert.deepEqual(await labels(script, 'table'), ['a', 'posts', 'orders', 'tweets', 't', 'v']);
  for (const marked of ['SELECT * FROM posts JOIN or§', 'SELECT * FROM posts, §', 'DESCRIBE §']) {
    assert.ok((await labels(marked, 'table')).includes('orders'), marked);
  }
});

describe('values', () => {
  for (const [marked, expected] of [
    ['SELECT * FROM posts WHERE lang = §', ["'en'", "'ja'"]],
    ["SELECT * FROM posts WHERE lang != '§'", ["'en'", "'ja'"]],
    ["SELECT * FROM posts WHERE lang = 'e§ AND user.name = 'x'", ["'en'", "'ja'"]],
    ["SELECT * FROM posts WHERE lang IN ('en', §", ["'en'", "'ja'"]],
    ['SELECT * FROM posts p WHERE p.USER.name = §', ["'ann'", "'o\\'neil'", "'cy'"]],
    ['WITH a AS (SELECT lang AS l FROM posts) SELECT * FROM a WHERE l = §', ["'en'", "'ja'"]],
    ['SELECT * FROM orders WHERE status = §', ['200', '404']],
    ['SELECT * FROM orders WHERE day >= §', ["'2024-01-02'", "'2024-01-01'"]],
    ['SELECT * FROM orders WHERE status + §', []],
    ['SELECT * FROM posts WHERE upper(lang) = §', []],
  ] as const) {
    test(marked, async () => assert.deepEqual(await labels(marked, 'value'), expected));
  }

  test('come first, with their counts, and take the place of the quotes', async () => {
    assert.deepEqual((await suggest('SELECT * FROM posts WHERE lang = §'))[0], {
      kind: 'value',
      label: "'en'",
      note: '2 rows',
    });
    assert.equal(
      await accept("SELECT * FROM posts WHERE lang = 'j§' LIMIT 1", "'ja'"),
      "SELECT * FROM posts WHERE lang = 'ja' LIMIT 1",
    );
  });
});

describe('paths', () => {
  for (const [marked, expected] of [
    ['-- data: §', ['more', 'orders.csv', 'posts.json']],
    ['-- data: more/§\nSELECT 1', ['extra.csv', 'my notes.txt']],
    ['SELECT * FROM csv.`more/e§`', ['extra.csv', 'my notes.txt']],
    ['SELECT * FROM json.`§', ['more', 'orders.csv', 'posts.json']],
    ["CREATE TEMP VIEW v USING csv OPTIONS (path 'more/§')", ['extra.csv', 'my notes.txt']],
    ['SELECT * FROM csv.`nowhere/§`', []],
  ] as const) {
    test(marked, async () => assert.deepEqual(await labels(marked), expected));
  }

  test('replace only the last part', async () => {
    assert.equal(await accept('SELECT * FROM csv.`more/e§x` a', 'extra.csv'), 'SELECT * FROM csv.`more/extra.csv` a');
  });
});

describe('keywords are those that the grammar allows', () => {
  for (const [marked, present, absent] of [
    ['§', ['SELECT', 'WITH', 'EXPLAIN', 'CREATE TEMPORARY VIEW'], ['WHERE']],
    ['SELECT id §', ['FROM', 'AS'], ['JOIN', 'SELECT']],
    [
      'SELECT id FROM posts §',
      ['WHERE', 'GROUP BY', 'LEFT JOIN', 'LATERAL VIEW', 'LIMIT'],
      ['FROM', 'AND', 'TABLESAMPLE'],
    ],
    ['SELECT id FROM posts WHERE id > 1 §', ['AND', 'ORDER BY'], ['JOIN', 'WHERE']],
    ['SELECT id FROM posts WHERE lang §', ['IS NULL', 'IN', 'LIKE', 'NOT'], []],
    ['SELECT id FROM posts ORDER BY id §', ['DESC', 'NULLS FIRST', 'LIMIT'], ['GROUP BY']],
    ['SELECT id FROM posts p JOIN orders o §', ['ON', 'USING'], []],
    ['SELECT CASE WHEN id > 1 §', ['THEN'], ['END']],
    ['SELECT §', ['DISTINCT', 'CASE', 'NULL', 'CAST'], ['WHERE']],
    ['select id from posts wh§', ['where'], ['WHERE']],
  ] as const) {
    test(marked, async () => {
      const found = await labels(marked, 'keyword');
      assert.deepEqual(
        present.filter((word) => !found.includes(word)),
        [],
      );
      assert.deepEqual(
        absent.filter((word) => found.includes(word)),
        [],
      );
    });
  }

  test('and no column where none can stand', async () => {
    assert.deepEqual(await labels('SELECT id FROM posts GROUP §'), ['BY']);
    assert.deepEqual(await labels('SELECT id FROM posts §', 'column', 'function'), []);
    assert.ok((await labels('SELECT CAST(id AS §) FROM posts')).includes('BIGINT'));
  });
});

test('functions fit the clause, and bring their brackets unless those are there', async () => {
  async function offers(marked: string) {
    const found = await labels(marked, 'function');
    return ['count', 'upper', 'rank', 'explode'].filter((name) => found.includes(name));
  }
  assert.deepEqual(await offers('SELECT § FROM posts'), ['count', 'upper', 'rank', 'explode']);
  assert.deepEqual(await offers('SELECT * FROM posts WHERE §'), ['upper']);
  assert.deepEqual(await offers('SELECT * FROM posts LATERAL VIEW §'), ['explode']);
  assert.equal(await accept('SELECT upp§ FROM posts', 'upper'), 'SELECT upper() FROM posts');
  assert.equal(await accept('SELECT low§(lang) FROM posts', 'upper'), 'SELECT upper(lang) FROM posts');
});

test('nothing is offered for a new name, a comment, a number or any text', async () => {
  for (const marked of [
    'SELECT id AS §',
    'SELECT 1 -- la§',
    'SELECT /* § */ 1',
    'SELECT 1.§',
    "SELECT 'la§'",
    'SELECT * FROM posts LIMIT 1§',
  ]) {
    assert.deepEqual(await labels(marked), [], marked);
  }
});

test('a space opens the list only for values and tables', async () => {
  assert.equal((await suggest('SELECT * FROM posts WHERE lang = §', ' '))[0]?.label, "'en'");
  assert.equal((await suggest('SELECT * FROM §', ' '))[0]?.label, 'posts');
  assert.deepEqual(await suggest('SELECT id, §', ' '), []);
});

test('the whole word at the caret is replaced', async () => {
  const position = positionOf('SELECT user.fol§lowers FROM posts');
  assert.equal(textAt(position.document.text, (await service.complete(position)).span), 'followers');
});
