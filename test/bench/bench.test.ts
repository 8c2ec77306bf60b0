import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { agree } from '../../bench/answers';
import { logLines } from '../../bench/data/log';
import { tweetLines } from '../../bench/data/tweets';
import { quantile, race } from '../../bench/race';
import { judged, sectionMarkdown, writeParts } from '../../bench/report';
import { tempFile } from '../support/temp';

test('answers agree only in all their values and their order', () => {
  const rows = [
    ['200', '0.30000000000000004'],
    ['NULL', '12345678901'],
  ];
  assert.ok(
    agree(rows, [
      ['200', '0.3'],
      ['NULL', '1.2345678901E10'],
    ]),
  );
  assert.ok(!agree(rows, rows.toReversed()));
  assert.ok(!agree(rows, rows.slice(1)));
  assert.ok(!agree(rows, [rows[0], ['NULL', '12345678902']]));
  assert.ok(!agree(rows, [['200', '0.30001'], rows[1]]));
  assert.ok(!agree([], []));
});

test('a report agrees with the rows that it prints, whatever its engine and time', () => {
  const report = (engine: string, count: number) =>
    `Using Firesteel engine '${engine}'\nCode,Count\n200,${count}\n404,7\nCommand 'x' on file 'F' finished in ${engine.length} seconds\n`;
  const rows = [
    ['200', '5'],
    ['404', '7'],
  ];
  assert.ok(agree(report('sql', 5), rows) && agree(report('sql', 5), report('stream', 5)));
  assert.ok(!agree(report('sql', 6), rows) && !agree(report('sql', 5), report('stream', 6)));
  assert.ok(!agree(rows.toReversed(), report('sql', 5)));
});

test('a race takes turns, gives medians, and fails on a different answer', async (t) => {
  t.mock.method(console, 'error', () => {});
  let order = '';
  const entrant = (name: string, times: number[], cell = '1') =>
    [name, async () => ((order += name), { seconds: times.shift()!, answer: [[cell]] })] as const;
  const medians = await race('x', new Map([entrant('a', [9, 1, 2]), entrant('b', [4, 5, 90])]), 3);
  assert.deepEqual([order, ...medians.values()], ['abbaab', 2, 5]);
  await assert.rejects(race('x', new Map([entrant('a', [1]), entrant('b', [1], '2')]), 1), /answers differ/);
  assert.equal(quantile([4, 1, 2, 3], 0.5), 2.5);
});

test('writing replaces a measured section, marks its misses, and keeps the rest of the page', async () => {
  const page = tempFile('page.md', '# Speed\n\n<!-- bench log -->\n\nstale\n\n<!-- end -->\n\nOur own words.\n');
  const table = sectionMarkdown('Log', {
    head: ['Work', 'Ratio'],
    rows: [
      ['a', judged(1.5, 1.5, 2)],
      ['b', judged(1.51, 1.5, 2)],
    ],
  });
  await writeParts(
    page,
    new Map([
      ['log', table],
      ['load', 'More'],
    ]),
  );
  const text = readFileSync(page, 'utf8');
  assert.match(text, /^# Speed[^]*1\.50 \|[^]*\*\*1\.51 missed\*\*[^]*Our own words[^]*More/);
  assert.doesNotMatch(text, /stale/);
});

test('the data is as wide and varied as the real files', () => {
  const tweets = [...tweetLines(1000)];
  const meanLength = tweets.join('\n').length / tweets.length;
  assert.ok(meanLength > 3300 && meanLength < 4000, String(meanLength));
  assert.ok(tweets.some((line) => 'limit' in JSON.parse(line)));
  const hosts = new Set([...logLines(19_000)].map((line) => line.split('\t')[0]));
  assert.ok(hosts.size > 700 && hosts.size < 900, String(hosts.size));
});
