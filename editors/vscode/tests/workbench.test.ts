import { debugging } from "./scenarios/debugging.ts";
import { editing } from "./scenarios/editing.ts";
import { running } from "./scenarios/running.ts";
import { setup } from "./scenarios/setup.ts";
import { testing } from "./scenarios/testing.ts";
import { session } from "./session.ts";

const scenario = session({ isTrusted: true });
for (const declare of [editing, running, testing, debugging, setup]) {
  declare(scenario);
}
