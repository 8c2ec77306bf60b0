import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { RunContext } from '../../src/core/run-context';
import { examplePath } from '../support/paths';
import { cellsOf, messagesOf, newSession, reportOf, runOperation, runQuery, sourceAt } from '../support/session';
import { tempFile } from '../support/temp';

for (const engine of ['sql', 'stream'] as const) {
  describe(`on ${engine}`, () => {
    const on = (command: string, name: string, text: string, more = {}) =>
      runOperation(command, tempFile(name, text), { engine, ...more });

    it('leaves rows with no code out, and counts them', async () => {
      const result = await on('count-by-code', 'log.csv', 'host,status\na,200\nb,\nc,\n');
      assert.deepEqual(cellsOf(result), [['200', '1']]);
      assert.deepEqual(messagesOf(result), ['2 rows have no value for the response code and are left out.']);
    });

    it('takes a dash for no bytes, and tells of other text', async () => {
      const result = await on('avg-bytes-by-code', 'log.csv', 'status,size\n200,10\n200,-\n200,lots\n');
      assert.deepEqual(cellsOf(result), [['200', '5.0']]);
      assert.match(messagesOf(result).join(), /^1 row has a value in 'size' that is not a whole number/);
    });

    it('shows 0 for a code on one side only', async () => {
      const result = await on('comparison 5', 'log.csv', 'time,response\n4,200\n5,404\n');
      assert.deepEqual(cellsOf(result).map(String), ['200,1,0', '404,0,1']);
    });

    it('breaks ties by the key', async () => {
      assert.deepEqual(cellsOf(await on('top-host', 'log.csv', 'host,n\nb,1\na,1\nb,1\na,1\n')), [['a', '2']]);
    });

    it('answers for a file that has only a header', async () => {
      const log = 'host\ttime\tresponse\tbytes\n';
      assert.match(reportOf(await on('count-all', 'log.tsv', log)), / is 0\n$/);
      assert.match(reportOf(await on('time-filter 1 2', 'log.tsv', log)), / is 0\n$/);
      assert.match(reportOf(await on('sum-bytes-by-code', 'log.tsv', log)), /Code,Sum\(bytes\)\n$/);
      assert.match(reportOf(await on('top-host', 'log.tsv', log)), /Number of entries: 0\n$/);
    });

    it('starts over where a late row changes a type', async () => {
      const log = `response,bytes\n${'200,1\n'.repeat(400_000)}200,4000000000\nnone,0.5\n`;
      const result = await on('sum-bytes-by-code', 'log.csv', log);
      assert.deepEqual(cellsOf(result).map(String), ['200,4.0004E9', 'none,0.5']);
    });

    it('finds a column that first appears late', async () => {
      const result = await on('top-lang', 'tweets.json', `${'{"limit":1}\n'.repeat(300_000)}{"lang":"en"}\n`);
      assert.deepEqual(cellsOf(result).map(String), ['NULL,300000', 'en,1']);
    });

    it('warns of times that look like milliseconds', async () => {
      assert.match(
        messagesOf(await on('time-filter 1 2', 'log.csv', 'time,n\n1700000000000,1\n')).join(),
        /milliseconds/,
      );
    });

    it('keeps hostile names and values as text', async () => {
      const name = "x`; DROP TABLE t; --'${a}\\";
      const log = `${JSON.stringify({ [name]: "<img onerror=x>'; DROP TABLE t\nHost: other" })}\n`;
      const result = await on('top-host', "'; DROP TABLE t; --.json", log, { columns: { host: name } });
      assert.equal(reportOf(result).split('\n')[1], "Host: <img onerror=x>'; DROP TABLE t\\nHost: other");
    });

    it('takes a column whose name is a keyword, or that of another role', async () => {
      const log = 'from,response,count\n200,1,5\n404,1,6\n200,2,7\n';
      const result = await on('sum-bytes-by-code', 'log.csv', log, { columns: { code: 'from', bytes: 'response' } });
      assert.deepEqual(cellsOf(result).map(String), ['200,3', '404,1']);
      assert.deepEqual(cellsOf(await on('top-host', 'log.csv', log, { columns: { host: 'count' } })), [['5', '1']]);
    });

    it('counts words by Unicode letters, with each option', async () => {
      const words = async (options: string) =>
        reportOf(await on(`word-count${options}`, 'a.txt', "The café's runners run,\n\nthe CAFÉ_2 runs; the café.\n"))
          .trim()
          .split('\n')
          .join('');
      assert.equal(await words(''), '(3,the)(2,café)(1,café_2)(1,run)(1,runners)(1,runs)(1,s)');
      assert.equal(await words(' --stop-words --stem --top 2'), '(2,café)(2,run)');
      assert.equal(await words(' --ngram 2 --top 2'), '(2,the café)(1,café s)');
    });

    it('counts the words of a file that looks like a table, its first line too', async () => {
      assert.equal(
        reportOf(await on('word-count', 'poem.txt', 'Tiger,tiger\nburning,1\nbright,2\n')).split('\n')[0],
        '(2,tiger)',
      );
    });
  });
}

it('names a missing role, the option for it, and the columns that could fill it', async () => {
  await assert.rejects(runOperation('count-by-code', tempFile('a.csv', 'result,n\n200,1\n')), {
    kind: 'missing-column',
    message: "'a.csv' has no column for the response code; name one with --column response=NAME (it has result, n).",
    details: { subject: 'response', suggestions: ['result', 'n'] },
  });
});

it('shows SQL that gives the same table when it is pasted into a query', async () => {
  for (const [command, name] of [
    ['comparison 807280000', 'web-log.tsv'],
    ['top-country-with-lang', 'tweets-raw.json'],
    ['word-count --stop-words --ngram 2', 'story.txt'],
  ]) {
    const result = await runOperation(command!, examplePath(name!));
    assert.deepEqual(cellsOf(await runQuery(result.sparkSql!, examplePath(name!))), cellsOf(result));
  }
});

it('offers the codes in a file, most frequent first, and its time range', async () => {
  const source = sourceAt(
    tempFile('log.csv', 'status,timestamp\n404,2024-01-01 00:00:00.5\n200,2024-01-01 00:00:09.5\n200,\n-,\n'),
  );
  const hint = (operation: string) => newSession().hint({ operation, source }, new RunContext());
  assert.deepEqual(await hint('code-filter'), {
    kind: 'codes',
    codes: [
      { code: '200', count: 2 },
      { code: '404', count: 1 },
    ],
  });
  assert.deepEqual(await hint('comparison'), { kind: 'time-range', first: 1704067200, last: 1704067210 });
  assert.deepEqual(await hint('top-host'), { kind: 'none' });
});

it('tells which operations fit each example', async () => {
  const fitting = async (name: string) =>
    (await newSession().fittingOperations({ source: sourceAt(examplePath(name)) }, new RunContext())).slice(1);
  assert.equal((await fitting('access.log')).length, 7);
  assert.equal((await fitting('tweets-raw.json')).length, 7);
  assert.deepEqual(await fitting('ratings.data'), ['rating-histogram']);
  assert.deepEqual(await fitting('friends.csv'), ['friends-by-age']);
  assert.deepEqual(await fitting('weather.csv'), ['min-temperature']);
  assert.deepEqual(await fitting('orders.csv'), ['total-spent']);
  assert.deepEqual(await fitting('story.txt'), ['word-count']);
  assert.deepEqual(await fitting('sales.parquet'), []);
});
