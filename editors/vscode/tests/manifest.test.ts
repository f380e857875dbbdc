import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import manifest from "../package.json" with { type: "json" };

/** The first two cells of each row in the table under a heading, for rows that start with code. */
function rows(page: string, heading: string): [string, string][] {
  const text = readFileSync(new URL(`../../../docs/${page}`, import.meta.url), "utf8");
  const section = text.split("\n## ").find((part) => part.startsWith(heading)) ?? "";
  return [...section.matchAll(/^\| `(.+?)` \| `?(.*?)`? \|/gm)].map(([, name = "", value = ""]) => [name, value]);
}

test("manifest: declares every documented setting with its default, and no other", () => {
  const documented = [
    ...rows("protocol.md", "Settings").filter(([name]) => name !== "diagnostics.CODE"),
    ...rows("diagnostics.md", "Codes").map(([code]) => [`diagnostics.${code}`, "true"]),
  ].map(([name, value]) => [`smalltalk.${name}`, value]);
  const declared = manifest.contributes.configuration
    .flatMap(({ properties }) => Object.entries<{ default: unknown } | undefined>(properties))
    .map(([name, setting]) => [name, JSON.stringify(setting?.default)]);
  assert.deepEqual(Object.fromEntries(declared), Object.fromEntries([...documented, ...rows("editors.md", "VS Code")]));
});

test("manifest: has the server's version", () => {
  const cargo = readFileSync(new URL("../../../Cargo.toml", import.meta.url), "utf8");
  assert.equal(manifest.version, /^version = "(.*)"/m.exec(cargo)?.[1]);
});
