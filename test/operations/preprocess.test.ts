import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { examplePath } from '../support/paths';
import { cellsOf, reportOf, runOperation, runQuery } from '../support/session';
import { tempFolder } from '../support/temp';

const RAW = readFileSync(examplePath('tweets-raw.json'), 'utf8');
const listing = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((it) => it.replace('\\', '/'))
    .sort();
const OUTPUT = [
  'tweets.json',
  'tweets.json/_SUCCESS',
  'tweets.json/part-00000.json',
  'tweets.parquet',
  'tweets.parquet/_SUCCESS',
  'tweets.parquet/part-00000.snappy.parquet',
];

it('writes both folders beside the input, and reports the three sizes', async () => {
  const folder = tempFolder({ 'raw.json': RAW });
  const result = await runOperation('preprocess', join(folder, 'raw.json'));
  assert.deepEqual(listing(folder), ['raw.json', ...OUTPUT]);
  const sizes = ['raw.json', OUTPUT[2]!, OUTPUT[5]!].map(
    (name) => `Size of '${name.split('/')[0]}' is ${statSync(join(folder, name)).size} bytes`,
  );
  assert.deepEqual(reportOf(result).trimEnd().split('\n').slice(-3), sizes);
});

it('keeps ids past 2^53 and milliseconds', async () => {
  const folder = tempFolder({ 'raw.json': RAW });
  await runOperation('preprocess', join(folder, 'raw.json'));
  const first = JSON.parse(RAW.split('\n')[0]!);
  const time = new Date(Number(first.timestamp_ms)).toISOString();
  assert.match(readFileSync(join(folder, OUTPUT[2]!), 'utf8'), new RegExp(`^{"id":${first.id_str},.*"time":"${time}"`));
  const stored = await runQuery('SELECT id, unix_millis(time) FROM tweets LIMIT 1', join(folder, 'tweets.parquet'));
  assert.deepEqual(cellsOf(stored), [[first.id_str, first.timestamp_ms]]);
});

it("replaces an earlier output folder, Spark's too", async () => {
  const folder = tempFolder({
    'raw.json': RAW,
    'tweets.json/part-00007-ab.json': '{}',
    'tweets.json/.part-00007-ab.json.crc': '',
  });
  await runOperation('preprocess', join(folder, 'raw.json'));
  assert.deepEqual(listing(folder), ['raw.json', ...OUTPUT]);
});

for (const [what, files, input, message] of [
  ['the input', { 'tweets.json': RAW }, 'tweets.json', /it is the input/],
  ['the folder of the input', { 'tweets.json/part-0': RAW }, 'tweets.json', /it is the input/],
  ['a plain file', { 'raw.json': RAW, 'tweets.parquet': 'mine' }, 'raw.json', /it is a file/],
  [
    'a folder that holds anything else',
    { 'raw.json': RAW, 'tweets.parquet/notes.txt': 'mine' },
    'raw.json',
    /holds 'notes.txt'/,
  ],
] as const) {
  it(`never replaces ${what}, and then writes nothing`, async () => {
    const folder = tempFolder(files);
    const before = listing(folder);
    await assert.rejects(runOperation('preprocess', join(folder, input)), { message });
    assert.deepEqual(listing(folder), before);
  });
}

it('writes each row once where a late tweet changes a type', async () => {
  const late = JSON.stringify({ id: 'text', user: { followers_count: 0.5 }, late: true });
  const folder = tempFolder({ 'raw.json': `${RAW.repeat(12)}${late}\n` });
  const result = await runOperation('preprocess', join(folder, 'raw.json'));
  assert.match(reportOf(result), /-- late: boolean/);
  const query = 'SELECT count(*), any_value(typeof(id)), min(user.followers_count) FROM t';
  assert.deepEqual(cellsOf(await runQuery(query, join(folder, 'tweets.parquet'))), [['6001', 'string', '0.5']]);
});

it("runs the lab's own cleaning query to the same rows", async () => {
  const lab = await runQuery(
    `SELECT id, text,
       (place.country_code AS country_code, place.name AS name, place.place_type AS place_type) AS place,
       (user.followers_count AS followers_count, user.statuses_count AS statuses_count, user.id AS id) AS user,
       timestamp(cast(timestamp_ms as long) / 1000) AS time, getHashtagTexts(entities.hashtags) AS hashtags, lang
     FROM tweets LIMIT 20`,
    examplePath('tweets-raw.json'),
  );
  const ours = await runOperation('preprocess', examplePath('tweets-raw.json'), { outDirectory: tempFolder() });
  assert.deepEqual(lab.table.schema, ours.table.schema);
  const withoutTime = (rows: string[][]) => rows.map((row) => row.toSpliced(4, 1));
  assert.deepEqual(withoutTime(cellsOf(lab)), withoutTime(cellsOf(ours)));
});
