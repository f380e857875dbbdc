import type { Scenario } from "../session.ts";

const TEST_ROW = ".test-explorer .monaco-list-row";

export function testing(scenario: Scenario): void {
  scenario("lists tests and examples, and shows in the gutter what a lens ran", async (code) => {
    await code.open("Shapes/Oblong.class.st", "width * height");
    await code.see(".testing-run-glyph");
    await code.clickLens("area >>> 12", "Run example", code.find(".testing-run-glyph.codicon-testing-passed-icon"));
  });

  scenario("follows edits that move a test or add one", async (code) => {
    const seeGlyphAt = (text: string): Promise<boolean> =>
      code.waitFor(`a test's glyph at ${text}`, () => code.isLevelWith(text, ".testing-run-glyph"));
    await code.open("Trouble/TroubleTest.class.st", "equals: 16");
    await seeGlyphAt(">> testWrong");
    await code.press("End", "Enter", "Enter", "Enter");
    await seeGlyphAt(">> testWrong");
    await code.press("Control+End");
    await code.page.keyboard.insertText("TroubleTest >> testFresh [ self assert: true ]");
    await seeGlyphAt(">> testFresh");
  });

  scenario("runs all tests in the Testing view, and shows a failure as a diff", async (code) => {
    await code.open("Trouble/TroubleTest.class.st");
    await code.command("Testing: Focus on Test Explorer View");
    await code.see(TEST_ROW, "ShapeTest");
    await code.command("Test: Run All Tests");
    await code.see(`${TEST_ROW}:has(.codicon-testing-passed-icon)`, "ShapeTest");
    await code.see(`${TEST_ROW}:has(.codicon-testing-failed-icon)`, "TroubleTest");
    await code.see(".testing-run-glyph.codicon-testing-failed-icon");
    await code.screenshot("testing");
    await code.open("Trouble/TroubleTest.class.st", "equals: 80");
    await code.command("Test: Peek Output");
    await code.see(".monaco-diff-editor .original .view-line", /^80$/);
    await code.see(".monaco-diff-editor .modified .view-line", /^81$/);
  });
}
