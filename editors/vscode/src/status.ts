// Status bar items for what runs and what is watched. A click ends either.

import * as vscode from "vscode";
import { commandId, setContext } from "./commands";
import type { Server } from "./server";

/** Most runs end sooner, and should not make the bar flicker. */
const RUNNING_DELAY_MS = 150;

export function registerStatus(server: Server): vscode.Disposable {
  const running = createItem("Smalltalk Run", "stop", "Stop");
  const watching = createItem("Smalltalk Watch", "unwatch", "Stop watching");
  const labelsByRun = new Map<string, string>();

  function showRuns(): void {
    const labels = [...labelsByRun.values()];
    setContext("running", labels.length > 0);
    const subject = labels.length > 1 ? `${labels.length} runs` : labels[0];
    show(running, subject && `$(loading~spin) Running ${withoutIcons(subject)} $(debug-stop)`);
  }

  function showWatch(label: string | null): void {
    setContext("watching", label !== null);
    show(watching, label && `$(eye) Watching ${withoutIcons(label)} $(close)`);
  }

  server.on("smalltalk/runStarted", ({ runId, label }) => {
    labelsByRun.set(runId, label);
    setTimeout(showRuns, RUNNING_DELAY_MS);
  });
  server.on("smalltalk/runEnded", ({ runId }) => {
    labelsByRun.delete(runId);
    showRuns();
  });
  server.on("smalltalk/watchChanged", ({ label }) => {
    showWatch(label);
  });
  server.on("stopped", () => {
    labelsByRun.clear();
    showRuns();
    showWatch(null);
  });
  return vscode.Disposable.from(running, watching);
}

function createItem(name: string, command: string, tooltip: string): vscode.StatusBarItem {
  const item = vscode.window.createStatusBarItem(command, vscode.StatusBarAlignment.Left);
  return Object.assign(item, { name, tooltip, command: commandId(command) });
}

function show(item: vscode.StatusBarItem, text: string | null | undefined): void {
  if (text) {
    item.text = text;
    item.show();
  } else {
    item.hide();
  }
}

/** `$(` is a character literal in Smalltalk and starts an icon in the status bar. */
function withoutIcons(text: string): string {
  return text.replaceAll("$(", "\\$(");
}
