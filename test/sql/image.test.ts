// The database files that we write byte by byte, judged by SQLite itself.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import initSqlJs from 'sql.js';
import { batchOf } from '../../src/core/columns/table';
import { ImageBuilder } from '../../src/core/engines/sqlite/image/image';
import { PAGE_SIZE } from '../../src/core/engines/sqlite/image/pages';
import { DOUBLE, field, INTEGER, LONG, STRING } from '../../src/core/schema/types';
import { runs } from '../read/support';
import { host } from '../support/session';

const { Database } = await initSqlJs();
const SCHEMA = [field('i', INTEGER), field('l', LONG), field('d', DOUBLE), field('s', STRING)];

async function databaseOf(tables) {
  const image = new ImageBuilder(await host.scannerModule());
  for (const [at, batches] of tables.entries()) {
    const [names, types] = [SCHEMA.map(({ name }) => name), SCHEMA.map(({ type }) => type)];
    await image.addTable(`t${at}`, names, types, async (add) => {
      for (const batch of batches) await add(batch);
    });
  }
  const database = new Database(image.finish());
  assert.deepEqual(database.exec('PRAGMA integrity_check')[0]!.values, [['ok']]);
  return database;
}

const aroundAPage = fc.integer({ min: PAGE_SIZE - 80, max: PAGE_SIZE + 20 });
const row = fc.tuple(
  fc.option(fc.integer()),
  fc.option(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
  fc.option(fc.double({ noNaN: true, noDefaultInfinity: true }).map((it) => it + 0)),
  fc.option(
    fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.oneof(aroundAPage, fc.nat(4 * PAGE_SIZE)).map((length) => 'x'.repeat(length)),
    ),
  ),
);

it('SQLite finds any tables sound, and reads the same values', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(fc.array(row, { minLength: 1 }), { maxLength: 3 }), { maxLength: 3 }),
      async (tables) => {
        const database = await databaseOf(tables.map((parts) => parts.map((rows) => batchOf(SCHEMA, rows))));
        for (const [at, parts] of tables.entries()) {
          const read = database.exec(`SELECT i, CAST(l AS TEXT), d, s FROM t${at}`)[0]?.values ?? [];
          assert.deepEqual(
            read,
            parts.flat().map(([i, l, d, s]) => [i, l === null ? null : String(l), d, s]),
          );
        }
        database.close();
      },
    ),
    runs(150),
  ));

it('a table of three levels of pages is sound too', async () => {
  const batch = batchOf(
    SCHEMA,
    Array.from({ length: 1000 }, (_, at) => [at, 1n, 0.5, 'x'.repeat(9000)]),
  );
  const database = await databaseOf([[batch, batch, batch, batch]]);
  assert.deepEqual(database.exec('SELECT count(*), sum(i), sum(length(s)) FROM t0')[0]!.values, [
    [4000, 4 * 499_500, 36e6],
  ]);
  assert.deepEqual(database.exec('SELECT i FROM t0 WHERE rowid = 3999')[0]!.values, [[998]]);
});
