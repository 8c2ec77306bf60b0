// Usage: test.ts [PART OF A PATH...]. Runs the core's tests, then those that drive real VS Code.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installChromium } from './editor/chromium';
import { installCodeServer } from './editor/code-server';
import { ROOT } from './project';

const wanted = process.argv.slice(2);

function testFiles(ending: string): string[] {
  return readdirSync(join(ROOT, 'test'), { recursive: true, encoding: 'utf8' })
    .map((name) => `test/${name.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith(ending) && (wanted.length === 0 || wanted.some((part) => path.includes(part))))
    .sort();
}

function runTests(files: readonly string[], concurrency: number): void {
  const flags = ['--import=tsx', '--test', '--test-reporter=spec', `--test-concurrency=${concurrency}`];
  const { status } = spawnSync(process.execPath, [...flags, ...files], { cwd: ROOT, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}

const [core, editor] = [testFiles('.test.ts'), testFiles('.e2e.ts')];
if (core.length + editor.length === 0) throw new Error(`No test file has '${wanted.join("' or '")}' in its path.`);
if (core.length > 0) runTests(core, 2);
if (editor.length > 0 && process.platform === 'win32') {
  console.log('Skipped the tests in VS Code: code-server does not run on Windows. Use `npm run test:electron`.');
} else if (editor.length > 0) {
  installCodeServer();
  installChromium();
  runTests(editor, 1);
}
