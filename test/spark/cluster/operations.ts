import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { OPERATIONS } from '../../../src/core/operations/catalog';
import { EXAMPLE_RUNS } from '../../operations/spark-labs';
import { examplePath, needsShared, sharedPath } from '../../support/paths';
import { cellsOf, messagesOf, reportOf, run, runOperation, runQuery } from '../../support/session';
import { tempFolder } from '../../support/temp';
import { connectTo, onCluster, type TestServer } from './support';

const withoutSizes = (report: string) => report.replace(/^(Size of 'tweets\.\w+' is) \d+/gm, '$1');
const partBytes = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name.startsWith('part-'))
    .reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);

function tweetsIn(files: Record<string, string> = {}) {
  const folder = tempFolder(files);
  cpSync(examplePath('tweets-raw.json'), join(folder, 'raw.json'));
  return { folder, path: join(folder, 'raw.json') };
}

export function describeOperations(server: TestServer) {
  describe('the operations', () => {
    const { session, uploads } = connectTo(server);
    const onSpark = (command: string, path: string, more = {}) =>
      runOperation(command, path, { engine: 'spark', ...more }, session);

    const runs = [
      ...EXAMPLE_RUNS,
      { command: 'count-by-code', path: examplePath('access.log') },
      { command: 'word-count --stop-words --stem --ngram 2 --top 15', path: examplePath('story.txt') },
    ];
    assert.equal(new Set(runs.map(({ command }) => command.split(' ')[0])).size, OPERATIONS.length);

    for (const { command, path } of runs) {
      it(`${command} gives the text, table, chart and notices of the sql engine`, async () => {
        const local = await runOperation(command, path, { outDirectory: tempFolder() });
        const remote = await onSpark(command, path, { outDirectory: tempFolder() });
        assert.deepEqual(uploads, []);
        assert.ok(remote.text!.startsWith(`Using Spark master 'sc://127.0.0.1:${server.port}'\n`));
        assert.ok(remote.timings.rowsRead > 0 && remote.timings.bytesRead > 0);
        assert.deepEqual(remote.table.schema, local.table.schema);
        if (command === 'corr') return assert.ok(Math.abs(+reportOf(remote) / +reportOf(local) - 1) < 1e-12);
        assert.equal(withoutSizes(reportOf(remote)), withoutSizes(reportOf(local)));
        assert.deepEqual(cellsOf(remote), cellsOf(local));
        if (command === 'preprocess') return;
        assert.deepEqual(remote.chart, local.chart);
        if (!command.includes('--stem')) assert.deepEqual(remote.notices, local.notices);
        else assert.match(messagesOf(remote).join(), /Spark has no stemmer/);
      });
    }

    it("gives the labs' own values on their files", needsShared, async () => {
      const log = onCluster(sharedPath('data/nasa/nasa_19950801.tsv'));
      const counted = await onSpark('count-by-code', '', { source: log });
      assert.match(counted.text!, /\n200,27972\n302,355\n304,2421\n404,221\n/);
      const shares = await onSpark('top-country-with-lang', sharedPath('data/tweets/Tweets_1k.json'));
      assert.deepEqual(cellsOf(shares)[0], ['US', '229', 'en', String(202 / 229)]);
    });

    it('preprocess has the cluster write both folders, and reports their sizes', async () => {
      const { folder, path } = tweetsIn({ 'tweets.json/part-99': '{"id":1}' });
      const result = await onSpark('preprocess', path, { source: onCluster(path) });
      assert.match(messagesOf(result).join(), /before replication/);
      const { table } = await runQuery(`${result.sparkSql} ORDER BY id, time`, path);
      for (const name of ['tweets.json', 'tweets.parquet']) {
        assert.ok(result.text!.includes(`Size of '${name}' is ${partBytes(join(folder, name))} bytes`), name);
      }
      assert.ok(!existsSync(join(folder, 'tweets.json', 'part-99')));
      assert.deepEqual(
        cellsOf(await runQuery('FROM t SELECT * ORDER BY id, time', join(folder, 'tweets.parquet'))),
        cellsOf({ table }),
      );
    });

    for (const [name, reason] of [
      ['tweets.parquet', /it is a file/],
      ['tweets.parquet/thesis.txt', /it holds 'thesis.txt'/],
    ] as const) {
      it(`preprocess on the cluster leaves ${name} alone`, async () => {
        const { folder, path } = tweetsIn({ [name]: 'mine' });
        await assert.rejects(onSpark('preprocess', path, { source: onCluster(path) }), reason);
        assert.equal(readFileSync(join(folder, name), 'utf8'), 'mine');
        assert.deepEqual(readdirSync(folder), ['raw.json', 'tweets.parquet']);
      });
    }

    it('preprocess never replaces its input', async () => {
      const folder = tempFolder({ 'tweets.json/part-0': readFileSync(examplePath('tweets-raw.json')) });
      const source = onCluster(join(folder, 'tweets.json'));
      await assert.rejects(onSpark('preprocess', '', { source }), /it is the input/);
    });

    it("Compare Formats fills in the lab's table", async () => {
      const source = onCluster(tweetsIn().path);
      const result = await run({ kind: 'compare-formats', source, engine: 'spark', repeats: 1 }, session);
      assert.equal(result.hasFailures, false, messagesOf(result).join());
      assert.equal(cellsOf(result).length, 5);
      for (const [, ...cells] of cellsOf(result))
        assert.ok(
          cells.every((cell) => +cell > 0),
          cells.join(),
        );
    });
  });
}
