// Opens Firesteel on examples/: in the installed VS Code or, with none or with --browser, in code-server.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildInto } from './build/bundle';
import { stageExtension } from './build/stage';
import { CodeServer } from './editor/code-server';
import { findProgram } from './editor/find-program';
import { ROOT, run } from './project';

const examples = join(ROOT, 'examples');
const isWindows = process.platform === 'win32';

function openInDesktop(code: string): void {
  const args = ['--new-window', `--extensionDevelopmentPath=${ROOT}`, examples];
  // On Windows `code` is a batch file, which only a shell can start.
  if (isWindows)
    run(
      `"${code}"`,
      args.map((arg) => `"${arg}"`),
      { shell: true },
    );
  else run(code, args);
  console.log('Firesteel is open in VS Code. Right-click web-log.tsv, then Firesteel > Logs > Count by Code.');
}

async function serveInBrowser(): Promise<void> {
  const home = mkdtempSync(join(tmpdir(), 'firesteel-'));
  const server = new CodeServer(home);
  server.writeSettings({ 'workbench.startupEditor': 'none', 'json.schemaDownload.enable': false });
  await stageExtension(join(server.extensionsFolder, 'firesteel'));
  const password = randomBytes(12).toString('hex');
  const address = await server.start({ folder: examples, password });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => void server.stop().then(() => rmSync(home, { recursive: true, force: true })));
  }
  console.log(`Open ${address}/ and sign in with the password ${password}`);
  console.log('Right-click web-log.tsv, then Firesteel > Logs > Count by Code. Ctrl+C stops the server.');
}

const code = isWindows
  ? findProgram('code.cmd', 'code-insiders.cmd')
  : findProgram(
      'code',
      'code-insiders',
      'codium',
      '/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code',
    );

await buildInto(join(ROOT, 'dist'));
if (code && !process.argv.includes('--browser')) openInDesktop(code);
else if (isWindows) throw new Error('Install VS Code, with `code` on PATH: code-server does not run on Windows.');
else await serveInBrowser();
