import { type Command, Option } from 'commander';
import { type ClusterSource, isClusterPath } from '../core/engines/cluster';
import { FiresteelError } from '../core/errors';
import type { SparkCluster } from '../spark/cluster';
import type { Shell } from './shell';

interface Flags {
  readonly remote?: string;
  readonly upload?: boolean;
  /** Of `sql`: how many rows `show` prints. */
  readonly rows?: number;
}

const SHOWN_ROWS = 20;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const releases = new WeakMap<Shell, () => Promise<void>>();

export function addClusterOptions(command: Command): void {
  const options = [
    new Option('--remote <address>', 'the Spark Connect server, as sc://host:port; SPARK_REMOTE by default'),
    new Option('--upload', 'allow sending a file that the cluster cannot read itself'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Spark:'));
  // Who names a server or one of its paths means the work to be done there.
  command.hook('preAction', () => {
    const isMeant = command.opts<Flags>().remote !== undefined || command.args.some(isClusterPath);
    if (isMeant && command.getOptionValueSource('engine') === 'default') command.setOptionValue('engine', 'spark');
  });
}

/** Ctrl+C stops the job on the server before it ends the process. A second one does not wait. */
function releaseOnSignal(cluster: SparkCluster): () => Promise<void> {
  const stop = (signal: NodeJS.Signals): void => {
    void release().then(() => process.kill(process.pid, signal));
  };
  let closing: Promise<void> | undefined;
  const release = (): Promise<void> => {
    for (const name of SIGNALS) process.off(name, stop);
    return (closing ??= cluster.close());
  };
  for (const name of SIGNALS) process.on(name, stop);
  return release;
}

async function openCluster(shell: Shell, flags: Flags): Promise<SparkCluster> {
  const { SPARK_REMOTE, SPARK_CONNECT_AUTHENTICATE_TOKEN } = shell.environment;
  const remote = flags.remote ?? SPARK_REMOTE;
  if (!remote)
    throw new FiresteelError('usage', 'Name the Spark server with --remote sc://host:port, or in SPARK_REMOTE.');
  const { checkToken, parseAddress } = await import('../spark/address');
  const address = parseAddress(remote);
  const token = address.token ?? (SPARK_CONNECT_AUTHENTICATE_TOKEN || undefined);
  if (token !== undefined) checkToken(token);
  const { SparkCluster } = await import('../spark/cluster');
  const cluster = new SparkCluster(shell.host, {
    address: { ...address, token },
    // One row more than `show` prints lets it say that there are more. The other formats ask for all.
    rowLimit: () => (flags.rows ?? SHOWN_ROWS) + 1,
    consent({ cause, size }) {
      if (!flags.upload)
        throw new FiresteelError('input', `${cause}; add --upload to send its rows (${size} on disk).`);
    },
  });
  releases.set(shell, releaseOnSignal(cluster));
  return cluster;
}

export function clusterOf(shell: Shell, command: Command): ClusterSource {
  let opening: Promise<SparkCluster> | undefined;
  return () => (opening ??= openCluster(shell, command.opts<Flags>()));
}

/** Lets go of what the command held on a server, if it used one. */
export async function releaseCluster(shell: Shell): Promise<void> {
  await releases.get(shell)?.();
}
