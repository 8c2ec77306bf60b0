// Real Spark reads what we write, and we read what it writes.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { openOracle } from '../../scripts/spark/oracle';
import { RunContext } from '../../src/core/run-context';
import { escapeControls, schemaTree } from '../../src/core/schema/tree';
import { quoteText } from '../../src/core/schema/type-names';
import type { OutputFormat } from '../../src/core/session/api';
import { writeTable } from '../../src/core/write/write-table';
import { examplePath } from '../support/paths';
import { cellsOf, host, runOperation, runQuery } from '../support/session';
import { tempFolder } from '../support/temp';

const oracle = await openOracle();
after(() => oracle.close());

const COLUMNS = {
  yes: 'id % 2 = 0',
  tiny: 'tinyint(id - 128)',
  small: 'smallint(-id)',
  whole: 'int(2147483647 - id)',
  big: '9223372036854775807 - id',
  single: 'float(id / 10)',
  real: "element_at(array(0.1d, -1e300d, double('NaN'), double('-Infinity'), 1e7d), int(id % 5 + 1))",
  cents: 'cast(19.99 - id AS DECIMAL(9, 2))',
  wide: 'cast(1234567890123.45678 * -id AS DECIMAL(18, 3))',
  widest: 'cast(12345678901234567890123456.123456789 - id AS DECIMAL(38, 9))',
  '`odd name, é`': 'concat(\'a "b", \\\\ \\n\\u0001/😀\', id % 3)',
  empty: "''",
  bytes: "unhex('00FF10')",
  day: "date_add(DATE '1969-12-20', int(id))",
  moment: 'timestamp_millis(id * 86400123 - 500000000)',
  local: "TIMESTAMP_NTZ '2024-02-29 23:59:59.5'",
  list: 'slice(array(id, NULL, 3), 1, int(id % 4))',
  lists: "array(array('a'), array(), NULL)",
  pairs: "map('k', array(1.5d), 'none', NULL)",
  record:
    "named_struct('a', id, 'inner', if(id % 2 = 0, NULL, named_struct('s', 'x', 'tags', array(named_struct('t', id)))))",
};
const PARQUET_ONLY = {
  precise: 'timestamp_micros(id * 1000001 - 7)',
  ancient: "DATE '1000-02-28'",
  months: "INTERVAL '1-2' YEAR TO MONTH",
  span: "INTERVAL '1 02:03:04.5' DAY TO SECOND",
};

/** Forty rows, every seventh of them all nulls. */
const queryOf = (columns: object) =>
  `SELECT ${Object.entries(columns).map(([name, sql]) => `if(id % 7 = 6, NULL, ${sql}) AS ${name}`)} FROM range(40)`;

async function sparks(...statements: string[]) {
  const answer = await oracle.ask(...statements);
  assert.ok('rows' in answer, JSON.stringify(answer));
  return answer;
}

async function ours(query: string) {
  const result = await runQuery(query);
  return { schema: schemaTree(result.table.schema), rows: cellsOf(result).map((row) => row.map(escapeControls)) };
}

async function writtenByUs(query: string, format: OutputFormat) {
  const target = join(tempFolder(), 'out');
  await writeTable({ table: (await runQuery(query)).table, target, format }, host, new RunContext());
  return target;
}

async function writtenBySpark(query: string, format: string) {
  const folder = join(tempFolder(), 'out');
  await sparks(`INSERT OVERWRITE DIRECTORY ${quoteText(folder)} USING ${format} ${query}`);
  return folder;
}

const all = (format: string, path: string) => `SELECT * FROM ${format}.\`${path}\``;

it('Spark reads our Parquet as it reads its own, and so do we', async () => {
  const query = queryOf({ ...COLUMNS, ...PARQUET_ONLY, ancient: "DATE '1600-02-29'" });
  const own = all('parquet', await writtenBySpark(query, 'parquet'));
  const expected = await sparks(own);
  assert.deepEqual(await sparks(all('parquet', await writtenByUs(query, 'parquet'))), expected);
  assert.deepEqual(await ours(own), expected);
});

it('Spark reads ancient dates, filters by our statistics, and reads a table with no rows', async () => {
  const path = await writtenByUs(queryOf({ ...COLUMNS, ...PARQUET_ONLY }), 'parquet');
  for (const condition of [
    "ancient = DATE '1000-02-28'",
    'cents < -10',
    'wide < -1e13BD',
    'widest > 12345678901234567890123450',
    "real = double('NaN')",
    "`odd name, é` > 'a'",
    'tiny = -128',
  ]) {
    const { rows } = await sparks(
      `SELECT count(*) FROM (${queryOf({ ...COLUMNS, ...PARQUET_ONLY })}) WHERE ${condition}`,
    );
    assert.notEqual(rows[0]![0], '0');
    assert.deepEqual(
      (await sparks(`SELECT count(*) FROM parquet.\`${path}\` WHERE ${condition}`)).rows,
      rows,
      condition,
    );
  }
  const none = await sparks(all('parquet', await writtenByUs('SELECT id FROM range(0)', 'parquet')));
  assert.deepEqual(none, { schema: 'root\n |-- id: long (nullable = true)\n', rows: [] });
});

it("our JSON Lines are Spark's, byte for byte, and both read them alike", async () => {
  const folder = await writtenBySpark(queryOf(COLUMNS), 'json');
  const part = join(
    folder,
    readdirSync(folder).find((name) => name.startsWith('part-'))!,
  );
  assert.equal(readFileSync(await writtenByUs(queryOf(COLUMNS), 'jsonl'), 'utf8'), readFileSync(part, 'utf8'));
  assert.deepEqual(await ours(all('json', folder)), await sparks(all('json', folder)));
});

it('Spark reads our JSON array and our CSV', async () => {
  const { day, moment, whole, big, yes, '`odd name, é`': text } = COLUMNS;
  const query = queryOf({ big, day, moment, text, whole, yes });
  const view = async (format: 'json' | 'csv', options: string) =>
    sparks(
      `CREATE OR REPLACE TEMP VIEW v (big BIGINT, day DATE, moment TIMESTAMP, text STRING, whole INT, yes BOOLEAN)
      USING ${format} OPTIONS (path ${quoteText(await writtenByUs(query, format))}, multiLine true${options})`,
      'SELECT * FROM v',
    );
  assert.deepEqual(await view('json', ''), await sparks(query));
  assert.deepEqual(await view('csv', `, header true, escape '"'`), await sparks(query));
});

it("Spark reads preprocess's folders as it reads those that the lab writes", async () => {
  const outDirectory = tempFolder();
  const raw = examplePath('tweets-raw.json');
  const { sparkSql } = await runOperation('preprocess', raw, { outDirectory });
  for (const format of ['json', 'parquet']) {
    const own = await writtenBySpark(sparkSql!.replace(/tweets$/, `json.\`${raw}\``), format);
    assert.deepEqual(await sparks(all(format, join(outDirectory, `tweets.${format}`))), await sparks(all(format, own)));
  }
});
