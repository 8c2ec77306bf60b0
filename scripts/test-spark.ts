// Runs the tests that need a live Spark, one file at a time, against one shared oracle.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { startOracleServer } from './spark/oracle';

const folder = join('test', 'spark');
const wanted = process.argv.slice(2);
const files = readdirSync(folder)
  .filter((name) => name.endsWith('.spark.ts') && (wanted.length === 0 || wanted.some((part) => name.includes(part))))
  .map((name) => join(folder, name));

const oracle = await startOracleServer();
const tests = spawn(
  process.execPath,
  ['--import=tsx', '--test', '--test-concurrency=1', '--test-reporter=spec', ...files],
  {
    env: { ...process.env, FIRESTEEL_ORACLE_PORT: String(oracle.port) },
    stdio: 'inherit',
  },
);
const [status] = (await once(tests, 'exit')) as [number | null];
await oracle.stop();
process.exitCode = status ?? 1;
