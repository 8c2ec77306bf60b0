// The values that the labs and the course publish for their own files.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { needsShared, sharedPath } from '../support/paths';
import { cellsOf, messagesOf, reportOf, runOperation } from '../support/session';
import { tempFolder } from '../support/temp';

const NASA = sharedPath('data/nasa/nasa_19950801.tsv');
const TWEETS = sharedPath('data/tweets/Tweets_1k.json');
const F = "'nasa_19950801.tsv'";

const LOG_LINES = {
  'count-all': [`Total count for file ${F} is 30969`],
  'code-filter 200': [`Total count for file ${F} with response code 200 is 27972`],
  'time-filter 807274014 807283738': [`Total count for file ${F} in time range [807274014, 807283738] is 6389`],
  'count-by-code': [
    `Number of lines per code for the file ${F}`,
    'Code,Count',
    '200,27972',
    '302,355',
    '304,2421',
    '404,221',
  ],
  'sum-bytes-by-code': [
    `Total bytes per code for the file ${F}`,
    'Code,Sum(bytes)',
    '200,481974462',
    '302,26005',
    '304,0',
    '404,0',
  ],
  'avg-bytes-by-code': [
    `Average bytes per code for the file ${F}`,
    'Code,Avg(bytes)',
    '200,17230.604247104246',
    '302,73.25352112676056',
    '304,0.0',
    '404,0.0',
  ],
  'top-host': [`Top host in the file ${F} by number of entries`, 'Host: edams.ksc.nasa.gov', 'Number of entries: 364'],
  'comparison 807295758': [
    `Comparison of the number of lines per code before and after 807295758 on file ${F}`,
    'Code,CountBefore,CountAfter',
    '200,22248,5724',
    '302,272,83',
    '304,1925,496',
    '404,199,22',
  ],
};

for (const engine of ['sql', 'stream'] as const) {
  describe(`on ${engine}`, needsShared, () => {
    const lines = async (command: string, path: string) =>
      reportOf(await runOperation(command, path, { engine }))
        .trimEnd()
        .split('\n');

    for (const [command, expected] of Object.entries(LOG_LINES)) {
      it(`${command} prints the lab's lines`, async () => {
        const result = await runOperation(command, NASA, { engine });
        const last = `Command '${command.split(' ')[0]}' on file ${F} finished in 0.000 seconds`;
        assert.deepEqual(result.text!.replace(/\d+\.\d{3} seconds/, '0.000 seconds').split('\n'), [
          `Using Firesteel engine '${engine}'`,
          ...expected,
          last,
          '',
        ]);
        assert.deepEqual(result.notices, []);
      });
    }

    it('takes ISO times', async () => {
      assert.match((await lines('time-filter 1995-08-01T10:46:54Z 1995-08-01T15:28:58+02:00', NASA))[0]!, / is 6389$/);
    });

    it("reads a job's output folder by the lab's positions", async () => {
      assert.deepEqual((await lines('sum-bytes-by-code', sharedPath('data/nasa/filter_output'))).slice(2), [
        '200,481974462',
      ]);
    });

    it('counts every line of an Apache log, the one that is cut short too', async () => {
      const result = await runOperation('count-all', sharedPath('data/logs/apache_logs'), { engine });
      assert.deepEqual(cellsOf(result), [['10000']]);
      assert.match(messagesOf(result).join(), /8899|8,899/);
    });

    it('gives the same five analyses on raw tweets, cleaned JSON and Parquet', async () => {
      const folder = tempFolder();
      await runOperation('preprocess', TWEETS, { outDirectory: folder });
      for (const path of [TWEETS, `${folder}/tweets.json`, `${folder}/tweets.parquet`]) {
        const rows = async (name: string) =>
          cellsOf(await runOperation(name, path, { engine })).map((row) => row.join(' '));
        assert.deepEqual(await rows('top-country'), ['US 229', 'JP 122', 'GB 57', 'BR 55', 'PH 52']);
        assert.deepEqual(await rows('top-lang'), ['en 392', 'ja 118', 'und 88', 'pt 57', 'es 56']);
        assert.deepEqual((await rows('top-hashtags')).slice(0, 4), [
          'ALDUBxEBLoveis 7',
          'FurkanPalalı 5',
          'LalOn 5',
          'no309 5',
        ]);
        const langs = await rows('top-country-with-lang');
        assert.equal(langs[0], 'US 229 en 0.8820960698689956');
        assert.deepEqual(
          langs.slice(1, 5).map((row) => row.split(' ')[2]),
          ['und', 'de', 'es', 'in'],
        );
        assert.equal(Number(await rows('corr')).toPrecision(12), (0.0143302594030167).toPrecision(12));
      }
    });

    it("prints the course's published lines", async () => {
      const course = (name: string) => sharedPath('data/course', name);
      assert.ok((await lines('friends-by-age', course('fakefriends-noheader.csv'))).includes('(33,325)'));
      assert.deepEqual(await lines('min-temperature', course('1800.csv')), [
        'EZE00100082 minimum temperature: 7.70 F',
        'ITE00100554 minimum temperature: 5.36 F',
      ]);
      const spent = await lines('total-spent', course('customer-orders.csv'));
      assert.equal(spent[68], 'CustomerID: 68, Total Amount Spent: 6375.45;');
      assert.equal(spent[45], 'CustomerID: 45, Total Amount Spent: 3309.38;');
    });
  });
}
