// @calc/core/finance: interest, loans, cash flows and depreciation.
import { unevaluatedMethods } from "@calc/core/formula";
import { definePlugin, isNumeric, type Method } from "@calc/core/kit";
import { annuityOperators } from "./annuities";
import { depreciationOperators } from "./depreciation";
import { flowOperators } from "./flows";
import { percentOperators } from "./percent";

const operators = [...percentOperators, ...annuityOperators, ...flowOperators, ...depreciationOperators];

/** The bodies of closed formulas, which need only arithmetic and so work on other kinds of number. */
function bodies(names: readonly string[], admits: (...values: Parameters<Method>) => boolean): Record<string, Method> {
  const methods: Record<string, Method> = {};
  for (const { name, run } of operators)
    if (run && names.includes(name)) methods[name] = (...values) => (admits(...values) ? run(...values) : undefined);
  return methods;
}

const LINEAR = ["fv", "fvb", "fvl", "pv", "pvb", "pvl", "pmt", "pmtb"];
const onForms = bodies(
  [...LINEAR, "npv", "npvb", "nper", "nperb", "nperl", "ratel", "sln", "syd", "percent_change"],
  () => true,
);
const onFormulas = {
  ...bodies(LINEAR, (_math, rate, periods) => isNumeric(rate) && isNumeric(periods)),
  ...unevaluatedMethods(["irr"]),
};

export const finance = definePlugin({
  name: "finance",
  operators,
  methods: { "error-form": onForms, interval: onForms, quantity: onForms, symbol: onFormulas, formula: onFormulas },
});
