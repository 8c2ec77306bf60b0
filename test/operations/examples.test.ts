import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { examplePath, projectRoot } from '../support/paths';
import { runQuery } from '../support/session';
import { firesteel } from '../support/shell';
import { tempFolder } from '../support/temp';

it('examples/ holds what `npm run examples` makes', async () => {
  const folder = tempFolder();
  execFileSync(process.execPath, ['--import=tsx', 'scripts/make-examples.ts', folder], { cwd: projectRoot });
  // A Parquet file names its writer's version, so its rows are compared.
  const content = async (path: string) =>
    path.endsWith('.parquet') ? (await runQuery('TABLE t', path)).table : readFileSync(path, 'utf8');
  assert.equal(readdirSync(folder).length, 9);
  for (const name of readdirSync(folder))
    assert.deepEqual(await content(join(folder, name)), await content(examplePath(name)), name);
});

for (const name of readdirSync(examplePath()).filter((it) => it.endsWith('.sparksql'))) {
  it(`examples/${name} gives rows`, async () => {
    const { status, stdout, stderr } = await firesteel(['sql', '--file', examplePath(name), '--format', 'jsonl']);
    assert.deepEqual([status, stderr], [0, '']);
    assert.ok(stdout.split('\n').length > 10);
  });
}
