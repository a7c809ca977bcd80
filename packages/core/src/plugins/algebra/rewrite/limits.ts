// Where rules that would go on forever are stopped.
import { CalcError, type Calculator, clip, type Value } from "@calc/core/kit";

/** Rewrites in a row that count as a loop, where no number of them was asked for. */
export const MOST_REWRITES = 100_000;

/** How deeply rules may start other rewriting, which keeps within the JavaScript stack. */
const DEEPEST_REWRITE = 30;

export function endless(math: Calculator, what: string, value: Value): CalcError {
  return new CalcError("limit-calls", `${what}, and had reached ${clip(math.format(value))}`, {
    suggestion: "Give the rule that loops a condition, as in f(n) := n f(n - 1) :: n > 0.",
  });
}

/** The calculator for rewriting that may itself have been started by a rule. */
export function nested(math: Calculator, value: Value): Calculator {
  const depth = Number(math.modes["rewrite:depth"] ?? 0) + 1;
  if (depth > DEEPEST_REWRITE) throw endless(math, `Rules start rewriting more than ${DEEPEST_REWRITE} deep`, value);
  return math.with({ "rewrite:depth": depth });
}
