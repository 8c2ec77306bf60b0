// These break things for real, and the last of them ends the cluster.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import type { LoopbackCluster } from '../../../scripts/spark/cluster';
import { rowsOf } from '../../../src/core/columns/table';
import { RunContext } from '../../../src/core/run-context';
import { eventually } from '../../editor/support/eventually';
import { cellsOf } from '../../support/session';
import { connectTo, executorLines, sleepingQuery, startRelay, type TestServer } from './support';

const NO_TABLES = { tables: new Map(), open: () => assert.fail() };
const LONG_RESULT = { rows: 400_000, sql: "SELECT id, repeat('x', 100) FROM range(0, 400000, 1, 8)" };
const HOUR_MS = 3_600_000;

export function describeFaults(server: TestServer, spark: LoopbackCluster) {
  /** Streams the long result, calls `onBatch` with each batch's number, and checks that every row came once. */
  async function streamAll(through: TestServer, onBatch: (number: number) => unknown) {
    let [next, number] = [0n, 0];
    const sink = async (batch) => {
      for (const [id] of rowsOf([batch])) assert.equal(id, next++);
      await onBatch(++number);
    };
    await connectTo(through)
      .cluster.engine({ allRows: true })
      .stream(LONG_RESULT.sql, NO_TABLES, sink, new RunContext());
    assert.equal(next, BigInt(LONG_RESULT.rows));
  }

  describe('on the standalone cluster', () => {
    it('tasks run on both workers, and progress comes from them', async () => {
      const fractions: number[] = [];
      const context = new RunContext(({ fraction }) => fraction !== undefined && fractions.push(fraction));
      const script = `SELECT java_method('java.lang.System', 'getProperty', 'user.dir') FROM range(0, 8, 1, 8)
        WHERE java_method('java.lang.Thread', 'sleep', 400L) IS NOT NULL`;
      const folders = cellsOf(await connectTo(server).query(script, undefined, {}, context));
      assert.deepEqual(
        new Set(folders.map(([path]) => /worker-\d/.exec(path!)?.[0])),
        new Set(['worker-1', 'worker-2']),
      );
      assert.ok(
        fractions.some((fraction) => fraction > 0 && fraction < 1),
        fractions.join(),
      );
    });

    it('a cancel kills the tasks on the workers, and the session goes on', async () => {
      const { cluster, query } = connectTo(server);
      const [started, killed] = [/Running task/, /Executor (?:interrupted and )?killed task/];
      const before = [started, killed].map((pattern) => executorLines(spark, pattern));
      const stopped = assert.rejects(query(sleepingQuery(2, HOUR_MS)), /stopped/);
      await eventually(async () => assert.equal(executorLines(spark, started), before[0]! + 2));
      await cluster.interrupt();
      await stopped;
      await eventually(async () => assert.equal(executorLines(spark, killed), before[1]! + 2));
      assert.deepEqual(cellsOf(await query(sleepingQuery(2, 1))), [['2']]);
    });

    it('closing releases every execution and the session', async () => {
      const { cluster, query } = connectTo(server);
      const from = spark.server.log.length;
      await query('SELECT 1');
      await cluster.close();
      const ids = (pattern: RegExp) => [...spark.server.log.slice(from).matchAll(pattern)].map(([, id]) => id).sort();
      await eventually(async () => {
        assert.equal(ids(/ExecuteHolder .*?([\da-f-]{36})\)? is created/g).length, 2);
        assert.deepEqual(
          ids(/ExecuteHolder .*?([\da-f-]{36})\)? is removed/g),
          ids(/ExecuteHolder .*?([\da-f-]{36})\)? is created/g),
        );
        assert.equal(ids(/Closing session .*?([\da-f-]{36})/g).length, 1);
      });
    });

    it('a result goes on across cut connections, with no row lost or repeated', async (test) => {
      const relay = await startRelay(server.port);
      test.after(relay.close);
      await streamAll({ ...server, port: relay.port }, (number) => (number === 1 || number === 20) && relay.cut());
      assert.equal(relay.connectionCount, 3);
    });

    it('and across a connection that goes silent', async (test) => {
      const relay = await startRelay(server.port);
      test.after(relay.close);
      await streamAll({ ...server, port: relay.port }, (number) => number === 1 && relay.freeze());
      assert.equal(relay.connectionCount, 2);
    });

    it('a job outlives a worker that is killed under it', async () => {
      let killing: Promise<void> | undefined;
      const context = new RunContext(({ fraction = 0 }) => {
        if (fraction > 0 && fraction < 1) killing ??= spark.workers[0]!.stop('SIGKILL');
      });
      const result = await connectTo(server).query(sleepingQuery(12, 500), undefined, {}, context);
      assert.deepEqual(cellsOf(result), [['12']]);
      assert.match(spark.server.log, /Lost executor|Executor lost/);
    });

    it('a server that is killed in the middle of a result gives an error, not a part', async () => {
      const lost = `Lost the connection to Spark at sc://127.0.0.1:${server.port} before the result was whole`;
      const killAtFirst = (number: number) => number === 1 && spark.server.stop('SIGKILL');
      await assert.rejects(streamAll(server, killAtFirst), ({ message }) => message.startsWith(lost));
      await assert.rejects(connectTo(server).query('SELECT 1'), /nothing listens there/);
    });
  });
}
