import { FiresteelError } from '../../core/errors';
import type { Host } from '../../core/host';
import type { Handlers } from '../../protocol/rpc';
import { type SparkApi, type SparkSettings, UPLOAD_NOT_ALLOWED } from '../../protocol/spark';
import { parseAddress } from '../../spark/address';
import { SparkCluster } from '../../spark/cluster';
import { workHandlers } from './work-handlers';

/** The ordinary work, with a cluster to do it on. */
export function sparkHandlers(host: Host): Handlers<SparkApi> {
  let settings: SparkSettings;
  let cluster: SparkCluster | undefined;

  const current = (): SparkCluster =>
    (cluster ??= new SparkCluster(host, {
      address: { ...parseAddress(settings.remote), token: settings.token },
      rowLimit: () => settings.rowLimit,
      consent({ key, cause, size }) {
        if (settings.allowedUploads.includes(key)) return;
        const details = { errorClass: UPLOAD_NOT_ALLOWED, subject: key };
        throw new FiresteelError('input', `${cause}, so its rows (${size} on disk) would have to be sent.`, details);
      },
    }));

  async function release(): Promise<void> {
    const closing = cluster?.close();
    cluster = undefined;
    await closing;
  }

  const work = workHandlers(host, () => Promise.resolve(current()));
  return {
    ...work,
    async useServer(next) {
      const isSame = cluster && next.remote === settings.remote && next.token === settings.token;
      settings = next;
      if (!isSame) await release();
    },
    connect: () => current().connect(),
    async interrupt(nothing, onProgress) {
      await Promise.all([work.interrupt(nothing, onProgress), cluster?.interrupt()]);
    },
    release,
  };
}
