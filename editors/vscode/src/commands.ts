// Registers commands so that a failure reaches the user as one plain message.

import * as vscode from "vscode";

/** The extension's commands have a prefix of their own, since the server's take `smalltalk.`. */
export function commandId(name: string): string {
  return `smalltalk-lsp.${name}`;
}

export function command(name: string, action: (...parameters: never[]) => unknown): vscode.Disposable {
  return vscode.commands.registerCommand(commandId(name), (...parameters: never[]) =>
    reportingFailure(() => action(...parameters)),
  );
}

export function editorCommand(name: string, action: (editor: vscode.TextEditor) => unknown): vscode.Disposable {
  return command(name, () => {
    const editor = vscode.window.activeTextEditor;
    if (editor?.document.languageId !== "smalltalk") {
      throw new Error("Put the cursor in a Smalltalk file first.");
    }
    return action(editor);
  });
}

export async function reportingFailure(action: () => unknown): Promise<unknown> {
  try {
    return await action();
  } catch (failure) {
    void vscode.window.showErrorMessage(messageOf(failure));
    return undefined;
  }
}

export function messageOf(failure: unknown): string {
  return failure instanceof Error ? failure.message : String(failure);
}

/** Sets a key that the manifest's `when` clauses read. */
export function setContext(key: "running" | "watching" | "inspecting", value: boolean): void {
  void vscode.commands.executeCommand("setContext", `smalltalk.${key}`, value);
}
