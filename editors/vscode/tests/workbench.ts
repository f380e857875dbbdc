// Drives VS Code, as code-server in Chromium, with the packaged extension installed.

import assert from "node:assert/strict";
import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import * as path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium, type Browser, type Locator, type Page } from "playwright-core";

const TIMEOUT_MS = Number(process.env.TEST_TIMEOUT_SECONDS ?? 90) * 1000;

const VIEWPORT = { width: 1280, height: 900 };
const EDITOR_LINE = ".editor-instance .view-line";

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.editor.enablePreview": false,
  "workbench.tips.enabled": false,
  "chat.disableAIFeatures": true,
  "security.workspace.trust.startupPrompt": "never",
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "editor.scrollBeyondLastLine": false,
  "editor.fontFamily": "DejaVu Sans Mono",
  "files.autoSave": "off",
  "files.refactoring.autoSave": false,
  "git.enabled": false,
};

const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

function variable(name: string): string {
  return process.env[name] ?? assert.fail(`${name} is not set. Run these tests with editors/test.`);
}

export class Workbench {
  readonly home = fs.mkdtempSync(path.join(variable("TEST_SCRATCH"), "vscode-"));
  readonly workspace = path.join(this.home, "mes modèles", "shapes");
  page!: Page;
  private browser?: Browser;
  private codeServer?: ChildProcess;

  async start({ isTrusted }: { isTrusted: boolean }): Promise<void> {
    fs.cpSync(variable("TEST_WORKSPACE"), this.workspace, { recursive: true });
    fs.mkdirSync(path.join(this.home, "data", "User"), { recursive: true });
    fs.writeFileSync(path.join(this.home, "data", "User", "settings.json"), JSON.stringify(SETTINGS));
    const address = await this.startCodeServer(isTrusted);
    const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
    this.browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
    this.page = await this.browser.newPage({ viewport: VIEWPORT });
    this.page.setDefaultTimeout(TIMEOUT_MS);
    await this.page.goto(`${address}?folder=${encodeURIComponent(this.workspace)}`);
    await this.see(".explorer-folders-view", "tour.st");
  }

  async quit(): Promise<void> {
    await this.browser?.close();
    if (this.codeServer?.pid && this.codeServer.exitCode === null) {
      const exit = once(this.codeServer, "exit");
      process.kill(-this.codeServer.pid, "SIGKILL");
      await exit;
    }
  }

  /** The language servers that this VS Code has started. */
  serverProcesses(): number[] {
    const isOurs = (pid: string): boolean => {
      try {
        return fs.readlinkSync(`/proc/${pid}/exe`).startsWith(this.home);
      } catch {
        return false;
      }
    };
    return fs.readdirSync("/proc").filter(isOurs).map(Number);
  }

  /** Writes the workspace's settings, as a user's edit of them does. */
  configure(settings: object): void {
    fs.mkdirSync(path.join(this.workspace, ".vscode"), { recursive: true });
    fs.writeFileSync(path.join(this.workspace, ".vscode", "settings.json"), JSON.stringify(settings));
  }

  /** The visible elements whose text has all the parts. */
  find(selector: string, ...parts: (string | RegExp)[]): Locator {
    const visible = this.page.locator(selector).filter({ visible: true });
    return parts.reduce((found, part) => found.filter({ hasText: asPattern(part) }), visible);
  }

  async see(selector: string, ...parts: (string | RegExp)[]): Promise<Locator> {
    const element = this.find(selector, ...parts).first();
    await element.waitFor();
    return element;
  }

  async seeNo(selector: string, ...parts: (string | RegExp)[]): Promise<void> {
    await this.find(selector, ...parts).first().waitFor({ state: "detached" });
  }

  /** A line of the editor, with its inlay hints. */
  line(...parts: (string | RegExp)[]): Locator {
    return this.find(EDITOR_LINE, ...parts);
  }

  seeLine(...parts: (string | RegExp)[]): Promise<Locator> {
    return this.see(EDITOR_LINE, ...parts);
  }

  /** Whether a decoration is drawn at the height of the line with `text`. */
  async isLevelWith(text: string, decoration: string): Promise<boolean> {
    const line = await (await this.seeLine(text)).boundingBox();
    const tops = await this.find(decoration).evaluateAll((all) => all.map((it) => it.getBoundingClientRect().top));
    return tops.some((top) => line !== null && Math.abs(top - line.y) < line.height / 2);
  }

  /** The first lens shows that the server has the open file. */
  async seeLenses(): Promise<void> {
    await this.see(".codelens-decoration a", "Run");
  }

  async click(selector: string, ...parts: (string | RegExp)[]): Promise<void> {
    await this.find(selector, ...parts).first().click();
  }

  async waitFor<T>(what: string, condition: () => Promise<T | undefined | false> | T | undefined | false): Promise<T> {
    const deadline = Date.now() + TIMEOUT_MS;
    while (Date.now() < deadline) {
      const value = await condition();
      if (value) {
        return value;
      }
      await sleep(200);
    }
    return assert.fail(`Waited in vain for ${what}`);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  async command(title: string): Promise<void> {
    await this.quickOpen(`>${title}`, title);
  }

  /** Opens a file with the cursor at the start of `text`, as the file is on disk. */
  async open(file: string, text = ""): Promise<void> {
    const source = fs.readFileSync(path.join(this.workspace, file), "utf8");
    assert.ok(source.includes(text), `${file} has no ${text}`);
    const before = source.slice(0, source.indexOf(text)).split("\n");
    const column = (before.at(-1)?.length ?? 0) + 1;
    await this.quickOpen(`${path.join(this.workspace, file)}:${before.length}:${column}`, path.basename(file));
    await this.see(".tab.active", path.basename(file));
    await this.see(".statusbar-item", `Ln ${before.length},`);
    await this.see(".editor-instance .monaco-editor.focused");
  }

  /** Clicks the lens above the line with `text`. VS Code loses a click while it renews lenses, so this may repeat. */
  async clickLens(text: string, title: string | RegExp, effect: Locator): Promise<void> {
    await this.waitFor(`${effect.toString()} after a click on the lens ${String(title)} of ${text}`, async () => {
      const line = await (await this.seeLine(text)).boundingBox();
      for (const lens of await this.find(".codelens-decoration a", title).all()) {
        const box = await lens.boundingBox({ timeout: 1000 }).catch(() => null);
        if (line && box && box.y < line.y && line.y - box.y < 1.5 * line.height) {
          const attempt = { timeout: TIMEOUT_MS / 4 };
          return lens.click(attempt).then(() => effect.first().waitFor(attempt)).then(() => true, () => false);
        }
      }
      return false;
    });
  }

  async chooseCodeAction(title: string | RegExp): Promise<void> {
    await this.seeLenses();
    await this.press("Control+.");
    await this.see(".action-widget .monaco-list-row", title);
    await this.waitFor(`the action ${String(title)}`, async () => {
      const isFocused = (await this.find(".action-widget .monaco-list-row.focused", title).count()) > 0;
      await this.press(isFocused ? "Enter" : "ArrowDown");
      return isFocused;
    });
  }

  /** Answers an input box, and gives what it offered. */
  async answer(prompt: string, text?: string): Promise<string> {
    await this.see(".quick-input-message", prompt);
    const input = this.find(".quick-input-box input");
    const offered = await input.inputValue();
    await input.fill(text ?? offered);
    await this.press("Enter");
    return offered;
  }

  async screenshot(name: string): Promise<void> {
    if (process.env.TEST_SCREENSHOTS) {
      const file = `vscode-${name.replace(/\W+/g, "-")}.png`;
      await this.page.screenshot({ path: path.join(process.env.TEST_SCREENSHOTS, file) });
    }
  }

  /** Undoes what a test left behind, so that the next starts as the first did. */
  async reset(): Promise<void> {
    await this.press("Escape", "Escape");
    if (await this.find(".statusbar-item", "Watching").count()) {
      await this.command("Smalltalk: Stop Watching");
    }
    if (await this.find(".debug-toolbar").count()) {
      await this.command("Remove All Breakpoints");
      await this.command("Debug: Stop");
    }
    await this.waitFor("the editors to close", async () => {
      const isOpen = (await this.find(".tab").count()) > 0;
      if (isOpen) {
        await this.command("View: Revert and Close Editor");
      }
      return !isOpen;
    });
    await this.page.setViewportSize(VIEWPORT);
    if (await this.find(".part.panel").count()) {
      await this.press("Control+j");
    }
  }

  private async quickOpen(query: string, choice: string): Promise<void> {
    await this.press("F1");
    await this.find(".quick-input-box input").fill(query);
    await this.click(".quick-input-list .label-name", new RegExp(`^${asPattern(choice).source}$`));
    // Left where it is, the pointer would open the hover of whatever comes to lie under it.
    await this.page.mouse.move(0, 0);
  }

  private async startCodeServer(isTrusted: boolean): Promise<string> {
    const folders = ["--user-data-dir", `${this.home}/data`, "--extensions-dir", `${this.home}/extensions`];
    const homes = { XDG_CONFIG_HOME: this.home, XDG_DATA_HOME: this.home, XDG_CACHE_HOME: `${this.home}/cache` };
    const env = { ...process.env, ...homes, EXTENSIONS_GALLERY: "{}" };
    execFileSync("code-server", [...folders, "--install-extension", variable("TEST_VSIX")], { env, stdio: "pipe" });

    const flags = "--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-proxy";
    const trust = isTrusted ? ["--disable-workspace-trust"] : [];
    // In a process group of its own, so that its children end with it.
    const codeServer = spawn("code-server", [...folders, ...flags.split(" "), ...trust], {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });
    this.codeServer = codeServer;
    return new Promise((resolve, reject) => {
      createInterface(codeServer.stdout).on("line", (line) => {
        const address = /HTTP server listening on (\S+)/.exec(line)?.[1];
        if (address) {
          resolve(address);
        }
      });
      codeServer.on("exit", () => {
        reject(new Error("code-server ended before it listened"));
      });
    });
  }
}

/** Text as a pattern in which a space is any space: the editor draws them as no-break spaces. */
function asPattern(part: string | RegExp): RegExp {
  return typeof part === "string" ? new RegExp(part.replace(/[^\w ]/g, "\\$&").replaceAll(" ", "\\s")) : part;
}
