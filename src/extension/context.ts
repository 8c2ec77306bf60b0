import * as vscode from 'vscode';
import { History } from '../node/state/history';
import { WorkerClient } from '../node/workers/worker-client';
import { EngineChoice } from './engine-choice';
import { FileChoices } from './file-choices';
import { Inspector } from './inspector';
import { RunManager } from './runs/run-manager';
import { Work } from './work';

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
    const storage = (extension.storageUri ?? extension.globalStorageUri).fsPath;
    this.examplesFolder = vscode.Uri.joinPath(extension.globalStorageUri, 'examples').fsPath;
    this.choices = new FileChoices(storage);
    this.work = new Work(this.worker('work'));
    this.inspector = new Inspector(this.worker('work'), this.work);
    this.runs = new RunManager(this.work, new History(storage));
  }

  /** A new worker, built from `NAME.worker.ts`. Its caller disposes of it. */
  worker<Api>(name: string): WorkerClient<Api> {
    return new WorkerClient(this.extension.asAbsolutePath(`dist/${name}.worker.js`));
  }

  dispose(): void {
    vscode.Disposable.from(this.runs, this.work, this.inspector, this.choices).dispose();
  }
}
