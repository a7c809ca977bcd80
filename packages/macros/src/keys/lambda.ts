// Nameless functions: formulas `lambda(x, y, body)`.
import { argumentsOf, isFormula } from "@calc/core/formula";
import { isSymbol, isVector, type Value } from "@calc/core/kit";

/** Names that a formula may use without their becoming its arguments. */
export const CONSTANTS = ["pi", "e", "i", "phi", "gamma", "inf", "uinf", "nan"];

function partsOf(value: Value): readonly Value[] {
  if (isFormula(value)) return value.args;
  return isVector(value) ? value.items : [];
}

/** The variables of a formula, in alphabetical order. */
export function variablesOf(value: Value): string[] {
  const names = new Set<string>();
  const visit = (part: Value): void => {
    if (isSymbol(part) && !CONSTANTS.includes(part.name)) names.add(part.name);
    partsOf(part).forEach(visit);
  };
  visit(value);
  return [...names].sort();
}

export function parametersOf(lambda: Value): string[] {
  return (argumentsOf(lambda, "lambda") ?? []).slice(0, -1).map((name) => (isSymbol(name) ? name.name : ""));
}
