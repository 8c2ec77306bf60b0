// The fixtures are what users have on disk. A change that cannot read them needs a new version and a migration.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { rowsOf } from '../../src/core/columns/table';
import { nodeFiles } from '../../src/node/files';
import { History } from '../../src/node/state/history';
import { Remembered } from '../../src/node/state/remembered';
import { loadOutput, saveOutput } from '../../src/node/workers/saved-output';
import type { RunRecord } from '../../src/protocol/job';
import { tempFile, tempFolder } from '../support/temp';
import { SAMPLE_OUTPUT } from './sample-output';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));
const json = (...parts: string[]) => JSON.parse(readFileSync(join(...parts), 'utf8'));
const storedHistory = json(fixtures, 'history.json');
const storedChoices = json(fixtures, 'choices.json');

const newRecord = (): RunRecord => ({ ...storedHistory.entries[0], id: randomUUID() });

test('the history of version 1 is read, and written the same way', async () => {
  assert.deepEqual(new History(fixtures).records, storedHistory.entries);
  const folder = tempFolder();
  const history = new History(folder);
  for (const record of storedHistory.entries.toReversed()) await history.put(record);
  assert.deepEqual(json(folder, 'history.json'), storedHistory);
});

test('the choices of version 1 are read, and written the same way', async () => {
  const [{ paths, options, columns, args }] = storedChoices.entries;
  assert.deepEqual(new Remembered(fixtures).get(paths), { paths, options, columns, args });
  const folder = tempFolder();
  const remembered = new Remembered(folder);
  for (const change of [{ options }, { columns }, { args }]) await remembered.update(paths, change);
  assert.deepEqual(json(folder, 'choices.json'), storedChoices);
});

test('an output of version 1 is read, and a new one reads back', async () => {
  const stored = await loadOutput(join(fixtures, 'output-v1.bin'));
  assert.deepEqual(stored, SAMPLE_OUTPUT);
  assert.deepEqual(rowsOf(stored.results[0]!.table.batches), [
    [200, 9007199254740993n, 'a', ['x', null]],
    [null, -1n, null, null],
  ]);
  const path = join(tempFolder(), 'outputs', 'run');
  await saveOutput(nodeFiles, path, SAMPLE_OUTPUT);
  assert.deepEqual(await loadOutput(path), SAMPLE_OUTPUT);
});

test('an output that is cut anywhere counts as not kept', async () => {
  const bytes = readFileSync(join(fixtures, 'output-v1.bin'));
  for (let length = 0; length < bytes.length; length += 17) {
    assert.equal(await loadOutput(tempFile('run', bytes.subarray(0, length))), undefined);
  }
});

test('a damaged file counts as empty, and is replaced by the next save', async () => {
  const cut = JSON.stringify(storedHistory).slice(0, 300);
  for (const text of [
    '',
    cut,
    'null',
    '[]',
    '\0\0\0',
    '{"version":1,"entries":7}',
    JSON.stringify({ ...storedHistory, version: 2 }),
  ]) {
    const folder = tempFolder({ 'history.json': text, 'choices.json': text });
    assert.deepEqual(new Remembered(folder).get(['/data/sales.csv']), {});
    const [history, record] = [new History(folder), newRecord()];
    await history.put(record);
    assert.deepEqual(new History(folder).records, [record]);
  }
});

test('a damaged entry costs only itself', () => {
  const [good] = storedHistory.entries;
  const damaged = [
    null,
    { ...good, id: '../../settings.json' },
    { ...good, job: { ...good.job, source: { paths: 'x' } } },
    { ...good, job: { kind: 'from-the-future' } },
    { ...good, outcome: { status: 'done' } },
  ];
  const folder = tempFolder({ 'history.json': JSON.stringify({ version: 1, entries: [...damaged, good] }) });
  assert.deepEqual(new History(folder).records, [good]);
});

test('a run that was under way when the window closed counts as cancelled', async () => {
  const folder = tempFolder();
  await new History(folder).put({ ...newRecord(), outcome: undefined });
  assert.deepEqual(new History(folder).records[0]!.outcome, { status: 'cancelled' });
});

test('where the state cannot be saved it is still remembered', async () => {
  const [history, record] = [new History(join(tempFile('a-file', ''), 'below')), newRecord()];
  await history.put(record);
  assert.deepEqual(history.records, [record]);
});

async function finishRun(history: History, bytes: number) {
  const record = newRecord();
  await history.put({ ...record, outcome: undefined });
  mkdirSync(join(history.outputPath(record.id), '..'), { recursive: true });
  writeFileSync(history.outputPath(record.id), '');
  truncateSync(history.outputPath(record.id), bytes);
  await history.put(record);
  return record.id;
}

test('the history keeps the last 100 runs and their outputs', async () => {
  const folder = tempFolder();
  const history = new History(folder);
  const ids: string[] = [];
  for (let run = 0; run < 103; run++) ids.unshift(await finishRun(history, 1));
  assert.deepEqual(
    history.records.map(({ id }) => id),
    ids.slice(0, 100),
  );
  assert.deepEqual(readdirSync(join(folder, 'outputs')).sort(), ids.slice(0, 100).sort());
  await history.remove(() => true);
  assert.deepEqual(readdirSync(join(folder, 'outputs')), []);
});

test('a large output is kept only while it is one of the last two', async () => {
  const history = new History(tempFolder());
  const ids = [await finishRun(history, 1), await finishRun(history, 200e6), await finishRun(history, 1)];
  const kept = () => ids.map((id) => existsSync(history.outputPath(id)));
  assert.deepEqual(kept(), [true, true, true]);
  await finishRun(history, 1);
  assert.deepEqual(kept(), [true, false, true]);
});
