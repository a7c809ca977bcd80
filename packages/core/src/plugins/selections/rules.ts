// Selections as rewrite rules see them: with `select(…)` around the selected part.
import { builder, isFormula, operatorCalled } from "@calc/core/formula";
import { type Calculator, isVector, type Value } from "@calc/core/kit";
import { replaced } from "./paths";
import { isSelection, partOf, type Selection, unmarked } from "./selection";

export function withSelect(math: Calculator, chosen: Selection): Value {
  return replaced(chosen.whole, chosen.path, builder(math)("select", partOf(chosen)));
}

/** Selects what `select(…)` stands around. If that is several parts, none is selected. */
export function fromSelect(math: Calculator, value: Value): Value {
  const operator = operatorCalled("select", 1, math.operators);
  const unmark = (whole: Value): Value => {
    math.charge(10 * (isFormula(whole) || isVector(whole) ? whole.size : 1));
    return unmarked(whole, operator);
  };
  const first = unmark(value);
  let rest = isSelection(first) ? unmark(first.whole) : first;
  if (!isSelection(rest)) return first;
  while (isSelection(rest)) rest = unmark(rest.whole);
  return rest;
}

/** One rewrite by the user's rules in a variable such as `DistribRules`, if any of them applies. */
export function byOwnRules(math: Calculator, variable: string, chosen: Selection): Value | undefined {
  const rules = math.variable(variable);
  if (rules === undefined || !math.operators.find("rewrite_once")) return undefined;
  const before = withSelect(math, chosen);
  const after = math.apply("rewrite_once", before, rules);
  return math.equal(after, before) ? undefined : fromSelect(math, after);
}
