import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { eventually } from '../support/eventually';
import { writeLog } from './log';
import { ENDLESS, extension, failureOf, operation, pathOf, query, resultOf, run, runs, sourceOf } from './support';

const nextRunWorks = async () => assert.deepEqual((await run(query('SELECT 7 / 2'))).rows, [[3.5]]);

async function startEndless() {
  await nextRunWorks();
  const { id } = runs().start(ENDLESS, { isHidden: true });
  await eventually(() => assert.ok(runs().progress(id)));
  return id;
}

export const FAULT_CASES = {
  async 'bad input gets one sentence with its cause, and the next run works'() {
    writeLog('ok.tsv', [200]);
    writeFileSync(pathOf('empty.tsv'), '');
    writeFileSync(pathOf('binary.tsv'), Buffer.from(Array.from({ length: 4096 }, (_, at) => (at * at * 7) % 251)));
    writeFileSync(pathOf('other.csv'), 'city,people\nOslo,700000\n');
    const causes = [
      [operation('count-all', 'missing.tsv'), /missing\.tsv/],
      [operation('count-by-code', 'empty.tsv'), /empty/],
      [operation('count-all', 'binary.tsv'), /binary/],
      [operation('count-by-code', 'other.csv'), /no column for the response code/],
      [operation('code-filter', 'ok.tsv', ['abc']), /whole number/],
      [operation('time-filter', 'ok.tsv', ['9', '1']), /reversed/],
      [operation('count-al', 'ok.tsv'), /Invalid command 'count-al'/],
    ] as const;
    for (const [job, cause] of causes) {
      const { kind, message } = await failureOf(job);
      assert.notEqual(kind, 'internal', message);
      assert.match(message, cause);
    }
    await nextRunWorks();
  },

  async 'ten runs started at once each give their own answer, but for the one that is cancelled'() {
    const ids = Array.from({ length: 10 }, (_, at) => {
      writeLog(`ten${at}.tsv`, Array(at + 1).fill(200));
      return runs().start(operation('count-all', `ten${at}.tsv`, [], at % 2 ? 'sql' : 'stream')).id;
    });
    runs().cancel(ids[4]!);
    for (const [at, id] of ids.entries()) {
      if (at === 4) assert.deepEqual(await runs().finished(id), { status: 'cancelled' });
      else assert.deepEqual((await resultOf(id)).rows, [[BigInt(at + 1)]]);
    }
  },

  async 'a runaway regular expression can be cancelled, and the run behind it goes on'() {
    const id = await startEndless();
    const next = runs().start(query('SELECT 1'), { isHidden: true });
    runs().cancel(id);
    assert.deepEqual(await runs().finished(id), { status: 'cancelled' });
    assert.deepEqual((await resultOf(next.id)).rows, [[1]]);
  },

  async 'a preview does not wait for the run under way'() {
    writeFileSync(pathOf('quick.csv'), 'a,b\n1,x\n');
    await startEndless();
    assert.deepEqual((await run({ kind: 'preview', source: sourceOf('quick.csv'), isWhole: false })).rows, [[1, 'x']]);
  },

  async 'a worker that is killed fails its run with a sentence, and the next run works'() {
    const id = await startEndless();
    process.kill(extension.exports.work.processId!, 'SIGKILL');
    const outcome = await runs().finished(id);
    assert.ok(outcome.status === 'failed');
    assert.match(outcome.failure.message, /worker/);
    await nextRunWorks();
  },
};
