// The Inspector view: an object's variables and elements, fetched as the user opens them.

import * as vscode from "vscode";
import { command, commandId, setContext } from "./commands";
import type { Inspected } from "./protocol";
import type { Server } from "./server";

const VIEW = "smalltalk.inspector";

interface ObjectRow {
  object: Inspected;
  parent?: ObjectRow;
  /** The children fetched so far. */
  children: ObjectRow[];
}

/** Stands for the children of `parent` that are still to fetch. */
interface MoreRow {
  parent: ObjectRow;
}

type Row = ObjectRow | MoreRow;

export class Inspector implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<Row | undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly view = vscode.window.createTreeView(VIEW, { treeDataProvider: this, showCollapseAll: true });
  private readonly commands = vscode.Disposable.from(
    command("closeInspector", () => this.replaceRoot(undefined)),
    command("copyValue", ({ object }: ObjectRow) => vscode.env.clipboard.writeText(object.value)),
    command("showMore", async (row: ObjectRow) => {
      await this.fetchPage(row);
      this.changed.fire(row);
    }),
  );
  private root: ObjectRow | undefined;

  constructor(private readonly server: Server) {
    server.on("stopped", () => {
      this.setRoot(undefined);
    });
  }

  async show(object: Inspected): Promise<void> {
    const root = { object, children: [] };
    await this.replaceRoot(root);
    await this.view.reveal(root, { select: false });
  }

  async getChildren(row?: Row): Promise<Row[]> {
    if (!row || !("object" in row)) {
      return this.root && !row ? [this.root] : [];
    }
    if (row.children.length === 0) {
      await this.fetchPage(row);
    }
    return row.children.length < row.object.childCount ? [...row.children, { parent: row }] : row.children;
  }

  getParent(row: Row): Row | undefined {
    return row.parent;
  }

  getTreeItem(row: Row): vscode.TreeItem {
    if (!("object" in row)) {
      const { object, children } = row.parent;
      const more = new vscode.TreeItem(`${object.childCount - children.length} more…`);
      more.command = { title: "Show More", command: commandId("showMore"), arguments: [row.parent] };
      return more;
    }
    const { name, value, className, childCount } = row.object;
    const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
    const item = new vscode.TreeItem(name, childCount === 0 ? None : row.parent ? Collapsed : Expanded);
    item.description = `= ${value}`;
    item.tooltip = `${className}\n${value}`;
    item.contextValue = "object";
    return item;
  }

  dispose(): void {
    vscode.Disposable.from(this.commands, this.view, this.changed).dispose();
  }

  private async fetchPage(row: ObjectRow): Promise<void> {
    const start = row.children.length;
    const { children } = await this.server.execute("smalltalk.children", { reference: row.object.reference, start });
    // Two quick clicks fetch the same page, which must not show twice.
    row.children.splice(start, children.length, ...children.map((object) => ({ object, parent: row, children: [] })));
  }

  /** Lets the server free the heap that the old object lives in. */
  private async replaceRoot(root: ObjectRow | undefined): Promise<void> {
    const reference = this.root?.object.reference;
    this.setRoot(root);
    if (reference) {
      await this.server.execute("smalltalk.release", { reference });
    }
  }

  private setRoot(root: ObjectRow | undefined): void {
    this.root = root;
    this.view.description = root?.object.className;
    setContext("inspecting", root !== undefined);
    this.changed.fire(undefined);
  }
}
