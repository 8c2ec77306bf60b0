import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import type { CaseReport } from './host/suite';
import { runInHost } from './support/in-host';

test('in the extension host', { timeout: 600_000 }, async (suite) => {
  const report = (await runInHost(fileURLToPath(new URL('host/suite.ts', import.meta.url)))) as CaseReport[];
  assert.ok(report.length > 0);
  for (const { name, error } of report) await suite.test(name, () => assert.ok(!error, error));
});
