import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { createServer } from 'node:tls';
import type { LoopbackCluster } from '../../../scripts/spark/cluster';
import { eventually } from '../../editor/support/eventually';
import { examplePath, projectRoot } from '../../support/paths';
import { firesteel } from '../../support/shell';
import { tempFolder } from '../../support/temp';
import { executorLines, onCluster, remoteOf, sleepingQuery, startRelay, type TestServer } from './support';

function spawnShell(args: string[], env = {}) {
  const child = spawn(process.execPath, ['--import=tsx', 'src/cli/main.ts', ...args], {
    cwd: projectRoot,
    env: { ...process.env, ...env },
  });
  return { child, ended: Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]) };
}

export function describeShell(server: TestServer, spark: LoopbackCluster) {
  const address = `sc://127.0.0.1:${server.port}`;
  const remote = ['--remote', remoteOf(server)];

  describe('the shell', () => {
    it('takes the server and its token from the environment, and prints no token', async () => {
      const environment = { SPARK_REMOTE: address, SPARK_CONNECT_AUTHENTICATE_TOKEN: server.token };
      const { status, stdout, stderr } = await firesteel(
        ['run', 'count-all', 'web-log.tsv', '--engine', 'spark'],
        examplePath(),
        { environment },
      );
      const lineCount = readFileSync(examplePath('web-log.tsv'), 'utf8').trimEnd().split('\n').length;
      assert.deepEqual([status, stderr], [0, '']);
      assert.ok(
        stdout.startsWith(`Using Spark master '${address}'\nTotal count for file 'web-log.tsv' is ${lineCount - 1}\n`),
        stdout,
      );
    });

    it('says that a token is missing or wrong', async () => {
      for (const [more, cause] of [
        ['', 'it asks for a token'],
        ['/;token=guess', 'it refused the token'],
      ]) {
        const ran = await firesteel(['sql', 'SELECT 1', '--remote', address + more]);
        assert.deepEqual(ran, { status: 1, stdout: '', stderr: `Cannot use Spark at ${address}: ${cause}.\n` });
      }
    });

    it('show fetches only its rows, and every other format has all', async () => {
      assert.match(
        (await firesteel(['sql', 'FROM range(1000000000000) SELECT id', ...remote])).stdout,
        /\| 19\|\n.*\nonly showing top 20 rows/,
      );
      assert.equal(
        (await firesteel(['sql', 'FROM range(500) SELECT id', '--format', 'jsonl', ...remote])).stdout.split('\n')
          .length,
        501,
      );
    });

    it("prints the schema of a cluster's path", async () => {
      const path = examplePath('tweets-raw.json');
      assert.deepEqual(
        await firesteel(['schema', onCluster(path).paths[0]!, ...remote]),
        await firesteel(['schema', path]),
      );
    });

    it('sends a file only with --upload', async () => {
      const folder = tempFolder({ 'wide.csv': Buffer.from('\uFEFFk,v\n1,東京\n', 'utf16le') });
      const args = ['sql', 'TABLE t', 'wide.csv', '--format', 'jsonl', ...remote];
      const refused = await firesteel(args, folder);
      assert.equal(refused.status, 1);
      assert.match(refused.stderr, /cannot read 'wide.csv' as Firesteel does: it is in utf-16le; add --upload/);
      assert.deepEqual(await firesteel([...args, '--upload'], folder), {
        status: 0,
        stdout: '{"k":1,"v":"東京"}\n',
        stderr: '',
      });
    });

    it('Ctrl+C kills the job on the workers', async () => {
      const patterns = [/Running task/, /Executor (?:interrupted and )?killed task/];
      const [started, killed] = patterns.map((pattern) => executorLines(spark, pattern));
      const { child, ended } = spawnShell(['sql', sleepingQuery(2, 3_600_000), ...remote]);
      await eventually(async () => assert.equal(executorLines(spark, patterns[0]!), started! + 2));
      child.kill('SIGINT');
      assert.deepEqual((await ended)[0], [null, 'SIGINT']);
      await eventually(async () => assert.equal(executorLines(spark, patterns[1]!), killed! + 2));
    });

    it('speaks TLS to a server whose certificate it trusts, and to no other', async (test) => {
      const folder = tempFolder();
      const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(folder, name)) as [string, string];
      const request =
        'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost -addext subjectAltName=DNS:localhost';
      execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
      const options = { key: readFileSync(key), cert: readFileSync(cert), ALPNProtocols: ['h2'] };
      const relay = await startRelay(server.port, (accept) => createServer(options, accept));
      test.after(relay.close);
      const args = ['sql', 'SELECT 7 AS n', '--format', 'jsonl', '--remote'];
      const secure = `sc://localhost:${relay.port}/;use_ssl=true;token=${server.token}`;
      assert.match((await firesteel([...args, secure])).stderr, /its certificate is not trusted/);
      assert.equal(relay.connectionCount, 0);
      assert.match((await firesteel([...args, `sc://localhost:${relay.port}`])).stderr, /add \/;use_ssl=true/);
      assert.match((await firesteel([...args, `${address}/;use_ssl=true`])).stderr, /not Spark Connect over TLS/);
      const trusting = spawnShell([...args, secure], {
        NODE_EXTRA_CA_CERTS: cert,
        GRPC_DEFAULT_SSL_ROOTS_FILE_PATH: undefined,
      });
      assert.deepEqual(await trusting.ended, [[0, null], '{"n":7}\n', '']);
    });
  });
}
