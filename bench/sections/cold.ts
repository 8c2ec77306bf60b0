// From the file to the answer, with nothing cached but the file's bytes by the system.
import { runInShell, shellArguments } from '../contestants/firesteel';
import { countLines, DUCKDB_READERS, readingFrom, sparkLogView } from '../contestants/peers';
import { Program } from '../contestants/program';
import { logFile, rawTweetsFile } from '../data/files';
import type { Lap } from '../race';
import { ENGINES } from '../settings';
import { LOG_OPERATIONS, TWEET_FORMS, tweetAnalyses } from '../workloads';
import { type Contest, contestSection, type Heat } from './contest';

interface Input {
  readonly path: (heat: Heat) => string;
  readonly reader: (path: string) => string;
}

const LOG: Input = { path: ({ size }) => logFile(size), reader: DUCKDB_READERS.log };
const RAW: Input = { path: ({ size }) => rawTweetsFile(size), reader: DUCKDB_READERS.json };
const JSON_FOLDER: Input = {
  path: ({ bench, size }) => bench.cleanedTweets(size, 'json'),
  reader: DUCKDB_READERS.jsonFolder,
};
const PARQUET: Input = {
  path: ({ bench, size }) => bench.cleanedTweets(size, 'parquet'),
  reader: DUCKDB_READERS.parquetFolder,
};

const statementsOf = ({ path, reader }: Input, heat: Heat): string[] => [
  readingFrom(reader(path(heat)), heat.workload.sql),
];

function inWorker(input: Input): Contest['ours'] {
  return async (heat, engine) => (await heat.bench.worker()).cold(heat.workload, input.path(heat), engine);
}

function inShell(input: Input): Contest['ours'] {
  return (heat, engine) =>
    Promise.resolve(runInShell(heat.bench.dist, shellArguments(heat.workload, input.path(heat), engine)));
}

function startedDuckdb(input: Input): (heat: Heat) => Promise<Lap> {
  return async (heat) => (await heat.bench.program('duckdb')).ask({ statements: statementsOf(input, heat) });
}

function duckdbProcess(input: Input): (heat: Heat) => Promise<Lap> {
  return async (heat) => {
    const [script, statements] = [await heat.bench.script('duckdb'), statementsOf(input, heat)];
    const started = performance.now();
    const program = new Program(process.execPath, [script]);
    const { answer } = await program.ask({ statements }).finally(() => program.dispose());
    return { seconds: (performance.now() - started) / 1000, answer };
  };
}

async function startedSpark({ bench, workload, size }: Heat): Promise<Lap> {
  return (await bench.program('spark')).ask({ statements: [sparkLogView(logFile(size)), workload.sql] });
}

const COLD = { engines: ENGINES, warmUp: 'small' } as const;

export const COLD_SECTIONS = [
  contestSection({
    ...COLD,
    name: 'log',
    title: 'Log operations, cold, in a started worker',
    workloads: LOG_OPERATIONS,
    ours: inWorker(LOG),
    rivals: {
      duckdb: { run: startedDuckdb(LOG), atMost: 1.5 },
      spark: { run: startedSpark, atMost: 0.2 },
      wc: { run: (heat) => countLines(LOG.path(heat)) },
    },
  }),
  contestSection({
    ...COLD,
    name: 'log-shell',
    title: 'Log operations, as a whole process',
    workloads: LOG_OPERATIONS,
    ours: inShell(LOG),
    rivals: { duckdb: { run: duckdbProcess(LOG), atMost: { sql: 2, stream: 1.5 } } },
  }),
  contestSection({
    ...COLD,
    name: 'tweets',
    title: 'Tweet analyses on the raw file, cold, in a started worker',
    workloads: tweetAnalyses(TWEET_FORMS.raw),
    ours: inWorker(RAW),
    rivals: { duckdb: { run: startedDuckdb(RAW), atMost: 1 }, wc: { run: (heat) => countLines(RAW.path(heat)) } },
  }),
  contestSection({
    ...COLD,
    name: 'tweets-shell',
    title: 'Tweet analyses on the raw file, as a whole process',
    workloads: tweetAnalyses(TWEET_FORMS.raw),
    ours: inShell(RAW),
    rivals: { duckdb: { run: duckdbProcess(RAW), atMost: 1 } },
  }),
  contestSection({
    ...COLD,
    name: 'tweets-json',
    title: 'Tweet analyses on the cleaned JSON, cold, in a started worker',
    workloads: tweetAnalyses(TWEET_FORMS.cleaned),
    ours: inWorker(JSON_FOLDER),
    rivals: { duckdb: { run: startedDuckdb(JSON_FOLDER) } },
  }),
  contestSection({
    ...COLD,
    name: 'parquet',
    title: 'Tweet analyses on Parquet, cold, in a started worker',
    workloads: tweetAnalyses(TWEET_FORMS.cleaned),
    ours: inWorker(PARQUET),
    rivals: { duckdb: { run: startedDuckdb(PARQUET), atMost: 3 } },
  }),
];
