// The server's life, and the typed line to it that outlasts restarts.

import { execFile } from "node:child_process";
import { EventEmitter } from "node:events";
import { promisify } from "node:util";
import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";
import { command, messageOf, reportingFailure } from "./commands";
import { adviceAfter, PATH_SETTING, serverExecutable } from "./executable";
import type { Commands, Notifications } from "./protocol";

type Events = Notifications & { started: undefined; stopped: undefined };

const NOTIFICATIONS: (keyof Notifications)[] = [
  "smalltalk/runStarted",
  "smalltalk/transcript",
  "smalltalk/testResult",
  "smalltalk/runEnded",
  "smalltalk/testsChanged",
  "smalltalk/watchChanged",
];

const VERSION_TIMEOUT_MS = 30_000;

export function settings(): unknown {
  return vscode.workspace.getConfiguration().get("smalltalk");
}

export class Server {
  private readonly log = vscode.window.createOutputChannel("Smalltalk Language Server", { log: true });
  private readonly events = new EventEmitter();
  private readonly overrides = new Map<string, (argument: never) => unknown>();
  /** Chained, so that starts and stops never overlap and commands wait for a start. */
  private client: Promise<lsp.LanguageClient | undefined> = Promise.resolve(undefined);

  constructor(private readonly context: vscode.ExtensionContext) {
    context.subscriptions.push(
      this.log,
      command("restart", () => this.restart()),
      command("showLog", () => {
        this.log.show();
      }),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration(PATH_SETTING)) {
          void this.restart();
        } else if (change.affectsConfiguration("smalltalk")) {
          void this.announceSettings();
        }
      }),
    );
  }

  async restart(): Promise<void> {
    this.client = this.stop().then(() => this.start());
    await this.client;
  }

  async stop(): Promise<void> {
    const client = await this.client;
    if (client?.isRunning()) {
      await client.stop().catch((failure: unknown) => {
        this.log.warn(messageOf(failure));
      });
    }
  }

  async execute<Name extends keyof Commands>(
    name: Name,
    argument: Commands[Name]["argument"],
  ): Promise<Commands[Name]["result"]> {
    const client = await this.client;
    if (!client?.isRunning()) {
      throw new Error("The Smalltalk language server is not running. Use “Smalltalk: Restart Language Server”.");
    }
    return client.sendRequest(lsp.ExecuteCommandRequest.method, { command: name, arguments: [argument] });
  }

  on<Name extends keyof Events>(name: Name, listener: (parameters: Events[Name]) => void): void {
    this.events.on(name, listener);
  }

  /** Takes over a command of the server's when a lens or a code action triggers it. */
  override<Name extends keyof Commands>(name: Name, action: (argument: Commands[Name]["argument"]) => unknown): void {
    this.overrides.set(name, action);
  }

  private async announceSettings(): Promise<void> {
    const client = await this.client;
    if (client?.isRunning()) {
      await client.sendNotification(lsp.DidChangeConfigurationNotification.type, { settings: settings() });
    }
  }

  private async start(): Promise<lsp.LanguageClient | undefined> {
    const executable = serverExecutable(this.context);
    try {
      // The client library reports a binary that cannot start three times over, and without advice.
      const { stdout } = await promisify(execFile)(executable, ["--version"], { timeout: VERSION_TIMEOUT_MS });
      this.log.info(`Starting ${stdout.trim()} from ${executable}`);
      const client = this.createClient(executable);
      await client.start();
      this.events.emit("started");
      return client;
    } catch (failure) {
      this.log.error(messageOf(failure));
      void this.offerHelp(adviceAfter(failure), ["Open Setting", "Restart", "Show Log"]);
      return undefined;
    }
  }

  private createClient(executable: string): lsp.LanguageClient {
    const options: lsp.LanguageClientOptions = {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "smalltalk" })),
      initializationOptions: settings,
      outputChannel: this.log,
      revealOutputChannelOn: lsp.RevealOutputChannelOn.Never,
      progressOnInitialization: false,
      middleware: {
        executeCommand: (name, parameters, next): unknown => {
          const action = this.overrides.get(name);
          return action ? reportingFailure(() => action(parameters[0] as never)) : next(name, parameters);
        },
      },
      errorHandler: {
        error: () => ({ action: lsp.ErrorAction.Continue, handled: true }),
        closed: () => {
          void this.offerHelp(
            "The Smalltalk language server stopped unexpectedly. Your files are untouched. Restart it to go on.",
            ["Restart", "Show Log"],
          );
          return { action: lsp.CloseAction.DoNotRestart, handled: true };
        },
      },
    };
    const client = new lsp.LanguageClient("smalltalk", "Smalltalk", { command: executable, args: ["--stdio"] }, options);
    client.registerFeature(EXTENSIONS);
    for (const name of NOTIFICATIONS) {
      client.onNotification(name, (parameters: unknown) => {
        this.events.emit(name, parameters);
      });
    }
    client.onDidChangeState(({ oldState }) => {
      if (oldState === lsp.State.Running) {
        this.events.emit("stopped");
      }
    });
    return client;
  }

  private async offerHelp(message: string, choices: ("Open Setting" | "Restart" | "Show Log")[]): Promise<void> {
    const choice = await vscode.window.showErrorMessage(message, ...choices);
    if (choice === "Open Setting") {
      await vscode.commands.executeCommand("workbench.action.openSettings", PATH_SETTING);
    } else if (choice === "Restart") {
      await this.restart();
    } else if (choice === "Show Log") {
      this.log.show();
    }
  }
}

const EXTENSIONS: lsp.StaticFeature = {
  fillClientCapabilities(capabilities) {
    capabilities.experimental = { smalltalk: { notifications: true, debug: true } };
  },
  getState: () => ({ kind: "static" }),
  initialize: () => undefined,
  clear: () => undefined,
};
