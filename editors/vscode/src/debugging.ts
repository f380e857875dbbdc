// Connects VS Code's debugger to `smalltalk-lsp dap`.

import * as vscode from "vscode";
import { editorCommand, reportingFailure } from "./commands";
import { serverExecutable } from "./executable";
import type { Target } from "./protocol";
import { settings } from "./server";
import type { Targets } from "./targets";

const TYPE = "smalltalk";

export function registerDebugging(context: vscode.ExtensionContext, targets: Targets): vscode.Disposable {
  async function promptAndDebug(target: Target): Promise<void> {
    const completed = await targets.completed(target);
    if (completed) {
      await debug(completed, completed.kind === "method" ? completed.selector : completed.kind);
    }
  }

  /** Starting without a launch.json debugs what is at the cursor. */
  async function atCursor(): Promise<vscode.DebugConfiguration | undefined> {
    const editor = vscode.window.activeTextEditor;
    const target = editor && (await targets.completed(await targets.atCursor(editor)));
    return target && configurationFor(target, target.kind);
  }

  return vscode.Disposable.from(
    vscode.commands.registerCommand("smalltalk.debug", (target: Target) =>
      reportingFailure(() => promptAndDebug(target)),
    ),
    editorCommand("debug", async (editor) => promptAndDebug(await targets.atCursor(editor))),
    vscode.debug.registerDebugAdapterDescriptorFactory(TYPE, {
      createDebugAdapterDescriptor: () => new vscode.DebugAdapterExecutable(serverExecutable(context), ["dap"]),
    }),
    vscode.debug.registerDebugConfigurationProvider(TYPE, {
      resolveDebugConfiguration: (_folder, configuration) => (configuration.request ? configuration : atCursor()),
      resolveDebugConfigurationWithSubstitutedVariables: (_folder, configuration) => ({
        roots: vscode.workspace.workspaceFolders?.map(({ uri }) => uri.fsPath) ?? [],
        settings: settings(),
        ...configuration,
      }),
    }),
  );
}

export async function debug(target: Target, name: string): Promise<void> {
  await vscode.debug.startDebugging(undefined, configurationFor(target, name));
}

function configurationFor(target: Target, name: string): vscode.DebugConfiguration {
  // Without a breakpoint the run would be over before the user saw anything.
  const hasBreakpoint = vscode.debug.breakpoints.some(
    (each) => each.enabled && each instanceof vscode.SourceBreakpoint && /\.st$/i.test(each.location.uri.path),
  );
  return { type: TYPE, request: "launch", name: `Debug ${name}`, target, stopOnEntry: !hasBreakpoint };
}
