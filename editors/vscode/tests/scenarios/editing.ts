import assert from "node:assert/strict";
import type { Scenario } from "../session.ts";

export function editing(scenario: Scenario): void {
  // First, while the workspace still looks as a new user finds it: its screenshot is the README's.
  scenario("overview", async (code) => {
    await code.page.setViewportSize({ width: 1100, height: 560 });
    await code.open("Shapes/Square.class.st", "total := 0");
    await code.seeLenses();
    await code.command("Smalltalk: Watch at Cursor");
    await code.seeLine("total + square area", "4× → 30");
    await code.open("Shapes/Square.class.st", "description ,");
    await code.command("Show or Focus Hover");
    await code.see(".monaco-hover", "Oblong", "Shape>>description");
  });

  scenario("jumps from a super send to the one method that it reaches", async (code) => {
    await code.open("Shapes/Square.class.st", "description ,");
    await code.seeLenses();
    await code.press("F12");
    await code.see(".tab.active", "Shape.class.st");
    await code.see(".statusbar-item", "Ln 18,");
  });

  scenario("follows the lens to an overridden method", async (code) => {
    await code.open("Shapes/Square.class.st", "super description");
    const shape = code.find(".tab.active", "Shape.class.st");
    await code.clickLens("Square >> description", "overrides Shape>>description", shape);
    await code.see(".statusbar-item", "Ln 18,");
  });

  scenario("opens a built-in method read-only", async (code) => {
    await code.open("Shapes/Shape.class.st", "subclassResponsibility");
    await code.seeLenses();
    await code.press("F12");
    await code.seeLine(">> subclassResponsibility");
    await code.press("x");
    await code.see(".monaco-editor-overlaymessage", "read-only");
  });

  scenario("expands a snippet, indents, closes brackets and comments", async (code) => {
    // Lenses push the file's end down as they arrive, and suggestions do not show off the screen.
    await code.page.setViewportSize({ width: 1100, height: 1300 });
    await code.open("Shapes/Disc.class.st");
    await code.seeLenses();
    await code.press("Control+End");
    await code.page.keyboard.type("classmethod");
    await code.click(".suggest-widget .monaco-list-row", "classmethod");
    await code.seeLine("Disc class >> selector [");
    await code.press("Tab", "Tab");
    await code.page.keyboard.type("[ :each | \n1 + 2");
    await code.press("Control+/");
    assert.match(await (await code.seeLine("1 + 2", '"')).innerText(), /^\s{8}"\s?1\s\+\s2\s?"$/);
    await code.seeLine(/^\s{4}\]$/);
  });

  scenario("completes a selector", async (code) => {
    await code.open("tour.st", "| shapes |");
    await code.seeLenses();
    await code.press("End", "Enter");
    await code.page.keyboard.type("Square new perim");
    await code.see(".suggest-widget .monaco-list-row.focused", "perimeter");
    await code.press("Enter");
    await code.seeLine("Square new perimeter");
  });

  scenario("declares a temporary by a quick fix", async (code) => {
    await code.open("Trouble/Trouble.class.st", "subtotal :=");
    await code.see(".squiggly-error, .squiggly-warning");
    await code.chooseCodeAction("Declare temporary");
    await code.seeLine("| subtotal |");
  });

  scenario("renames a selector in every file", async (code) => {
    await code.open("Shapes/Shape.class.st", "isLargerThan: aShape");
    await code.seeLenses();
    await code.press("F2");
    await code.find(".rename-box input").fill("exceeds:");
    await code.press("Enter");
    await code.seeLine("Shape >> exceeds: aShape [");
    await code.open("tour.st");
    await code.seeLine("one exceeds: other");
  });
}
