import { copyFile, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { build, type BuildOptions, type Metafile } from 'esbuild';
import { compileScanner } from '../compile-wasm';
import { ROOT } from '../project';
import { thirdPartyNotices } from './notices';

const FOR_NODE: BuildOptions = { platform: 'node', target: 'node20', mainFields: ['module', 'main'] };

/** The form in which VS Code loads an extension or a test suite. */
export const FOR_EXTENSION_HOST: BuildOptions = { ...FOR_NODE, format: 'cjs', external: ['vscode'] };

/** The form of the shell and the workers. */
export const FOR_NODE_MODULE: BuildOptions = {
  ...FOR_NODE,
  format: 'esm',
  // Bundled CommonJS packages expect these two.
  banner: {
    js: `import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url), __dirname = '.';`,
  },
};

/** Each `NAME.worker.ts` under src/node becomes `dist/NAME.worker.js`. */
async function workerEntries(): Promise<Record<string, string>> {
  const directory = join(ROOT, 'src', 'node');
  const files = (await readdir(directory, { recursive: true })).filter((file) => file.endsWith('.worker.ts'));
  return Object.fromEntries(files.map((file) => [basename(file, '.ts'), join(directory, file)]));
}

async function bundles(dist: string): Promise<BuildOptions[]> {
  return [
    { ...FOR_EXTENSION_HOST, entryPoints: ['src/extension/main.ts'], outfile: join(dist, 'extension.cjs') },
    {
      ...FOR_NODE_MODULE,
      entryPoints: { cli: 'src/cli/main.ts', supervisor: 'src/node/workers/supervisor.ts', ...(await workerEntries()) },
      outdir: dist,
      // Splitting keeps what is imported lazily out of the start-up, and lets the shell and the workers share it.
      splitting: true,
    },
    {
      entryPoints: { panel: 'webview/main.tsx' },
      outdir: join(dist, 'webview'),
      target: 'es2022',
      format: 'esm',
      splitting: true,
      loader: { '.ttf': 'file' },
    },
  ];
}

/** Writes the extension, the shell, the workers and the webview into `dist`, and tells what went into each. */
export async function buildInto(dist: string, { minify = true } = {}): Promise<Metafile[]> {
  const shared: BuildOptions = { absWorkingDir: ROOT, bundle: true, minify, sourcemap: 'linked', logLevel: 'warning' };
  await rm(dist, { recursive: true, force: true });
  await mkdir(dist, { recursive: true });
  const results = await Promise.all((await bundles(dist)).map((it) => build({ ...shared, ...it, metafile: true })));
  const metafiles = results.map(({ metafile }) => metafile);
  await copyFile(createRequire(import.meta.url).resolve('sql.js/dist/sql-wasm.wasm'), join(dist, 'sql-wasm.wasm'));
  await copyFile(await compileScanner(), join(dist, 'scanner.wasm'));
  await writeFile(join(dist, 'THIRD-PARTY-NOTICES.txt'), await thirdPartyNotices(metafiles));
  return metafiles;
}
