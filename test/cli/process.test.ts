// What only a real process shows.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { projectRoot } from '../support/paths';
import { tempFolder } from '../support/temp';

const CLI = ['--import=tsx', join(projectRoot, 'src', 'cli', 'main.ts')];
const start = (...args: string[]) => spawn(process.execPath, [...CLI, ...args], { cwd: projectRoot });
const posix = { skip: process.platform === 'win32' && 'needs signals and sh' };

it('ends quietly when the reader of its output has gone', async () => {
  const child = start('sql', 'SELECT * FROM range(2000000)', '--format', 'csv');
  const [stderr, exit] = [text(child.stderr), once(child, 'exit')];
  await once(child.stdout, 'data');
  child.stdout.destroy();
  assert.deepEqual([await exit, await stderr], [[0, null], '']);
});

it('leaves the earlier output whole and no draft after Ctrl+C', posix, async () => {
  const folder = tempFolder({
    'out.csv': 'earlier',
    'in.csv': `a,b\n${'1.5,2024-01-01 00:00:00\n'.repeat(2_000_000)}`,
  });
  const child = start('convert', join(folder, 'in.csv'), join(folder, 'out.csv'));
  const exit = once(child, 'exit');
  while (readdirSync(folder).length < 3 && child.exitCode === null) await setTimeout(5);
  child.kill('SIGINT');
  assert.deepEqual(await exit, [null, 'SIGINT']);
  assert.deepEqual(readdirSync(folder), ['in.csv', 'out.csv']);
  assert.equal(readFileSync(join(folder, 'out.csv'), 'utf8'), 'earlier');
});

it('says so where standard output is a full disk', { skip: !existsSync('/dev/full') && 'needs /dev/full' }, () => {
  const full = openSync('/dev/full', 'w');
  const { status, stderr } = spawnSync(process.execPath, [...CLI, 'sql', '--file', '-'], {
    cwd: projectRoot,
    input: 'SELECT 1',
    stdio: ['pipe', full, 'pipe'],
  });
  closeSync(full);
  assert.deepEqual([status, String(stderr)], [1, 'Cannot write the output: the disk is full.\n']);
});
