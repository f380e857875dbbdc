// Between the protocol's places and VS Code's. Both count columns in UTF-16.

import * as vscode from "vscode";
import type * as lsp from "vscode-languageclient";

export function toPosition({ line, character }: lsp.Position): vscode.Position {
  return new vscode.Position(line, character);
}

export function toLocation({ uri, range }: lsp.Location): vscode.Location {
  return new vscode.Location(vscode.Uri.parse(uri), new vscode.Range(toPosition(range.start), toPosition(range.end)));
}

export function selectionOf({ document, selection }: vscode.TextEditor): { uri: string; range: lsp.Range } {
  const plain = ({ line, character }: vscode.Position): lsp.Position => ({ line, character });
  return { uri: document.uri.toString(), range: { start: plain(selection.start), end: plain(selection.end) } };
}
