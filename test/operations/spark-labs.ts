// What real Spark prints for the labs and for show(). To record it again: npx tsx test/operations/spark-labs.ts
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { sparkEnvironment, sparkPython } from '../../scripts/spark/install';
import { findOperation } from '../../src/core/operations/catalog';
import { examplePath } from '../support/paths';
import { tempFolder } from '../support/temp';

const RECORDING = new URL('fixtures/spark-labs.json', import.meta.url);

export const LOG_COMMANDS = [
  'count-all',
  'code-filter 404',
  'time-filter 807274014 807283738',
  'count-by-code',
  'sum-bytes-by-code',
  'avg-bytes-by-code',
  'top-host',
  'comparison 807240000',
];
export const TWEET_COMMANDS = ['top-country', 'top-lang', 'top-country-with-lang', 'corr', 'top-hashtags'];

/** Each operation with its file in examples/. */
export const EXAMPLE_RUNS = [
  ...LOG_COMMANDS.map((command) => [command, 'web-log.tsv']),
  ...['preprocess', ...TWEET_COMMANDS].map((command) => [command, 'tweets-raw.json']),
  ['rating-histogram', 'ratings.data'],
  ['friends-by-age', 'friends.csv'],
  ['min-temperature', 'weather.csv'],
  ['total-spent', 'orders.csv'],
  ['word-count', 'story.txt'],
].map(([command, file]) => ({ command: command!, path: examplePath(file!) }));

const TEXTS = `SELECT * FROM VALUES (1, 'exactly twenty chars'), (2, 'twenty-one characters'), (3, ''), (4, NULL),
  (5, '日本語のテキストは幅が二倍になります。さらに続く'), (6, '한글 ｆｕｌｌ ｶﾅ'), (7, 'tab\\there\\nand a line\\r'),
  (8, 'sixteen chars ..😀😀😀'), (9, '😀 é e\u0301') AS v(n, \`名前\`)`;
const TYPES = `SELECT 1.50 AS d, 1e7 AS e, float(0.1) AS f, X'00FF' AS b, array(1, NULL) AS a, map('k', struct(1, 'x')) AS m,
  DATE '2024-02-29' AS day, TIMESTAMP '2024-02-29 01:02:03.04' AS t, true AS yes, NULL AS nothing`;

export const SHOWS = [
  ...[20, 0, 3, 4, 10].map((truncate) => ({ sql: TEXTS, rows: 20, truncate })),
  ...[20, 0].map((truncate) => ({ sql: TYPES, rows: 20, truncate })),
  ...[0, 1, 2, 3, 4].map((rows) => ({ sql: 'SELECT * FROM range(3)', rows, truncate: 20 })),
  { sql: 'SELECT id, id * 2 AS `a very long column name indeed` FROM range(21)', rows: 20, truncate: 20 },
  { sql: "SELECT 1 AS a, 'x' AS `line\nbreak` WHERE false", rows: 20, truncate: 20 },
];

export function labJob({ command, path }: { command: string; path: string }) {
  const [operation, ...args] = command.split(' ');
  return { group: findOperation(operation!).group, operation, args, path };
}

export function printedBySpark(jobs: object[]): string[] {
  const python = sparkPython();
  const output = execFileSync(python, [fileURLToPath(new URL('labs.py', import.meta.url))], {
    input: JSON.stringify(jobs),
    env: sparkEnvironment(python),
    cwd: tempFolder(),
    stdio: ['pipe', 'pipe', 'pipe'],
  });
  return JSON.parse(output.toString());
}

export const RECORDED_JOBS = [...EXAMPLE_RUNS.map(labJob), ...SHOWS];

/** The text of each of `RECORDED_JOBS`. It is stored by lines, so that a change can be read. */
export const recordedTexts = (): string[] =>
  JSON.parse(readFileSync(RECORDING, 'utf8')).map((lines: string[]) => lines.join('\n'));

/** Sizes depend on the writer, and the last digits of `corr` on the order of adding. */
export function assertSameReport(ours: string, sparks: string) {
  const comparable = (text: string) =>
    text.replace(/^Size of .*\n/gm, '').replace(/^-?0\.\d+$/m, (number) => Number(number).toPrecision(12));
  assert.equal(comparable(ours), comparable(sparks));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const texts = printedBySpark(RECORDED_JOBS).map((text) => text.split('\n'));
  writeFileSync(RECORDING, `${JSON.stringify(texts, null, 2)}\n`);
}
