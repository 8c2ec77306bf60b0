import assert from 'node:assert/strict';
import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { RunContext } from '../../src/core/run-context';
import { examplePath } from '../support/paths';
import { cellsOf, messagesOf, newSession, runOperation, runQuery, sourceAt } from '../support/session';
import { tempFile, tempFolder } from '../support/temp';

const LOG = examplePath('web-log.tsv');

it('runs any other log operation, on either engine, without reading the file again', async () => {
  const session = newSession();
  assert.ok((await runOperation('count-by-code', LOG, {}, session)).timings.bytesRead > 0);
  for (const command of ['top-host', 'sum-bytes-by-code', 'comparison 807280000', 'count-all']) {
    for (const engine of ['sql', 'stream'] as const) {
      const warm = await runOperation(command, LOG, { engine }, session);
      assert.deepEqual([warm.timings.bytesRead, warm.timings.rowsRead], [0, 3000]);
      assert.deepEqual(cellsOf(warm), cellsOf(await runOperation(command, LOG, { engine })));
    }
  }
});

it('reads only the columns that it lacks, and lines them up with those it holds', async () => {
  const session = newSession();
  const path = tempFile('pairs.csv', `a,b\n${Array.from({ length: 300_000 }, (_, at) => `${at},${at}`).join('\n')}`);
  await runQuery('SELECT sum(a) FROM t', path, session);
  const query = 'SELECT count_if(a = b) FROM t';
  assert.deepEqual(cellsOf(await runQuery(query, path, session)), [['300000']]);
  assert.equal((await runQuery(query, path, session)).timings.bytesRead, 0);
});

it('keeps the columns of a Parquet file that a filter has read', async () => {
  const session = newSession();
  const query = 'SELECT count(*) FROM t WHERE quantity > 2';
  await runQuery('SELECT sum(quantity) FROM t', examplePath('sales.parquet'), session);
  assert.equal((await runQuery(query, examplePath('sales.parquet'), session)).timings.bytesRead, 0);
});

it("repeats the file's notices on a run from memory", async () => {
  const [session, path] = [newSession(), tempFile('a.json', '{"lang":"en"}\n{"lang":\n{"lang":"en"}\n')];
  const first = await runOperation('top-lang', path, {}, session);
  assert.equal(first.notices.length, 1);
  assert.deepEqual(messagesOf(await runOperation('top-lang', path, {}, session)), messagesOf(first));
});

it('reads a file again that has changed, and fails plainly while it is gone', async () => {
  const [session, path] = [newSession(), tempFile('log.csv', 'response,n\n200,1\n')];
  const codes = async () => cellsOf(await runOperation('count-by-code', path, {}, session)).join(' ');
  assert.equal(await codes(), '200,1');
  appendFileSync(path, '404,1\n');
  assert.equal(await codes(), '200,1 404,1');
  rmSync(path);
  await assert.rejects(codes(), { kind: 'input' });
  writeFileSync(path, 'response,n\n500,1\n404,1\n');
  assert.equal(await codes(), '404,1 500,1');
});

it('notices a part file that was added to a folder', async () => {
  const [session, folder] = [newSession(), tempFolder({ 'part-0.json': '{"a":1}\n' })];
  await runOperation('count-all', folder, {}, session);
  writeFileSync(join(folder, 'part-1.json'), '{"a":2}\n');
  assert.deepEqual(cellsOf(await runOperation('count-all', folder, {}, session)), [['2']]);
});

it('keeps the same file apart under other read options', async () => {
  const [session, path] = [newSession(), tempFile('a.csv', 'name,n\nx,1\n')];
  const count = async (header: boolean) =>
    cellsOf(await runOperation('count-all', path, { source: sourceAt(path, { header }) }, session)).join();
  assert.deepEqual([await count(true), await count(false), await count(true)], ['1', '2', '1']);
});

it('drops the table that was used longest ago, under the limit', async () => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => tempFile(`${name}.csv`, `response\n${'200\n'.repeat(10_000)}`));
  // Each column takes 40,000 bytes.
  const session = newSession(100_000);
  const isKept = async (path?: string) =>
    (await runOperation('count-by-code', path!, {}, session)).timings.bytesRead === 0;
  const kept = [];
  for (const path of [a, b, a, c, a, c, b]) kept.push(await isKept(path));
  assert.deepEqual(kept, [false, false, true, false, true, true, false]);
  session.configure({ memoryLimitBytes: 10_000 });
  assert.deepEqual([await isKept(b), await isKept(b)], [false, false]);
});

it('answers ten runs that start at once', async () => {
  const session = newSession(30_000);
  const commands = ['top-host', 'count-by-code', 'avg-bytes-by-code', 'comparison 807280000', 'count-all'];
  const runs = (['sql', 'stream'] as const).flatMap((engine) =>
    commands.map((it) => runOperation(it, LOG, { engine }, session)),
  );
  for (const [at, result] of (await Promise.all(runs)).entries()) {
    assert.deepEqual(cellsOf(result), cellsOf(await runOperation(commands[at % 5]!, LOG)));
  }
});

it('previews the first rows', async () => {
  const result = await newSession().preview(
    { source: sourceAt(tempFile('a.csv', 'a,b\n1,x\n2,y\n3,z\n')), rowCount: 2 },
    new RunContext(),
  );
  assert.deepEqual(cellsOf(result).map(String), ['1,x', '2,y']);
});

it('holds no more after two hundred further runs', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const session = newSession();
  const path = tempFile('log.csv', '');
  const text = `host,time,response,bytes\n${Array.from({ length: 5000 }, (_, at) => `host-${at},${at},200,1\n`).join('')}`;
  async function heldAfter(runs: number) {
    for (let at = 0; at < runs; at++) {
      if (at % 2 === 0) writeFileSync(path, text);
      await runOperation('top-host', path, { engine: at % 4 < 2 ? 'sql' : 'stream' }, session);
    }
    for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(resolve, 10, collect()));
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  }
  const before = await heldAfter(40);
  // Keeping each version of the file would take 13 MB.
  assert.ok((await heldAfter(200)) - before < 4e6);
});
