import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { countRows, rowsOf } from '../../../src/core/columns/table';
import { catalogName } from '../../../src/core/schema/type-names';
import { examplePath } from '../../support/paths';
import { cellsOf, messagesOf, runQuery } from '../../support/session';
import { tempFile, tempFolder } from '../../support/temp';
import { connectTo, type TestServer } from './support';

/** A literal, its type as Spark names it, and the value as values/value.ts defines it. */
const TYPED = [
  ['true', 'boolean', true],
  ['-128Y', 'tinyint', -128],
  ['32767S', 'smallint', 32767],
  ['-2147483648', 'int', -(2 ** 31)],
  ['9223372036854775807L', 'bigint', 2n ** 63n - 1n],
  ['0.1F', 'float', Math.fround(0.1)],
  ["double('NaN')", 'double', NaN],
  ["double('-0.0')", 'double', -0],
  ['-19.99', 'decimal(4,2)', -1999n],
  [`-${'9'.repeat(28)}.${'9'.repeat(10)}`, 'decimal(38,10)', 1n - 10n ** 38n],
  ["'\uFEFFé😀\\0'", 'string', '\uFEFFé😀\0'],
  ["''", 'string', ''],
  ["X'00FF'", 'binary', new Uint8Array([0, 255])],
  ["DATE '0001-01-01'", 'date', -719162],
  ["TIMESTAMP '9999-12-31 23:59:59.999999'", 'timestamp', 253402300799999999n],
  ["TIMESTAMP_NTZ '1969-12-31 23:59:59.999999'", 'timestamp_ntz', -1n],
  ["INTERVAL '-1-2' YEAR TO MONTH", 'interval year to month', -14],
  ["INTERVAL '1:02.000003' MINUTE TO SECOND", 'interval minute to second', 62_000_003n],
  ['array(array(1L, NULL), NULL, array())', 'array<array<bigint>>', [[1n, null], null, []]],
  [
    "map(2, DATE '1970-01-03', 1, NULL)",
    'map<int,date>',
    [
      [2, 2],
      [1, null],
    ],
  ],
  [
    "named_struct('__proto__', 1.5, 'a b', named_struct('x', NULL))",
    'struct<__proto__:decimal(2,1),a b:struct<x:void>>',
    [15n, [null]],
  ],
  ['NULL', 'void', null],
] as const;

export function describeQueries(server: TestServer, isSpark3: boolean) {
  describe('queries', () => {
    const { query } = connectTo(server);

    it('every type survives the trip, beside a null', async () => {
      const typed = [
        ...TYPED,
        ...(isSpark3 ? [] : [['make_interval(0, 1, 0, 2, 0, 0, 3.000004)', 'interval', [1, 2, 3_000_004n]]]),
      ];
      const { table } = await query(`SELECT ${typed.map(([sql]) => `if(id = 1, ${sql}, NULL) AS same`)} FROM range(3)`);
      assert.deepEqual(
        table.schema.map(({ type }) => catalogName(type)),
        typed.map(([, name]) => name),
      );
      const nulls = typed.map(() => null);
      assert.deepEqual(rowsOf(table.batches), [nulls, typed.map(([, , value]) => value), nulls]);
    });

    if (!isSpark3) {
      it('a type that only Spark has comes as text, and says so', async () => {
        const result = await query(`SELECT 1 AS n, parse_json('{"a": [1]}') AS v`);
        assert.deepEqual(cellsOf(result), [['1', '{"a":[1]}']]);
        assert.deepEqual(messagesOf(result), ["The column 'v' holds a type that only Spark has, and comes as text."]);
      });
    }

    it('an empty result has its schema, and a row may be larger than a gRPC message is by default', async () => {
      const { table } = await query('SELECT id FROM range(0)');
      assert.deepEqual(table, { schema: [{ name: 'id', type: { kind: 'long' }, nullable: false }], batches: [] });
      assert.equal(cellsOf(await query("SELECT repeat('x', 6000000 + id) FROM range(1)"))[0]![0]!.length, 6_000_000);
    });

    it('cuts a result at the row limit, says so, and lifts it', async () => {
      const limited = connectTo(server, { rowLimit: () => 25_000 });
      const shape = async (rows: number, allRows = false) => {
        const { table, rowLimit } = await limited.query(`SELECT * FROM range(${rows})`, undefined, { allRows });
        return [countRows(table.batches), rowLimit];
      };
      assert.deepEqual(await shape(25_001), [25_000, 25_000]);
      assert.deepEqual(await shape(25_000), [25_000, undefined]);
      assert.deepEqual(await shape(60_000, true), [60_000, undefined]);
    });

    it("the lab's two functions give the local engine's names, types and values", async () => {
      const script = `SELECT getTopLangs(langs), getHashtagTexts(tags), size(GETTOPLANGS(getHashtagTexts(tags))) AS n
        FROM VALUES (array('b', NULL, 'a', 'b', 'f', 'e', 'd', 'c'), array(named_struct('text', 'x'), NULL)),
          (array(), array()), (NULL, NULL) AS v(langs, tags)`;
      const [remote, local] = [await query(script), await runQuery(script)];
      assert.deepEqual(remote.table.schema, local.table.schema);
      assert.deepEqual(cellsOf(remote), cellsOf(local));
    });

    it('sends what only Spark supports unchanged', async () => {
      const script =
        "SELECT /*+ REPARTITION(2) */ count(*), max(xpath_string('<a>;</a>', 'a')) FROM t TABLESAMPLE (3 ROWS)";
      await assert.rejects(runQuery(script, examplePath('web-log.tsv')), { kind: 'unsupported' });
      assert.deepEqual(cellsOf(await query(script, examplePath('web-log.tsv'))), [['3', ';']]);
    });

    it('reads the files that a script names as a local run does', async () => {
      const folder = tempFolder({ 'a b.csv': 'k;v\n1;2,5\n2;3,5\n', 'c.json': '{"k": 2, "w": "x"}' });
      const script = `CREATE TEMP VIEW c USING json OPTIONS (path 'c.json');
        SELECT v, text.\`w\` FROM c AS text, csv.\`a b.csv\` AS a WHERE a.k = text.k`;
      assert.deepEqual(cellsOf(await query(script, join(folder, 'c.json'), { sources: [] })), [['3.5', 'x']]);
    });

    it('no script sees the tables, views or settings of an earlier one', async () => {
      const script = "CREATE TEMP VIEW v AS TABLE t; SET TIME ZONE 'Asia/Tokyo'; SELECT current_timezone(), * FROM v";
      assert.deepEqual(cellsOf(await query(script, tempFile('a.csv', 'n\n1\n'))), [['Asia/Tokyo', '1']]);
      await query('CREATE TEMP VIEW v AS TABLE t', tempFile('a.csv', 'n\n2\n'));
      assert.deepEqual(cellsOf(await query('CREATE TEMP VIEW v AS SELECT current_timezone(); TABLE v')), [['UTC']]);
      await assert.rejects(query('TABLE t'), /TABLE_OR_VIEW_NOT_FOUND/);
    });

    for (const [script, start, errorClass] of [
      [
        "SELECT 1;\nSELECT '😀', getTopLangs(array('a')), nosuch FROM range(1)",
        'Line 2, column 38',
        'UNRESOLVED_COLUMN',
      ],
      ['\n\n  SELECT 1\n  FROM range(1) WHERE id 1', 'Line 4, column 26', 'PARSE_SYNTAX_ERROR'],
      ['SELECT id,\n 1 / (id - 1) FROM range(3)', 'Line 2, column 2', 'DIVIDE_BY_ZERO'],
    ] as const) {
      it(`gives ${errorClass} with its place, on one line and with no trace`, () =>
        assert.rejects(query(script), ({ message, kind, details }) => {
          assert.deepEqual([kind, details.errorClass], ['query', errorClass]);
          assert.ok(message.startsWith(`${start}: [${errorClass}`), message);
          assert.doesNotMatch(message, /\n|org\.apache|Exception|Project|SQLSTATE|== SQL/);
          return true;
        }));
    }
  });
}
