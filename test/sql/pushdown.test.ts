// Every shortcut of the feed, held to the plain way, in which SQLite gets each row and does all the work.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import fc from 'fast-check';
import { batchOf, rowsOf } from '../../src/core/columns/table';
import { RunContext } from '../../src/core/run-context';
import {
  arrayOf,
  BOOLEAN,
  DATE,
  decimalOf,
  DOUBLE,
  field,
  INTEGER,
  LONG,
  STRING,
  structOf,
} from '../../src/core/schema/types';
import { open, runs } from '../read/support';
import { firesteel } from '../support/shell';
import { tempFolder } from '../support/temp';
import { comparable } from './corpus';
import { generateQuery } from './fuzz/queries';
import { askLocally, catalogOf, engine, plainEngine, takenApart } from './local';

async function assertAgree(sql: string, catalog?) {
  const [fast, plain] = [await askLocally(sql, engine, catalog), await askLocally(sql, plainEngine, catalog)];
  assert.deepEqual(comparable(sql, fast), comparable(sql, plain), sql);
  return plain;
}

const SCHEMA = [
  field('i', INTEGER),
  field('l', LONG),
  field('d', DOUBLE),
  field('m', decimalOf(9, 2)),
  field('s', STRING),
  field('b', BOOLEAN),
  field('day', DATE),
];
const orNull = (values) => fc.option(values, { freq: 5 });
// Doubles are eighths, whose sums are exact in any order.
const row = fc.tuple(
  orNull(fc.oneof(fc.integer({ min: -3, max: 6 }), fc.integer({ min: -1e6, max: 1e6 }))),
  orNull(fc.constantFrom(0n, -1n, 2n, 2n ** 32n, 2n ** 53n, 2n ** 53n + 1n, -(2n ** 53n) - 1n)),
  orNull(
    fc.oneof(
      fc.integer({ min: -40, max: 40 }).map((it) => it / 8),
      fc.constantFrom(NaN, Infinity),
    ),
  ),
  orNull(fc.bigInt(-300n, 300n)),
  orNull(fc.constantFrom('', 'a', 'A', 'ab', 'b a', 'é', '\uff5e', '😀', '10', '9')),
  orNull(fc.boolean()),
  orNull(fc.integer({ min: -40, max: 800 })),
);
// A column without nulls goes other ways.
const FILLED = [1, 1n, 1, 1n, 'a', true, 1];
const batch = fc
  .tuple(fc.array(row, { minLength: 1, maxLength: 40, size: 'max' }), fc.boolean())
  .map(([rows, hasNulls]) => (hasNulls ? rows : rows.map((values) => values.map((it, at) => it ?? FILLED[at]))));
const table = fc
  .array(batch, { maxLength: 5 })
  .map((parts) => ({ schema: SCHEMA, batches: parts.map((rows) => batchOf(SCHEMA, rows)) }));

const COLUMNS = SCHEMA.map(({ name }) => name);
const key = fc.constantFrom(
  ...COLUMNS,
  'i % 3',
  'i + 1L',
  'i / 4',
  'i div 2',
  'floor(i / 4)',
  'ceil(i / 4)',
  'upper(s)',
  'length(s)',
  'year(day)',
  'i > 2',
);
const comparison = fc
  .tuple(
    fc.constantFrom(
      ['i', '2'],
      ['i', '2.5'],
      ['l', '9007199254740992'],
      ['d', '1.5'],
      ['m', '0.5'],
      ['s', "'ab'"],
      ['i', 'l'],
      ['day', "DATE'1971-01-01'"],
    ),
    fc.constantFrom('=', '<>', '<', '<=', '>', '>=', '<=>'),
    fc.boolean(),
  )
  .map(([sides, operator, isSwapped]) => (isSwapped ? sides.toReversed() : sides).join(` ${operator} `));
const test = fc.oneof(
  comparison,
  fc.constantFrom(
    'true',
    'b',
    's IS NULL',
    'i IS NOT NULL',
    "s LIKE '%a'",
    'i IN (1, 2, NULL)',
    'i IN (5, -1, 2)',
    'coalesce(i, 0) IN (0, 3)',
    'i BETWEEN 0 AND 4',
  ),
);
const condition = fc.oneof(
  test,
  fc
    .tuple(fc.constantFrom('', 'NOT'), test, fc.constantFrom('AND', 'OR'), test)
    .map(([not, ...parts]) => `${not} (${parts.join(' ')})`),
);
const call = fc.oneof(
  fc.constant('count(*)'),
  fc.tuple(fc.constantFrom('count(', 'min(', 'max(', 'count(DISTINCT '), key).map(([name, of]) => `${name}${of})`),
  fc.constantFrom(
    'sum(i)',
    'sum(l)',
    'sum(d)',
    'sum(m)',
    'avg(i)',
    'avg(d)',
    'avg(m)',
    'sum(DISTINCT i)',
    'count_if(b)',
    'bool_or(b)',
    'median(i)',
    'sort_array(collect_set(s))',
  ),
);
const aggregate = fc.oneof(
  call,
  fc.tuple(fc.constantFrom('count(*)', 'sum(i)', 'max(s)'), test).map(([of, kept]) => `${of} FILTER (WHERE ${kept})`),
);
const keys = (minLength: number) => fc.uniqueArray(key, { minLength, maxLength: 3 });
const direction = fc.constantFrom('', 'DESC', 'NULLS LAST', 'DESC NULLS FIRST');
const query = fc.oneof(
  fc
    .tuple(keys(0), fc.array(aggregate, { minLength: 1, maxLength: 3 }), condition)
    .map(
      ([by, calls, where]) =>
        `SELECT ${[...by, ...calls]} FROM t WHERE ${where} ${by.length > 0 ? `GROUP BY ${by}` : ''}`,
    ),
  fc.tuple(keys(1), condition).map(([by, where]) => `SELECT DISTINCT ${by} FROM t WHERE ${where}`),
  fc.tuple(keys(1), condition).map(([items, where]) => `SELECT ${items} FROM t WHERE ${where}`),
  fc
    .tuple(keys(1), direction, condition, fc.nat(12), fc.nat(3))
    .map(
      ([by, way, where, limit, offset]) =>
        `SELECT ${by} FROM t WHERE ${where} ORDER BY ${by.map((_, at) => `${at + 1} ${way}`)} LIMIT ${limit} OFFSET ${offset}`,
    ),
  fc
    .tuple(key, direction, fc.nat(5))
    .map(([by, way, limit]) => `SELECT ${by}, count(*) FROM t GROUP BY 1 ORDER BY 2 DESC, 1 ${way} LIMIT ${limit}`),
  fc
    .tuple(key, aggregate, direction, fc.nat(5))
    .map(
      ([by, of, way, limit]) =>
        `SELECT ${by}, string(${of}), count(*) + 1 FROM t GROUP BY 1 HAVING count(*) > 1 ORDER BY 3 DESC, 1 ${way} LIMIT ${limit}`,
    ),
  fc
    .tuple(aggregate, fc.constantFrom('', 'OUTER'))
    .map(
      ([of, outer]) => `SELECT word, ${of} FROM t LATERAL VIEW ${outer} explode(split(s, ' ')) AS word GROUP BY word`,
    ),
);

it('filters, groups and ranks any batches as SQLite does', () =>
  fc.assert(
    fc.asyncProperty(table, query, async (t, sql) => {
      const plain = await assertAgree(sql, catalogOf({ t }));
      assert.equal(plain.message, undefined);
    }),
    runs(600),
  ));

const TAG = structOf([field('text', STRING), field('at', arrayOf(INTEGER))]);
const NESTED_SCHEMA = [field('i', INTEGER), field('tag', TAG), field('tags', arrayOf(TAG))];
const listOf = (item) => orNull(fc.array(item, { maxLength: 3 }));
const tag = orNull(fc.tuple(orNull(fc.constantFrom('', 'a', 'é')), listOf(orNull(fc.nat(3)))));
const nestedTable = fc
  .array(fc.array(fc.tuple(fc.nat(3), tag, listOf(tag)), { minLength: 1, maxLength: 12 }), { maxLength: 3 })
  .map((parts) => ({ schema: NESTED_SCHEMA, batches: parts.map((rows) => batchOf(NESTED_SCHEMA, rows)) }));
const nestedQuery = fc
  .tuple(
    fc.constantFrom('explode', 'explode_outer', 'posexplode'),
    fc.constantFrom('tags', 'tags.text', 'tags.at', 'tag.at', 'array(tag)', 'map(i, tags)'),
    fc.constantFrom('*', 'tag.text', 'tags.at', 'count(tag), count(tags), max(tags)'),
    fc.constantFrom('true', 'i > 1', 'tags IS NULL', 'tag.at IS NOT NULL'),
  )
  .chain(([generator, list, items, where]) =>
    fc.constantFrom(
      `SELECT ${items} FROM t WHERE ${where}`,
      `SELECT ${items} FROM t LATERAL VIEW ${generator}(${list}) WHERE ${where}`,
      `SELECT inline(tags), tag FROM t WHERE ${where}`,
    ),
  );

it('takes nested values apart as SQLite does, in either layout', () =>
  fc.assert(
    fc.asyncProperty(nestedTable, nestedQuery, async (t, sql) => {
      const plain = await assertAgree(sql, catalogOf({ t }));
      assert.equal(plain.message, undefined);
      const apart = await askLocally(sql, engine, catalogOf({ t: takenApart(t) }));
      assert.deepEqual(comparable(sql, apart), comparable(sql, plain), sql);
    }),
    runs(300),
  ));

it('explodes more elements than one batch holds', async () => {
  const sql = 'SELECT count(*), sum(id * n) FROM range(3) LATERAL VIEW explode(sequence(1, 50000)) AS n';
  assert.deepEqual((await askLocally(sql)).rows, [['150000', String(3 * 25_000 * 50_001)]]);
});

it('answers generated queries of every shape as SQLite does', async () => {
  for (let seed = 1000; seed < 1200; seed++) await assertAgree(generateQuery(seed));
});

it("skips only those of a Parquet file's row groups that hold no wanted row", async () => {
  const path = join(tempFolder(), 't.parquet');
  const rows =
    "SELECT id, int(id div 1000) AS i, if(id = 150000, double('NaN'), id / 2) AS d, if(id < 100000, NULL, 'k' || id) AS s FROM range(250000)";
  assert.equal((await firesteel(['sql', rows, '--out', path])).status, 0);
  const catalog = { ...catalogOf({}), tables: new Map([['t', await open(path)]]) };
  const conditions = [
    'id = 99999',
    'id > 99999 AND id <= 100000',
    '199999 < id',
    'i >= 199.5',
    'd > 1e9',
    "s <= 'k100000'",
    's IS NULL',
    'id < 0',
  ];
  for (const where of conditions) await assertAgree(`SELECT count(*), min(id), max(s) FROM t WHERE ${where}`, catalog);
});

it('explains a query as it then runs, with SQLite or without', async () => {
  const run = async (sql) => (await engine.run(sql, catalogOf({}), new RunContext()))[0];
  const queries = {
    'SELECT id FROM range(9) WHERE id > 2': /filter .*\n-- Nothing is left for SQLite to do\.$/,
    'SELECT id % 2, count(*) FROM range(9) GROUP BY 1 ORDER BY 2': /group by [^]*\nSELECT [^]*ORDER BY/,
  };
  for (const [sql, shape] of Object.entries(queries)) {
    const [[plan]] = rowsOf((await run(`EXPLAIN ${sql}`)).table.batches);
    assert.match(plan, shape);
    assert.equal(plan, (await run(sql)).sqliteSql);
  }
});

it('stops reading at a limit', async () => {
  assert.deepEqual((await askLocally('SELECT id FROM range(1000000000000) LIMIT 2')).rows, [['0'], ['1']]);
});
