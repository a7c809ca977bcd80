// `EvalRules`: rules that are tried on every call, after its arguments and before its default simplifications.

import { formula, isFormula } from "@calc/core/formula";
import type { Calculator, Value } from "@calc/core/kit";
import { isHeld, isLiteral, keyOf, mapWritten, same } from "../canonical/term";
import { normalize } from "../evaluation/operate";
import { betweenRewrites, finished } from "./finishing";
import { endless, MOST_REWRITES } from "./limits";
import { remember } from "./memory";
import { Rewriter } from "./rewriter";
import { marked, type Rule } from "./rule";
import { readRuleSet } from "./rule-set";

/** Levels of formulas under evaluation at once, which keeps within the JavaScript stack. */
const DEEPEST = 1000;

/** A condition is evaluated from inside the matcher, which takes as much of that stack as this many levels. */
const CONDITION_LEVELS = 20;

class Evaluation {
  private readonly rewriter: Rewriter;
  /** Results that rules asked to keep, and formulas that are known to be their own results. */
  private readonly known = new Map<string, Value>();
  private depth = 0;
  /** The calls for which a rule said `remember`, with their final results. */
  readonly remembered: [old: Value, result: Value][] = [];

  constructor(
    private readonly math: Calculator,
    private readonly rules: readonly Rule[],
  ) {
    this.rewriter = new Rewriter(math, (value) => this.evaluate(value, CONDITION_LEVELS));
  }

  evaluate(value: Value, levels = 1): Value {
    if (isLiteral(value)) return value;
    this.depth += levels;
    try {
      if (this.depth > DEEPEST) throw endless(this.math, `EvalRules nest more than ${DEEPEST} levels deep`, value);
      return this.settle(value);
    } finally {
      this.depth -= levels;
    }
  }

  /** A rule's result takes the place of the formula in this loop, so a rule that ends in itself needs no depth. */
  private settle(start: Value): Value {
    const remembered: Value[] = [];
    let value = start;
    for (let rounds = 0; ; rounds++) {
      if (rounds > MOST_REWRITES)
        throw endless(this.math, `EvalRules still applied after ${MOST_REWRITES} rewrites`, value);
      if (!this.known.has(this.keyOf(value))) value = this.withArguments(value);
      const key = this.keyOf(value);
      const known = isFormula(value) ? this.known.get(key) : value;
      if (known !== undefined) return this.keep(remembered, known);
      const rewrite = isHeld(value) ? undefined : this.rewriter.rewriteTop(this.rules, value, (filled) => filled);
      if (rewrite?.remembered) remembered.push(value);
      const next = rewrite?.result ?? normalize(this.math, value);
      if (same(next, value)) {
        this.known.set(key, next);
        return this.keep(remembered, next);
      }
      value = next;
    }
  }

  /** Of `c ? a : b` only the condition is evaluated, until that has chosen a branch. */
  private withArguments(value: Value): Value {
    if (!isFormula(value) || !isHeld(value)) return mapWritten(value, (part) => this.evaluate(part));
    const [condition, ...branches] = marked(value, "if") ?? [];
    return condition === undefined ? value : formula(value.operator, [this.evaluate(condition), ...branches]);
  }

  private keyOf(value: Value): string {
    const key = isFormula(value) ? keyOf(value) : "";
    this.math.charge(20 + (key.length >> 2));
    return key;
  }

  private keep(calls: readonly Value[], result: Value): Value {
    for (const call of calls) {
      this.known.set(this.keyOf(call), result);
      this.remembered.push([call, result]);
    }
    return result;
  }
}

/** Evaluates a formula with the rules of the first phase. `math` must not itself apply stored rules. */
export function evaluateByRules(math: Calculator, value: Value, rules: Value): Value {
  const first = readRuleSet(math, rules).rulesOf(1);
  const evaluation = new Evaluation(betweenRewrites(math), first);
  const result = evaluation.evaluate(value);
  const simplified = finished(math, result, first);
  const last = same(simplified, result) ? simplified : evaluation.evaluate(simplified);
  remember(math, "EvalRules", evaluation.remembered);
  return last;
}
