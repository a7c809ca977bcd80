import { isFormula } from "@calc/core/formula";
import type { Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { byRule } from "../canonical/call";
import { halfTurn } from "../canonical/functions";
import { type Comparison, comparisonOf } from "../canonical/logic";
import { isHeld, same } from "../canonical/term";
import { isKnown, REAL } from "../knowledge/signs";
import { cancelContent, cancelSigns, mergeBases } from "./content";
import {
  boldRoot,
  FUNCTION_RULES,
  IDENTITIES,
  imaginaryPower,
  PRINCIPAL_IDENTITIES,
  REAL_IDENTITIES,
} from "./identities";
import { cancel, decide } from "./relations";
import { mergeTrigonometric, TRIGONOMETRY } from "./trigonometry";

/** One kind of simplification of the top of a formula in canonical form. It returns nothing if it does not apply. */
export type Step = (algebra: Algebra, value: Value) => Value | undefined;

const functions: Step = (algebra, value) => {
  if (!isFormula(value)) return undefined;
  const { operator, args } = value;
  if (operator === "mul")
    return (
      mergeTrigonometric(algebra, args, false) ??
      cancelContent(algebra, args) ??
      cancelSigns(algebra, args) ??
      mergeBases(algebra, args)
    );
  const direct = byRule(algebra, TRIGONOMETRY, operator, args) ?? byRule(algebra, FUNCTION_RULES, operator, args);
  // Every identity in the tables is about a function of a function.
  if (direct !== undefined || operator === "add" || !isFormula(args[operator === "pow" ? 1 : 0])) return direct;
  return (
    IDENTITIES.lookUp(algebra, value) ??
    REAL_IDENTITIES.lookUp(algebra, value, (found) => (isKnown(algebra, found.get("x") ?? 0, REAL) ? found : undefined))
  );
};

function relations(change: (algebra: Algebra, comparison: Comparison) => Value | undefined): Step {
  return (algebra, value) => {
    const comparison = comparisonOf(value);
    return comparison && change(algebra, comparison);
  };
}

/** The simplifications that are cheap and always welcome. They leave the two sides of an equation apart. */
export const GENTLE: readonly Step[] = [functions, relations(decide)];

export const cancelSides: Step = relations((algebra, comparison) => cancel(algebra, comparison, false));

export const ALGEBRAIC: readonly Step[] = [...GENTLE, imaginaryPower, cancelSides];

/** These also take every function to be at its principal value, and every factor of an equation not to be zero. */
export const EXTENDED: readonly Step[] = [
  ...ALGEBRAIC,
  (algebra, value) =>
    PRINCIPAL_IDENTITIES.lookUp(algebra, value, (found) => new Map(found).set("h", halfTurn(algebra))),
  boldRoot,
  relations((algebra, comparison) => cancel(algebra, comparison, true)),
];

/** Rounds of simplification at one place. Each built-in step makes progress, so few are ever needed. */
const MOST_ROUNDS = 50;

/** Applies steps from the innermost parts outwards, until none changes anything. */
export function simplify(algebra: Algebra, root: Value, steps: readonly Step[] = GENTLE): Value {
  const settled = new Set<Value>();
  const visit = (start: Value): Value => {
    let value = start;
    for (let round = 0; round < MOST_ROUNDS && typeof value === "object" && !settled.has(value); round++) {
      value = algebra.map(value, visit);
      const changed = simplifyTop(algebra, value, steps);
      if (changed === undefined) settled.add(value);
      else value = changed;
    }
    return value;
  };
  return visit(root);
}

/** The first change that any step makes to the top of a formula. */
export function simplifyTop(algebra: Algebra, value: Value, steps: readonly Step[]): Value | undefined {
  if (!isFormula(value) || isHeld(value)) return undefined;
  for (const step of steps) {
    algebra.math.charge(20 + (value.size >> 2));
    const changed = step(algebra, value);
    if (changed !== undefined && !same(changed, value)) return changed;
  }
  return undefined;
}
