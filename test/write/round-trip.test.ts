import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import fc from 'fast-check';
import { rowsOf, type Table, tableOf } from '../../src/core/columns/table';
import { RunContext } from '../../src/core/run-context';
import * as types from '../../src/core/schema/types';
import type { OutputFormat } from '../../src/core/session/api';
import type { Value } from '../../src/core/values/value';
import { FORMATS } from '../../src/core/write/formats';
import { writeTable } from '../../src/core/write/write-table';
import { host, newSession, sourceAt } from '../support/session';
import { tempFolder } from '../support/temp';

type Kind = { type: types.DataType; value: fc.Arbitrary<Value> };

const text = fc.string({ unit: fc.constantFrom(...'ab ,;"\'\\\t\n#é😀'), maxLength: 6 });
const digits = (count: number) => fc.bigInt(1n - 10n ** BigInt(count), 10n ** BigInt(count) - 1n);
const micros = fc.bigInt(-(10n ** 16n), 10n ** 17n);
const LEAVES: Kind[] = [
  { type: types.BOOLEAN, value: fc.boolean() },
  { type: types.BYTE, value: fc.integer({ min: -128, max: 127 }) },
  { type: types.INTEGER, value: fc.integer() },
  { type: types.LONG, value: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n) },
  { type: types.FLOAT, value: fc.float() },
  { type: types.DOUBLE, value: fc.oneof(fc.double(), fc.constantFrom(0, -0, NaN)) },
  { type: types.STRING, value: text },
  { type: types.BINARY, value: fc.uint8Array({ maxLength: 4 }) },
  { type: types.DATE, value: fc.integer({ min: -100_000, max: 100_000 }) },
  { type: types.TIMESTAMP, value: micros },
  { type: types.TIMESTAMP_NTZ, value: micros },
  ...[5, 18, 19, 38].map((precision) => ({ type: types.decimalOf(precision, 2), value: digits(precision) })),
];

const orNull = ({ value }: Kind) => fc.option(value, { freq: 4 });
const struct = (kinds: Kind[]): Kind => ({
  type: types.structOf(kinds.map(({ type }, at) => types.field(['a.b', '__proto__', 'c d'][at]!, type))),
  value: fc.tuple(...kinds.map(orNull)),
});
const array = (kind: Kind): Kind => ({
  type: types.arrayOf(kind.type),
  value: fc.array(orNull(kind), { maxLength: 3 }),
});
const map = (kind: Kind): Kind => ({
  type: types.mapOf(types.STRING, kind.type),
  value: fc.uniqueArray(fc.tuple(text, orNull(kind)), { maxLength: 3, selector: ([key]) => key }),
});
const members = (kind: fc.Arbitrary<Kind>) => fc.array(kind, { minLength: 1, maxLength: 3 }).map(struct);
const nested = (depth: number): fc.Arbitrary<Kind> => {
  const leaf = fc.constantFrom(...LEAVES);
  return depth === 0
    ? leaf
    : fc.oneof(leaf, nested(depth - 1).map(array), nested(depth - 1).map(map), members(nested(depth - 1)));
};

async function readBack(table: Table, format: OutputFormat, options = {}) {
  const target = join(tempFolder(), `table.${FORMATS[format].extensions[0]}`);
  await writeTable({ table, target, format }, host, new RunContext());
  return (await newSession().preview({ source: sourceAt(target, options), rowCount: 1e6 }, new RunContext())).table;
}

const plain = (value: unknown): unknown =>
  Array.isArray(value) ? [...value].map(plain) : value instanceof Uint8Array ? [...value].join() : value;

it('reads any table back from Parquet, with its types', () => {
  const tables = members(nested(3)).chain(({ type, value }) =>
    fc
      .array(value, { maxLength: 30, size: 'max' })
      .map((rows) => ({ schema: (type as types.StructType).fields, rows: rows as Value[][] })),
  );
  return fc.assert(
    fc.asyncProperty(tables, async ({ schema, rows }) => {
      const back = await readBack(tableOf(schema, rows), 'parquet');
      assert.deepEqual(back.schema, schema);
      assert.deepEqual(plain(rowsOf(back.batches)), plain(rows));
    }),
    { seed: 4, numRuns: 200 },
  );
});

it('reads any texts back from CSV, TSV and JSON, with nothing set but their type', () => {
  const schema = [types.field('id', types.STRING), types.field('text', types.STRING)];
  const filled = fc.option(text.map((it) => `${it}x${it}`));
  return fc.assert(
    fc.asyncProperty(
      fc.array(filled, { maxLength: 8 }),
      fc.constantFrom('csv', 'tsv', 'json', 'jsonl'),
      async (texts, format) => {
        const rows = ['first', ...texts].map((value, at) => [String(at), value]);
        const back = await readBack(tableOf(schema, rows), format, { inferSchema: false });
        assert.deepEqual(rowsOf(back.batches), rows);
      },
    ),
    { seed: 4, numRuns: 200 },
  );
});

it('writes a long table as several row groups', async () => {
  const rows = Array.from({ length: 250_000 }, (_, at) => [at, at % 7 ? `text ${at % 1000}` : null]);
  const back = await readBack(
    tableOf([types.field('n', types.INTEGER), types.field('s', types.STRING)], rows),
    'parquet',
  );
  assert.equal(rowsOf(back.batches).join(), rows.join());
});
