import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mavenJar, sparkHome } from './install';
import { freePort, Jvm, LOOPBACK } from './jvm';

/** A real single-node HDFS, a name node and a data node, with every port on loopback. */
export class LoopbackHdfs {
  private readonly folder = mkdtempSync(join(tmpdir(), 'firesteel-hdfs-'));
  private readonly daemons: Jvm[] = [];
  private readonly classPath: string[];
  /** `hdfs://127.0.0.1:PORT`, once it has started. */
  address!: string;

  constructor() {
    // Spark brings Hadoop's client; the servers of the same release come from Maven.
    const jars = join(sparkHome(), 'jars');
    const version = /hadoop-client-api-([\d.]+)\.jar/.exec(readdirSync(jars).join())![1]!;
    this.classPath = [this.folder, mavenJar(`org.apache.hadoop:hadoop-client-minicluster:${version}`), join(jars, '*')];
  }

  async start(): Promise<this> {
    this.address = `hdfs://${LOOPBACK}:${await freePort()}`;
    this.configure({
      'fs.defaultFS': this.address,
      'hadoop.tmp.dir': this.folder,
      'dfs.replication': '1',
      // Small blocks, so that even the example's few megabytes lie in several.
      'dfs.blocksize': '1m',
      'dfs.namenode.http-address': `${LOOPBACK}:0`,
      'dfs.datanode.hostname': LOOPBACK,
      'dfs.datanode.address': `${LOOPBACK}:0`,
      'dfs.datanode.ipc.address': `${LOOPBACK}:0`,
      'dfs.datanode.http.address': `${LOOPBACK}:0`,
    });
    const server = 'org.apache.hadoop.hdfs.server';
    await this.launch('format', `${server}.namenode.NameNode`, '-format', '-nonInteractive').succeeded();
    const nameNode = this.launch('name-node', `${server}.namenode.NameNode`);
    await nameNode.logged(/NameNode RPC up/);
    this.launch('data-node', `${server}.datanode.DataNode`);
    await nameNode.logged(/processReport.*from storage/);
    return this;
  }

  /** Runs `hdfs dfs` with these arguments, and gives what it printed. */
  async dfs(...args: string[]): Promise<string> {
    const shell = this.launch('shell', 'org.apache.hadoop.fs.FsShell', ...args);
    await shell.succeeded();
    return shell.log;
  }

  async stop(): Promise<void> {
    await Promise.all(this.daemons.map((jvm) => jvm.stop()));
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  private configure(settings: Readonly<Record<string, string>>): void {
    const properties = Object.entries(settings).map(
      ([name, value]) => `<property><name>${name}</name><value>${value}</value></property>`,
    );
    writeFileSync(join(this.folder, 'core-site.xml'), `<configuration>${properties.join('')}</configuration>`);
    writeFileSync(join(this.folder, 'hdfs-site.xml'), `<configuration>${properties.join('')}</configuration>`);
  }

  private launch(name: string, ...main: string[]): Jvm {
    const { folder, classPath } = this;
    const properties = { 'java.io.tmpdir': folder, 'log4j2.level': name === 'shell' ? 'ERROR' : 'INFO' };
    const jvm = new Jvm({ name, folder, classPath, heap: '256m', properties, main });
    this.daemons.push(jvm);
    return jvm;
  }
}
