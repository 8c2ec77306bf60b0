import * as vscode from 'vscode';
import type { ReadOptions } from '../core/read/dataset';
import type { ColumnChoices } from '../core/session/api';
import { Remembered } from '../node/state/remembered';

type Paths = readonly string[];

/** What the user has chosen for each file: read options, columns for roles, and the last arguments. */
export class FileChoices {
  private readonly remembered: Remembered;
  private readonly changed = new vscode.EventEmitter<Paths>();
  /** Fires when a file's read options have changed. */
  readonly onDidChange = this.changed.event;

  constructor(directory: string) {
    this.remembered = new Remembered(directory);
  }

  optionsOf(paths: Paths): ReadOptions | undefined {
    return this.remembered.get(paths).options;
  }

  columnsOf(paths: Paths): ColumnChoices | undefined {
    return this.remembered.get(paths).columns;
  }

  lastArguments(paths: Paths, operation: string): readonly string[] {
    return this.remembered.get(paths).args?.[operation] ?? [];
  }

  setOptions(paths: Paths, options: ReadOptions | undefined): void {
    void this.remembered.update(paths, { options });
    this.changed.fire(paths);
  }

  setColumns(paths: Paths, columns: ColumnChoices | undefined): void {
    void this.remembered.update(paths, { columns });
  }

  setArguments(paths: Paths, operation: string, args: readonly string[]): void {
    void this.remembered.update(paths, { args: { ...this.remembered.get(paths).args, [operation]: args } });
  }

  dispose(): void {
    this.changed.dispose();
  }
}
