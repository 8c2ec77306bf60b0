import { copyFile, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { build, type BuildOptions, type Metafile } from 'esbuild';
import { ROOT } from './project';

const dist = join(ROOT, 'dist');
const shared: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: !process.argv.includes('--debug'),
  sourcemap: 'linked',
  metafile: true,
  logLevel: 'warning',
};

/** Each `NAME.worker.ts` under src/node becomes `dist/NAME.worker.js`. */
async function workerEntries(): Promise<Record<string, string>> {
  const directory = join(ROOT, 'src', 'node');
  const files = (await readdir(directory, { recursive: true })).filter((file) => file.endsWith('.worker.ts'));
  return Object.fromEntries(files.map((file) => [basename(file, '.ts'), join(directory, file)]));
}

const BUNDLES: BuildOptions[] = [
  {
    entryPoints: ['src/extension/main.ts'],
    outfile: join(dist, 'extension.cjs'),
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    mainFields: ['module', 'main'],
    external: ['vscode'],
  },
  {
    // Splitting keeps what is imported lazily out of the start-up, and lets the shell and the workers share it.
    entryPoints: { cli: 'src/cli/main.ts', supervisor: 'src/node/workers/supervisor.ts', ...(await workerEntries()) },
    outdir: dist,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    mainFields: ['module', 'main'],
    splitting: true,
    // Bundled CommonJS packages expect these two.
    banner: {
      js: `import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url), __dirname = '.';`,
    },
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

/** The licences of the packages that ended up in a bundle. */
async function thirdPartyNotices(metafiles: Metafile[]): Promise<string> {
  const inputs = metafiles.flatMap(({ outputs }) =>
    Object.values(outputs).flatMap(({ inputs }) => Object.keys(inputs)),
  );
  const packages = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...packages].sort().map(async (path) => {
    const directory = join(ROOT, path);
    const manifest = JSON.parse(await readFile(join(directory, 'package.json'), 'utf8')) as Record<string, string>;
    const files = (await readdir(directory)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    const texts = await Promise.all(files.map((file) => readFile(join(directory, file), 'utf8')));
    return [`${manifest.name} ${manifest.version} (${manifest.license})`, ...texts].join('\n\n');
  });
  return (await Promise.all(notices)).join(`\n\n${'-'.repeat(80)}\n\n`);
}

await rm(dist, { recursive: true, force: true });
await mkdir(dist);
const results = await Promise.all(BUNDLES.map((options) => build({ ...shared, ...options })));
await copyFile(createRequire(import.meta.url).resolve('sql.js/dist/sql-wasm.wasm'), join(dist, 'sql-wasm.wasm'));
await writeFile(join(dist, 'THIRD-PARTY-NOTICES.txt'), await thirdPartyNotices(results.map((it) => it.metafile!)));
