import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT } from '../../scripts/project';
import { sparkEnvironment, sparkPython } from '../../scripts/spark/install';
import { BENCH_HOME } from '../data/files';
import type { Lap } from '../race';
import { Program } from './program';

export const PEER_PACKAGES = { '@duckdb/node-api': '1.5.6-r.1', '@duckdb/duckdb-wasm': '1.32.0' };

/** Installs them beside the data, above the folder that each run bundles its programs into. */
export function installPeers(): void {
  const manifest = JSON.stringify({ private: true, dependencies: PEER_PACKAGES });
  const marker = join(BENCH_HOME, 'installed');
  if (existsSync(marker) && readFileSync(marker, 'utf8') === manifest) return;
  console.error(`Installing DuckDB into ${BENCH_HOME}`);
  mkdirSync(BENCH_HOME, { recursive: true });
  writeFileSync(join(BENCH_HOME, 'package.json'), manifest);
  npm(['install', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: BENCH_HOME, stdio: ['ignore', 2, 2] });
  writeFileSync(marker, manifest);
}

export function startSpark(directory: string): Program {
  const python = sparkPython();
  return new Program(python, [join(ROOT, 'bench', 'programs', 'spark.py')], {
    cwd: directory,
    env: sparkEnvironment(python),
  });
}

/** The floor: reading the file and finding its line ends. */
export function countLines(path: string): Promise<Lap> {
  const started = performance.now();
  execFileSync('wc', ['-l', path]);
  return Promise.resolve({ seconds: (performance.now() - started) / 1000 });
}

export function sqlText(text: string): string {
  return `'${text.replaceAll('\\', '/').replaceAll("'", "''")}'`;
}

/** How DuckDB reads each kind of input. JSON's schema comes from the whole file, as ours does. */
export const DUCKDB_READERS = {
  log: (path: string) => `read_csv(${sqlText(path)})`,
  json: (path: string) => `read_json(${sqlText(path)}, sample_size = -1)`,
  jsonFolder: (path: string) => `read_json(${sqlText(`${path}/part-*`)}, sample_size = -1)`,
  parquetFolder: (path: string) => `read_parquet(${sqlText(`${path}/part-*`)})`,
};

/** A view would look at the file once more, when it is made. */
export function readingFrom(reader: string, sql: string): string {
  return sql.replace(/\bFROM t\b/, () => `FROM ${reader}`);
}

/** As the lab reads the log. */
export function sparkLogView(path: string): string {
  return `CREATE OR REPLACE TEMPORARY VIEW t USING csv OPTIONS (path ${sqlText(path)}, sep '\\t', header true, inferSchema true)`;
}
