import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { cellsOf, messagesOf, reportOf, runOperation } from '../support/session';
import { tempFile } from '../support/temp';

const RUNS = { seed: 167, numRuns: 40 };
const orEmpty = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: '', freq: 8 });
const rowsOf = <T>(row: fc.Arbitrary<T>) => fc.array(row, { minLength: 1, maxLength: 40, size: 'max' });
const table = (header: string, rows: unknown[][]) => `${[header, ...rows.map((row) => row.join('\t'))].join('\n')}\n`;

/** Gives the rows that both engines agree on, as they do on the text, the schema and the notices. */
async function agreed(command: string, path: string) {
  const sql = await runOperation(command, path, { engine: 'sql' });
  const stream = await runOperation(command, path, { engine: 'stream' });
  const plain = (text: string) => text.replace(/^-?\d\.\d+(E-\d+)?$/m, (number) => (Number(number) + 2).toFixed(9));
  assert.equal(plain(reportOf(stream)), plain(reportOf(sql)), command);
  assert.deepEqual(stream.table.schema, sql.table.schema, command);
  assert.deepEqual(messagesOf(stream), messagesOf(sql), command);
  return cellsOf(sql);
}

const logCommands = (from: number | string, to: number | string) => [
  ...['count-all', 'code-filter 200', `time-filter ${from} ${to}`, 'count-by-code', 'sum-bytes-by-code'],
  ...['avg-bytes-by-code', 'top-host', `comparison ${from}`],
];

const host = fc.constantFrom('a.com', 'A.com', 'b.org', 'é.fr', '😀', '\uFFFD', "'; DROP TABLE t", '10.0.0.1');
const second = fc.integer({ min: 1000, max: 1010 });

it('both engines give the values that a plain count gives, on any log', () => {
  const row = fc.tuple(host, second, fc.constantFrom(200, 304, 404, 70_000), fc.nat(2 ** 31 - 1));
  return fc.assert(
    fc.asyncProperty(rowsOf(row), second, async (rows, time) => {
      const path = tempFile('log.tsv', table('host\ttime\tresponse\tbytes', rows));
      const byCode = (...values: ((group: typeof rows) => number)[]) =>
        [...new Set(rows.map((it) => it[2]))]
          .sort((a, b) => a - b)
          .map((code) => [code, ...values.map((value) => value(rows.filter((it) => it[2] === code)))].map(String));
      const before = (group: typeof rows) => group.filter((it) => it[1] < time).length;
      assert.deepEqual(
        await agreed('count-by-code', path),
        byCode((group) => group.length),
      );
      assert.deepEqual(
        await agreed('sum-bytes-by-code', path),
        byCode((group) => group.reduce((sum, it) => sum + it[3], 0)),
      );
      assert.deepEqual(
        await agreed(`comparison ${time}`, path),
        byCode(before, (group) => group.length - before(group)),
      );
      const within = rows.filter((it) => it[1] >= time && it[1] <= time + 3);
      assert.deepEqual(await agreed(`time-filter ${time} ${time + 3}`, path), [[String(within.length)]]);
    }),
    RUNS,
  );
});

it('both engines agree on logs with gaps, text among the numbers, and any type of column', () => {
  const iso = (seconds: number) => new Date(seconds * 1000).toISOString();
  const times = [
    second,
    second.map(iso),
    second.map((it) => it + 0.5),
    second.map((it) => it * 2 ** 31),
    fc.oneof(second, second.map(iso), fc.constant('soon')),
  ];
  const codes = [
    fc.constantFrom(200, 404),
    fc.constantFrom('200', '404', '-', 'OK'),
    fc.constantFrom(200, 2 ** 40),
    fc.constantFrom('200.0', '200.5'),
  ];
  const sizes = [
    fc.nat(),
    fc.integer({ min: -5, max: 2 ** 45 }),
    fc.constantFrom('12', '-', 'many'),
    fc.nat(99).map((it) => it / 4),
  ];
  const log = fc
    .tuple(...[times, codes, sizes].map((kinds) => fc.constantFrom<fc.Arbitrary<unknown>>(...kinds)))
    .chain((columns) => rowsOf(fc.tuple(orEmpty(host), ...columns.map(orEmpty))));
  return fc.assert(
    fc.asyncProperty(log, second, async (rows, time) => {
      const path = tempFile('log.tsv', table('IP\tTimestamp\tStatus\tSize', rows));
      for (const command of logCommands(time, iso(time + 2.5))) await agreed(command, path);
    }),
    RUNS,
  );
});

it('both engines agree on any tweets', () => {
  const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 5 });
  const tweet = fc.record({
    place: maybe(fc.record({ country_code: maybe(fc.constantFrom(...'US JP GB BR PH TR ES'.split(' '))) })),
    lang: maybe(fc.constantFrom(...'en ja und pt es in tl'.split(' '))),
    user: maybe(fc.record({ followers_count: maybe(fc.nat(1000)), statuses_count: maybe(fc.nat(50)) })),
    entities: maybe(
      fc.record({ hashtags: maybe(fc.array(maybe(fc.record({ text: maybe(fc.stringMatching(/^[abA]{1,2}$/)) })))) }),
    ),
  });
  const whole = {
    place: { country_code: 'US' },
    lang: 'en',
    user: { followers_count: 1, statuses_count: 1 },
    entities: { hashtags: [{ text: 'a' }] },
  };
  return fc.assert(
    fc.asyncProperty(fc.array(tweet, { maxLength: 60, size: 'max' }), async (tweets) => {
      const path = tempFile('tweets.json', [...tweets, whole].map((it) => JSON.stringify(it)).join('\n'));
      for (const name of ['top-country', 'top-lang', 'top-country-with-lang', 'corr', 'top-hashtags'])
        await agreed(name, path);
    }),
    RUNS,
  );
});

it("both engines agree on the course's tables", () => {
  const small = orEmpty(fc.integer({ min: -3, max: 12 }));
  const amount = orEmpty(fc.integer({ min: -99_999, max: 99_999 }).map((it) => it / 1000));
  const row = fc.tuple(
    small,
    small,
    small,
    orEmpty(host),
    fc.constantFrom('TMIN', 'TMAX'),
    orEmpty(fc.integer({ min: -500, max: 500 })),
    small,
    amount,
  );
  return fc.assert(
    fc.asyncProperty(rowsOf(row), async (rows) => {
      const path = tempFile(
        'all.tsv',
        table('rating\tage\tfriends\tstation\tkind\ttemperature\tcustomer\tamount', rows),
      );
      for (const name of ['rating-histogram', 'friends-by-age', 'min-temperature', 'total-spent'])
        await agreed(name, path);
    }),
    RUNS,
  );
});

it('both engines count the same words, with any options', () => {
  const piece = fc.constantFrom(
    'The',
    'the',
    'running',
    'runs',
    'Café',
    'e\u0301',
    'İ',
    'ΟΔΟΣ',
    '天気',
    'x_1',
    '42',
    ' ',
    ' ',
    ', ',
    "'",
    '\n',
    '😀',
  );
  const options = fc.subarray(['--stop-words', '--stem', '--ngram 2', '--top 3']);
  return fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 60, size: 'max' }), options, async (pieces, chosen) => {
      await agreed(['word-count', ...chosen].join(' '), tempFile('book.txt', `Once ${pieces.join('')}`));
    }),
    RUNS,
  );
});
