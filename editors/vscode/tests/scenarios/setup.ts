import assert from "node:assert/strict";
import type { Scenario } from "../session.ts";

const TOAST = ".notification-toast";

export function setup(scenario: Scenario): void {
  scenario("says what to do when the server is missing, and highlights without it", async (code) => {
    code.configure({ "smalltalk.server.path": "./no-such-server" });
    await code.open("Shapes/Oblong.class.st");
    await code.see(TOAST, "was not found at", "no-such-server", "smalltalk.server.path", "Open Setting");
    await code.waitFor("a colour for each kind of token", async () => {
      const texts = [/^Class$/, /^#name$/, /^'Oblong'$/, /^'width'$/, /^I\sam\sa\sfigure/];
      const tokens = await Promise.all(texts.map((text) => code.see(".view-line span span", text)));
      const colours = await Promise.all(tokens.map((token) => token.evaluate((it) => getComputedStyle(it).color)));
      return new Set(colours).size === texts.length;
    });
    await code.screenshot("missing server");
    await code.command("Notifications: Clear All Notifications");
    code.configure({});
    await code.seeLenses();
  });

  scenario("says when the server crashes, and restarts it", async (code) => {
    await code.open("Shapes/Square.class.st", "super description");
    await code.seeLenses();
    const [server, ...others] = code.serverProcesses();
    assert.ok(server);
    assert.deepEqual(others, []);
    process.kill(server, "SIGKILL");
    await code.see(TOAST, "stopped unexpectedly");
    await code.screenshot("crashed server");
    await code.click(`${TOAST} .monaco-button`, "Restart");
    await code.clickLens("Square >> description", "Run", code.line("→ 'Square of area 1"));
  });
}
