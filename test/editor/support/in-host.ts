import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { FOR_EXTENSION_HOST } from '../../../scripts/build/bundle';
import { type EditorOptions, launchEditor } from './editor';

/** Bundles a module that exports `run()`, the form that VS Code takes for tests. */
export async function bundleForHost(entry: string, outfile: string) {
  await build({ ...FOR_EXTENSION_HOST, entryPoints: [entry], outfile, bundle: true, logLevel: 'warning' });
}

/** Runs such a module in code-server's extension host, and gives what it wrote to report.json in the workspace. */
export async function runInHost(entry: string, options?: EditorOptions): Promise<unknown> {
  const editor = await launchEditor(options);
  try {
    const suite = join(editor.extension, 'suite.cjs');
    await bundleForHost(entry, suite);
    const log: string[] = [];
    let exit: (status: number) => void;
    const exited = new Promise<number>((resolve) => (exit = resolve));
    await editor.page.exposeFunction('codeAutomationLog', (_type: string, args: unknown[]) => log.push(args.join(' ')));
    await editor.page.exposeFunction('codeAutomationExit', (status: number) => exit(status));
    const remote = (path: string) => `vscode-remote://${new URL(editor.address).host}${path}`;
    const payload = [
      ['extensionDevelopmentPath', remote(editor.extension)],
      ['extensionTestsPath', remote(suite)],
    ];
    await editor.page.goto(`${editor.url}&payload=${encodeURIComponent(JSON.stringify(payload))}`);
    if ((await exited) !== 0) throw new Error(`The extension host failed:\n${log.slice(-30).join('\n')}`);
    return JSON.parse(readFileSync(editor.path('report.json'), 'utf8'));
  } finally {
    await editor.close();
  }
}
