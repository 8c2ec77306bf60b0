import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { FiresteelError } from '../../src/core/errors';
import type { Host } from '../../src/core/host';
import { OUTPUT_FORMATS } from '../../src/core/session/api';
import { removeLeftoversOf } from '../../src/core/session/leftovers';
import { Session } from '../../src/core/session/session';
import { examplePath } from '../support/paths';
import { host, run, runOperation, sourceAt } from '../support/session';
import { tempFolder } from '../support/temp';

const source = sourceAt(examplePath('web-log.tsv'));
const contents = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .sort()
    .map((name) => [name, statSync(join(folder, name)).isFile() && readFileSync(join(folder, name), 'latin1')]);

/** A session whose disk has room for so many bytes. */
function withRoomFor(room: number) {
  const create: Host['files']['create'] = async (path) => {
    const file = await host.files.create(path);
    const write = async (bytes: Uint8Array) => {
      await file.write(bytes.subarray(0, Math.max(0, room)));
      if ((room -= bytes.length) < 0) throw new FiresteelError('input', `Cannot write '${path}': the disk is full.`);
    };
    return { ...file, write };
  };
  return new Session({ ...host, files: { ...host.files, create } }, { memoryLimitBytes: 0 });
}

for (const format of OUTPUT_FORMATS) {
  it(`leaves the earlier ${format} file whole when the disk fills, and names the target`, async () => {
    const folder = tempFolder({ out: 'earlier' });
    const request = { kind: 'convert', source, target: join(folder, 'out'), format } as const;
    await assert.rejects(run(request, withRoomFor(5000)), {
      message: `Cannot write '${request.target}': the disk is full.`,
    });
    assert.deepEqual(contents(folder), [['out', 'earlier']]);
    await run(request);
    assert.ok(statSync(request.target).size > 5000);
  });
}

it("leaves both of preprocess's earlier folders whole when the disk fills", async () => {
  const outDirectory = tempFolder({ 'tweets.json/part-0': 'a', 'tweets.parquet/part-0': 'b' });
  const before = contents(outDirectory);
  const preprocess = runOperation('preprocess', examplePath('tweets-raw.json'), { outDirectory }, withRoomFor(100_000));
  await assert.rejects(preprocess, { message: /tweets\.(json|parquet).part-[^']*': the disk is full/ });
  assert.deepEqual(contents(outDirectory), before);
});

it('clears what a crash left, and restores a folder that had stepped aside', async () => {
  const outDirectory = tempFolder({
    '.tweets.json.firesteel-draft-x/part-0': 'half',
    '.tweets.json.firesteel-earlier/part-0': 'whole',
  });
  await assert.rejects(runOperation('preprocess', examplePath('tweets-raw.json'), { outDirectory }, withRoomFor(0)));
  assert.deepEqual(contents(outDirectory), [
    ['tweets.json', false],
    [join('tweets.json', 'part-0'), 'whole'],
  ]);
});

it("removes the drafts of a run that was ended, and no other file's", async () => {
  const folder = tempFolder({
    '.tweets.parquet.firesteel-draft-x/part-0': '',
    '.a.csv.firesteel-draft-x': '',
    '.b.csv.firesteel-draft-x': '',
  });
  const raw = sourceAt(join(folder, 'raw.json'));
  await removeLeftoversOf(
    { kind: 'operation', operation: 'preprocess', source: raw, args: [], engine: 'sql' },
    host.files,
  );
  await removeLeftoversOf({ kind: 'convert', source: raw, target: join(folder, 'a.csv'), format: 'csv' }, host.files);
  assert.deepEqual(readdirSync(folder), ['.b.csv.firesteel-draft-x']);
});

it('never replaces its input, also through a link', async () => {
  const folder = tempFolder({ 'a.csv': 'a,b\n1,2\n' });
  symlinkSync(join(folder, 'a.csv'), join(folder, 'link.csv'));
  for (const name of ['a.csv', 'link.csv']) {
    const request = {
      kind: 'convert',
      source: sourceAt(join(folder, 'a.csv')),
      target: join(folder, name),
      format: 'json',
    } as const;
    await assert.rejects(run(request), { message: /it is the input/ });
  }
  assert.equal(readFileSync(join(folder, 'a.csv'), 'utf8'), 'a,b\n1,2\n');
});

it('writes through a link, and keeps the permissions of the earlier file', async () => {
  const folder = tempFolder({ 'real.csv': 'earlier' });
  chmodSync(join(folder, 'real.csv'), 0o600);
  const { mode } = statSync(join(folder, 'real.csv'));
  symlinkSync(join(folder, 'real.csv'), join(folder, 'link.csv'));
  await run({ kind: 'convert', source, target: join(folder, 'link.csv'), format: 'csv' });
  assert.equal(statSync(join(folder, 'real.csv')).mode, mode);
  assert.ok(lstatSync(join(folder, 'link.csv')).isSymbolicLink());
  assert.match(readFileSync(join(folder, 'real.csv'), 'utf8'), /^host,logname/);
});

it('converts with the columns and types of the whole file', async () => {
  const folder = tempFolder({ 'a.json': `${'{"a":1}\n'.repeat(400_000)}{"a":1.5,"b":true}\n` });
  await run({
    kind: 'convert',
    source: sourceAt(join(folder, 'a.json')),
    target: join(folder, 'a.csv'),
    format: 'csv',
  });
  assert.ok(readFileSync(join(folder, 'a.csv'), 'utf8') === `a,b\n${'1.0,\n'.repeat(400_000)}1.5,true\n`);
});
