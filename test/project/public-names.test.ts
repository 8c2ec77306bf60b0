import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { publicNames } from './public-names';

test('no public name has been renamed or removed', () => {
  const pinned = readFileSync(new URL('fixtures/public-names.txt', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const current = new Set(publicNames());
  assert.deepEqual(
    pinned.filter((name) => !current.has(name)),
    [],
  );
});
