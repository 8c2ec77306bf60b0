// Real VS Code from the npm registry: the same workbench and Node extension host, with a browser for its window.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, npm, run } from '../project';

/** It holds VS Code 1.100.3, the oldest that package.json allows. */
const VERSION = '4.100.3';

/** The path of its entry script. The first call installs it into the user's cache. */
export function installCodeServer(): string {
  const home = join(CACHE, `code-server-${VERSION}`);
  const server = join(home, 'node_modules', 'code-server');
  const marker = join(home, 'installed');
  if (!existsSync(marker)) {
    console.error(`Installing code-server ${VERSION} into ${home}`);
    rmSync(home, { recursive: true, force: true });
    mkdirSync(home, { recursive: true });
    // The override brings an argon2 that needs no compiler.
    const manifest = { private: true, dependencies: { 'code-server': VERSION }, overrides: { argon2: '^0.44.0' } };
    writeFileSync(join(home, 'package.json'), JSON.stringify(manifest));
    const vscode = join(server, 'lib', 'vscode');
    for (const cwd of [home, vscode, join(vscode, 'extensions')]) {
      npm(['install', '--ignore-scripts', '--omit=dev', '--no-audit', '--no-fund', '--loglevel=error'], { cwd });
    }
    symlinkSync('node_modules', join(vscode, 'node_modules.asar'));
    writeFileSync(marker, '');
  }
  return join(server, 'out', 'node', 'entry.js');
}

/** A code-server on loopback that keeps its settings, state and extensions under `home`. */
export class CodeServer {
  readonly extensionsFolder: string;
  private child: ChildProcess | undefined;

  constructor(private readonly home: string) {
    this.extensionsFolder = join(home, 'extensions');
    mkdirSync(join(home, 'user', 'User'), { recursive: true });
  }

  writeSettings(settings: object): void {
    writeFileSync(join(this.home, 'user', 'User', 'settings.json'), JSON.stringify(settings, null, 2));
  }

  installExtension(vsix: string): void {
    run(process.execPath, [...this.commandLine(), '--install-extension', vsix], {
      env: this.environment(),
      stdio: 'pipe',
    });
  }

  /** Gives its address. Without a password, anyone on this machine can use it. */
  start(options: { folder: string; password?: string; asksForTrust?: boolean }): Promise<string> {
    const { folder, password, asksForTrust } = options;
    const flags = [
      '--disable-telemetry',
      '--disable-update-check',
      '--disable-getting-started-override',
      '--disable-proxy',
    ];
    if (!asksForTrust) flags.push('--disable-workspace-trust');
    // Port 0 is any that is free. Its own process group lets `stop` end the extension hosts too.
    const args = [...this.commandLine(password), '--bind-addr', '127.0.0.1:0', ...flags, folder];
    const child = spawn(process.execPath, args, { env: this.environment(), stdio: 'pipe', detached: true });
    this.child = child;
    process.once('exit', () => this.kill());
    return new Promise((resolve, reject) => {
      let log = '';
      const listen = (chunk: Buffer): void => {
        log = (log + chunk.toString()).slice(-10_000);
        const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log)?.[1];
        if (address) resolve(address);
      };
      child.stdout.on('data', listen);
      child.stderr.on('data', listen);
      child.on('exit', () => reject(new Error(`code-server did not start:\n${log}`)));
    });
  }

  async stop(): Promise<void> {
    const child = this.kill();
    if (child) await once(child, 'exit');
  }

  private kill(): ChildProcess | undefined {
    const { child } = this;
    this.child = undefined;
    if (!child?.pid || child.exitCode !== null || child.signalCode !== null) return undefined;
    process.kill(-child.pid, 'SIGKILL');
    return child;
  }

  private commandLine(password?: string): string[] {
    const config = join(this.home, 'config.yaml');
    writeFileSync(config, password ? `auth: password\npassword: "${password}"\n` : 'auth: none\n', { mode: 0o600 });
    const folders = ['--user-data-dir', join(this.home, 'user'), '--extensions-dir', this.extensionsFolder];
    return [installCodeServer(), '--config', config, ...folders];
  }

  private environment(): NodeJS.ProcessEnv {
    // It would take these for its own port and password, or hand the folder to an editor that is already open.
    const unset = { PORT: undefined, PASSWORD: undefined, HASHED_PASSWORD: undefined, VSCODE_IPC_HOOK_CLI: undefined };
    return { ...process.env, ...unset, EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: this.home };
  }
}
