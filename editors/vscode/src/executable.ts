// Finds the server's binary.

import { homedir } from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";

export const PATH_SETTING = "smalltalk.server.path";

/** The binary that the setting names, or else the one inside the extension. */
export function serverExecutable(context: vscode.ExtensionContext): string {
  const configured = vscode.workspace.getConfiguration().get<string>(PATH_SETTING, "").trim();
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
