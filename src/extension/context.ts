import { createHash } from 'node:crypto';
import * as vscode from 'vscode';
import { History } from '../node/state/history';
import { WorkerClient } from '../node/workers/worker-client';
import { type Job, sourcesOf } from '../protocol/job';
import { EngineChoice } from './engine-choice';
import { FileChoices } from './file-choices';
import { Inspector } from './inspector';
import { RunManager } from './runs/run-manager';
import { type Queue, Work } from './work';

/** Not `storageUri`, which moves to an empty folder while the host of a dropped remote window still locks it. */
function storageFolder({ globalStorageUri }: vscode.ExtensionContext): string {
  const workspace = vscode.workspace.workspaceFile ?? vscode.workspace.workspaceFolders?.[0]?.uri;
  const name = workspace ? createHash('sha256').update(workspace.path).digest('hex').slice(0, 16) : 'none';
  return vscode.Uri.joinPath(globalStorageUri, 'workspaces', name).fsPath;
}

/** The state that features share. Nothing in it starts a worker before it is used. */
export class Context {
  readonly engine = new EngineChoice();
  /** Where the bundled examples are copied to. */
  readonly examplesFolder: string;
  readonly choices: FileChoices;
  readonly inspector: Inspector;
  readonly work: Work;
  readonly runs: RunManager;

  constructor(readonly extension: vscode.ExtensionContext) {
    const storage = storageFolder(extension);
    this.examplesFolder = vscode.Uri.joinPath(extension.globalStorageUri, 'examples').fsPath;
    this.choices = new FileChoices(storage);
    this.work = new Work(this.worker('work'));
    this.inspector = new Inspector(this.worker('work'), this.work);
    this.runs = new RunManager((job) => this.queueFor(job), new History(storage));
  }

  /** A new worker, built from `NAME.worker.ts`. Its caller disposes of it. */
  worker<Api>(name: string): WorkerClient<Api> {
    return new WorkerClient(this.extension.asAbsolutePath(`dist/${name}.worker.js`));
  }

  dispose(): void {
    vscode.Disposable.from(this.runs, this.work, this.inspector, this.choices).dispose();
  }

  private queueFor(job: Job): Queue {
    if (job.kind === 'preview' && !job.isWhole) return this.inspector.queueFor(job.source);
    return this.work.queueFor(sourcesOf(job), 'engine' in job ? job.engine : undefined);
  }
}
