import * as vscode from "vscode";
import { toLocation, toPosition } from "./convert";
import { registerDebugging } from "./debugging";
import { Inspector } from "./inspector";
import type { Commands } from "./protocol";
import { registerRunning } from "./running";
import { Server } from "./server";
import { registerStatus } from "./status";
import { Targets } from "./targets";
import { registerTesting } from "./testing";
import { registerTranscript } from "./transcript";

let server: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  server = new Server(context);
  const targets = new Targets(server, context.workspaceState);
  const inspector = new Inspector(server);
  context.subscriptions.push(
    inspector,
    registerRunning(server, targets, inspector),
    registerStatus(server),
    registerTranscript(server),
    registerTesting(server),
    registerDebugging(context, targets),
  );
  server.override("smalltalk.showLocations", showLocations);
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}

/** Jumps to a single location, and peeks at several. */
async function showLocations({
  uri,
  position,
  locations,
}: Commands["smalltalk.showLocations"]["argument"]): Promise<void> {
  const from = [vscode.Uri.parse(uri), toPosition(position)];
  await vscode.commands.executeCommand("editor.action.goToLocations", ...from, locations.map(toLocation), "peek");
}
