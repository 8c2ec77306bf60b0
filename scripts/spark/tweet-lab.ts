// `npm run spark:lab [RAW TWEETS]`: the tweet lab's cluster part, on a real HDFS and a real standalone cluster.
// It fails unless each analysis, on each form in HDFS, gives what the sql engine gives on the local file.
import { isDeepStrictEqual } from 'node:util';
import { basename, join, resolve } from 'node:path';
import { haveSameRows } from '../../src/core/labs/same-rows';
import { TWEET_ANALYSES, tweetForms } from '../../src/core/labs/tweet-forms';
import type { Source } from '../../src/core/read/dataset';
import type { EngineName, Result } from '../../src/core/result';
import { RunContext } from '../../src/core/run-context';
import type { RunRequest } from '../../src/core/session/api';
import { Session } from '../../src/core/session/session';
import { nodeHost } from '../../src/node/host';
import { parseAddress } from '../../src/spark/address';
import { SparkCluster } from '../../src/spark/cluster';
import { ROOT } from '../project';
import { LoopbackCluster } from './cluster';
import { LoopbackHdfs } from './hdfs';

const host = nodeHost();
const path = resolve(process.argv[2] ?? join(ROOT, 'examples', 'tweets-raw.json'));

async function doLab(hdfs: LoopbackHdfs, cluster: SparkCluster): Promise<void> {
  const session = new Session(host, { memoryLimitBytes: 0 }, () => Promise.resolve(cluster));
  const run = async (request: RunRequest): Promise<Result> => (await session.run(request, new RunContext()))[0]!;
  const operate = (operation: string, source: Source, engine: EngineName): Promise<Result> =>
    run({ kind: 'operation', operation, source, args: [], engine, withoutChart: true });
  const print = ({ text, notices }: Result): void =>
    console.log([text, ...notices.map(({ message }) => message)].join('\n'));

  const folder = `${hdfs.address}/lab`;
  const local = { paths: [path], label: basename(path) };
  const raw = { paths: [`${folder}/${local.label}`], label: local.label };
  await hdfs.dfs('-mkdir', folder);
  await hdfs.dfs('-put', path, folder);

  const schemas = [];
  for (const source of [local, raw])
    schemas.push((await session.describe({ source, sample: false }, new RunContext())).schema);
  if (!isDeepStrictEqual(schemas[0], schemas[1])) throw new Error('The file has another schema in HDFS than here.');
  print(await operate('preprocess', raw, 'spark'));
  console.log(`\nhdfs dfs -du\n${await hdfs.dfs('-du', folder)}`);

  for (const { name } of TWEET_ANALYSES) {
    const expected = await operate(name, local, 'sql');
    for (const { title, source } of tweetForms(host.files, raw, folder)) {
      const result = await operate(name, source, 'spark');
      if (!haveSameRows(result.table, expected.table)) throw new Error(`${name} differs on ${title}:\n${result.text}`);
      if (source === raw) print(result);
    }
  }
  print(await run({ kind: 'compare-formats', source: raw, engine: 'spark' }));
  console.log('Each analysis gave the local answer on all three forms.');
}

const [hdfs, spark] = [new LoopbackHdfs(), new LoopbackCluster()];
const stop = (): Promise<unknown> => Promise.all([hdfs.stop(), spark.stop()]);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void stop().then(() => process.exit(1)));
try {
  await hdfs.start();
  await spark.start();
  console.log(`HDFS is at ${hdfs.address}, and Spark at ${spark.address}.\n`);
  const cluster = new SparkCluster(host, {
    address: parseAddress(spark.address),
    rowLimit: () => Infinity,
    consent({ cause }) {
      throw new Error(cause);
    },
  });
  await doLab(hdfs, cluster).finally(() => cluster.close());
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  await stop();
}
