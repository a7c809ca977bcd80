// Which of the user's stored rules apply to results. Applying them is the work of ../rewrite.
import { formula } from "@calc/core/formula";
import type { Calculator, Value } from "@calc/core/kit";
import { isLiteral } from "../canonical/term";

/** The modes in which stored rules do their own work, so that they do not set themselves off. */
export const WITHOUT_RULES = { "rewrite:stored": false };

const ALGEBRAIC_RULES = ["EvalRules", "AlgSimpRules"];

/** By simplification mode. */
const VARIABLES: Readonly<Record<string, readonly string[]>> = {
  default: ["EvalRules"],
  binary: ["EvalRules"],
  algebraic: ALGEBRAIC_RULES,
  extended: [...ALGEBRAIC_RULES, "ExtSimpRules"],
  units: [...ALGEBRAIC_RULES, "UnitSimpRules"],
};

/** Those of these variables that hold something. */
export function storedRules(math: Calculator, names: readonly string[]): string[] {
  return math.modes["rewrite:stored"] === false ? [] : names.filter((name) => math.variable(name) !== undefined);
}

/** A formula as the stored rules and the default simplifications leave it, or nothing if no rules are stored. */
export function byStoredRules(math: Calculator, value: Value): Value | undefined {
  const names = storedRules(math, VARIABLES[String(math.modes.simplification)] ?? []);
  return names.length === 0 || isLiteral(value) ? undefined : math.apply("rewrite:stored", value, ...names);
}

/** What `EvalRules` make of a built-in operator on these values, if there are no formulas in them and a rule applies. */
export function overridden(math: Calculator, operator: string, args: readonly Value[]): Value | undefined {
  if (storedRules(math, ["EvalRules"]).length === 0 || !args.every(isLiteral) || !math.operators.find(operator))
    return undefined;
  const call = formula(operator, args);
  const result = math.apply("rewrite:override", call);
  return result === call ? undefined : result;
}
