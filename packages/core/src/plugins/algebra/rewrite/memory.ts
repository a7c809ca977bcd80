// `remember`: a rule's results become rules of their own, in front of the others in their variable.

import { formula } from "@calc/core/formula";
import { type Calculator, type Value, vector } from "@calc/core/kit";
import { distinct, isVariable, someNode } from "../canonical/term";
import { listOf } from "../knowledge/declarations";

export function remember(
  math: Calculator,
  variable: string,
  results: readonly (readonly [old: Value, result: Value])[],
): void {
  const rules = math.variable(variable);
  if (rules === undefined || results.length === 0) return;
  const known = listOf(rules);
  math.checkItems(known.length + results.length);
  // A variable in the pattern would match anything.
  const added = results.map(([old, result]) =>
    formula("assign", [someNode(old, isVariable) ? formula("quote", [old]) : old, result]),
  );
  math.chargeFor(vector(added));
  math.store(variable, vector([...distinct(added).reverse(), ...known]));
}
