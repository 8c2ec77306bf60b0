// Past each limit of docs/limits.md: the built command, with a small heap, and ended if it takes too long.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { before, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { buildInto } from '../../scripts/build/bundle';
import { tempFile, tempFolder } from '../support/temp';

const dist = join(tempFolder({ 'package.json': '{ "type": "module" }' }), 'dist');
before(() => buildInto(dist));

function firesteel(args: string[], input?: string) {
  const command = ['--max-old-space-size=400', join(dist, 'cli.js'), ...args];
  return spawnSync(process.execPath, command, { input, encoding: 'utf8', timeout: 120_000 });
}

const listOf = (count: number, item: (at: number) => string, between = ',') =>
  Array.from({ length: count }, (_, at) => item(at)).join(between);
const nested = (depth: number, open: string, core: string, close: string) =>
  open.repeat(depth) + core + close.repeat(depth);
/** 20 GB of one letter, in gzip members. */
const endless = (start: string) =>
  Buffer.concat([gzipSync(start), ...Array(2000).fill(gzipSync('a'.repeat(10_000_000)))]);

const FILES: [string, () => string | Uint8Array, RegExp][] = [
  ['endless-line.csv.gz', () => endless(''), /64 MB/],
  ['endless-last-line.csv.gz', () => endless('a,b\n1,2\n3,'), /64 MB/],
  ['endless-quote.csv.gz', () => endless('a,b\n1,2\n3,"'), /64 MB/],
  ['endless-text.json.gz', () => endless('{"a":1}\n{"a":"'), /64 MB/],
  ['deep.json', () => `{"a":${nested(100_000, '[', '1', ']')}}\n`, /256/],
  ['wide.csv', () => `${listOf(30_000, (at) => `c${at}`)}\n${listOf(30_000, String)}\n`, /20,?480/],
  ['keys.json', () => listOf(200_000, (at) => `{"k${at}":1}`, '\n'), /100,?000/],
];
for (const [name, content, cause] of FILES) {
  it(`refuses ${name}`, () => {
    const { status, stderr } = firesteel(['sql', 'SELECT count(*) FROM t', tempFile(name, content())]);
    assert.deepEqual([status, stderr.trim().split('\n').length], [1, 1], stderr);
    assert.match(stderr, cause);
  });
}

const doubling = listOf(30, (at) => `v${at + 1} AS (TABLE v${at} UNION ALL TABLE v${at})`);
const QUERIES: [string, string, RegExp][] = [
  ['a long script', `SELECT '${'a'.repeat(5_000_000)}'`, /4,?000,?000|4 million/],
  ['deep brackets', `SELECT ${nested(50_000, '(', '1', ')')}`, /200/],
  ['deep subqueries', nested(5000, 'SELECT * FROM (', 'SELECT 1', ')'), /200/],
  [
    'an endless chain of operators',
    `SELECT ${listOf(200_000, () => 'id', '+')} FROM range(1)`,
    /too many operators|too deep/,
  ],
  ['views that double', `WITH v0 AS (SELECT * FROM range(1)), ${doubling} TABLE v30`, /2,?000/],
  ['a large cube', `SELECT count(*) FROM range(1) GROUP BY CUBE (${listOf(40, (at) => `id + ${at}`)})`, /4,?096/],
  ['many columns', `SELECT ${listOf(2500, (at) => `id + ${at}`)} FROM range(2) ORDER BY id DESC`, /2000.*spark engine/],
  ['more rows than SQLite holds', 'SELECT * FROM range(10000000000) ORDER BY id % 7', /2 GB.*filter.*spark engine/],
];
for (const [name, script, cause] of QUERIES) {
  it(`refuses ${name}`, () => {
    const { status, stderr } = firesteel(['sql', '--file', '-', '--format', 'csv'], script);
    assert.equal(status, 1, stderr.slice(0, 1000));
    assert.match(stderr.split('\n')[0]!, cause);
  });
}

it('refuses an endless header', () => {
  assert.match(firesteel(['schema', tempFile('t.csv.gz', endless('')), '--header']).stderr, /line 1 .* 64 MB/);
});

it('takes what is large but within the limits', () => {
  const record = `{"text":"${'a'.repeat(30_000_000)}","deep":${nested(200, '{"a":', '1', '}')}}\n`;
  const script = `SELECT length(text) + ${nested(100, '(', '1', ')')} AS n FROM t WHERE 7 IN (${listOf(20_000, String)})`;
  const { stdout, stderr } = firesteel(['sql', '--file', '-', tempFile('t.json', record), '--format', 'csv'], script);
  assert.equal(stdout, 'n\n30000001\n', stderr);
});
