// Lets the scenarios of one file share a VS Code, which takes long to start.

import { after, test } from "node:test";
import { Workbench } from "./workbench.ts";

export type Scenario = (name: string, steps: (code: Workbench) => Promise<void>) => void;

export function session(options: { isTrusted: boolean }): Scenario {
  const code = new Workbench();
  let started: Promise<void> | undefined;
  after(() => code.quit());
  process.on("SIGINT", () => void code.quit());

  return (name, steps) => {
    test(name, async (context) => {
      await (started?.then(() => code.reset()) ?? (started = code.start(options)));
      try {
        await steps(code);
      } catch (failure) {
        context.diagnostic(`On the screen: ${(await code.page.locator("body").innerText()).replace(/\s+/g, " ")}`);
        throw failure;
      } finally {
        await code.screenshot(name);
      }
    });
  };
}
