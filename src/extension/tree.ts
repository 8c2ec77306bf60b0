import * as vscode from 'vscode';
import { escapeControls } from '../core/schema/tree';

/** A row of a view in the sidebar. It is also the argument of the commands in its menu. */
export interface TreeNode {
  /** Unique in its view. VS Code keeps what is expanded by it. */
  readonly id: string;
  readonly label: string;
  readonly description?: string;
  /** Plain text, never Markdown, since it holds data. */
  readonly tooltip?: string;
  readonly icon: string;
  readonly color?: string;
  /** What `viewItem` is in a `when` clause. */
  readonly kind?: string;
  readonly click?: { readonly command: string; readonly arguments?: unknown[] };
  readonly children?: () => TreeNode[];
  readonly isExpanded?: boolean;
  /** Needed only to reveal the node. */
  readonly parent?: TreeNode;
}

const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;

export class Tree implements vscode.TreeDataProvider<TreeNode> {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;
  readonly view: vscode.TreeView<TreeNode>;

  constructor(
    viewId: string,
    private readonly roots: () => TreeNode[] | Promise<TreeNode[]>,
  ) {
    this.view = vscode.window.createTreeView(viewId, { treeDataProvider: this, showCollapseAll: true });
  }

  refresh(): void {
    this.changed.fire();
  }

  getChildren(node?: TreeNode): vscode.ProviderResult<TreeNode[]> {
    return node ? node.children?.() : this.roots();
  }

  getParent({ parent }: TreeNode): TreeNode | undefined {
    return parent;
  }

  getTreeItem({
    id,
    label,
    description,
    tooltip,
    icon,
    color,
    kind,
    click,
    children,
    isExpanded,
  }: TreeNode): vscode.TreeItem {
    return {
      id,
      label: escapeControls(label),
      description: description && escapeControls(description),
      tooltip,
      accessibilityInformation: { label: [label, description].filter(Boolean).join(', ') },
      iconPath: new vscode.ThemeIcon(icon, color === undefined ? undefined : new vscode.ThemeColor(color)),
      contextValue: kind,
      command: click && { title: label, ...click },
      collapsibleState: children ? (isExpanded ? Expanded : Collapsed) : None,
    };
  }

  dispose(): void {
    this.view.dispose();
    this.changed.dispose();
  }
}

/** `a · b`, without the parts that are absent. */
export function facts(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}
