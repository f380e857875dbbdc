// The TextMate grammar, through the tokenizer that VS Code uses.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

await oniguruma.loadWASM(readFileSync(new URL(import.meta.resolve("vscode-oniguruma/release/onig.wasm"))));
const file = new URL("../language/smalltalk.tmLanguage.json", import.meta.url);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: () => Promise.resolve(textmate.parseRawGrammar(readFileSync(file, "utf8"), file.pathname)),
}).loadGrammar("source.smalltalk");

/** Checks the innermost scope of the first token with each text, and that nothing is left open. */
function check(source: string, expected: Record<string, string>): void {
  assert.ok(grammar);
  const scopes = new Map<string, string | undefined>();
  let stack = textmate.INITIAL;
  for (const line of source.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    for (const token of tokens) {
      const text = line.slice(token.startIndex, token.endIndex);
      scopes.set(text, scopes.get(text) ?? token.scopes.at(-1)?.replace(/\.smalltalk$/, ""));
    }
  }
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((text) => [text, scopes.get(text)])), expected);
  assert.equal(stack.depth, 1);
}

test("grammar: a Tonel header is STON, with backslash escapes", () => {
  check("Class {\n\t#name : 'Cup',\n\t#tag : 'it\\'s'\n}\n{ #category : #'a b' }", {
    Class: "storage.type",
    "#name": "support.type.property-name",
    "'Cup'": "entity.name.type.class",
    "\\'": "constant.character.escape",
    "#category": "support.type.property-name",
  });
});

test("grammar: a method's header", () => {
  check("Cup class >> fill: aLiquid to: aLevel [\n\t<primitive: 60>\n\t| rest |\n\t^ super rinse\n]", {
    Cup: "entity.name.type.class",
    " class": "storage.modifier",
    "to:": "entity.name.function",
    aLevel: "variable.parameter",
    "primitive:": "entity.other.attribute-name",
    rest: "variable.other.declaration",
    "^": "keyword.control.return",
    super: "variable.language",
    rinse: "entity.name.function.call",
  });
});

test("grammar: a file-out's method", () => {
  check("!Cup methodsFor: 'filling' stamp: 'x'!\nfill: aLiquid\n\tlevel := 3! !", {
    "methodsFor:": "keyword.other",
    "fill:": "entity.name.function",
    aLiquid: "variable.parameter",
    level: "variable.other",
  });
});

test("grammar: quotes inside literals and comments open nothing", () => {
  check(`$' , $" , 'it''s "' , #'a''b' "don't >>> 1" , #(foo $) (nil) at:put:)`, {
    "$'": "constant.character",
    '$"': "constant.character",
    "''": "constant.character.escape",
    ">>>": "keyword.other.example",
    foo: "constant.other.symbol",
    "$)": "constant.character",
    nil: "constant.language",
    "at:put:": "constant.other.symbol",
  });
});

test("grammar: numbers, blocks and messages", () => {
  check("sum:=[ :each | each-1 max: -2.5e3 ] value: 16rFF; yourself. x < 3s2", {
    sum: "variable.other",
    ":=": "keyword.operator.assignment",
    each: "variable.parameter",
    "-": "keyword.operator",
    "-2.5e3": "constant.numeric",
    "16rFF": "constant.numeric",
    "3s2": "constant.numeric",
    "max:": "entity.name.function.call",
    yourself: "entity.name.function.call",
    x: "variable.other",
    "<": "keyword.operator",
  });
});
