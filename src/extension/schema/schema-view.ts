import * as vscode from 'vscode';
import { FiresteelError } from '../../core/errors';
import type { DatasetInfo, Source } from '../../core/read/dataset';
import type { FieldNode } from '../../core/view/field-tree';
import { Cancelled } from '../../node/workers/worker-client';
import { sourcesOf } from '../../protocol/job';
import type { Context } from '../context';
import { activeDataUri, openUris, sourceOf } from '../sources';
import { Tree, type TreeNode } from '../tree';
import { fieldRow } from './field-nodes';
import { fileRow } from './file-nodes';
import { keyOf, OpenFiles } from './open-files';

/** Follows the active data file and the runs. It reads files only while it can be seen. */
export class SchemaView {
  readonly files: OpenFiles;
  private readonly tree: Tree;
  private readonly subscriptions: vscode.Disposable;
  private followed: string | undefined;

  constructor(private readonly context: Context) {
    const files = (this.files = new OpenFiles(context));
    const tree = (this.tree = new Tree('firesteel.schema', () => files.all.map((file, at) => fileRow(file, at === 0))));
    this.subscriptions = vscode.Disposable.from(
      files,
      tree,
      files.onDidChange(() => tree.refresh()),
      tree.view.onDidChangeVisibility(() => this.update()),
      tree.view.onDidExpandElement(({ element }) => this.loadRow(element)),
      vscode.window.tabGroups.onDidChangeTabs(() => this.followTabs()),
      vscode.window.tabGroups.onDidChangeTabGroups(() => this.followTabs()),
      vscode.window.onDidChangeWindowState(({ focused }) => focused && this.update()),
      vscode.workspace.onDidSaveTextDocument(() => this.update()),
      context.choices.onDidChange((paths) => this.show(sourceOf(context, paths))),
      context.runs.onDidChange(({ job, outcome }) => {
        const [source] = sourcesOf(job);
        if (source && outcome?.status === 'done') this.show(source);
      }),
    );
    this.followTabs();
  }

  show(source: Source): void {
    this.files.show(source);
    this.update();
  }

  update(): void {
    const [current] = this.files.all;
    if (current && this.tree.view.visible) void this.files.load(current.source);
  }

  /** What the whole source holds, however long that takes to read. */
  async wholeInfo(source: Source): Promise<DatasetInfo> {
    this.files.show(source);
    await this.files.readWhole(source);
    const { info, problem } = this.files.find(source) ?? {};
    if (problem !== undefined) throw new FiresteelError('input', problem);
    if (!info || info.isSampled) throw new Cancelled();
    return info;
  }

  async reveal(source: Source, field: FieldNode): Promise<void> {
    this.files.show(source);
    const file = this.files.all[0]!;
    const { info } = file;
    if (!info) return;
    const rowOf = (node: FieldNode | undefined): TreeNode =>
      node ? fieldRow(node, rowOf(node.parent), source, info) : fileRow(file, true);
    await this.tree.view.reveal(rowOf(field), { focus: true, expand: true });
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private loadRow({ id }: TreeNode): void {
    const file = this.files.all.find(({ source }) => id === `earlier:${keyOf(source)}`);
    if (file) void this.files.load(file.source);
  }

  private followTabs(): void {
    const open = openUris().map(({ fsPath }) => fsPath);
    this.files.close(({ isFollowed, source }) => isFollowed && !open.includes(source.paths[0]!));
    const path = activeDataUri()?.fsPath;
    if (path === this.followed) return;
    this.followed = path;
    if (path !== undefined) this.files.show(sourceOf(this.context, [path]), true);
    this.update();
  }
}
