import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { rowsOf } from '../../src/core/columns/table';
import {
  arrayOf,
  DATE,
  decimalOf,
  DOUBLE,
  field,
  FLOAT,
  INTEGER,
  LONG,
  STRING,
  structOf,
  TIMESTAMP,
} from '../../src/core/schema/types';
import { cellsText } from '../../src/core/view/clipboard';
import { parseFilter } from '../../src/core/view/filter';
import { Search } from '../../src/core/view/find';
import { readPage } from '../../src/core/view/page';
import { viewBatches } from '../../src/core/view/table-view';
import { valueTree } from '../../src/core/view/value-tree';
import { cells, viewOf } from './tables';

const SEEDED = { seed: 5, numRuns: 200 };
const ID = 921633443934433280n;

describe('a filter', () => {
  const passing = (text, type, values) => values.filter(parseFilter(text, type));

  it('finds text in any letter case, or exactly after =', () => {
    const values = ['GET', 'get', 'target', '', 'null', null];
    assert.deepEqual(passing('get', STRING, values), ['GET', 'get', 'target']);
    assert.deepEqual(passing('= get', STRING, values), ['get']);
    assert.deepEqual(passing('= ""', STRING, values), ['']);
    assert.deepEqual(passing('1..5', STRING, ['3', 'a1..5']), ['a1..5']);
  });

  it('tells null from the word', () => {
    const values = ['null', 'NULL', '', null];
    assert.deepEqual(passing('null', STRING, values), [null]);
    assert.deepEqual(passing('"null"', STRING, values), ['null', 'NULL']);
    for (const text of ['!null', 'not null', 'IS NOT NULL'])
      assert.deepEqual(passing(text, STRING, values), ['null', 'NULL', '']);
  });

  it('keeps exactly the other rows when negated', () => {
    const values = [1, 2, 3, null];
    for (const text of ['!2', '!= 2', '<> 2', '! 2..2']) assert.deepEqual(passing(text, INTEGER, values), [1, 3, null]);
  });

  it('compares numbers exactly', () => {
    assert.deepEqual(passing(`${ID + 1n}`, LONG, [ID, ID + 1n, ID + 2n]), [ID + 1n]);
    assert.deepEqual(passing('> 1.5', LONG, [1n, 2n]), [2n]);
    assert.deepEqual(passing('19.99', decimalOf(10, 2), [1998n, 1999n, 2000n]), [1999n]);
    assert.deepEqual(passing('<= 1e-2', decimalOf(10, 2), [1n, 2n]), [1n]);
    assert.deepEqual(passing('0.1', FLOAT, [Math.fround(0.1), 0.5]), [Math.fround(0.1)]);
    assert.deepEqual(passing('-1..1', DOUBLE, [-2, -1, 1, 1.5, NaN, null]), [-1, 1]);
  });

  it('compares times as far as they are given', () => {
    const day = (text) => Date.parse(text) / 86_400_000;
    const days = ['2023-12-31', '2024-01-01', '2024-01-31', '2024-02-01'].map(day);
    assert.deepEqual(passing('<= 2024-01', DATE, days), days.slice(0, 3));
    assert.deepEqual(passing('2024-01..2024-01', DATE, days), days.slice(1, 3));
    const times = ['2024-01-01T08:29:59Z', '2024-01-01T08:30:00Z'].map((text) => BigInt(Date.parse(text)) * 1000n);
    assert.deepEqual(passing('>= 2024-01-01T08:30', TIMESTAMP, times), times.slice(1));
  });

  it('names its column and the cause when it cannot be read', () => {
    const filtered = (type, text) => () => viewOf({ a: type }, [], { filters: [{ column: 0, text }] });
    assert.throws(filtered(INTEGER, '> ten'), /^Error: The filter on a: 'ten' is not a number/);
    assert.throws(filtered(DATE, '> 1/2/2024'), /'1\/2\/2024' is not a date/);
  });
});

describe('a view', () => {
  const maybe = (values) => fc.option(values, { freq: 4 });
  const tables = fc.array(
    fc.tuple(maybe(fc.integer({ min: -3, max: 3 })), maybe(fc.constantFrom('a', 'B', 'ab', ''))),
    { maxLength: 30 },
  );
  const TYPES = { n: INTEGER, s: STRING };

  it('filters, and sorts stably by several keys with nulls where Spark puts them', () => {
    const keys = fc.uniqueArray(fc.record({ column: fc.nat(1), descending: fc.boolean() }), {
      selector: (key) => key.column,
    });
    const order = (a, b) => (a === b ? 0 : a === null ? -1 : b === null ? 1 : a < b ? -1 : 1);
    fc.assert(
      fc.property(tables, keys, fc.boolean(), (rows, sort, isFiltered) => {
        const expected = rows
          .filter(([n]) => !isFiltered || (n !== null && n >= 0))
          .toSorted(
            (a, b) =>
              sort.map((key) => order(a[key.column], b[key.column]) * (key.descending ? -1 : 1)).find(Boolean) ?? 0,
          );
        const view = viewOf(TYPES, rows, { sort, filters: isFiltered ? [{ column: 0, text: '>= 0' }] : [] });
        assert.deepEqual(rowsOf([...viewBatches(view)]), expected);
      }),
      SEEDED,
    );
  });

  it('sorts ids that a double would merge, and NaN last', () => {
    const sorted = (type, values) =>
      readPage(
        viewOf(
          { a: type },
          values.map((value) => [value]),
          { sort: [{ column: 0, descending: false }] },
        ),
        cells(0, 0, 9, 1),
      ).flat();
    assert.deepEqual(sorted(LONG, [ID + 2n, ID, ID + 1n]), [
      '921633443934433280',
      '921633443934433281',
      '921633443934433282',
    ]);
    assert.deepEqual(sorted(DOUBLE, [NaN, Infinity, null, -1, NaN]), [null, '-1.0', 'Infinity', 'NaN', 'NaN']);
  });

  it('is searched row by row, both ways, and around its end', () => {
    fc.assert(
      fc.property(tables, fc.constantFrom('b', '-', 'zz'), fc.constantFrom(1, -1), (rows, text, step) => {
        const matches = rows.flatMap((values, row) =>
          values.flatMap((value, column) =>
            value !== null && String(value).toLowerCase().includes(text) ? { row, column } : [],
          ),
        );
        const search = new Search(viewOf(TYPES, rows), text.toUpperCase());
        let found = search.next({ row: 0, column: 0 }, 0);
        if (matches.length === 0) return assert.equal(found, undefined);
        for (let turn = 0; turn <= matches.length; turn++, found = search.next(found.cell, step)) {
          const at = (turn * step + matches.length) % matches.length;
          assert.deepEqual(found, { cell: matches[at], ordinal: at + 1, total: matches.length });
        }
      }),
      SEEDED,
    );
  });

  it('gives pages in which null, empty and "NULL" differ, and long texts are cut between characters', () => {
    const [[none], [empty], [word], [long]] = readPage(
      viewOf({ s: STRING }, [[null], [''], ['NULL'], ['😀'.repeat(400)]]),
      cells(0, 0, 100, 16),
    );
    assert.deepEqual([none, empty, word], [null, '', 'NULL']);
    assert.ok(long.length <= 300 && long.endsWith('😀…'), long);
  });

  it('gives a nested value as a tree', () => {
    const type = structOf([field('id', LONG), field('tags', arrayOf(STRING))]);
    assert.deepEqual(valueTree('user', [ID, [null]], type), {
      label: 'user',
      type: 'struct',
      size: 2,
      children: [
        { label: 'id', type: 'long', text: '921633443934433280' },
        { label: 'tags', type: 'array', size: 1, children: [{ label: '0', type: 'string', text: null }] },
      ],
    });
  });
});

describe('copied cells', () => {
  const view = viewOf({ '=name': STRING, n: LONG }, [
    ['=1+1', -5n],
    ['a\tb', ID],
    [null, null],
    ['"<b>|', 0n],
  ]);

  it('paste into a spreadsheet as they are, and never as a formula', () => {
    assert.equal(
      cellsText(view, cells(0, 0, 4, 2), 'with-header'),
      `'=name\tn\n'=1+1\t-5\n"a\tb"\t${ID}\n\t\n"""<b>|"\t0`,
    );
    assert.equal(cellsText(view, cells(1, 1, 2, 2), 'cells'), `${ID}`);
  });

  it('hold no markup as Markdown', () => {
    assert.equal(
      cellsText(view, cells(3, 0, 4, 2), 'markdown'),
      '| =name | n |\n| --- | ---: |\n| "&lt;b&gt;\\| | 0 |\n',
    );
  });

  it('are refused where they would swamp the clipboard', () => {
    const large = viewOf({ s: STRING }, Array(30).fill(['x'.repeat(1_000_000)]));
    assert.throws(() => cellsText(large, cells(0, 0, 30, 1), 'cells'), /too much for the clipboard; export/);
  });
});
