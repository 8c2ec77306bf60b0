import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { tableOf } from '../../src/core/columns/table';
import { runAll } from '../../src/core/labs/run-all';
import { RunContext } from '../../src/core/run-context';
import type { RunRequest } from '../../src/core/session/api';
import { examplePath } from '../support/paths';
import { cellsOf, messagesOf, newSession, run, sourceAt } from '../support/session';
import { tempFile } from '../support/temp';

const RAW = readFileSync(examplePath('tweets-raw.json'), 'utf8');
const statuses = (result: Parameters<typeof cellsOf>[0]) =>
  cellsOf(result).map(([title, status]) => `${title!.split(' ')[0]} ${status}`);

it("Run All gives the labs' text of both engines, and a Markdown page", async () => {
  const result = await run({ kind: 'run-all', source: sourceAt(examplePath('access.log')) });
  assert.match(result.summary!, /^The engines agree on 8 of 8 operations\./);
  assert.equal(result.hasFailures, false);
  assert.deepEqual(result.text!.match(/(?<=^Using Firesteel engine ')\w+/gm), [
    ...Array(8).fill('stream'),
    ...Array(8).fill('sql'),
  ]);
  assert.match(
    result.markdown!,
    /^# All operations on access\.log\n[^]*\| count-all \| agree \|[^]*## top-host\n\n```text\nUsing/,
  );
  assert.equal(
    (await run({ kind: 'compare-output', output: result.text!, directories: [examplePath()] })).summary,
    'Your output agrees in 16 of 16 runs.',
  );
});

it('Run All goes on after a failure', async () => {
  const log = tempFile('log.csv', `response,bytes\n${'200,9000000000000000000\n'.repeat(2)}`);
  const result = await run({ kind: 'run-all', source: sourceAt(log) });
  assert.deepEqual(statuses(result), [
    'count-all agree',
    'code-filter agree',
    'count-by-code agree',
    'sum-bytes-by-code failed',
    'avg-bytes-by-code agree',
  ]);
  assert.equal(result.hasFailures, true);
  assert.match(messagesOf(result).join(), /sum-bytes-by-code failed on the engine 'sql': .*too large/);
});

it('Run All tells where the engines differ', async () => {
  const session = newSession();
  const faulty = Object.assign(Object.create(session), {
    cold: () => faulty,
    async run(request: RunRequest, context: RunContext) {
      const results = await session.run(request, context);
      const isFaulty = request.kind === 'operation' && request.engine === 'stream' && request.operation === 'count-all';
      return isFaulty ? [{ ...results[0], table: tableOf(results[0]!.table.schema, [[1n]]) }] : results;
    },
  });
  const result = await runAll(
    { kind: 'run-all', source: sourceAt(examplePath('orders.csv')) },
    faulty,
    new RunContext(),
  );
  assert.deepEqual([statuses(result), result.hasFailures], [['count-all differ', 'total-spent agree'], true]);
});

it('Run All runs preprocess, and leaves nothing beside the input', async () => {
  const path = tempFile('raw.json', RAW);
  const result = await run({ kind: 'run-all', source: sourceAt(path) });
  assert.deepEqual(statuses(result).slice(1, 3), ['preprocess ok', 'top-country agree']);
  assert.deepEqual(readdirSync(dirname(path)), ['raw.json']);
});

it("Compare Formats fills in the lab's table from cold runs, and preprocesses only if need be", async () => {
  const path = tempFile('raw.json', RAW);
  const session = newSession();
  const compare = () => run({ kind: 'compare-formats', source: sourceAt(path), engine: 'sql', repeats: 2 }, session);
  const part = join(dirname(path), 'tweets.json', 'part-00000.json');
  assert.match(messagesOf(await compare()).join(), /Wrote 500 rows/);

  const result = await compare();
  assert.deepEqual([result.notices, result.hasFailures], [[], false]);
  assert.match(result.summary!, /Each cell is the median of 2 cold runs/);
  assert.match(result.markdown!, /\| Operation \| Raw JSON \(s\) \| Cleaned JSON \(s\) \| Parquet \(s\) \|/);
  assert.ok(result.markdown!.includes(`| Cleaned JSON | tweets.json | ${statSync(part).size} |`));
  assert.equal(cellsOf(result).length, 5);
  for (const row of cellsOf(result)) {
    const [raw, cleaned, parquet] = row.slice(4).map(Number);
    assert.ok(
      raw! >= statSync(path).size && cleaned! >= statSync(part).size && parquet! > 0 && parquet! < cleaned!,
      row.join(),
    );
  }

  writeFileSync(path, RAW.replaceAll('"lang":"en"', '"lang":"de"'));
  assert.match(messagesOf(await compare()).join(), /top-lang gives another answer on Parquet than on Raw JSON/);
  writeFileSync(path, RAW + RAW);
  assert.match(messagesOf(await compare()).join(), /^Wrote 1,000 rows[^,]*$/);
});

it('Compare Formats times a query on copies that it then removes', async () => {
  const path = tempFile('log.tsv', readFileSync(examplePath('web-log.tsv')));
  const query = 'SELECT response, avg(bytes), count(*) FROM log GROUP BY 1';
  const result = await run({ kind: 'compare-formats', source: sourceAt(path), engine: 'sql', query, repeats: 1 });
  assert.deepEqual(result.chart!.y, ['TSV (s)', 'CSV (s)', 'JSON (s)', 'Parquet (s)']);
  assert.deepEqual([result.notices, readdirSync(dirname(path))], [[], ['log.tsv']]);
});

it('Compare Formats leaves out a format that cannot hold the file, and refuses what it cannot compare', async () => {
  const request = {
    kind: 'compare-formats',
    source: sourceAt(examplePath('sales.parquet')),
    engine: 'sql',
    repeats: 1,
  } as const;
  const result = await run({ ...request, query: 'SELECT sum(quantity) FROM t' });
  assert.deepEqual(result.chart!.y, ['Parquet (s)', 'JSON (s)']);
  assert.match(messagesOf(result).join(), /^CSV is left out\. CSV cannot hold the column `store`/);
  await assert.rejects(run(request), { message: /does not hold raw tweets/ });
  await assert.rejects(run({ ...request, query: 'SELECT nothing FROM t' }), { kind: 'query' });
});
