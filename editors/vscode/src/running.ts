// Run, Do it, Print it, Inspect it, Stop and Watch.

import * as vscode from "vscode";
import { command, editorCommand } from "./commands";
import { selectionOf } from "./convert";
import type { Inspector } from "./inspector";
import type { Mode, Target } from "./protocol";
import type { Server } from "./server";
import type { Targets } from "./targets";

export function registerRunning(server: Server, targets: Targets, inspector: Inspector): vscode.Disposable {
  async function run(target: Target, mode: Mode = "print"): Promise<void> {
    const completed = await targets.completed(target);
    const result = completed && (await server.execute("smalltalk.run", { ...completed, mode }));
    if (result?.inspected) {
      await inspector.show(result.inspected);
    }
  }

  async function runWithReceiver(editor: vscode.TextEditor): Promise<void> {
    const target = await targets.atCursor(editor);
    if (target.kind !== "method") {
      throw new Error("Only a method takes a receiver. Put the cursor in one, and select nothing.");
    }
    const prompted = await targets.prompted(target);
    if (prompted) {
      await run(prompted);
    }
  }

  async function watch(target: Target): Promise<void> {
    if (!vscode.workspace.isTrusted) {
      void explainThatWatchNeedsTrust();
      return;
    }
    const completed = await targets.completed(target);
    if (completed) {
      await server.execute("smalltalk.watch", completed);
    }
  }

  const runSelection = (mode: Mode) => (editor: vscode.TextEditor) =>
    run({ kind: "selection", ...selectionOf(editor) }, mode);

  server.override("smalltalk.run", (target) => run(target, target.mode));
  server.override("smalltalk.watch", watch);
  return vscode.Disposable.from(
    editorCommand("run", async (editor) => run(await targets.atCursor(editor))),
    editorCommand("runWithReceiver", runWithReceiver),
    editorCommand("doIt", runSelection("do")),
    editorCommand("printIt", runSelection("print")),
    editorCommand("inspectIt", runSelection("inspect")),
    editorCommand("watch", async (editor) => watch(await targets.atCursor(editor))),
    command("unwatch", () => server.execute("smalltalk.unwatch", {})),
    command("stop", () => server.execute("smalltalk.stop", {})),
    command("clearResults", () => server.execute("smalltalk.clearResults", {})),
  );
}

async function explainThatWatchNeedsTrust(): Promise<void> {
  const message = "Watch runs code by itself as you type, so it needs a trusted workspace.";
  if (await vscode.window.showWarningMessage(message, "Manage Workspace Trust")) {
    await vscode.commands.executeCommand("workbench.trust.manage");
  }
}
