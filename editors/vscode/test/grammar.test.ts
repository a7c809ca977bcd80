import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import { expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { grammarOf } from "../src/grammar";

const engine = createEngine({ plugins });
await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => grammarOf(engine),
});
const grammar = await registry.loadGrammar("source.calc");

/** The tokens that VS Code's own tokenizer gives a scope, with the start of that scope's name. */
function scoped(line: string): string[] {
  const tokens = grammar.tokenizeLine(line, null).tokens.filter(({ scopes }) => scopes.length > 1);
  return tokens.map(
    (token) => `${line.slice(token.startIndex, token.endIndex)} ${token.scopes.at(-1).split(".", 2).join(".")}`,
  );
}

test.each([
  ["{-2.5 SQRT} if", ["-2.5 constant.numeric", "SQRT support.function", "if keyword.control"]],
  [
    "43_mi/hr 16#FF #xFF # 1 +",
    ["43_mi/hr constant.numeric", "16#FF constant.numeric", "#xFF constant.numeric", "# 1 + comment.line"],
  ],
  ["2026-12-21T09:30 +:p", ["2026-12-21T09:30 constant.numeric", "+ keyword.operator", ":p storage.modifier"]],
  ['"# x"', ['" string.quoted', "# x string.quoted", '" string.quoted']],
  ["macro ^2 $x set sqrty", ["macro storage.type", "^2 entity.name", "$x variable.other", "set storage.type"]],
])("%s", (line, tokens) => {
  expect(scoped(line)).toEqual(tokens);
});

test("every operator is one token", () => {
  const names = engine.operators.list().map(({ operator }) => operator.name);
  expect(names.filter((name) => !scoped(name)[0]?.startsWith(`${name} `))).toEqual([]);
});
