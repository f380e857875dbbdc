// The Transcript: an output channel with what runs write, how they end, and stacks whose frames are links.

import * as path from "node:path";
import * as vscode from "vscode";
import { command } from "./commands";
import { toLocation } from "./convert";
import type { Frame, RunResult } from "./protocol";
import type { Server } from "./server";

const LANGUAGE = "smalltalk-transcript";
const FRAME_PREFIX = "    at ";
/** A long value would push what the run wrote out of sight. Its inlay hint has all of it on hover. */
const MAX_VALUE_LENGTH = 200;

export function registerTranscript(server: Server): vscode.Disposable {
  const transcript = new Transcript();
  server.on("smalltalk/transcript", ({ runId, text }) => {
    transcript.write(runId, text);
  });
  server.on("smalltalk/runEnded", ({ runId, label, result }) => {
    transcript.conclude(runId, label, result);
  });
  return vscode.Disposable.from(
    transcript.channel,
    vscode.languages.registerDocumentLinkProvider({ language: LANGUAGE }, transcript),
    command("showTranscript", () => {
      transcript.channel.show(true);
    }),
  );
}

class Transcript implements vscode.DocumentLinkProvider {
  readonly channel = vscode.window.createOutputChannel("Smalltalk Transcript", LANGUAGE);
  /** Frames show short paths, so their lines alone do not say where they lead. */
  private readonly linksByLine = new Map<string, vscode.Uri>();
  private isAtLineStart = true;
  private revealedFor: string | undefined;

  write(runId: string, text: string): void {
    this.channel.append(text);
    this.isAtLineStart = text.endsWith("\n");
    this.reveal(runId);
  }

  conclude(runId: string, label: string, result: RunResult): void {
    const mark = { ok: "✓", error: "✗", stopped: "■" }[result.status];
    const isCut = result.status === "ok" && result.value.length > MAX_VALUE_LENGTH;
    this.writeLine(`${mark} ${label} → ${isCut ? `${result.value.slice(0, MAX_VALUE_LENGTH)}…` : result.value}`);
    this.writeStack(result.stack);
    for (const test of result.tests ?? []) {
      if (test.status === "failed" || test.status === "error") {
        this.writeLine(`  ✗ ${test.label} → ${test.message ?? test.status}`);
        this.writeStack(test.stack);
      }
    }
    for (const note of result.notes) {
      this.writeLine(`  note: ${note}`);
    }
    // The Testing view shows failed tests better.
    if (result.status === "error" && !result.tests?.length) {
      this.reveal(runId);
    }
  }

  provideDocumentLinks(document: vscode.TextDocument): vscode.DocumentLink[] {
    const links: vscode.DocumentLink[] = [];
    for (let number = 0; number < document.lineCount; number++) {
      const { text, range } = document.lineAt(number);
      const target = this.linksByLine.get(text);
      if (target) {
        links.push(new vscode.DocumentLink(range.with(range.start.translate(0, FRAME_PREFIX.length)), target));
      }
    }
    return links;
  }

  private writeStack(stack: Frame[]): void {
    for (const { label, location } of stack) {
      if (!location) {
        this.writeLine(FRAME_PREFIX + label);
        continue;
      }
      const { uri, range } = toLocation(location);
      const line = `${FRAME_PREFIX}${label} (${shortPath(uri)}:${range.start.line + 1})`;
      this.linksByLine.set(line, uri.with({ fragment: `L${range.start.line + 1},${range.start.character + 1}` }));
      this.writeLine(line);
    }
  }

  private writeLine(line: string): void {
    this.channel.appendLine(this.isAtLineStart ? line : `\n${line}`);
    this.isAtLineStart = true;
  }

  /** Once a run, so that a user who closes the panel during a long one is left in peace. */
  private reveal(runId: string): void {
    const isWanted = vscode.workspace.getConfiguration("smalltalk").get<boolean>("transcript.reveal");
    if (isWanted && this.revealedFor !== runId) {
      this.revealedFor = runId;
      this.channel.show(true);
    }
  }
}

function shortPath(uri: vscode.Uri): string {
  return vscode.workspace.getWorkspaceFolder(uri) ? vscode.workspace.asRelativePath(uri) : path.posix.basename(uri.path);
}
