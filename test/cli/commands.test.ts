import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { examplePath } from '../support/paths';
import { firesteel } from '../support/shell';
import { tempFolder } from '../support/temp';

const folder = tempFolder({
  'a.csv': 'id,name\n1,Ash\n2,"Elm, old"\n',
  'b.txt': 'x|1\ny|2\n',
  'empty.csv': '',
  'binary.tsv': Uint8Array.from({ length: 4096 }, (_, at) => (at * at * 31 + (at >> 3)) % 256),
  'cut.json': '{"a":1}\n{"a":\n',
  'sub/q.sparksql': '-- data: ../a.csv\nSELECT count(*) AS n FROM a;\nSELECT max(_c1) AS m FROM csv.`c.csv`',
  'sub/c.csv': '1,5\n2,6\n',
  '.vscode/launch.json': readFileSync(new URL('../labs/fixtures/launch-v1.json', import.meta.url)),
  'mine.txt': '300\n',
});
cpSync(examplePath(), folder, { recursive: true });
const shell = (line: string, ...words: string[]) => firesteel([...line.split(' '), ...words], folder);
const sql = async (query: string, rest: string) => (await firesteel(['sql', query, ...rest.split(' ')], folder)).stdout;

it('prints results on stdout and notices on stderr, with the path as it was typed', async () => {
  const { status, stdout, stderr } = await shell('run count-all ./cut.json --engine stream');
  assert.match(
    stdout,
    /^Using Firesteel engine 'stream'\nTotal count for file '\.\/cut\.json' is 2\nCommand 'count-all' on file '\.\/cut\.json' finished in \d+\.\d{3} seconds\n$/,
  );
  assert.match(stderr, /line 2/);
  assert.equal(status, 0);
});

it("prints printSchema()'s text, under the read options", async () => {
  const tree = (...fields: string[]) => `root\n${fields.map((it) => ` |-- ${it} (nullable = true)\n`).join('')}\n`;
  assert.equal((await shell('schema a.csv')).stdout, tree('id: integer', 'name: string'));
  assert.equal((await shell('schema a.csv --no-header')).stdout, tree('_c0: string', '_c1: string'));
  assert.equal(
    (await shell('schema b.txt --delimiter pipe --header --no-infer-schema')).stdout,
    tree('x: string', '1: string'),
  );
  assert.equal((await shell('schema a.csv --input-format text')).stdout, tree('value: string'));
});

it('writes a query in every format', async () => {
  for (const [format, expected] of Object.entries({
    show: '+---+--------+\n| id|    name|\n+---+--------+\n|  1|     Ash|\n|  2|Elm, old|\n+---+--------+\n\n',
    csv: 'id,name\n1,Ash\n2,"Elm, old"\n',
    'excel-csv': '\uFEFFid,name\r\n1,Ash\r\n2,"Elm, old"\r\n',
    tsv: 'id\tname\n1\tAsh\n2\tElm, old\n',
    json: '[\n{"id":1,"name":"Ash"},\n{"id":2,"name":"Elm, old"}\n]\n',
    jsonl: '{"id":1,"name":"Ash"}\n{"id":2,"name":"Elm, old"}\n',
    markdown: '| id | name |\n| ---: | --- |\n| 1 | Ash |\n| 2 | Elm, old |\n',
  })) {
    assert.equal(await sql('SELECT * FROM t', `a.csv --format ${format}`), expected);
    assert.equal(await sql('SELECT * FROM t', `a.csv --format ${format} --out out/${format}`), '');
    assert.equal(readFileSync(join(folder, 'out', format), 'utf8'), expected);
  }
  await sql('SELECT * FROM t', 'a.csv --out out/a.parquet');
  assert.equal(await sql('SELECT name FROM a WHERE id = 1', 'out/a.parquet --format csv'), 'name\nAsh\n');
});

it('shows twenty rows, and writes all in any other format', async () => {
  assert.match(await sql('SELECT * FROM t', 'orders.csv'), /\nonly showing top 20 rows\n$/);
  assert.equal((await sql('SELECT * FROM t', 'orders.csv --format jsonl')).split('\n').length, 1001);
  assert.equal(await sql('SELECT * FROM t WHERE false', 'a.csv --format csv'), 'id,name\n');
});

it('computes no more rows than show prints', async () => {
  assert.match(await sql('SELECT id FROM range(100000000000)', '--rows 1'), /\| {2}0\|\n.*\nonly showing top 1 row\n$/);
});

it('writes the last result of a script to a file, and never over a file that the SQL names', async () => {
  const { stderr } = await shell('sql --file sub/q.sparksql --out out/last.csv');
  assert.deepEqual(
    [readFileSync(join(folder, 'out/last.csv'), 'utf8'), stderr],
    ['m\n6\n', 'The script gave 2 results; only the last was written.\n'],
  );
  assert.match((await shell('sql --out sub/c.csv', 'SELECT 1 FROM csv.`sub/c.csv`')).stderr, /it is the input/);
  assert.equal(readFileSync(join(folder, 'sub/c.csv'), 'utf8'), '1,5\n2,6\n');
});

it('runs a script, whose header and paths start from its own folder', async () => {
  assert.equal((await shell('sql --file sub/q.sparksql --format csv')).stdout, 'n\n2\nm\n6\n');
  assert.equal(await sql('-- a comment\nSELECT 1 AS x', '--format csv'), 'x\n1\n');
});

for (const [status, words, message] of [
  [1, 'run count-all lost.tsv', /lost\.tsv/],
  [1, 'run count-all empty.csv', /empty\.csv.* empty/],
  [1, 'run count-all binary.tsv', /binary\.tsv/],
  [1, 'run top-host a.csv', /no column for the client host; name one with --column host=NAME/],
  [1, 'run top-host a.csv --column host=nam', /no column 'nam'.*it has name, id/],
  [2, 'run top-host a.csv --column hots=name', /no role 'hots'; use host/],
  [2, 'run top-host a.csv --column host', /role=name/],
  [2, 'run code-filter web-log.tsv OK', /must be a whole number, such as 200, not 'OK'/],
  [2, 'run code-filter web-log.tsv', /<code> is missing/],
  [2, 'run count-all web-log.tsv 200', /Unexpected argument '200'/],
  [2, 'run count-all web-log.tsv --top 3', /Unexpected argument '--top'/],
  [2, 'run time-filter web-log.tsv 20 10', /reversed/],
  [2, 'run comparison web-log.tsv 1995-02-30', /neither a number of Unix seconds/],
  [2, 'run word-count story.txt --top 0', /--top must be a whole number from 1/],
  [2, 'run preprocess tweets-raw.json --engine stream', /does not run on the engine 'stream'/],
  [2, 'run count-all a.csv --engine fast', /sql, stream, spark/],
  [2, 'run count-all', /path/],
  [2, 'rum', /Did you mean run/],
  [2, 'sql', /Give a query/],
  [1, 'sql SELEC', /^Line 1, column 1/],
  [1, 'sql --file lost.sql', /lost\.sql/],
  [1, 'sql TABLE\tt a.csv --out a.csv', /it is the input/],
  [1, 'sql TABLE\tt sales.parquet --format csv', /`store` of the type STRUCT/],
  [2, 'convert a.csv a.xyz', /--format/],
  [2, 'launch Cod', /did you mean 'Code'/],
  [2, 'launch Server', /another debugger/],
  [1, 'launch --all --config a.csv', /does not parse at line 1/],
  [2, 'compare-output mine.txt', /names no operation/],
] as const) {
  it(`${words}: one sentence, and exit status ${status}`, async () => {
    const result = await shell(words);
    assert.match(result.stderr, message);
    assert.deepEqual([result.status, result.stdout, result.stderr.split('\n').length], [status, '', 2]);
  });
}

it('answers an unknown operation as the lab does, and then with the nearest', async () => {
  assert.deepEqual(await shell('run count-by-cod a.csv'), {
    status: 2,
    stdout: '',
    stderr: "Invalid command 'count-by-cod'\nDid you mean count-by-code?\n",
  });
});

it('launches every kind of stored configuration, and skips those of other debuggers', async () => {
  const { status, stdout, stderr } = await shell('launch --all');
  assert.equal(status, 0, stderr);
  for (const part of [
    /in time range \[807274014, 807283738\]/,
    /response code 7280 is [1-9]/,
    /\|pairs\|/,
    /\|megabytes\|/,
    /Size of 'tweets.parquet'/,
    /CustomerID: 0/,
    /one cold run/,
    /Wrote 300 rows/,
    /count-all on 'orders.csv': agrees/,
    /count-all on 'friends.csv': agrees/,
  ]) {
    assert.match(stdout, part);
  }
});

it('launches by name, group and compound, with inputs', async () => {
  const commands = async (line: string) => (await shell(line)).stdout.match(/(?<=^Command ')[\w-]+/gm);
  assert.deepEqual(await commands('launch Both'), ['code-filter', 'time-filter']);
  assert.deepEqual(await commands('launch AppSQL Code'), ['time-filter', 'code-filter']);
  assert.match((await shell('launch Code --input code=0')).stdout, /response code 0 /);
  assert.match((await shell('launch')).stdout, /^B3\. time-filter {2}\[AppSQL\]\n/);
});

it('goes on after a failure, and then exits 1', async () => {
  const entry = (name: string, file: string) => ({ type: 'firesteel', name, operation: 'count-all', file });
  writeFileSync(
    join(folder, 'some.json'),
    JSON.stringify({ configurations: [entry('Open', '${file}'), entry('Lost', 'x'), entry('Good', 'a.csv')] }),
  );
  const { status, stdout, stderr } = await shell('launch --all --config some.json');
  assert.match(stdout, /'a\.csv' is 2/);
  assert.match(stderr, /^Open: .*--file.*\nLost: .*\n2 of 3 configurations failed\.\n$/);
  assert.equal(status, 1);
  assert.equal((await shell('launch Open --config some.json --file a.csv')).status, 0);
});

it('exits 1 where an output differs', async () => {
  assert.equal((await shell('compare-output mine.txt friends.csv --operation count-all')).status, 0);
  assert.equal((await shell('compare-output mine.txt orders.csv --operation count-all')).status, 1);
});
