import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import {
  arrayOf,
  BOOLEAN,
  decimalOf,
  DOUBLE,
  field,
  INTEGER,
  LONG,
  STRING,
  structOf,
  TIMESTAMP,
} from '../../src/core/schema/types';
import { chartData } from '../../src/core/view/chart-data';
import { withKind } from '../../src/core/view/chart-spec';
import { suggestChart } from '../../src/core/view/chart-suggestion';
import { histogramOf } from '../../src/core/view/measure';
import { profilePage } from '../../src/core/view/profile';
import { asTimeIfUnix } from '../../src/core/view/unix-time';
import { viewOf } from './tables';

const rowsFor = (count, row) => Array.from({ length: count }, (_, at) => row(at));
const spec = (kind, x, y = [], rest = {}) => ({ kind, x, y, series: undefined, aggregate: 'sum' as const, ...rest });
const MINUTE = 60_000_000n;

describe('the suggested chart', () => {
  const suggested = (types, count, row) => suggestChart(viewOf(types, rowsFor(count, row)));

  it('follows the shape of a summary', () => {
    assert.deepEqual(
      suggested({ k: STRING, n: INTEGER }, 5, (at) => [`k${at}`, at]),
      spec('bars', 0, [1]),
    );
    assert.deepEqual(
      suggested({ code: INTEGER, a: INTEGER, b: INTEGER }, 4, (at) => [200 + at, 9, 5]),
      spec('grouped-bars', 0, [1, 2]),
    );
    assert.deepEqual(
      suggested({ a: STRING, b: STRING, n: INTEGER }, 4, (at) => ['a', `b${at}`, 1]),
      spec('grouped-bars', 0, [2], { series: 1 }),
    );
    assert.deepEqual(
      suggested({ n: INTEGER, t: TIMESTAMP }, 5, (at) => [at, BigInt(at)]),
      spec('line', 1, [0]),
    );
    assert.deepEqual(
      suggested({ step: INTEGER, y: DOUBLE }, 100, (at) => [at, at % 7]),
      spec('line', 0, [1]),
    );
    assert.deepEqual(
      suggested({ x: DOUBLE, y: DOUBLE }, 100, (at) => [at % 9, at % 7]),
      spec('scatter', 0, [1]),
    );
    assert.deepEqual(
      suggested({ x: DOUBLE }, 100, (at) => [at]),
      spec('histogram', 0),
    );
  });

  it('leaves out a measure that would flatten the first', () => {
    assert.deepEqual(
      suggested({ k: STRING, hits: INTEGER, bytes: INTEGER }, 5, (at) => [`k${at}`, at, 1e6]),
      spec('bars', 0, [1]),
    );
  });

  it('counts raw records by a column with few values, and adds up no ids', () => {
    const types = { id: INTEGER, url: STRING, rare: STRING, code: INTEGER, ok: BOOLEAN };
    assert.deepEqual(
      suggested(types, 200, (at) => [at, `/${at}`, at < 5 ? `r${at}` : null, 200 + (at % 4), true]),
      spec('bars', 3),
    );
  });

  it('is none where nothing can be drawn', () => {
    assert.equal(
      suggested({ a: arrayOf(STRING) }, 3, () => [[]]),
      undefined,
    );
    assert.equal(withKind(spec('bars', 0, [1]), 'scatter', [field('k', STRING), field('n', INTEGER)]), undefined);
  });
});

it('Unix seconds and milliseconds are drawn as time, and other numbers are not', () => {
  const drawn = (name, value) => asTimeIfUnix({ name, type: LONG, at: (row) => (row === 0 ? null : value) }, 2).at(1);
  assert.equal(drawn('time', 807256800n), 807256800_000_000n);
  assert.equal(drawn('event.created_at', 1508569510812n), 1508569510812_000n);
  assert.equal(drawn('response_time', 250n), 250n);
  assert.equal(drawn('bytes', 807256800n), 807256800n);
});

describe("a chart's data", () => {
  const bars = ({ marks, categories }) =>
    marks
      .map(({ x, y }) => [x, categories[x], y])
      .sort((a, b) => a[0] - b[0])
      .map((bar) => bar.slice(1));

  it("keeps a summary's order, and ranks raw rows", () => {
    const types = { k: STRING, n: decimalOf(5, 1) };
    assert.deepEqual(
      bars(
        chartData(
          viewOf(types, [
            ['b', 10n],
            [null, 25n],
          ]),
          spec('bars', 0, [1]),
        ),
      ),
      [
        ['b', 1],
        ['NULL', 2.5],
      ],
    );
    const raw = viewOf(types, [
      ['a', 30n],
      ['b', 20n],
      ['b', 20n],
      ['b', null],
    ]);
    assert.deepEqual(bars(chartData(raw, spec('bars', 0, [1]))), [
      ['b', 4],
      ['a', 3],
    ]);
    const means = chartData(raw, spec('bars', 0, [1], { aggregate: 'mean' }));
    assert.deepEqual(
      [means.yLabel, bars(means)],
      [
        'mean of n',
        [
          ['a', 3],
          ['b', 2],
        ],
      ],
    );
  });

  it('says what it leaves out', () => {
    const view = viewOf(
      { k: STRING, x: INTEGER },
      rowsFor(5000, (at) => [`k${at}`, at]),
    );
    const top = chartData(view, spec('bars', 0, [1]));
    assert.deepEqual([top.categories[0], top.notes], ['k4999', ['The top 60 of 5,000 values of k.']]);
    assert.deepEqual(chartData(view, spec('scatter', 1, [1])).notes, ['An even sample of 4,000 of the 5,000 points.']);
  });

  it('counts events over time, with 0 where there were none', () => {
    const minutes = rowsFor(600, (at) => [BigInt(at < 300 ? at : at + 600) * MINUTE]);
    const { marks, notes } = chartData(viewOf({ t: TIMESTAMP }, minutes), spec('line', 0));
    assert.deepEqual(notes, ['Each point covers 15 min of t.']);
    assert.deepEqual(
      marks.map(({ y }) => y),
      [...Array(20).fill(15), ...Array(40).fill(0), ...Array(20).fill(15)],
    );
  });

  it('puts each number in one of a few bins, whatever the numbers', () => {
    fc.assert(
      fc.property(fc.array(fc.double({ noDefaultInfinity: true }), { maxLength: 20 }), (numbers) => {
        const { counts } = histogramOf(new Float64Array(numbers), 30, 'number');
        assert.ok(counts.length <= 33, `${counts.length} bins`);
        assert.equal(
          counts.reduce((a, b) => a + b, 0),
          numbers.filter((number) => !Number.isNaN(number)).length,
        );
      }),
      { seed: 5, numRuns: 1000 },
    );
  });

  it('puts a number that lies on an edge in the bin that starts there', () => {
    const tenths = new Float64Array(rowsFor(30, (at) => at / 10));
    assert.deepEqual(histogramOf(tenths, 30, 'number').counts, Array(30).fill(1));
  });
});

describe('a profile', () => {
  const user = structOf([field('id', LONG), field('lang', STRING)]);
  const rows = rowsFor(20, (at) => [
    at === 0 ? null : [2n ** 60n + BigInt(at), at < 15 ? 'en' : 'ja'],
    Array(at % 2).fill('x'),
    at,
  ]);
  const view = viewOf({ user, tags: arrayOf(STRING), n: INTEGER }, rows);
  const [id, lang, tags, n] = profilePage(view, '', 0, 10).columns;

  it('has the nulls, distinct values and exact range of each nested field', () => {
    assert.deepEqual(
      [id.name, id.nullCount, id.distinctCount, id.min, id.max],
      ['user.id', 1, 19, '1152921504606846977', '1152921504606846995'],
    );
  });

  it('has the top values of text, the sizes of arrays, and a histogram of numbers', () => {
    assert.deepEqual(lang.top, [
      { text: 'en', count: 14 },
      { text: 'ja', count: 5 },
    ]);
    assert.deepEqual([tags.isOfSizes, tags.min, tags.max, tags.mean], [true, '0', '1', 0.5]);
    assert.deepEqual([n.histogram.counts, n.mean], [Array(20).fill(1), 9.5]);
  });

  it('finds columns by name, a page at a time', () => {
    const { columns, total } = profilePage(view, 'USER', 1, 10);
    assert.deepEqual([columns.map(({ name }) => name), total], [['user.lang'], 2]);
  });
});
