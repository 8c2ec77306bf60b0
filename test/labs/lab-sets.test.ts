import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import type { LabId } from '../../src/core/labs/lab-sets';
import { addConfigurations } from '../../src/core/labs/launch/launch-file';
import { RunContext } from '../../src/core/run-context';
import { examplePath, needsShared, sharedPath } from '../support/paths';
import { newSession, sourceAt } from '../support/session';
import { firesteel } from '../support/shell';
import { tempFile } from '../support/temp';

const setFor = (lab: LabId, path: string) =>
  newSession().labConfigurations({ lab, source: sourceAt(path), workspace: dirname(path) }, new RunContext());
const argumentsIn = async (path: string) =>
  (await setFor('logs', path))
    .slice(7)
    .flatMap(({ args = [] }) => args)
    .join(' ');

it("writes the log lab's fifteen, with the lab's arguments on its small file", needsShared, async () => {
  const path = sharedPath('data/nasa/nasa_19950801.tsv');
  const names = [
    'count-all',
    'code-filter',
    'time-filter',
    'count-by-code',
    'sum-bytes-by-code',
    'avg-bytes-by-code',
    'top-host',
  ];
  assert.deepEqual(
    (await setFor('logs', path)).map(({ name, engine, presentation }) => `${name} ${engine} ${presentation!.group}`),
    [
      ...names.map((name, at) => `A${at + 1}. ${name} stream App`),
      ...[...names, 'comparison'].map((name, at) => `B${at + 1}. ${name} sql AppSQL`),
    ],
  );
  assert.equal(await argumentsIn(path), '200 807274014 807283738 807295758');
});

it("knows the lab's large file by its rows and its times, not by its name", async () => {
  const log = `host,time,response,bytes\n${'a,804571201,200,1\n'.repeat(1_891_708)}a,806938345,200,1\n`;
  assert.equal(await argumentsIn(tempFile('any.csv', log)), '302 804955673 805590159 805383872');
});

it("takes any other file's arguments from its data", async () => {
  const log = tempFile(
    'nasa_19950801.tsv',
    'host\ttime\tresponse\tbytes\na\t1000\t404\t1\na\t1400\t404\t1\na\t1100\t200\t1\n',
  );
  assert.equal(await argumentsIn(log), '404 1100 1300 1200');
});

it("writes the tweet lab's set, which then runs from first to last", async () => {
  const path = tempFile('raw.json', readFileSync(examplePath('tweets-raw.json')));
  const config = join(dirname(path), 'launch.json');
  const set = await setFor('tweets', path);
  assert.deepEqual(
    [...new Set(set.map(({ file }) => file))],
    ['raw.json', 'tweets.json', 'tweets.parquet'].map((it) => `\${workspaceFolder}/${it}`),
  );
  writeFileSync(config, addConfigurations(undefined, set).text);
  const { status, stdout } = await firesteel(['launch', '--all', '--config', config]);
  assert.deepEqual([status, stdout.match(/^Operation .* finished/gm)!.length], [0, 16]);
});

it("writes the course's operations that fit, and refuses a file of another lab", async () => {
  assert.deepEqual(
    (await setFor('course', examplePath('orders.csv'))).map(({ name }) => name),
    ['total-spent'],
  );
  await assert.rejects(setFor('course', examplePath('web-log.tsv')), { message: /none of the course's operations/ });
  await assert.rejects(setFor('logs', examplePath('orders.csv')), { kind: 'missing-column' });
});
