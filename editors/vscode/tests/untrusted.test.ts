import assert from "node:assert/strict";
import { session } from "./session.ts";

const scenario = session({ isTrusted: false });

scenario("an untrusted workspace runs code only on request, and cannot choose the server", async (code) => {
  code.configure({ "smalltalk.server.path": "./not-to-be-run", "smalltalk.lenses.watch": true });
  await code.see(".statusbar-item", "Restricted Mode");
  await code.open("Shapes/Square.class.st");
  await code.clickLens("Square >> description", "Watch", code.find(".notification-toast", "needs a trusted workspace"));
  assert.equal(await code.find(".statusbar-item", "Watching").count(), 0);

  await code.command("Smalltalk: Restart Language Server");
  await code.clickLens("Square >> description", "Run", code.line("→ 'Square of area 1"));
});
