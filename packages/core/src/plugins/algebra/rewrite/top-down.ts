// Rewriting a whole formula: from the top down, over and over, phase by phase.

import { formula, isFormula, operatorCalled } from "@calc/core/formula";
import { CalcError, type Calculator, clip, isSymbol, isVector, limitError, type Value } from "@calc/core/kit";
import { mapWritten, same, someNode } from "../canonical/term";
import { normalize } from "../evaluation/operate";
import { betweenRewrites, finished } from "./finishing";
import { endless, MOST_REWRITES, nested } from "./limits";
import { remember } from "./memory";
import { Rewriter } from "./rewriter";
import { marked, type Rule } from "./rule";
import { type RuleSet, readRuleSet } from "./rule-set";

/** Calc stops quietly after so many rewrites. */
const CALC_ITERATIONS = 100;

/** One pass follows results into their own parts only so far. The next goes on, with the formula simplified. */
const DEEPEST_RESULT = 100;

class Rewriting {
  private readonly rewriter: Rewriter;
  private done = 0;
  readonly remembered: [old: Value, result: Value][] = [];

  constructor(
    private readonly math: Calculator,
    private readonly set: RuleSet,
    private readonly count: number,
  ) {
    this.rewriter = new Rewriter(math);
  }

  private get isOver(): boolean {
    return this.done >= Math.abs(this.count);
  }

  follow(schedule: readonly Value[], start: Value): Value {
    return schedule.reduce((value, item) => (this.isOver ? value : this.take(item, value)), start);
  }

  private take(item: Value, value: Value): Value {
    const { math } = this;
    if (isVector(item)) return this.repeat(value, (current) => this.follow(item.items, current));
    if (isSymbol(item)) return this.tidy(this.checked(formula(operatorCalled(item.name, 1, math.operators), [value])));
    if (typeof item !== "number")
      throw new CalcError("type", `\`schedule\` needs phases or names of functions, not ${clip(math.format(item))}`);
    const rules = this.set.rulesOf(item);
    if (this.set.schedule.length > 1) this.trace(() => `phase ${item}`);
    return this.repeat(value, (current) => {
      const changed = this.pass(rules, current, 0);
      return changed === current ? current : this.tidy(changed);
    });
  }

  private repeat(start: Value, round: (value: Value) => Value): Value {
    let value = start;
    for (let rounds = 0; !this.isOver; rounds++) {
      if (rounds > MOST_REWRITES) throw this.loops(value);
      const before = value;
      value = round(before);
      if (same(value, before)) break;
    }
    return value;
  }

  /** Rewrites the top for as long as a rule changes it, and then each part in the same way. */
  private pass(rules: readonly Rule[], start: Value, results: number): Value {
    let value = start;
    while (!this.isOver) {
      const old = value;
      const rewrite = this.rewriter.rewriteTop(rules, old, this.tidy);
      if (!rewrite) break;
      value = this.checked(rewrite.result);
      if (rewrite.remembered) this.remembered.push([old, value]);
      this.trace(() => `${this.math.format(old, true)} -> ${this.math.format(rewrite.result, true)}`);
      if (++this.done > MOST_REWRITES && !Number.isFinite(this.count)) throw this.loops(value);
    }
    const within = results + Number(value !== start);
    if (this.isOver || this.count < 0 || within > DEEPEST_RESULT) return value;
    return this.checked(mapWritten(value, (part) => this.pass(rules, part, within)));
  }

  private checked(value: Value): Value {
    const { limits } = this.math;
    const { size, depth } = isFormula(value) || isVector(value) ? value : { size: 1, depth: 0 };
    if (depth > limits.nesting) throw limitError("nesting", limits);
    if (size > limits.items) throw limitError("items", limits);
    return value;
  }

  private readonly tidy = (value: Value): Value => normalize(this.math, value);

  private loops(value: Value): CalcError {
    return endless(this.math, `The rules still applied after ${MOST_REWRITES} rewrites`, value);
  }

  private trace(line: () => string): void {
    if (this.math.modes["trace-rewrites"]) this.math.host.write?.(`${line()}\n`);
  }
}

function selected(value: Value): Value | undefined {
  const args = marked(value, "select");
  return args?.length === 1 ? args[0] : undefined;
}

function withoutSelections(value: Value): Value {
  const inner = mapWritten(value, withoutSelections);
  return selected(inner) ?? inner;
}

/**
 * Applies rules to a formula that is already simplified, `count` times at most; a negative count keeps to its top level.
 * `select(…)` in the rules counts only if the formula has a part marked so.
 */
export function rewrite(outer: Calculator, value: Value, rules: Value, count?: number): Value {
  const math = nested(outer, value);
  const hasSelection = someNode(value, (part) => selected(part) !== undefined);
  const set = readRuleSet(math, rules, hasSelection ? undefined : withoutSelections);
  const usual = (math.modes.notation ?? "plain") === "plain" ? Infinity : CALC_ITERATIONS;
  const rewriting = new Rewriting(betweenRewrites(math), set, count ?? set.iterations ?? usual);
  const result = rewriting.follow(set.schedule, value);
  if (isSymbol(rules)) remember(math, rules.name, rewriting.remembered);
  return result === value ? value : finished(math, result, set.rules);
}
