import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  assertSameReport,
  labJob,
  LOG_COMMANDS,
  printedBySpark,
  RECORDED_JOBS,
  recordedTexts,
  TWEET_COMMANDS,
} from '../operations/spark-labs';
import { needsShared, sharedPath } from '../support/paths';
import { reportOf, runOperation } from '../support/session';
import { tempFolder } from '../support/temp';

const REAL_RUNS = needsShared.skip
  ? []
  : [
      ...LOG_COMMANDS.map((command) => ({ command, path: sharedPath('data/nasa/nasa_19950801.tsv') })),
      ...['preprocess', ...TWEET_COMMANDS].map((command) => ({
        command,
        path: sharedPath('data/tweets/Tweets_1k.json'),
      })),
      { command: 'friends-by-age', path: sharedPath('data/course/fakefriends.csv') },
      { command: 'min-temperature', path: sharedPath('data/course/1800.csv') },
      { command: 'total-spent', path: sharedPath('data/course/customer-orders.csv') },
    ];

const printed = printedBySpark([...RECORDED_JOBS, ...REAL_RUNS.map(labJob)]);

it('live Spark still prints the recorded texts of the labs and of show()', () => {
  recordedTexts().forEach((text, at) => assertSameReport(text, printed[at]!));
});

it("the operations print on the labs' real files what the labs print in Spark", needsShared, async () => {
  for (const [at, { command, path }] of REAL_RUNS.entries()) {
    for (const engine of command === 'preprocess' ? (['sql'] as const) : (['sql', 'stream'] as const)) {
      const result = await runOperation(command, path, { engine, outDirectory: tempFolder() });
      assertSameReport(reportOf(result), printed[RECORDED_JOBS.length + at]!);
    }
  }
  assert.equal(printed.length, RECORDED_JOBS.length + REAL_RUNS.length);
});
