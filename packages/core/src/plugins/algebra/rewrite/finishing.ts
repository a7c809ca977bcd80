// How far results are simplified while rules work, and when they have finished.
import { isFormula } from "@calc/core/formula";
import type { Calculator, Value } from "@calc/core/kit";
import { someNode } from "../canonical/term";
import { normalize } from "../evaluation/operate";
import type { Rule } from "./rule";

/** Between rewrites only the default simplifications apply, since the others could undo what a rule has done. */
export function betweenRewrites(math: Calculator): Calculator {
  return ["none", "numeric"].includes(String(math.modes.simplification))
    ? math
    : math.with({ simplification: "default" });
}

/** Simplifies as the modes say, unless that brings back a function that the rules took out, as `tan` for `sin / cos`. */
export function finished(math: Calculator, value: Value, rules: readonly Rule[]): Value {
  const simplified = normalize(math, value);
  const heads = new Set(rules.flatMap(({ pattern }) => (isFormula(pattern) ? [pattern.operator] : [])));
  const calls = (whole: Value, head: string): boolean =>
    someNode(whole, (part) => {
      math.charge(1);
      return isFormula(part) && part.operator === head && part.args.length === 1;
    });
  return [...heads].some((head) => calls(simplified, head) && !calls(value, head)) ? value : simplified;
}
