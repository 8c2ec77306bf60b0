import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { buildInto, FOR_NODE_MODULE } from '../scripts/build/bundle';
import { ROOT } from '../scripts/project';
import { runInShell, Worker } from './contestants/firesteel';
import { installPeers, startSpark } from './contestants/peers';
import { Program } from './contestants/program';
import { BENCH_HOME, rawTweetsFile } from './data/files';
import type { ResultTable } from './report';
import type { Settings } from './settings';

export interface Section {
  readonly name: string;
  readonly title: string;
  measure(bench: Bench): Promise<ResultTable>;
}

interface Disposable {
  dispose(): unknown;
}

/** One run of the benchmark: a fresh build, and the contestants that the current section has started. */
export class Bench {
  /** The rows that gave no figure. */
  readonly failures: string[] = [];
  readonly scratch: string;
  readonly dist: string;

  private readonly started = new Map<string, Promise<Disposable>>();
  private readonly cleaned = new Map<number, string>();

  constructor(readonly settings: Settings) {
    mkdirSync(BENCH_HOME, { recursive: true });
    this.scratch = mkdtempSync(join(BENCH_HOME, 'run-'));
    this.dist = join(this.scratch, 'dist');
  }

  async build(): Promise<void> {
    await buildInto(this.dist);
  }

  chosen<Row extends { readonly name: string }>(rows: readonly Row[]): Row[] {
    return rows.filter(({ name }) => this.settings.only.test(name));
  }

  /** A row that fails is noted, and the others go on. */
  async attempt<Row>(name: string, measure: () => Promise<Row[]>): Promise<Row[]> {
    try {
      return await measure();
    } catch (error) {
      this.failures.push(`${name}: ${error instanceof Error ? error.message : String(error)}`);
      console.error(`  FAILED ${this.failures.at(-1)}`);
      return [];
    }
  }

  /** Bundles one of programs/, so that no compiler is timed with it. */
  async script(name: string): Promise<string> {
    if (name === 'duckdb' || name === 'wasm') installPeers();
    const outfile = join(this.scratch, `${name}.mjs`);
    const entryPoints = [join(ROOT, 'bench', 'programs', `${name}.ts`)];
    await build({ ...FOR_NODE_MODULE, entryPoints, outfile, bundle: true, logLevel: 'error' });
    return outfile;
  }

  worker(): Promise<Worker> {
    return this.once('worker', () => Promise.resolve(new Worker(this.dist, this.scratch)));
  }

  program(name: 'duckdb' | 'wasm' | 'spark' | 'load', ...args: string[]): Promise<Program> {
    return this.once(name, async () =>
      name === 'spark' ? startSpark(this.scratch) : new Program(process.execPath, [await this.script(name), ...args]),
    );
  }

  /** The folder that `preprocess` makes of the raw tweets. */
  cleanedTweets(size: number, format: 'json' | 'parquet'): string {
    if (!this.cleaned.has(size)) {
      const folder = mkdtempSync(join(this.scratch, 'cleaned-'));
      runInShell(this.dist, ['preprocess', rawTweetsFile(size), '--out', folder]);
      this.cleaned.set(size, folder);
    }
    return join(this.cleaned.get(size)!, `tweets.${format}`);
  }

  /** Stops every contestant, so that none takes memory or time from the next section. */
  async stopContestants(): Promise<void> {
    const started = await Promise.allSettled(this.started.values());
    this.started.clear();
    for (const result of started) if (result.status === 'fulfilled') await result.value.dispose();
  }

  removeScratch(): void {
    rmSync(this.scratch, { recursive: true, force: true });
  }

  private once<T extends Disposable>(name: string, start: () => Promise<T>): Promise<T> {
    if (!this.started.has(name)) this.started.set(name, start());
    return this.started.get(name) as Promise<T>;
  }
}
