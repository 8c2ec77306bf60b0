import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { sparkEnvironment, sparkPython } from './install';

/** A `printSchema()` text with cells as `show()` prints them, or an error's class. */
export type Answer = { schema: string; rows: string[][] } | { error: string; message?: string };

export interface Oracle {
  /** Runs the statements in order, and answers for the last. */
  ask(...statements: string[]): Promise<Answer>;
  close(): Promise<void>;
}

export interface OracleServer {
  readonly port: number;
  stop(): Promise<void>;
}

async function firstLine(child: ChildProcess): Promise<string> {
  for await (const line of createInterface(child.stdout!)) return line;
  throw new Error('Spark did not start; it needs Java 17 or later on PATH.');
}

export async function startOracleServer(): Promise<OracleServer> {
  const python = sparkPython();
  const warehouse = mkdtempSync(join(tmpdir(), 'firesteel-spark-'));
  const child = spawn(python, [fileURLToPath(new URL('oracle.py', import.meta.url)), warehouse], {
    env: sparkEnvironment(python),
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const exited = once(child, 'exit');
  return {
    port: Number(await firstLine(child)),
    async stop() {
      child.stdin.end();
      await exited;
      rmSync(warehouse, { recursive: true, force: true });
    },
  };
}

/** Connects to the Spark at `FIRESTEEL_ORACLE_PORT`, or starts one. */
export async function openOracle(): Promise<Oracle> {
  const port = process.env['FIRESTEEL_ORACLE_PORT'];
  const server = port ? undefined : await startOracleServer();
  const socket = connect(server?.port ?? Number(port), '127.0.0.1');
  const replies = createInterface(socket)[Symbol.asyncIterator]();
  return {
    async ask(...statements) {
      socket.write(`${JSON.stringify(statements)}\n`);
      const reply = await replies.next();
      if (reply.done) throw new Error('Spark stopped before it answered.');
      return JSON.parse(reply.value) as Answer;
    },
    async close() {
      socket.destroy();
      await server?.stop();
    },
  };
}
