// `FitRules`: the user's own ways to make a model linear.

import { argumentsOf, formula, isFormula } from "@calc/core/formula";
import { type Calculator, defineOperator, isVector, type Operator, symbol, type Value } from "@calc/core/kit";
import { partsOf, replaceVariables } from "../formulas";
import { type Linearized, rawName } from "./linearize";

/** The rules turn `fitmodel(equation)` into `fitsystem(target, basis, filters)`. They know the names only by number. */
export function linearizeByRules(
  math: Calculator,
  equation: Value,
  variables: readonly string[],
  parameters: readonly string[],
): Linearized | undefined {
  const rules = math.variable("FitRules");
  if (rules === undefined) return undefined;
  const numbered = replaceVariables(equation, (name) => {
    if (parameters.includes(name)) return formula("fitparam", [parameters.indexOf(name) + 1]);
    return variables.includes(name) ? formula("fitvar", [variables.indexOf(name) + 1]) : undefined;
  });
  const named = (value: Value): Value => {
    const at = Number(partsOf(value)[0]) - 1;
    if (argumentsOf(value, "fitvar")) return symbol(variables[at] ?? "fitvar");
    if (argumentsOf(value, "fitdummy")) return symbol(rawName(at));
    return isFormula(value) ? formula(value.operator, value.args.map(named)) : value;
  };
  const [target, basis, filters] =
    argumentsOf(math.apply("rewrite", formula("fitmodel", [numbered]), rules, 0), "fitsystem") ?? [];
  if (target === undefined || !isVector(basis) || !isVector(filters) || filters.items.length !== parameters.length)
    return undefined;
  return { target: named(target), basis: basis.items.map(named), filters: filters.items.map(named) };
}

function highest(name: string, marker: string, noun: string): Operator {
  const within = (value: Value): number =>
    argumentsOf(value, marker)
      ? Number(partsOf(value)[0]) || 0
      : partsOf(value).reduce<number>((most, part) => Math.max(most, within(part)), 0);
  return defineOperator({
    name,
    effect: "formula -- number",
    summary: `For \`FitRules\`: the highest number of a ${noun} \`${marker}(n)\` in a formula, or 0.`,
    examples: { [`$(x + ${marker}(2)) ${name}`]: "2" },
    run: (_, value) => within(value),
  });
}

export const ruleTests: Operator[] = [
  highest("hasfitparams", "fitparam", "parameter"),
  highest("hasfitvars", "fitvar", "variable"),
];
