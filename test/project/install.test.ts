// The shell command, installed outside the checkout as a user would install it.
import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { projectRoot } from '../support/paths';
import { tempFolder } from '../support/temp';

const LOG = 'host\ttime\tresponse\tbytes\na\t1\t200\t5\nb\t2\t404\t0\na\t3\t200\t7\n';
const TIMEOUT = { timeout: 600_000 };

function shell(command: string, cwd: string) {
  // `npm test` hands this project's own settings down.
  const env = { ...process.env, npm_config_ignore_scripts: undefined, npm_config_local_prefix: undefined };
  return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

/** The files that a clone would have, with the edits that are not committed yet. */
function copyOfProject() {
  const folder = tempFolder();
  const names = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: projectRoot,
    encoding: 'utf8',
  });
  for (const name of names.split('\0').filter((name) => name && existsSync(join(projectRoot, name)))) {
    cpSync(join(projectRoot, name), join(folder, name));
  }
  return folder;
}

function assertMainJob(spec: string) {
  const home = tempFolder({ 'log.tsv': LOG });
  shell(`npm install --global --prefix "${home}" --no-audit --no-fund "${spec}"`, home);
  const firesteel = `"${join(home, process.platform === 'win32' ? '' : 'bin', 'firesteel')}"`;
  for (const engine of ['sql', 'stream']) {
    const text = shell(`${firesteel} run count-by-code log.tsv --engine ${engine}`, home);
    assert.ok(
      text.startsWith(
        `Using Firesteel engine '${engine}'\nNumber of lines per code for the file 'log.tsv'\nCode,Count\n200,2\n404,1\n`,
      ),
      text,
    );
  }
  assert.equal(shell(`${firesteel} sql "SELECT sum(bytes) / 8 AS x FROM t" log.tsv --format csv`, home), 'x\n1.5\n');
}

test('installed from npm pack, it does the main job', TIMEOUT, () => {
  const project = copyOfProject();
  symlinkSync(join(projectRoot, 'node_modules'), join(project, 'node_modules'), 'junction');
  shell('npx tsx scripts/build.ts', project);
  const archive = shell('npm pack --silent', project).trim().split('\n').at(-1)!;
  assertMainJob(join(project, archive));
});

test('installed from a git URL, it does the main job', TIMEOUT, () => {
  const project = copyOfProject();
  shell('git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm copy', project);
  assertMainJob(`git+${pathToFileURL(project).href}`);
});
