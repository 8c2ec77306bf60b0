// Our readers beside live Spark. With FIRESTEEL_RECORD=1, it writes the digests that `npm test` compares with.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { openOracle } from '../../scripts/spark/oracle';
import { schemaTree } from '../../src/core/schema/tree';
import { quoteText } from '../../src/core/schema/type-names';
import { RECORDING, shown, sparkFiles, summary } from '../read/spark-files';
import { readPath } from '../read/support';
import { needsShared, sharedPath } from '../support/paths';
import { tempFile, tempFolder } from '../support/temp';

const oracle = await openOracle();
after(() => oracle.close());

async function sparkReads(path: string, using: string) {
  const view = `CREATE OR REPLACE TEMPORARY VIEW file USING ${using} path ${quoteText(path)})`;
  const answer = await oracle.ask(view, 'SELECT * FROM file');
  assert.ok('rows' in answer, `${path}: ${JSON.stringify(answer)}`);
  return answer;
}

async function assertSameAsSpark(path: string, using: string) {
  const { info, rows } = await readPath(path);
  assert.deepEqual({ schema: schemaTree(info.schema), rows: shown(rows) }, await sparkReads(path, using));
}

it('live Spark still reads the real files as recorded', needsShared, async () => {
  // The vectorized reader fails on a small decimal that is stored as bytes.
  await oracle.ask('SET spark.sql.parquet.enableVectorizedReader=false');
  const live: Record<string, string> = {};
  for (const [path, using] of sparkFiles()) {
    const { schema, rows } = await sparkReads(sharedPath('data', path), using);
    live[path] = summary(path, schema, rows);
  }
  if (process.env.FIRESTEEL_RECORD) writeFileSync(RECORDING, `${JSON.stringify(live, null, 2)}\n`);
  assert.deepEqual(live, JSON.parse(readFileSync(RECORDING, 'utf8')));
});

it('merges the kinds of JSON values as Spark does', () => {
  const records = String.raw`{"a":1.50,"b":{"x":1.0e2, "y":"\u00e9\/"},"c":NaN,"d":92233720368547758070,"e":[],"f":{},"g":[{}],"h":null}
{"a":"x","b":"y","c":1,"d":1,"j":{"k":{}},"i":[1,"a",null,[2]],"l":9223372036854775808,"m":[[1],[2.5],[]]}
[{"a":true,"n":{"o":[{"p":1},{"q":"\ud83d\ude00"}]}},{"a":[1, 2],"c":-Infinity,"r":-9223372036854775808}]
5
{'a':'it\'s',"s":1${'0'.repeat(40)},"t":"2020-01-01T00:00:00Z","u":"\ud83d","v":""}
[]
[1,2]
null
{"a":01,"never":1}
{"a":1,}
{"a":"tab	inside"}
`;
  return assertSameAsSpark(tempFile('kinds.json', records), 'json OPTIONS (');
});

const EVERY_TYPE = `SELECT id, if(id % 7 = 0, NULL, id % 2 = 0) flag, tinyint(id % 100) tiny, smallint(-id) small,
  int(id * 1000) whole, 9007199254740993 + id big, float(id / 3) single, id / 7 real,
  CAST(id / 100 AS DECIMAL(7,2)) d7, CAST(-id * 19.99 AS DECIMAL(16,2)) d16, CAST(id * -1e15 + 0.5 AS DECIMAL(38,10)) d38,
  if(id % 5 = 0, NULL, 'é' || id % 40) word, repeat('x', int(id % 50)) || id text, binary('b' || id) bytes,
  date_add(DATE'1969-12-01', int(id)) day, timestamp_micros(id * 987654321987 - 1234567890123) time,
  CAST(timestamp_micros(id * 1001) AS TIMESTAMP_NTZ) wall, make_ym_interval(0, int(id)) months, make_dt_interval(int(id)) days,
  CASE id % 4 WHEN 0 THEN NULL WHEN 1 THEN array() ELSE array(array(id, NULL), NULL, array()) END lists,
  if(id % 3 = 0, NULL, map('k', named_struct('a', array('u', 'v'), 'b', nullif(id % 2, 0)))) entries
  FROM range(0, 1500, 1, 1)`;

const WRITERS = {
  'snappy pages': `compression 'snappy'`,
  'small gzip pages': `compression 'gzip', parquet.page.size 500, parquet.page.row.count.limit 70`,
  'small zstd row groups': `compression 'zstd', parquet.block.size 20000`,
  'version 2 without dictionaries': `compression 'lz4_raw', parquet.writer.version 'v2', parquet.enable.dictionary false`,
  'a dictionary that overflows': `compression 'lz4', parquet.dictionary.page.size 2000, parquet.page.row.count.limit 100`,
};

for (const [name, options] of Object.entries(WRITERS)) {
  it(`reads every type from Spark's Parquet with ${name}`, async () => {
    const path = join(tempFolder(), 'out');
    await oracle.ask(`INSERT OVERWRITE DIRECTORY ${quoteText(path)} USING parquet OPTIONS (${options}) ${EVERY_TYPE}`);
    await assertSameAsSpark(path, 'parquet OPTIONS (');
  });
}

it("reads Spark's legacy Parquet, with times in milliseconds", async () => {
  const path = join(tempFolder(), 'out');
  const settings = [
    'spark.sql.parquet.writeLegacyFormat=true',
    'spark.sql.parquet.outputTimestampType=TIMESTAMP_MILLIS',
  ];
  await oracle.ask(
    ...settings.map((it) => `SET ${it}`),
    `INSERT OVERWRITE DIRECTORY ${quoteText(path)} USING parquet ${EVERY_TYPE}`,
  );
  await assertSameAsSpark(path, 'parquet OPTIONS (');
});

it("reads Spark's CSV, whose quotes and backslashes are escaped", async () => {
  const path = join(tempFolder(), 'out');
  const texts = ['a",b', 'C:\\dir\\', 'x,\\"y', 'two\nlines', 'end,\\'].map(
    (text, at) => `(${at}, ${quoteText(text)})`,
  );
  await oracle.ask(
    `INSERT OVERWRITE DIRECTORY ${quoteText(path)} USING csv OPTIONS (header true, compression 'bzip2') VALUES ${texts} t(k, v)`,
  );
  await assertSameAsSpark(path, 'csv OPTIONS (header true, inferSchema true, multiLine true,');
});
