import assert from "node:assert/strict";
import type { Scenario } from "../session.ts";

const OUTPUT_LINE = ".part.panel .view-line";
const INSPECTOR_ROW = ".customview-tree .monaco-list-row";

export function running(scenario: Scenario): void {
  scenario("runs by lens, and shows the value until an edit", async (code) => {
    await code.open("Shapes/Square.class.st", "and side");
    await code.clickLens("Square >> description", "Run", code.line("→ 'Square of area 1 and side 1'"));
    await code.open("Shapes/Square.class.st", "and side");
    await code.page.keyboard.type("- ");
    await code.seeNo(".view-line", "Square >> description", "Square of area");
    await code.clickLens("Square >> description", "Run", code.line("→ 'Square of area 1 - and side 1'"));
  });

  scenario("runs by code action", async (code) => {
    await code.open("Shapes/Square.class.st", "total := 0");
    await code.chooseCodeAction(/^Run/);
    await code.seeLine(">> staircaseArea", "30");
  });

  scenario("runs again without an edit", async (code) => {
    const roll = async (): Promise<string> => (await code.seeLine("Trouble >> roll", "rolled")).innerText();
    await code.open("Trouble/Trouble.class.st", "die :=");
    await code.press("Alt+Enter");
    const first = await roll();
    await code.press("Alt+Enter");
    await code.waitFor("another roll", async () => (await roll()) !== first);
  });

  scenario("prompts for a receiver and arguments, and remembers them", async (code) => {
    await code.open("Shapes/Shape.class.st", "self area >");
    await code.clickLens("Shape >> isLargerThan:", "Run…", code.find(".quick-input-message", "the receiver"));
    assert.equal(await code.answer("the receiver", "Square side: 2"), "Shape new");
    await code.answer("aShape", "Disc radius: 5");
    await code.seeLine("Shape >> isLargerThan:", "false");
    await code.clickLens("Shape >> isLargerThan:", "Run…", code.find(".quick-input-message", "the receiver"));
    assert.equal(await code.answer("the receiver", "Square side: 20"), "Square side: 2");
    assert.equal(await code.answer("aShape"), "Disc radius: 5");
    await code.seeLine("Shape >> isLargerThan:", "true");
  });

  scenario("prints a selection and a statement, and leaves the file alone", async (code) => {
    await code.open("Trouble/playground.st", "6 * 7");
    await code.press(...Array<string>(5).fill("Shift+ArrowRight"), "Alt+p");
    await code.seeLine("100 + (6 * 7", " 42");
    await code.open("Trouble/playground.st", "size");
    await code.press("Alt+p");
    await code.seeLine("size * 111", "444");
    assert.equal(await code.find(".tab.dirty").count(), 0);
  });

  scenario("does a statement, and shows its output in the Transcript", async (code) => {
    await code.open("tour.st", "show: each");
    await code.press("Alt+Enter");
    await code.see(OUTPUT_LINE, "Oblong of area 14");
    await code.seeLine("sum + each area", "27");
    await code.open("Trouble/playground.st", "1000");
    await code.press("Alt+d");
    await code.see(OUTPUT_LINE, "→ 1142");
    assert.equal(await code.find(".editor-instance .view-line", "1142").count(), 0);
  });

  scenario("inspects an object, a page at a time", async (code) => {
    await code.open("Trouble/playground.st", "{ Oblong");
    await code.press("Alt+i");
    await code.click(INSPECTOR_ROW, /^1\s?= an Oblong/);
    await code.see(INSPECTOR_ROW, "height", "47");
    await code.click(INSPECTOR_ROW, /^2\s?= #\(1 2 3/);
    await code.see(INSPECTOR_ROW, /^3\s?= 3$/);
    await code.screenshot("inspector");
    await code.press("End");
    await code.click(INSPECTOR_ROW, "150 more");
    await code.see(INSPECTOR_ROW, /^101\s?= 101$/);
    await code.command("Smalltalk: Close Inspector");
    await code.seeNo(INSPECTOR_ROW);
  });

  scenario("marks an error where it was raised, with a stack to click", async (code) => {
    await code.open("Trouble/Trouble.class.st");
    await code.clickLens("Trouble >> broken", "Run", code.find(OUTPUT_LINE, "MessageNotUnderstood", "wobble"));
    await code.waitFor("a mark under the send", () => code.isLevelWith("^ 3 wobble", ".squiggly-error"));
    await code.see(`${OUTPUT_LINE} .detected-link`, "Trouble>>broken");
    await code.waitFor("the frame's line", async () => {
      // A link is drawn anew once Ctrl is down, so the click goes to its line.
      const frame = code.find(OUTPUT_LINE, "at Trouble>>broken").last();
      await frame.click({ modifiers: ["Control"], position: { x: 100, y: 8 }, force: true });
      return (await code.find(".statusbar-item", "Ln 8,").count()) > 0;
    });
  });

  scenario("watches a method, and its values follow an edit", async (code) => {
    await code.open("Shapes/Square.class.st", "4 do:");
    await code.chooseCodeAction(/^Watch/);
    await code.seeLine("total + square area", "4× → 30");
    await code.press("Delete", "5");
    await code.seeLine("total + square area", "5× → 55");
    await code.screenshot("watching");
    await code.click(".statusbar-item", "Watching Square class>>staircaseArea");
    await code.seeNo(".view-line", "→ 55");
    await code.seeNo(".statusbar-item", "Watching");
  });

  scenario("stops a loop from the status bar", async (code) => {
    code.configure({ "smalltalk.budgets.seconds": 0, "smalltalk.lenses.watch": true });
    await code.open("Trouble/Trouble.class.st");
    await code.see(".codelens-decoration a", "Watch");
    await code.clickLens("Trouble >> spin", "Run", code.find(".statusbar-item", "Running Trouble>>spin"));
    await code.screenshot("running");
    await code.click(".statusbar-item", "Running Trouble>>spin");
    await code.seeNo(".statusbar-item", "Running");
    await code.command("Smalltalk: Show Transcript");
    await code.see(OUTPUT_LINE, "■ Trouble>>spin");
    code.configure({});
    await code.seeNo(".codelens-decoration a", "Watch");
  });
}
