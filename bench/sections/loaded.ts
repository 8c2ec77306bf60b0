// Against DuckDB-WASM: loading a file, and running on one that is loaded.
import { join } from 'node:path';
import type { Bench } from '../bench';
import { jobOf } from '../contestants/firesteel';
import { DUCKDB_READERS, sqlText } from '../contestants/peers';
import { logFile, rawTweetsFile } from '../data/files';
import { ENGINES } from '../settings';
import { FREE_QUERIES, LOG_OPERATIONS, TWEET_FORMS, tweetAnalyses } from '../workloads';
import { type Contest, contestSection } from './contest';

const LOG_COLUMNS = ['host', 'logname', 'time', 'method', 'url', 'response', 'bytes', 'referer', 'useragent'];
const EVERY_COLUMN = `SELECT ${LOG_COLUMNS.map((name) => `count(${name}), max(${name})`).join(', ')} FROM t`;

const loadLog = (size: number): string => `CREATE OR REPLACE TABLE t AS FROM ${DUCKDB_READERS.log(logFile(size))}`;

/** DuckDB-WASM reads JSON only with an extension from the network, so it gets the analyses' columns through CSV. */
async function loadTweets(bench: Bench): Promise<string> {
  const csv = sqlText(join(bench.scratch, 'flat.csv'));
  const { country, statuses, followers } = TWEET_FORMS.raw;
  const columns = `${country}, lang, ${statuses}, ${followers}, [tag.text FOR tag IN entities.hashtags]`;
  const raw = DUCKDB_READERS.json(rawTweetsFile(bench.settings.size));
  await (await bench.program('duckdb')).ask({ statements: [`COPY (SELECT ${columns} FROM ${raw}) TO ${csv}`] });
  const types = "{country: 'VARCHAR', lang: 'VARCHAR', statuses: 'BIGINT', followers: 'BIGINT', hashtags: 'VARCHAR[]'}";
  return `CREATE OR REPLACE TABLE t AS FROM read_csv(${csv}, header = true, columns = ${types})`;
}

function onLoaded(
  path: (size: number) => string,
  load: (bench: Bench) => Promise<string>,
): Pick<Contest, 'warmUp' | 'prepare' | 'ours' | 'rivals'> {
  return {
    warmUp: 'same',
    async prepare(bench) {
      if (bench.settings.peers.includes('wasm'))
        await (await bench.program('wasm')).ask({ statements: [await load(bench)] });
    },
    ours: async ({ bench, workload, size }, engine) => (await bench.worker()).run(jobOf(workload, path(size), engine)),
    rivals: {
      wasm: {
        atMost: 1,
        run: async ({ bench, workload }) => (await bench.program('wasm')).ask({ statements: [workload.sql] }),
      },
    },
  };
}

const ON_LOADED_LOG = onLoaded(logFile, ({ settings }) => Promise.resolve(loadLog(settings.size)));

export const LOADED_SECTIONS = [
  contestSection({
    name: 'load',
    title: 'Loading the log into SQLite',
    workloads: [{ name: 'every column', sql: EVERY_COLUMN }],
    engines: ['sql'],
    warmUp: 'same',
    ours: async ({ bench, workload, size }) =>
      (await bench.program('load', bench.dist, logFile(size))).ask({ statements: [], check: workload.sql }),
    rivals: {
      wasm: {
        atMost: 0.7,
        run: async ({ bench, workload, size }) =>
          (await bench.program('wasm')).ask({ statements: [loadLog(size)], check: workload.sql }),
      },
    },
  }),
  contestSection({
    ...ON_LOADED_LOG,
    name: 'loaded-log',
    title: 'Log operations on a loaded file',
    workloads: LOG_OPERATIONS,
    engines: ENGINES,
  }),
  contestSection({
    ...ON_LOADED_LOG,
    name: 'loaded-queries',
    title: 'Free queries on the loaded log',
    workloads: FREE_QUERIES,
    engines: ['sql'],
  }),
  contestSection({
    ...onLoaded(rawTweetsFile, loadTweets),
    name: 'loaded-tweets',
    title: 'Tweet analyses on a loaded file',
    workloads: tweetAnalyses(TWEET_FORMS.flat),
    engines: ENGINES,
  }),
];
