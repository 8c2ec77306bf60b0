import * as vscode from 'vscode';
import type { Source } from '../../core/read/dataset';
import type { Schema } from '../../core/schema/types';
import type { Context } from '../context';
import { Servers } from '../spark/servers';

/** The schemas of the paths that only a Spark server can read. No key stroke waits for one. */
export class ClusterSchemas {
  /** Undefined while the server is being asked, and once it has failed to tell. */
  private readonly known = new Map<string, Schema | undefined>();
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly listener: vscode.Disposable;
  readonly onDidChange = this.changed.event;

  constructor(private readonly context: Context) {
    // A server that has just answered is worth asking again.
    this.listener = context.runs.onDidChange(({ outcome }) => {
      if (outcome?.status !== 'done' || outcome.engine !== 'spark') return;
      for (const [key, schema] of this.known) if (!schema) this.known.delete(key);
    });
  }

  get({ paths, label, options }: Source): Schema | undefined {
    const key = JSON.stringify([paths, options]);
    if (!this.known.has(key) && this.mayAsk) {
      this.known.set(key, undefined);
      this.context.inspector.describe({ paths, label, options }).then(
        ({ schema }) => {
          this.known.set(key, schema);
          this.changed.fire();
        },
        () => {},
      );
    }
    return this.known.get(key);
  }

  dispose(): void {
    vscode.Disposable.from(this.listener, this.changed).dispose();
  }

  /** Opening a document must neither ask the user to connect, nor let an untrusted one reach a server. */
  private get mayAsk(): boolean {
    const servers = new Servers(this.context.extension);
    const address = servers.tryAddress();
    return vscode.workspace.isTrusted && address !== undefined && servers.isChosen(address);
  }
}
