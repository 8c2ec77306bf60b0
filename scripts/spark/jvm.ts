import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const LOOPBACK = '127.0.0.1';

const START_TIMEOUT_MS = 300_000;
const STOP_TIMEOUT_MS = 10_000;

/** What Spark's own launcher opens on Java 17 and later. */
const OPENED_PACKAGES = `java.lang java.lang.invoke java.lang.reflect java.io java.net java.nio java.util
  java.util.concurrent java.util.concurrent.atomic jdk.internal.ref sun.nio.ch sun.nio.cs sun.security.action
  sun.util.calendar`.split(/\s+/);

/** Several JVMs share one laptop, so each keeps to the quick compiler and a collector without threads. */
export const LIGHT_JVM = [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-XX:-UsePerfData',
  '-Djava.net.preferIPv4Stack=true',
  '-Duser.timezone=UTC',
];

export interface JvmOptions {
  readonly name: string;
  /** Its working folder, which gets `NAME.log`. */
  readonly folder: string;
  readonly classPath: readonly string[];
  readonly heap: string;
  readonly properties: Readonly<Record<string, string | number | boolean>>;
  /** A class or a Java source file, and its arguments. */
  readonly main: readonly string[];
  readonly environment?: NodeJS.ProcessEnv;
}

/** A Java process that logs to a file. */
export class Jvm {
  readonly logPath: string;
  private readonly child: ChildProcess;
  /** Settles when the process has ended, or could not start. */
  readonly ended: Promise<unknown>;
  private hasEnded = false;

  constructor(private readonly options: JvmOptions) {
    const { name, folder, classPath, heap, properties, main, environment } = options;
    this.logPath = join(folder, `${name}.log`);
    const log = openSync(this.logPath, 'w');
    const args = [
      ...LIGHT_JVM,
      `-Xmx${heap}`,
      ...OPENED_PACKAGES.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
      '-Dio.netty.tryReflectionSetAccessible=true',
      ...Object.entries(properties).map(([key, value]) => `-D${key}=${value}`),
      ...['-cp', classPath.join(delimiter), ...main],
    ];
    const java = process.env['JAVA_HOME'] ? join(process.env['JAVA_HOME'], 'bin', 'java') : 'java';
    this.child = spawn(java, args, { cwd: folder, env: environment, stdio: ['ignore', log, log] });
    closeSync(log);
    const kill = (): boolean => this.child.kill('SIGKILL');
    process.on('exit', kill);
    this.ended = once(this.child, 'exit')
      .catch(() => {})
      .then(() => {
        this.hasEnded = true;
        process.off('exit', kill);
      });
  }

  get log(): string {
    return readFileSync(this.logPath, 'utf8');
  }

  /** Waits for a line of the log. */
  async logged(pattern: RegExp): Promise<RegExpExecArray> {
    for (const deadline = Date.now() + START_TIMEOUT_MS; !this.hasEnded && Date.now() < deadline; await sleep(100)) {
      const match = pattern.exec(this.log);
      if (match) return match;
    }
    throw this.failure();
  }

  async succeeded(): Promise<void> {
    await this.ended;
    if (this.child.exitCode !== 0) throw this.failure();
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    this.child.kill(signal);
    const timer = setTimeout(() => this.child.kill('SIGKILL'), STOP_TIMEOUT_MS);
    await this.ended;
    clearTimeout(timer);
  }

  private failure(): Error {
    const { log } = this;
    const cause = /^.*\w(?:Exception|Error)\b.*$/m.exec(log)?.[0] ?? log.trim().split('\n').at(-1);
    return new Error(`The ${this.options.name} failed: ${cause || 'it needs Java 17 or later'}`);
  }
}

/** A loopback port that nothing listens on: `wanted` if it is free, else any. */
export async function freePort(wanted = 0): Promise<number> {
  const server = createServer().listen(wanted, LOOPBACK);
  try {
    await once(server, 'listening');
  } catch (error) {
    if (wanted === 0) throw error;
    return freePort();
  }
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
