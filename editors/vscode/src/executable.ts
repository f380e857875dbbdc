// Finds the server's binary.

import { homedir } from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";

export const PATH_SETTING = "smalltalk.server.path";

/** The binary that the setting names, or else the one inside the extension. */
export function serverExecutable(context: vscode.ExtensionContext): string {
  const configured = configuredPath();
  if (configured === "") {
    const name = process.platform === "win32" ? "smalltalk-lsp.exe" : "smalltalk-lsp";
    return context.asAbsolutePath(path.join("server", name));
  }
  const isLookedUpOnPath = path.basename(configured) === configured;
  if (isLookedUpOnPath) {
    return configured;
  }
  const expanded = configured.replace(/^~(?=[\\/])/, homedir);
  return path.resolve(vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir(), expanded);
}

/** What the user can do about a binary that did not start. */
export function adviceAfter(failure: unknown): string {
  const configured = configuredPath();
  if (configured === "") {
    return (
      "The Smalltalk language server inside the extension does not start on this machine. " +
      `Build smalltalk-lsp here, and set “${PATH_SETTING}” to it.`
    );
  }
  const isMissing = (failure as NodeJS.ErrnoException).code === "ENOENT";
  return (
    `The Smalltalk language server ${isMissing ? "was not found at" : "did not start from"} ${configured}. ` +
    `Set “${PATH_SETTING}” to a smalltalk-lsp binary, or empty it to use the one inside the extension.`
  );
}

function configuredPath(): string {
  return vscode.workspace.getConfiguration().get<string>(PATH_SETTING, "").trim();
}
