// Runs the extension-host suite in desktop VS Code, which it downloads into .vscode-test/.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { stageExtension } from '../../scripts/build/stage';
import { examplePath, projectRoot } from '../support/paths';
import { tempFolder } from '../support/temp';
import type { CaseReport } from './host/suite';
import { bundleForHost } from './support/in-host';

const [extension, workspace, user] = [tempFolder(), tempFolder(), tempFolder()];
const suite = join(extension, 'suite.cjs');
await stageExtension(extension);
await bundleForHost(join(projectRoot, 'test/editor/host/suite.ts'), suite);
cpSync(examplePath(), workspace, { recursive: true });

await runTests({
  extensionDevelopmentPath: extension,
  extensionTestsPath: suite,
  launchArgs: [workspace, '--disable-extensions', `--user-data-dir=${user}`],
});

const report: CaseReport[] = JSON.parse(readFileSync(join(workspace, 'report.json'), 'utf8'));
for (const { name, error } of report) console.log(error ? `✖ ${name}\n${error}` : `✔ ${name}`);
const failed = report.filter(({ error }) => error).length;
console.log(`${report.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
