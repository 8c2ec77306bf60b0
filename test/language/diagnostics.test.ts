import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { field, STRING } from '../../src/core/schema/types';
import { tempFolder } from '../support/temp';
import { applied, documentOf, HEADER, positionOf, service, textAt } from './support';

/** Each as its code and the text that it underlines. */
async function marks(sql: string, details = {}) {
  const { document } = positionOf(sql, details);
  return (await service.diagnose(document)).problems.map(({ code, span }) => `${code} ${textAt(document.text, span)}`);
}

async function fixed(sql: string) {
  const text = HEADER + sql;
  const [problem] = (await service.diagnose(documentOf(text))).problems;
  return applied(text, [problem!.fixes[0]!]).slice(HEADER.length);
}

describe('what is marked', () => {
  for (const [sql, ...expected] of [
    ['SELECT user.name, count(*) FROM posts GROUP BY 1; DESCRIBE orders; SHOW TABLES'],
    ['SELECT id, FROM posts', 'TRAILING_COMMA_IN_SELECT ,'],
    ['SELECT * FROM posts WHERE', 'PARSE_SYNTAX_ERROR WHERE'],
    ['SELECT lnag FROM posts', 'UNRESOLVED_COLUMN lnag'],
    ['SELECT user.nmae FROM posts', 'FIELD_NOT_FOUND nmae'],
    ['SELECT uper(lang) FROM posts', 'UNRESOLVED_ROUTINE uper'],
    ['SELECT lang FROM psots', 'TABLE_OR_VIEW_NOT_FOUND psots'],
    ['SELECT id FROM posts JOIN orders', 'AMBIGUOUS_REFERENCE id'],
    ['SELECT user + 1 FROM posts', 'DATATYPE_MISMATCH user + 1'],
    ['SELECT upper(lang, 1) FROM posts', 'WRONG_NUM_ARGS upper(lang, 1)'],
    ['SELECT lang, id, count(*) FROM posts GROUP BY lang', 'MISSING_AGGREGATION id'],
    ['SELECT * FROM posts TABLESAMPLE (10 PERCENT)', 'SPARK_ONLY TABLESAMPLE'],
    [
      'SELECT lnag, tags * 2 FROM posts WHERE di > 1',
      'UNRESOLVED_COLUMN lnag',
      'DATATYPE_MISMATCH tags * 2',
      'UNRESOLVED_COLUMN di',
    ],
    ['SELECT FROM posts; SELECT lnag FROM posts', 'PARSE_SYNTAX_ERROR FROM', 'UNRESOLVED_COLUMN lnag'],
    ['CREATE TEMP VIEW v AS SELECT id FROM posts; SELECT lang FROM v', 'UNRESOLVED_COLUMN lang'],
    ['CREATE TEMP VIEW v AS SELECT 1; DROP VIEW v; SELECT * FROM v', 'TABLE_OR_VIEW_NOT_FOUND v'],
    ['CREATE TEMP VIEW posts AS SELECT 1', 'TEMP_TABLE_OR_VIEW_ALREADY_EXISTS posts'],
  ]) {
    test(sql!, async () => assert.deepEqual(await marks(sql!), expected));
  }
});

describe('one fault is marked once', () => {
  for (const sql of [
    'SELECT lang, count(*) FROM posts GROUP BY lnag',
    'SELECT lnag.x, lnag FROM (SELECT lnag FROM posts)',
    'SELECT explode(lnag) FROM posts',
    'SELECT size(lnag) + 1 FROM posts',
    'WITH a AS (SELECT lnag FROM posts) SELECT * FROM a, a b',
    'CREATE TEMP VIEW v AS SELECT lnag FROM posts; SELECT * FROM v',
  ]) {
    test(sql, async () => assert.deepEqual(await marks(sql), ['UNRESOLVED_COLUMN lnag']));
  }

  test('a file that is missing', async () => {
    for (const text of ['-- data: gone.csv\nSELECT a FROM gone', 'SELECT a FROM csv.`gone.csv`']) {
      const { problems } = await service.diagnose(documentOf(text));
      assert.equal(problems.length, 1);
      assert.match(problems[0]!.message, /gone\.csv/);
      assert.match(textAt(text, problems[0]!.span), /gone\.csv/);
    }
  });
});

describe('the first quick fix', () => {
  for (const [sql, expected] of [
    ['SELECT lnag FROM posts', 'SELECT lang FROM posts'],
    ['SELECT p.user.folowers_count FROM posts p', 'SELECT p.user.followers_count FROM posts p'],
    ['SELECT unit_price FROM orders', 'SELECT `unit price` FROM orders'],
    ['SELECT * FROM psots', 'SELECT * FROM posts'],
    ['SELECT lefft(lang, 1) FROM posts', 'SELECT left(lang, 1) FROM posts'],
    ['SELECT id, FROM posts', 'SELECT id FROM posts'],
    ['SELECT 1 FROM posts\nSELECT 2', 'SELECT 1 FROM posts;\nSELECT 2'],
    [
      'SELECT lang, id, count(*) FROM posts GROUP BY lang LIMIT 1',
      'SELECT lang, id, count(*) FROM posts GROUP BY lang, id LIMIT 1',
    ],
    ['SELECT user.name, count(*) FROM posts', 'SELECT user.name, count(*) FROM posts GROUP BY user.name'],
    [
      'SELECT upper(lang) l, count(*) FROM posts WHERE (id > 1)',
      'SELECT upper(lang) l, count(*) FROM posts WHERE (id > 1) GROUP BY upper(lang)',
    ],
    [
      'SELECT lang, count(*)\n  FROM posts\n  ORDER BY 2',
      'SELECT lang, count(*)\n  FROM posts\n  GROUP BY lang\n  ORDER BY 2',
    ],
    [
      'SELECT * FROM (SELECT id + max(id) FROM posts) a',
      'SELECT * FROM (SELECT id + max(id) FROM posts GROUP BY id) a',
    ],
    ['SELECT lang FROM posts GROUP BY lang ORDER BY id', 'SELECT lang FROM posts GROUP BY lang, id ORDER BY id'],
  ] as const) {
    test(sql, async () => {
      assert.equal(await fixed(sql), expected);
      assert.deepEqual(await marks(expected), []);
    });
  }
});

test('what only Spark can run is a warning, and nothing once Spark is the engine', async () => {
  const sql = 'SELECT * FROM posts TABLESAMPLE (10 PERCENT)';
  const [problem] = (await service.diagnose(documentOf(HEADER + sql))).problems;
  assert.equal(problem?.severity, 'warning');
  assert.match(problem.message, /spark engine/);
  assert.deepEqual(await marks(`${sql}; SELECT * FROM warehouse.sales`, { engine: 'spark' }), []);
});

test('a path on a cluster is checked against the schema that is handed in, or not at all', async () => {
  const document = documentOf('-- data: hdfs://127.0.0.1:9000/logs/day.json\nSELECT a, b FROM day');
  assert.deepEqual((await service.diagnose(document)).problems, []);
  const tables = [{ ...document.tables[0]!, clusterSchema: [field('a', STRING)] }];
  const { problems } = await service.diagnose({ ...document, tables });
  assert.deepEqual(
    problems.map(({ span }) => textAt(document.text, span)),
    ['b'],
  );
});

test('a key that comes late in a file is not called an error, and is known once the file is read', async () => {
  const directory = tempFolder({ 'late.json': `${`{"a":"${'x'.repeat(200)}"}\n`.repeat(60_000)}{"late":1}\n` });
  const document = documentOf('-- data: late.json\nSELECT late, never FROM t', { directory });
  const found = async () => {
    const { problems, isProvisional } = await service.diagnose(document);
    return [isProvisional, ...problems.map(({ severity, span }) => `${severity} ${textAt(document.text, span)}`)];
  };
  assert.deepEqual(await found(), [true, 'warning late', 'warning never']);
  await service.settleSchemas(document);
  assert.deepEqual(await found(), [false, 'error never']);
});

test('a file that has changed is read again', async () => {
  const directory = tempFolder({ 'a.csv': 'old,n\nx,1\n' });
  const sql = '-- data: a.csv\nSELECT old, fresh FROM a';
  assert.deepEqual(await marks(sql, { directory }), ['UNRESOLVED_COLUMN fresh']);
  writeFileSync(join(directory, 'a.csv'), 'fresh,n\nx,1\n');
  await setTimeout(1100);
  assert.deepEqual(await marks(sql, { directory }), ['UNRESOLVED_COLUMN old']);
});
