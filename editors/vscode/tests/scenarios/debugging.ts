import type { Scenario } from "../session.ts";
import type { Workbench } from "../workbench.ts";

const VARIABLE = ".debug-variables .monaco-list-row";
const FRAME = ".debug-call-stack .monaco-list-row";

async function seeStopAt(code: Workbench, text: string): Promise<void> {
  await code.waitFor(`a stop at ${text}`, () => code.isLevelWith(text, ".debug-top-stack-frame-line"));
}

export function debugging(scenario: Scenario): void {
  scenario("stops at a breakpoint, steps and reads variables", async (code) => {
    await code.open("Shapes/Square.class.st", "total := total");
    await code.press("F9");
    await code.see(".codicon-debug-breakpoint");
    await code.clickLens(">> staircaseArea", "Debug", code.find(".debug-toolbar"));
    await seeStopAt(code, "total := total");
    // VS Code opens the first scope by itself only if this view was there before the stop.
    await code.see(VARIABLE, "Block");
    await code.waitFor("the block's variables", async () => {
      const closed = code.find(`${VARIABLE}[aria-expanded=false]`, "Block");
      await closed.click({ timeout: 1000 }).catch(() => undefined);
      return (await code.find(VARIABLE, /^\s*step\s?=\s?1/).count()) > 0;
    });

    await code.press("F5");
    await code.see(VARIABLE, /^\s*step\s?=\s?2/);
    await code.press("F11");
    await code.see(".tab.active", "Oblong.class.st");
    await code.see(".statusbar-item", "Ln 24,");
    await code.see(FRAME, "Square(Oblong)>>area");
    await code.see(VARIABLE, /^\s*width\s?=\s?2/);
    await code.screenshot("debugging");

    await code.command("Remove All Breakpoints");
    await code.press("F5");
    await code.seeNo(".debug-toolbar");
    await code.see(".repl .monaco-list-row", "30");
  });

  scenario("debugs a test from the Testing view's command, from its start", async (code) => {
    await code.open("Trouble/TroubleTest.class.st", "equals: 16");
    await code.see(".testing-run-glyph");
    await code.command("Test: Debug Test at Cursor");
    await seeStopAt(code, "equals: 16");
    await code.see(FRAME, "TroubleTest>>testRight");
    await code.press("Shift+F5");
    await code.seeNo(".debug-toolbar");
  });
}
