import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mavenJar, SPARK_VERSION, sparkEnvironment, sparkHome, sparkPython } from './install';
import { freePort, Jvm, type JvmOptions, LIGHT_JVM, LOOPBACK } from './jvm';

export interface ClusterOptions {
  readonly version?: string;
  /** Of the Connect server; any free one by default. */
  readonly port?: number;
  /** With none, the Connect server computes by itself, in Spark's local mode. */
  readonly workerCount?: number;
  /** Spark settings for the Connect server. */
  readonly settings?: JvmOptions['properties'];
}

/** A standalone Spark cluster with every port on loopback. It is ready once `start` has returned. */
export class LoopbackCluster {
  /** Holds each process's log, and the workers' folders with their executors' logs. */
  readonly folder = mkdtempSync(join(tmpdir(), 'firesteel-cluster-'));
  readonly workers: Jvm[] = [];
  server!: Jvm;
  port!: number;
  /** The master's web page. */
  masterPage: string | undefined;

  private readonly processes: Jvm[] = [];
  private readonly version: string;
  private readonly home: string;
  /** Spark 3 keeps its Connect server in a jar that pyspark lacks. */
  private readonly connectJars: string[];

  constructor(private readonly options: ClusterOptions = {}) {
    this.version = options.version ?? SPARK_VERSION;
    this.home = sparkHome(this.version);
    this.connectJars = this.isSpark3 ? [mavenJar(`org.apache.spark:spark-connect_2.12:${this.version}`)] : [];
  }

  get address(): string {
    return `sc://${LOOPBACK}:${this.port}`;
  }

  private get isSpark3(): boolean {
    return this.version.startsWith('3.');
  }

  async start(): Promise<this> {
    const { workerCount = 2, port } = this.options;
    try {
      const master = workerCount > 0 ? await this.startMaster() : undefined;
      for (let number = 1; master && number <= workerCount; number++) this.startWorker(`worker-${number}`, master.url);
      this.port = await freePort(port);
      this.startServer(master?.url ?? 'local[2]');
      await this.server.logged(/Spark Connect server started/);
      await master?.jvm.logged(new RegExp(`(?:Launching executor[^]*?){${workerCount}}`));
      return this;
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  async stop(): Promise<void> {
    await Promise.all(this.processes.map((jvm) => jvm.stop()));
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  private async startMaster(): Promise<{ jvm: Jvm; url: string }> {
    const main = ['org.apache.spark.deploy.master.Master', '--host', LOOPBACK, '--port', '0', '--webui-port', '0'];
    const jvm = this.launch('master', '256m', main, { 'spark.master.rest.enabled': false });
    const [url] = await jvm.logged(/spark:\/\/[\d.]+:\d+/);
    [this.masterPage] = await jvm.logged(/http:\/\/[\d.]+:\d+/);
    return { jvm, url };
  }

  private startWorker(name: string, master: string): void {
    const place = ['--host', LOOPBACK, '--webui-port', '0', '--work-dir', join(this.folder, name)];
    const main = ['org.apache.spark.deploy.worker.Worker', ...place, '--cores', '1', '--memory', '1g', master];
    this.workers.push(this.launch(name, '256m', main, {}));
  }

  private startServer(master: string): void {
    const main = this.isSpark3
      ? fileURLToPath(new URL('LoopbackConnectServer.java', import.meta.url))
      : 'org.apache.spark.sql.connect.service.SparkConnectServer';
    this.server = this.launch('server', '2g', [main], {
      'spark.master': master,
      'spark.app.name': 'Firesteel',
      'spark.ui.enabled': false,
      'spark.driver.host': LOOPBACK,
      'spark.driver.bindAddress': LOOPBACK,
      'spark.connect.grpc.binding.address': LOOPBACK,
      'spark.connect.grpc.binding.port': this.port,
      'spark.executor.memory': '1g',
      'spark.executor.extraJavaOptions': LIGHT_JVM.join(' '),
      ...(this.isSpark3 && { 'spark.executor.extraClassPath': this.connectJars[0] }),
      'spark.sql.shuffle.partitions': 2,
      ...this.options.settings,
    });
  }

  private launch(name: string, heap: string, main: string[], properties: JvmOptions['properties']): Jvm {
    const { folder, home } = this;
    const environment = {
      ...sparkEnvironment(sparkPython(this.version)),
      SPARK_HOME: home,
      SPARK_SCALA_VERSION: this.isSpark3 ? '2.12' : '2.13',
      SPARK_LOCAL_HOSTNAME: LOOPBACK,
      SPARK_LOCAL_DIRS: folder,
      // The user's own Spark and Hadoop settings are meant for other clusters.
      SPARK_CONF_DIR: folder,
      HADOOP_CONF_DIR: undefined,
      SPARK_CONNECT_AUTHENTICATE_TOKEN: undefined,
    };
    const classPath = [join(home, 'jars', '*'), ...this.connectJars];
    const all = { 'java.io.tmpdir': folder, ...properties };
    const jvm = new Jvm({ name, folder, classPath, heap, main, properties: all, environment });
    this.processes.push(jvm);
    return jvm;
  }
}
