import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Not a literal in `import()`, which would pull the compiler into the bundle. */
const COMPILER = '../../../scripts/compile-wasm.ts';

const modules = new Map<string | undefined, Promise<WebAssembly.Module>>();

async function compiledFromSource(): Promise<string> {
  const compiler = (await import(new URL(COMPILER, import.meta.url).href)) as { compileScanner(): Promise<string> };
  return compiler.compileScanner();
}

async function load(assetDirectory: string | undefined): Promise<WebAssembly.Module> {
  const path = assetDirectory === undefined ? await compiledFromSource() : join(assetDirectory, 'scanner.wasm');
  return WebAssembly.compile(await readFile(path));
}

/** The byte scanners of wasm/: the built module, or without a folder of built files, one compiled now. */
export function scannerModule(assetDirectory: string | undefined): Promise<WebAssembly.Module> {
  if (!modules.has(assetDirectory)) modules.set(assetDirectory, load(assetDirectory));
  return modules.get(assetDirectory)!;
}
