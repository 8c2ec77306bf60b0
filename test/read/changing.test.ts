// A file that changes while it is being read.
import assert from 'node:assert/strict';
import { appendFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { it } from 'node:test';
import { RunContext } from '../../src/core/run-context';
import { cellsOf, messagesOf, newSession, sourceAt } from '../support/session';
import { tempFile } from '../support/temp';
import { lines, refusal } from './support';

const ROWS = 400_000;
const content = (value: number) => `n,text\n${lines(ROWS, () => `${value},${'x'.repeat(100)}`)}`;

/** Sums a file of many blocks, and lets `change` happen after the first. The second sum is the next run's. */
function summing(change: (path: string) => void) {
  const [path, session] = [tempFile('t.csv', content(1)), newSession()];
  let isChanged = false;
  const sum = async () => {
    const context = new RunContext(({ phase }) => {
      if (phase !== 'read' || isChanged) return;
      isChanged = true;
      change(path);
    });
    const request = { kind: 'query', script: 'SELECT sum(n) FROM t', engine: 'sql', baseDirectory: '.' } as const;
    return (await session.run({ ...request, sources: [sourceAt(path)] }, context))[0]!;
  };
  return sum;
}

it('is an error when it is cut, and the next run reads what is left', async () => {
  const sum = summing((path) => truncateSync(path, 'n,text\n'.length + 5 * 103));
  assert.match(await refusal(sum()), /changed while it was being read/);
  assert.deepEqual(cellsOf(await sum()), [['5']]);
});

it('is an error when it is rewritten, even to the same size', async () => {
  const sum = summing((path) => writeFileSync(path, content(2)));
  assert.match(await refusal(sum()), /changed while it was being read/);
  assert.deepEqual(cellsOf(await sum()), [[`${2 * ROWS}`]]);
});

it('is read as it was when it grows, which a notice tells', async () => {
  const sum = summing((path) => appendFileSync(path, '7,late\n'));
  const first = await sum();
  assert.deepEqual(cellsOf(first), [[`${ROWS}`]]);
  assert.match(messagesOf(first).join(), /gr[eo]w/);
  assert.deepEqual(cellsOf(await sum()), [[`${ROWS + 7}`]]);
});

it('is read whole when it is deleted, and is missing for the next run', async () => {
  const sum = summing((path) => rmSync(path));
  assert.deepEqual(cellsOf(await sum()), [[`${ROWS}`]]);
  assert.match(await refusal(sum()), /t\.csv/);
});
