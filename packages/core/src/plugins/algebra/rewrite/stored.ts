// The variables whose rules apply without being asked for.

import { type Calculator, symbol, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { present } from "../canonical/present";
import { isLiteral, same } from "../canonical/term";
import { normalize, simplifying } from "../evaluation/operate";
import { storedRules, WITHOUT_RULES } from "../evaluation/rule-variables";
import { evaluateByRules } from "./bottom-up";
import { endless, nested } from "./limits";
import { Rewriter } from "./rewriter";
import { isRules, readRuleSet } from "./rule-set";
import { rewrite } from "./top-down";

/** Sets of rules that undo each other's work are stopped after so many turns. */
const MOST_TURNS = 100;

/** The rules in a variable. Anything else that is stored there is ignored. */
export function rulesIn(math: Calculator, name: string): Value | undefined {
  const rules = math.variable(name);
  return rules !== undefined && isRules(rules) ? rules : undefined;
}

/** Simplifies a formula under `EvalRules`, and by the rules in the other variables until none changes it. */
export function applyStored(outer: Calculator, start: Value, names: readonly string[]): Value {
  const math = nested(outer, start).with(WITHOUT_RULES);
  const evalRules = rulesIn(math, "EvalRules");
  const evaluate = (value: Value): Value =>
    evalRules === undefined ? normalize(math, value) : evaluateByRules(math, value, evalRules);
  const sets = names.filter((name) => name !== "EvalRules" && rulesIn(math, name) !== undefined).map(symbol);
  let value = evaluate(start);
  for (let turn = 0; turn < MOST_TURNS; turn++) {
    const changed = sets.reduce<Value>((current, rules) => rewrite(math, current, rules, Infinity), value);
    if (same(changed, value)) return value;
    const evaluated = evaluate(changed);
    if (same(evaluated, value)) return changed;
    value = evaluated;
  }
  throw endless(math, `The stored rules still undid each other's work after ${MOST_TURNS} turns`, value);
}

/** A call as `EvalRules` leave it, or that same call if none of them applies to its top. */
export function override(outer: Calculator, call: Value): Value {
  const rules = rulesIn(outer, "EvalRules");
  if (rules === undefined) return call;
  const math = nested(outer, call).with(WITHOUT_RULES);
  const applies = new Rewriter(math).rewriteTop(readRuleSet(math, rules).rulesOf(1), call, (filled) => filled);
  return applies ? evaluateByRules(math, call, rules) : call;
}

/** As `applyStored`, for a value in canonical form. */
export function withStored(algebra: Algebra, value: Value, ...names: string[]): Value {
  const stored = storedRules(algebra.math, names);
  if (stored.length === 0 || isLiteral(value)) return value;
  return algebra.read(applyStored(simplifying(algebra.math), present(algebra, value), stored));
}
