import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { WHOLE_VIEW } from '../../src/core/view/view';
import { columnEdges, revealing, ROW_HEIGHT, rowScale, visibleColumns, visibleRows } from '../../webview/grid/geometry';
import { PageCache } from '../../webview/grid/page-cache';
import { HEADER_ROW, moved, rangeOf, single } from '../../webview/grid/selection';
import { withNextSort } from '../../webview/grid/view-changes';
import { cells } from './tables';

describe("the grid's geometry", () => {
  it('reaches the last row of any result within the height that browsers allow', () => {
    for (const rowCount of [40, 166_667, 1_000_000, 100_000_000]) {
      const { height, ratio } = rowScale(rowCount, 700);
      assert.ok(height < 17_000_000 / 4);
      const top = Math.round((height - 700) * ratio);
      assert.equal(top + 700, rowCount * ROW_HEIGHT);
      assert.deepEqual(visibleRows(top, 700, rowCount, 0), { start: rowCount - 30, end: rowCount });
    }
  });

  it('draws the columns in view, and one more on each side', () => {
    const edges = columnEdges(Array(500).fill(100));
    assert.deepEqual(visibleColumns(edges, 0, 250), { start: 0, end: 4 });
    assert.deepEqual(visibleColumns(edges, 49_750, 250), { start: 496, end: 500 });
    assert.deepEqual(visibleColumns([0], 0, 250), { start: 0, end: 0 });
  });

  it('scrolls as little as it can to show a cell', () => {
    const shown = (start, end) => revealing(100, 50, { start, end });
    assert.deepEqual([shown(110, 120), shown(90, 110), shown(140, 160), shown(200, 400)], [100, 90, 110, 200]);
  });
});

describe("the grid's selection", () => {
  const after = (...chords) =>
    chords.reduce(
      (selection, chord) => moved(selection, chord, { row: 100, column: 5 }, 20),
      single({ row: 0, column: 0 }),
    );

  it('moves as in a spreadsheet, and stays within the grid', () => {
    assert.deepEqual(after('PageDown', 'End', 'ArrowRight').focus, { row: 20, column: 4 });
    assert.deepEqual(after('Ctrl+End', 'ArrowDown').focus, { row: 99, column: 4 });
    assert.deepEqual(after('ArrowUp', 'ArrowUp', 'ArrowLeft').focus, { row: HEADER_ROW, column: 0 });
    assert.equal(after('Ctrl+p'), undefined);
  });

  it('grows with Shift', () => {
    assert.deepEqual(
      rangeOf(after('ArrowDown', 'ArrowRight', 'Shift+ArrowLeft', 'Ctrl+Shift+ArrowDown')),
      cells(1, 0, 100, 2),
    );
    assert.deepEqual(rangeOf(after('Ctrl+a')), cells(0, 0, 100, 5));
    assert.deepEqual(rangeOf(after('ArrowRight', 'Ctrl+ ')), cells(0, 1, 100, 2));
  });
});

it('a click on a header sorts up, then down, then not at all', () => {
  const clicked = (...clicks) =>
    clicks.reduce((view, [column, isAdded]) => withNextSort(view, column, isAdded), WHOLE_VIEW).sort;
  assert.deepEqual(clicked([1], [1]), [{ column: 1, descending: true }]);
  assert.deepEqual(clicked([1], [1], [1]), []);
  assert.deepEqual(clicked([1], [2, true], [1, true]), [
    { column: 1, descending: true },
    { column: 2, descending: false },
  ]);
});

describe('the page cache', () => {
  const COLUMNS = { start: 0, end: 3 };
  const around = (row) => ({ start: row, end: row + 30 });

  function cacheOfRowNumbers() {
    const pulled: number[] = [];
    const pull = async ({ start, end }) => (
      pulled.push(start.row),
      Array.from({ length: end.row - start.row }, (_, at) => [`${start.row + at}`])
    );
    return { pulled, cache: new PageCache(pull, () => {}) };
  }

  it('skips the pages that a fling has passed', async () => {
    const { pulled, cache } = cacheOfRowNumbers();
    for (let row = 0; row <= 9000; row += 1000) cache.want(around(row), COLUMNS);
    await setImmediate();
    cache.want(around(9090), COLUMNS);
    await setImmediate();
    assert.deepEqual(pulled, [0, 9000, 9100]);
    assert.equal(cache.textAt({ row: 9101, column: 0 }), '9101');
  });

  it('forgets the pages that were left longest ago', async () => {
    const { cache } = cacheOfRowNumbers();
    for (let row = 0; row < 100_000; row += 100) await setImmediate(cache.want(around(row), COLUMNS));
    assert.deepEqual(
      [0, 99_900].map((row) => cache.textAt({ row, column: 0 })),
      [undefined, '99900'],
    );
  });

  it('reports a failure once, and does not ask again', async () => {
    let asked = 0;
    const cache = new PageCache(
      () => (asked++, Promise.reject(new Error('Gone.'))),
      () => cache.want(around(0), COLUMNS),
    );
    await setImmediate(cache.want(around(0), COLUMNS));
    assert.deepEqual([asked, cache.error], [1, 'Gone.']);
  });
});
