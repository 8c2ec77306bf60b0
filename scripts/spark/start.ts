// `npm run spark`: a Spark cluster on this machine, until Ctrl+C.
import { parseArgs } from 'node:util';
import { LoopbackCluster } from './cluster';
import { SPARK_VERSION } from './install';

async function serve(): Promise<void> {
  const { values } = parseArgs({
    options: {
      spark: { type: 'string', default: SPARK_VERSION },
      port: { type: 'string', default: '15002' },
      workers: { type: 'string', default: '2' },
    },
  });
  const [port, workerCount] = [values.port, values.workers].map(Number) as [number, number];
  if (![port, workerCount].every((number) => Number.isInteger(number) && number >= 0)) {
    throw new Error('--port and --workers take whole numbers.');
  }
  const cluster = new LoopbackCluster({ version: values.spark, port, workerCount });
  let isStopping = false;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      isStopping = true;
      void cluster.stop().then(() => process.exit());
    });
  }

  console.log(`Starting Spark ${values.spark} with ${workerCount} workers. Logs: ${cluster.folder}`);
  await cluster.start().catch((error: unknown) => {
    if (!isStopping) throw error;
  });
  if (isStopping) return;
  if (cluster.masterPage) console.log(`The master's page: ${cluster.masterPage}`);
  console.log(`Spark Connect is ready at ${cluster.address}\nPress Ctrl+C to stop.`);
  await cluster.server.ended;
  await cluster.stop();
  if (!isStopping) throw new Error('The Connect server ended, so the cluster was stopped.');
}

await serve().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
