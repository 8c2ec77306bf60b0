import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT } from './project';

const SHARED_SOURCES = [
  'src/core/read/limits.ts',
  'src/core/read/scanner/codes.ts',
  'src/core/engines/sqlite/image/codes.ts',
];
const OPTIONS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='];

/** Not a literal in `import()`: its types redeclare globals, and would say that `[].at(0)` is never undefined. */
const COMPILER = 'assemblyscript/asc';

interface Compiler {
  readonly main: (args: string[], streams: { stderr: NodeJS.WriteStream }) => Promise<{ error: Error | null }>;
}

/** Compiles wasm/ unless these very sources were compiled before, and gives the path of the module. */
export async function compileScanner(): Promise<string> {
  const sources = [...(await readdir(join(ROOT, 'wasm'))).sort().map((name) => `wasm/${name}`), ...SHARED_SOURCES];
  const hash = createHash('sha256').update(OPTIONS.join());
  for (const source of sources) hash.update(await readFile(join(ROOT, source)));
  const cache = join(ROOT, 'node_modules', '.cache', 'firesteel');
  const compiled = join(cache, `scanner-${hash.digest('hex').slice(0, 16)}.wasm`);
  if (existsSync(compiled)) return compiled;

  await mkdir(cache, { recursive: true });
  // Test processes run side by side, and none may see half a module.
  const draft = join(cache, `${randomUUID()}.wasm`);
  const { main } = (await import(COMPILER)) as Compiler;
  const { error } = await main(['wasm/index.ts', '--baseDir', ROOT, '--outFile', draft, ...OPTIONS], {
    stderr: process.stderr,
  });
  if (error) throw new Error('wasm/ does not compile.');
  await rename(draft, compiled);
  return compiled;
}
