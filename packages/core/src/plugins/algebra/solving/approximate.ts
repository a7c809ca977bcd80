import { isNumeric, isSymbol, type Numeric, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { attempt } from "../canonical/call";
import { algebraOf } from "../canonical/session";
import { isVariable, same, someNode } from "../canonical/term";
import { constantValues, evaluateWith } from "../evaluation/evaluate";

/** The number that a formula stands for, perhaps with a value for one variable. There is none if it has other variables. */
export function approximately(algebra: Algebra, value: Value, x?: Value, point?: Value): Numeric | undefined {
  if (isNumeric(value)) return value;
  if (someNode(value, (node) => isVariable(node) && !same(node, x ?? 0))) return undefined;
  const inexact = algebraOf(algebra.math.with({ symbolic: false }));
  const constants = constantValues(inexact);
  const result = attempt(() =>
    evaluateWith(inexact, value, (name) => (isSymbol(x) && name === x.name ? point : constants(name))),
  );
  return isNumeric(result) ? result : undefined;
}
