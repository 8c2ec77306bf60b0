import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import { basename, dirname, join } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import type { LoopbackCluster } from '../../../scripts/spark/cluster';
import type { Source } from '../../../src/core/read/dataset';
import { RunContext } from '../../../src/core/run-context';
import type { QueryRequest } from '../../../src/core/session/api';
import { Session } from '../../../src/core/session/session';
import { parseAddress } from '../../../src/spark/address';
import { type ClusterOptions, SparkCluster } from '../../../src/spark/cluster';
import { host, sourceAt } from '../../support/session';

/** A Spark Connect server that a test file has started. */
export interface TestServer {
  readonly port: number;
  readonly token?: string;
}

export const remoteOf = ({ port, token }: TestServer) => `sc://127.0.0.1:${port}${token ? `/;token=${token}` : ''}`;

/** A session with a cluster, which is released after the current suite or test. It records what it asks to upload. */
export function connectTo(server: TestServer, options: Partial<ClusterOptions> = {}, withHost = host) {
  const uploads: string[] = [];
  const cluster = new SparkCluster(withHost, {
    address: parseAddress(remoteOf(server)),
    rowLimit: () => Infinity,
    consent: ({ cause }) => void uploads.push(cause),
    ...options,
  });
  after(() => cluster.close());
  const session = new Session(withHost, { memoryLimitBytes: 0 }, async () => cluster);

  async function query(
    script: string,
    path?: string | Source,
    more: Partial<QueryRequest> = {},
    context = new RunContext(),
  ) {
    const sources = path === undefined ? [] : [typeof path === 'string' ? sourceAt(path) : path];
    const baseDirectory = typeof path === 'string' ? dirname(path) : '.';
    return (await session.run({ kind: 'query', script, sources, engine: 'spark', baseDirectory, ...more }, context)).at(
      -1,
    )!;
  }
  return { cluster, session, uploads, query };
}

/** The same file, named so that only the cluster opens it. */
export const onCluster = (path: string): Source => ({
  paths: [decodeURIComponent(pathToFileURL(path).href)],
  label: basename(path),
});

/** `taskCount` tasks, each of which sleeps. */
export const sleepingQuery = (taskCount: number, ms: number) =>
  `SELECT count(*) FROM range(0, ${taskCount}, 1, ${taskCount})
   WHERE java_method('java.lang.Thread', 'sleep', ${ms}L) IS NOT NULL`;

/** How often the executors have logged something. */
export function executorLines({ folder }: LoopbackCluster, pattern: RegExp) {
  const logs = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => basename(path) === 'stderr');
  return logs
    .flatMap((path) => readFileSync(join(folder, path), 'utf8').split('\n'))
    .filter((line) => pattern.test(line)).length;
}

/** Passes connections on to a port, as a network does, and breaks them on demand. */
export async function startRelay(port: number, listen: (accept: (socket: Socket) => void) => Server = createServer) {
  const sockets = new Set<Socket>();
  const relay = {
    port: 0,
    connectionCount: 0,
    /** Resets every connection. */
    cut: () => sockets.forEach((socket) => socket.destroy()),
    /** Lets every connection go silent, without a word to either end. */
    freeze: () => sockets.forEach((socket) => socket.unpipe().pause()),
    close() {
      relay.cut();
      server.close();
    },
  };
  const server = listen((client) => {
    relay.connectionCount++;
    const upstream = connect(port, '127.0.0.1');
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ] as const) {
      sockets.add(from.on('error', () => {}).on('close', () => to.destroy()));
      from.pipe(to);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  relay.port = (server.address() as AddressInfo).port;
  return relay;
}
