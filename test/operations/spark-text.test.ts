import assert from 'node:assert/strict';
import { it } from 'node:test';
import { findOperation, OPERATIONS } from '../../src/core/operations/catalog';
import { showTable } from '../../src/core/write/show';
import { reportOf, runOperation, runQuery } from '../support/session';
import { tempFolder } from '../support/temp';
import { assertSameReport, EXAMPLE_RUNS, recordedTexts, SHOWS } from './spark-labs';

const recorded = recordedTexts();

it('has an example for every operation', () => {
  assert.deepEqual(
    EXAMPLE_RUNS.map(({ command }) => command.split(' ')[0]),
    OPERATIONS.map(({ name }) => name),
  );
});

EXAMPLE_RUNS.forEach(({ command, path }, at) => {
  for (const engine of findOperation(command.split(' ')[0]!).engines.filter((name) => name !== 'spark')) {
    it(`${command} prints on ${engine} what the lab prints in real Spark`, async () => {
      const result = await runOperation(command, path, { engine, outDirectory: tempFolder() });
      assertSameReport(reportOf(result), recorded[at]!);
      const { x, y, series, table = result.table } = result.chart!;
      const names = table.schema.map(({ name }) => name);
      for (const name of [x, ...y, series ?? x]) assert.ok(names.includes(name), `the chart's column ${name}`);
    });
  }
});

it("prints tables as Spark's show() does", async () => {
  for (const [at, { sql, ...options }] of SHOWS.entries()) {
    assert.equal(showTable((await runQuery(sql)).table, options), recorded[EXAMPLE_RUNS.length + at]);
  }
});
