// @calc/core/numerical: integrals, roots, minima, fits and interpolation, by numerical methods.

import { algebra } from "@calc/core/algebra";
import { forms } from "@calc/core/forms";
import { definePlugin, traversing } from "@calc/core/kit";
import { linear } from "@calc/core/linear";
import { special } from "@calc/core/special";
import { fitters } from "./fitting/operators";
import { ruleTests } from "./fitting/rules";
import { interpolators } from "./interpolation";
import { solvers } from "./solvers";

export { compile as compileFormula, type Evaluator, valueAt, variablesIn } from "./formulas";

export const numerical = definePlugin({
  name: "numerical",
  requires: [algebra, forms, linear, special],
  operators: traversing([...solvers, ...fitters, ...ruleTests, ...interpolators]),
});
