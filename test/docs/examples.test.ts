// Runs each `firesteel` line of a sh block, and each sql block, with the built command, beside a copy of examples/.
// A text block right after one must be what it prints; there, … stands for any text.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, it } from 'node:test';
import { buildInto } from '../../scripts/build/bundle';
import { examplePath, projectRoot } from '../support/paths';
import { tempFolder } from '../support/temp';

const PAGES = [
  ...readdirSync(projectRoot),
  ...readdirSync(join(projectRoot, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));

const BLOCK = /^( *)```(sh|sql)\n([^]*?)\n\1```(?:\n\n\1```text\n([^]*?)\n\1```)?/gm;
/** test/spark runs these against a cluster. */
const NEEDS_CLUSTER = /sc:\/\/|--engine spark|hdfs:\/\/|s3a:\/\//;

const dist = join(tempFolder({ 'package.json': '{ "type": "module" }' }), 'dist');
before(() => buildInto(dist));

function printedBy(line: string, cwd: string, input = '') {
  const script = `firesteel() { "$NODE" "$CLI" "$@" || echo "exit status $?" >&3; }\n${line}`;
  const env = { ...process.env, NODE: process.execPath, CLI: join(dist, 'cli.js') };
  const { output } = spawnSync('sh', ['-c', script], {
    cwd,
    env,
    input,
    encoding: 'utf8',
    stdio: Array(4).fill('pipe'),
  });
  assert.equal(output[3], '', `${line}\n${input}\n${output[2]}`);
  return output[1]!;
}

function assertPrints(printed: string, shown: string) {
  const plain = (text: string) =>
    text
      .replace(/[\d.]+ seconds/g, 'N seconds')
      .replace(/^ +| +$/gm, '')
      .trim();
  const parts = plain(shown)
    .split('…')
    .map((part) => part.replace(/[^\w\s]/g, '\\$&'));
  assert.match(plain(printed), new RegExp(`^${parts.join('[^]*')}$`));
}

for (const page of PAGES) {
  const examples = [...readFileSync(join(projectRoot, page), 'utf8').matchAll(BLOCK)]
    .map(([, , language, body, shown]) => {
      const lines = body!.replaceAll('\\\n', '').match(/(?<=^ *)firesteel (?:[^"'\n]|"[^"]*"|'[^']*')*/gm) ?? [];
      const runs = language === 'sql' ? [['firesteel sql --file -', body!]] : lines.map((line) => [line, '']);
      return { runs: runs.filter((run) => !NEEDS_CLUSTER.test(run.join())), shown };
    })
    .filter(({ runs }) => runs.length > 0);
  if (examples.length === 0) continue;

  it(`the examples in ${page} run`, { skip: process.platform === 'win32' && 'needs sh' }, () => {
    const folder = tempFolder();
    cpSync(examplePath(), join(folder, 'examples'), { recursive: true });
    for (const { runs, shown } of examples) {
      const printed = runs.map(([line, input]) => printedBy(line!, folder, input)).join('');
      if (shown !== undefined) assertPrints(printed, shown);
    }
  });
}
