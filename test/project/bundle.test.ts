import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { buildInto } from '../../scripts/build/bundle';
import { tempFolder } from '../support/temp';

const dist = join(tempFolder({ 'package.json': '{ "type": "module" }' }), 'dist');
let inputs: string[];

before(async () => {
  const outputs = (await buildInto(dist)).flatMap((metafile) => Object.entries(metafile.outputs));
  const [, host] = outputs.find(([path]) => path.endsWith('extension.cjs'))!;
  inputs = Object.keys(host.inputs).filter((path) => host.inputs[path]!.bytesInOutput > 0);
});

test('the extension host is given no SQLite, parser, analyzer, reader or gRPC', () => {
  assert.ok(inputs.includes('src/extension/main.ts'));
  const heavy = /node_modules\/(sql\.js|@grpc|hyparquet)|engines\/sqlite|sql\/(syntax\/parse|analyze)|read\/open/;
  assert.deepEqual(
    inputs.filter((path) => heavy.test(path)),
    [],
  );
});

test('libraries that are loaded late work once bundled', () => {
  const text = 'Москва и Санкт-Петербург очень большие и красивые города';
  const inWindows1251 = [...text].map((it) => (it > 'z' ? it.charCodeAt(0) - 0x350 : it.charCodeAt(0)));
  const cwd = tempFolder({ 'cities.txt': Uint8Array.from(inWindows1251), 'words.md': 'running runs\n' });
  const firesteel = (...args: string[]) =>
    execFileSync(process.execPath, [join(dist, 'cli.js'), ...args], { cwd, encoding: 'utf8', stdio: 'pipe' });
  firesteel('convert', '*.txt', 'cities.parquet');
  assert.equal(firesteel('sql', 'TABLE t', 'cities.parquet', '--format', 'csv'), `value\n${text}\n`);
  assert.match(firesteel('run', 'word-count', 'words.md', '--stem'), /^\(2,run\)$/m);
});

test('the notices hold the licence of each bundled package', () => {
  const notices = readFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), 'utf8').split(/\n-{80}\n\n/);
  for (const name of ['sql.js', 'hyparquet', '@vscode/webview-ui-toolkit', '@vscode/codicons', '@grpc/grpc-js']) {
    assert.match(notices.find((notice) => notice.startsWith(`${name} `)) ?? '', /copyright|licen[cs]e/i, name);
  }
});
