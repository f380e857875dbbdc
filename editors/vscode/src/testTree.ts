// Keeps the Testing view's items equal to what the server discovers.

import * as vscode from "vscode";
import { toLocation } from "./convert";
import type { TestItem } from "./protocol";
import type { Server } from "./server";

/** Definitions change with every keystroke, and a large project has thousands of tests. */
const REFRESH_DELAY_MS = 500;
/** A change announced later than this after an edit is taken to have another cause. */
const EDIT_ECHO_MS = 3000;

export class TestTree implements vscode.Disposable {
  private itemsById = new Map<string, vscode.TestItem>();
  private pendingRefresh: NodeJS.Timeout | undefined;
  /** When each file was last typed in, since the last refresh. */
  private readonly edited = new Map<string, number>();
  private readonly edits = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (document.languageId === "smalltalk" && document.isDirty && contentChanges.length > 0) {
      this.edited.set(document.uri.toString(), Date.now());
    }
  });

  constructor(
    private readonly server: Server,
    private readonly controller: vscode.TestController,
  ) {
    controller.refreshHandler = () => this.refresh();
    for (const event of ["started", "smalltalk/testsChanged"] as const) {
      server.on(event, () => {
        clearTimeout(this.pendingRefresh);
        // A server that has gone meanwhile is reported where it is watched over.
        this.pendingRefresh = setTimeout(() => void this.catchUp().catch(() => undefined), REFRESH_DELAY_MS);
      });
    }
  }

  item(id: string): vscode.TestItem | undefined {
    return this.itemsById.get(id);
  }

  /** The single tests and examples that a request asks for. */
  leaves(request: vscode.TestRunRequest): vscode.TestItem[] {
    const excluded = new Set(request.exclude);
    const below = (item: vscode.TestItem): vscode.TestItem[] => {
      if (excluded.has(item)) {
        return [];
      }
      return item.children.size === 0 ? [item] : itemsOf(item.children).flatMap(below);
    };
    return [...new Set((request.include ?? itemsOf(this.controller.items)).flatMap(below))];
  }

  dispose(): void {
    clearTimeout(this.pendingRefresh);
    this.edits.dispose();
  }

  /** Typing mostly just moves one file's tests, which is much cheaper to ask for than all of them. */
  private async catchUp(): Promise<void> {
    const recent = [...this.edited].filter(([, time]) => Date.now() - time < EDIT_ECHO_MS);
    const [only, ...others] = recent.map(([file]) => file);
    this.edited.clear();
    if (only === undefined || others.length > 0 || this.itemsById.size === 0 || !(await this.moveTestsIn(only))) {
      await this.refresh();
    }
  }

  /** Answers false if the file has gained or lost a test, which its subclasses may inherit. */
  private async moveTestsIn(file: string): Promise<boolean> {
    const { tests } = await this.server.execute("smalltalk.discoverTests", { uri: file });
    const found = tests
      .flatMap((group) => [group, ...group.children])
      .map(({ id, location }) => ({ item: this.itemsById.get(id), place: toLocation(location) }))
      .filter(({ place }) => place.uri.toString() === file);
    const known = [...this.itemsById.values()].filter(({ uri }) => uri?.toString() === file);
    for (const { item, place } of found) {
      if (item?.uri?.toString() !== file) {
        return false;
      }
      item.range = place.range;
    }
    return found.length === known.length;
  }

  private async refresh(): Promise<void> {
    const { tests } = await this.server.execute("smalltalk.discoverTests", {});
    this.itemsById = new Map();
    this.update(this.controller.items, tests);
  }

  /** Items are changed in place, because a replaced one loses its result and its expansion. */
  private update(collection: vscode.TestItemCollection, tests: TestItem[]): void {
    const ids = new Set(tests.map(({ id }) => id));
    for (const { id } of itemsOf(collection).filter(({ id }) => !ids.has(id))) {
      collection.delete(id);
    }
    for (const test of tests) {
      const { uri, range } = toLocation(test.location);
      let item = collection.get(test.id);
      if (item?.uri?.toString() !== uri.toString()) {
        item = this.controller.createTestItem(test.id, test.label, uri);
        collection.add(item);
      }
      item.label = test.label;
      item.range = range;
      this.itemsById.set(test.id, item);
      this.update(item.children, test.children);
    }
  }
}

function itemsOf(collection: vscode.TestItemCollection): vscode.TestItem[] {
  return [...collection].map(([, item]) => item);
}
