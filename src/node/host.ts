import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type { Host } from '../core/host';
import { blockingFiles } from './files';
import { ScanThreads } from './read/helpers';
import { scannerModule } from './read/scanner-module';
import { makeScratchFolder } from './scratch';

const INFLATED_CHUNK_BYTES = 1 << 20;

/** `assetDirectory` is the folder of the built files. Without it, the host runs from source. */
export function nodeHost(assetDirectory?: string): Host {
  const scanner = (): Promise<WebAssembly.Module> => scannerModule(assetDirectory);
  return {
    files: blockingFiles,
    // A failure on either side surfaces where the result is iterated.
    gunzip: (chunks) => pipeline(chunks, createGunzip({ chunkSize: INFLATED_CHUNK_BYTES }), () => {}),
    makeScratchFolder,
    scannerModule: scanner,
    helpers:
      assetDirectory === undefined ? undefined : new ScanThreads(join(assetDirectory, 'scan.worker.js'), scanner),
    sqliteWasm: () =>
      readFile(
        assetDirectory === undefined
          ? createRequire(import.meta.url).resolve('sql.js/dist/sql-wasm.wasm')
          : join(assetDirectory, 'sql-wasm.wasm'),
      ),
  };
}
