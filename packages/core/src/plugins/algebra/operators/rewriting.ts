import { formula, operatorCalled } from "@calc/core/formula";
import {
  type Calculator,
  defineOperator,
  isSymbol,
  isVector,
  type Operator,
  symbol,
  type Value,
  vector,
} from "@calc/core/kit";
import { findNodes, isVariable } from "../canonical/term";
import { normalize } from "../evaluation/operate";
import type { Bindings } from "../patterns/pattern";
import { nested } from "../rewrite/limits";
import { Rewriter } from "../rewrite/rewriter";
import { guarded } from "../rewrite/rule";
import { countOf } from "../rewrite/rule-set";
import { applyStored, override } from "../rewrite/stored";
import { rewrite } from "../rewrite/top-down";

function bindingsOf(math: Calculator, value: Value, pattern: Value): Bindings | undefined {
  return new Rewriter(nested(math, value)).match(guarded(math, pattern), normalize(math, value));
}

/** Keeps the items that match, or those that do not. */
function sieve(name: string, wanted: boolean) {
  return (math: Calculator, given: Value, items: Value): Value => {
    if (!isVector(items)) return formula(operatorCalled(name, 2, math.operators), [given, items]);
    const stored = (isSymbol(given) ? math.variable(given.name) : undefined) ?? given;
    const patterns = (isVector(stored) ? stored.items : [stored]).map((pattern) => guarded(math, pattern));
    const rewriter = new Rewriter(nested(math, items));
    return vector(items.items.filter((item) => patterns.some((pattern) => rewriter.match(pattern, item)) === wanted));
  };
}

export const rewritingOperators: readonly Operator[] = [
  defineOperator({
    name: "rewrite",
    aliases: ["rewrite_all"],
    effect: "formula rules count? -- rewritten",
    summary: "Applies a rule `old := new`, a vector of rules or a variable that holds them, until nothing changes.",
    examples: {
      "$(f(8) + f(y)) $(f(x) := x^2) rewrite": "y^2 + 64",
      "$(f(f(y))) $(f(x) := g(x)) 1 rewrite:3": "g(f(y))",
    },
    run: (math, value, rules, count) =>
      rewrite(math, normalize(math, value), rules, count === undefined ? undefined : countOf(math, count)),
  }),
  defineOperator({
    name: "rewrite_once",
    names: { calc: "rewrite" },
    effect: "formula rules count? -- rewritten",
    summary: "Makes one rewrite, or `count` of them, in a formula just as it is written.",
    examples: { "$(f(1 + 2)) $(f(x + y) := g(x, y)) rewrite_once": "g(1, 2)" },
    run: (math, value, rules, count = 1) => rewrite(math, value, rules, countOf(math, count)),
  }),
  defineOperator({
    name: "rewrite:stored",
    effect: "formula variables... -- simplified",
    summary: "Simplifies a formula with the rules that are stored in these variables.",
    run: (math, value, ...names) => applyStored(math, value, names.map(String)),
  }),
  defineOperator({
    name: "rewrite:override",
    effect: "call -- result",
    summary: "Works a call out by `EvalRules`. If none of them is for it, it stays as it is.",
    run: (math, call) => override(math, call),
  }),
  defineOperator({
    name: "matching",
    names: { calc: "match" },
    effect: "patterns items -- matching",
    summary: "The items of a vector that match a pattern, or any of a vector of patterns.",
    examples: { "$(n :: n > 0) [3 -1 4] matching": "[3 4]" },
    run: sieve("match", true),
  }),
  defineOperator({
    name: "not_matching",
    names: { calc: "matchnot" },
    effect: "patterns items -- others",
    summary: "The items of a vector that match none of the patterns.",
    examples: { "$(a + b) $([x, x - y, 7]) not_matching": "[$x 7]" },
    run: sieve("matchnot", false),
  }),
  defineOperator({
    name: "matches",
    effect: "formula pattern -- answer",
    summary: "Whether a formula matches a pattern, whose variables stand for anything.",
    examples: { "$(sin(y)^2) $(a^n :: n > 1) matches": "true" },
    run: (math, value, pattern) => bindingsOf(math, value, pattern) !== undefined,
  }),
  defineOperator({
    name: "match_parts",
    names: { calc: "vmatches" },
    effect: "formula pattern -- assignments",
    summary: "What the variables of a pattern stand for in a formula, or false if it does not match.",
    examples: { "$(f(1, y)) $(f(a, b)) match_parts": "[$(a := 1) $(b := y)]" },
    run(math, value, pattern) {
      const bindings = bindingsOf(math, value, pattern);
      if (!bindings) return false;
      const names = findNodes(pattern, isVariable).filter(isSymbol);
      return vector(
        names.flatMap(({ name }) => {
          const part = bindings.get(name);
          return part === undefined ? [] : [formula("assign", [symbol(name), part])];
        }),
      );
    },
  }),
];
