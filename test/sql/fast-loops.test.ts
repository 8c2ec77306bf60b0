// The loops in WebAssembly, and the numbering of kept texts, beside the obvious way to do each.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { columnOf, columnReader } from '../../src/core/columns/column';
import { countGroups, gatherInts, loadFastLoops, pickRange, sumGroups } from '../../src/core/columns/fast-loops';
import { gather } from '../../src/core/columns/gather';
import { keyIds } from '../../src/core/columns/key-ids';
import { TextPool } from '../../src/core/columns/text-pool';
import { INTEGER, STRING } from '../../src/core/schema/types';
import { runs } from '../read/support';
import { host } from '../support/session';

const whole = fc.oneof(fc.integer({ min: -3, max: 9 }), fc.integer());
const listOf = (item) => fc.array(item, { maxLength: 40, size: 'max' });

function assertNumbers(type, columns) {
  const [ids, seen] = [keyIds(type), []];
  for (const column of columns) {
    const values = Array.from(column.codes ?? column.data, (_, row) => columnReader(column)(row));
    const expected = values.map((value) => (seen.includes(value) ? seen.indexOf(value) : seen.push(value) - 1));
    assert.deepEqual([...ids.idsOf(column, values.length)], expected);
  }
  assert.deepEqual(
    seen.map((_, id) => columnReader(ids.keys())(id)),
    seen,
  );
}

for (const way of ['plain', 'WebAssembly']) {
  it(`the ${way} loops pick, gather, count and sum`, async () => {
    if (way !== 'plain') await loadFastLoops(host);
    const bound = fc.oneof(whole, fc.constantFrom(-Infinity, 2 ** 31, Infinity));
    const property = fc.property(listOf(fc.tuple(whole, fc.nat(3))), bound, bound, (rows, least, most) => {
      const [values, groups] = [0, 1].map((at) => Int32Array.from(rows, (row) => row[at]));
      const room = new Int32Array(rows.length);
      const picks = room.subarray(0, pickRange(values, least, most, room));
      assert.deepEqual(
        gatherInts(values, picks),
        values.filter((value) => value >= least && value <= most),
      );
      const [counts, sums] = [new Float64Array(4).fill(5), new Float64Array(4).fill(0.5)];
      countGroups(groups, counts, 4);
      sumGroups(groups, values, sums, 4);
      for (const group of [0, 1, 2, 3]) {
        const own = rows.filter((row) => row[1] === group);
        assert.deepEqual(
          [counts[group], sums[group]],
          [5 + own.length, own.reduce((sum, [value]) => sum + value, 0.5)],
        );
      }
    });
    fc.assert(property, runs(300));
  });

  it(`the ${way} loops number keys in the order first seen, pooled or not`, () => {
    const text = fc.option(fc.string({ unit: fc.constantFrom('a', 'é'), maxLength: 3 }));
    const batch = fc.record({ values: listOf(text), isPooled: fc.boolean(), step: fc.constantFrom(1, 1, 2, 9) });
    const property = fc.property(
      fc.array(batch),
      fc.array(listOf(fc.option(whole, { freq: 60 }))),
      (texts, numbers) => {
        const pool = new TextPool();
        const columns = texts.map(({ values, isPooled, step }) => {
          const column = columnOf(values, STRING);
          if (isPooled) pool.add(column);
          return gather(
            column,
            Int32Array.from(values.keys()).filter((row) => row % step === 0),
          );
        });
        assertNumbers(STRING, columns);
        assertNumbers(STRING, columns.toReversed());
        assertNumbers(
          INTEGER,
          numbers.map((values) => columnOf(values, INTEGER)),
        );
      },
    );
    fc.assert(property, runs(200));
  });
}
