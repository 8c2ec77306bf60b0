// Real VS Code in a real browser, with Firesteel built from this checkout.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { stageExtension } from '../../../scripts/build/stage';
import { installChromium } from '../../../scripts/editor/chromium';
import { CodeServer } from '../../../scripts/editor/code-server';
import { examplePath } from '../../support/paths';
import { tempFolder } from '../../support/temp';
import { PATIENCE_MS } from './eventually';
import { Workbench } from './workbench';

export interface EditorOptions {
  /** Written into the workspace, which also holds a copy of examples/. */
  readonly files?: Record<string, string | Uint8Array>;
  /** Copied into the workspace: the new name, then the path of the file or folder. */
  readonly copies?: Record<string, string>;
  /** User settings. */
  readonly settings?: object;
  /** Installed in place of a fresh build. */
  readonly vsix?: string;
  readonly isUntrusted?: boolean;
}

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Light Modern',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'security.workspace.trust.startupPrompt': 'never',
  'files.autoSave': 'off',
  'git.enabled': false,
  'npm.autoDetect': 'off',
  'chat.commandCenter.enabled': false,
  'json.schemaDownload.enable': false,
};

const BROWSER_FLAGS = ['--disable-background-networking', '--disable-quic', '--disable-gpu'];
/** No name resolves, so nothing but loopback is reached. */
const LOOPBACK_ONLY = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';

/** A server and a browser, with no workbench open yet. */
export async function launchEditor({ files, copies = {}, settings, vsix, isUntrusted }: EditorOptions = {}) {
  const workspace = join(
    tempFolder(Object.fromEntries(Object.entries(files ?? {}).map(([name, content]) => [`data/${name}`, content]))),
    'data',
  );
  cpSync(examplePath(), workspace, { recursive: true, force: false });
  for (const [name, path] of Object.entries(copies)) cpSync(path, join(workspace, name), { recursive: true });

  const home = tempFolder();
  const server = new CodeServer(home);
  const extension = join(server.extensionsFolder, 'firesteel');
  server.writeSettings({ ...SETTINGS, ...settings });
  if (vsix) server.installExtension(vsix);
  else await stageExtension(extension);

  const address = await server.start({ folder: workspace, asksForTrust: isUntrusted });
  const browser = await chromium.launch({ executablePath: installChromium(), args: [...BROWSER_FLAGS, LOOPBACK_ONLY] });
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  page.setDefaultTimeout(PATIENCE_MS);

  return Object.assign(new Workbench(page, workspace), {
    /** Holds the user's settings and state. */
    home,
    extension,
    address,
    url: `${address}/?folder=${encodeURIComponent(workspace)}`,
    async close() {
      await browser.close();
      await server.stop();
    },
  });
}

/** Start one in `before`, share it among a file's tests, and close it in `after`. */
export async function startEditor(options?: EditorOptions) {
  const editor = await launchEditor(options);
  try {
    await editor.page.goto(editor.url);
    await editor.ready();
    return editor;
  } catch (error) {
    await editor.close();
    throw error;
  }
}

export type Editor = Awaited<ReturnType<typeof startEditor>>;
