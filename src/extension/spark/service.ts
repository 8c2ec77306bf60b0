import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { FiresteelError } from '../../core/errors';
import { WorkQueue } from '../../node/workers/work-queue';
import { Cancelled, type WorkerClient } from '../../node/workers/worker-client';
import { DEFAULT_ROW_LIMIT, type SparkApi, UPLOAD_NOT_ALLOWED } from '../../protocol/spark';
import { type Address, parseAddress, TOKEN_NEEDED } from '../../spark/address';
import type { Queue, Task } from '../work';
import { askAddress, askToken, confirmServer, confirmUpload } from './prompts';
import type { Servers } from './servers';

/** VS Code gives an extension five seconds to shut down. */
const RELEASE_TIMEOUT_MS = 4000;

function rowLimit(): number {
  const rows = vscode.workspace.getConfiguration('firesteel').get('spark.rowLimit');
  return typeof rows === 'number' && rows >= 0 ? Math.floor(rows) || Infinity : DEFAULT_ROW_LIMIT;
}

function hasClass(error: unknown, errorClass: string): error is FiresteelError {
  return error instanceof FiresteelError && error.details.errorClass === errorClass;
}

/** The queue for cluster work. It has a worker of its own, so that local runs neither wait for it nor end it. */
export class SparkService implements Queue {
  private readonly queue: WorkQueue<SparkApi>;
  /** By server. They are asked for again in another window. */
  private readonly allowedUploads = new Map<string, string[]>();
  private asking: Promise<Address> | undefined;

  constructor(
    private readonly worker: WorkerClient<SparkApi>,
    private readonly servers: Servers,
  ) {
    this.queue = new WorkQueue(worker);
  }

  /** First asks for whatever the task turns out to need: a server, a token, leave to upload. */
  async add<T>(task: Task<T>, signal: AbortSignal): Promise<T> {
    const address = await (this.asking ??= this.chosenServer().finally(() => (this.asking = undefined)));
    return this.run(address, task as (worker: WorkerClient<SparkApi>) => Promise<T>, signal);
  }

  /** Asks for a server, which becomes the user's choice only once it has answered. Gives Spark's version too. */
  async connect(): Promise<{ address: Address; version: string }> {
    const address = await askAddress(this.servers.tryAddress()?.text ?? this.servers.chosen[0]);
    const version = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: `Connecting to ${address.display}`, cancellable: true },
      (_, cancellation) => {
        const stop = new AbortController();
        cancellation.onCancellationRequested(() => stop.abort());
        return this.run(address, (worker) => worker.call('connect', undefined), stop.signal);
      },
    );
    await this.servers.choose(address);
    return { address, version };
  }

  /** Stops what runs on the server, and lets go of all that is held there. */
  async release(): Promise<void> {
    this.allowedUploads.clear();
    if (this.worker.processId === undefined) return;
    const released = this.worker.call('release', undefined).catch(() => {});
    await Promise.race([released, sleep(RELEASE_TIMEOUT_MS, undefined, { ref: false })]);
    this.worker.dispose();
  }

  private async chosenServer(): Promise<Address> {
    if (this.servers.named === '') return (await this.connect()).address;
    const address = parseAddress(this.servers.named);
    if (!this.servers.isChosen(address)) await confirmServer(address);
    // This also moves a token that was typed into the setting to the secret storage.
    if (!this.servers.isChosen(address) || address.token !== undefined) await this.servers.choose(address);
    return address;
  }

  private async run<T>(
    named: Address,
    task: (worker: WorkerClient<SparkApi>) => Promise<T>,
    signal: AbortSignal,
  ): Promise<T> {
    const { text: remote } = named;
    let { token } = await this.servers.withToken(named);
    let isTokenNew = false;
    for (;;) {
      const allowedUploads = this.allowedUploads.get(remote) ?? [];
      try {
        return await this.queue.add(async (worker) => {
          await worker.call('useServer', { remote, token, rowLimit: rowLimit(), allowedUploads });
          if (isTokenNew) await worker.call('connect', undefined).then(() => this.servers.choose({ ...named, token }));
          if (signal.aborted) throw new Cancelled();
          return task(worker);
        }, signal);
      } catch (error) {
        if (hasClass(error, TOKEN_NEEDED)) {
          [token, isTokenNew] = [await askToken(error.message), true];
        } else if (hasClass(error, UPLOAD_NOT_ALLOWED)) {
          await confirmUpload(error.message);
          this.allowedUploads.set(remote, [...allowedUploads, error.details.subject!]);
        } else throw error;
      }
    }
  }
}
