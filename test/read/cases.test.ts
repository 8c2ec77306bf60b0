import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { projectRoot } from '../support/paths';
import { firesteel } from '../support/shell';

const folder = join(projectRoot, 'test', 'read', 'fixtures', 'cases');

/** Keeps whole numbers as text, since `JSON.parse` would round the long ones. */
const parseExactly = (json: string) => JSON.parse(json.replace(/(": ?)(\d{16,})/g, '$1"$2"'));

for (const { path, why, query, rows, notice, error } of parseExactly(
  readFileSync(join(folder, 'cases.json'), 'utf8'),
)) {
  it(`${path}: ${why}`, async () => {
    const { status, stdout, stderr } = await firesteel(['sql', query, path, '--format', 'jsonl'], folder);
    if (error) {
      assert.deepEqual({ status, stdout }, { status: 1, stdout: '' });
      return assert.ok(stderr.includes(error), stderr);
    }
    assert.equal(status, 0, stderr);
    assert.deepEqual(stdout.trimEnd().split('\n').map(parseExactly), rows);
    if (notice) assert.match(stderr, new RegExp(`line ${notice}\\b`));
  });
}
