// @calc/core/algebra: arithmetic on formulas, polynomials, calculus and equations.

import { formulas } from "@calc/core/formula";
import { definePlugin, traversing } from "@calc/core/kit";
import { keepExact, leaveUndefined, methods, resolve, unevaluated, vectorMethods } from "./evaluation/dispatch";
import { readFormula } from "./evaluation/literal";
import { formatLive } from "./evaluation/live";
import { evaluate, SIMPLIFICATIONS } from "./evaluation/operate";
import { calculusOperators } from "./operators/calculus";
import { declarationOperators } from "./operators/declarations";
import { equationOperators } from "./operators/equations";
import { evaluationOperators } from "./operators/evaluation";
import { polynomialOperators } from "./operators/polynomials";
import { predicateOperators } from "./operators/predicates";
import { rewritingOperators } from "./operators/rewriting";
import { simplificationOperators } from "./operators/simplification";

export { evaluate, normalize, substitute } from "./evaluation/operate";

export const algebra = definePlugin({
  name: "algebra",
  requires: [formulas],
  operators: traversing([
    ...evaluationOperators,
    ...simplificationOperators,
    ...polynomialOperators,
    ...calculusOperators,
    ...equationOperators,
    ...declarationOperators,
    ...predicateOperators,
    ...rewritingOperators,
  ]),
  methods: {
    vector: vectorMethods,
    symbol: methods,
    formula: { ...methods, eval: (math, value) => evaluate(math, value) },
  },
  fallbacks: { symbol: unevaluated, formula: unevaluated },
  recover: leaveUndefined,
  literals: [readFormula],
  modes: [
    {
      name: "symbolic",
      summary: "Keeps irrational results such as sqrt(2) as formulas, and takes unknown names for variables.",
      initial: false,
      intercept: keepExact,
    },
    {
      name: "simplification",
      summary: "How far formulas are simplified without being asked.",
      initial: "algebraic",
      choices: SIMPLIFICATIONS,
    },
    {
      name: "matrix",
      summary: "What undeclared variables stand for. Products of matrices keep their order.",
      initial: "off",
      choices: ["off", "matrix", "scalar"],
    },
    { name: "trace-rewrites", summary: "Prints each change that `rewrite` makes.", initial: false },
    { name: "auto-recompute", summary: "Keeps the values of `=>` formulas up to date.", initial: true },
  ],
  format: formatLive,
  resolve,
});
