import { logarithm, naturalLog } from "../../functions/logarithm";
import { hypot, power, principalRoot, realRoot, sqrt } from "../../functions/power";
import { defineOperator } from "../../registry/operator";
import { family, fromKernel } from "./family";

export const exponentialOperators = family("powers and logarithms", [
  defineOperator({
    name: "pow",
    aliases: ["^", "**", "expt"],
    effect: "x:number y:number -- power",
    summary: "x to the power y. Of several complex values, it is the principal one.",
    examples: { "2 10 ^": "1024", "32 0.2 ^": "2", "8/27 2/3 ^": "4/9" },
    run: power,
  }),
  defineOperator({
    name: "sqrt",
    effect: "x:number -- root",
    summary: "The square root.",
    examples: { "4/9 sqrt": "2/3", "-4 sqrt": "2j" },
    run: sqrt,
  }),
  defineOperator({
    name: "cbrt",
    effect: "x:number -- root",
    summary: "The cube root. That of a real number is real.",
    examples: { "-27 cbrt": "-3" },
    run: (math, x) => realRoot(math, x, 3),
  }),
  defineOperator({
    name: "nroot",
    aliases: ["nthroot"],
    effect: "x:number n:number -- root",
    summary: "The n-th root. An odd root of a real number is real.",
    examples: { "81 4 nroot": "3", "-32 5 nroot": "-2" },
    run: realRoot,
  }),
  defineOperator({
    name: "principal_root",
    names: { calc: "nroot" },
    effect: "x:number n:number -- root",
    summary: "x to the power 1/n. That of a negative number is complex.",
    examples: { "-4 2 principal_root": "2j" },
    run: principalRoot,
  }),
  defineOperator({
    name: "hypot",
    effect: "x:number y:number -- length",
    summary: "The length of the vector (x, y).",
    examples: { "3 4 hypot": "5" },
    associative: true,
    run: hypot,
  }),
  fromKernel("exp", Math.exp, "e to the power x.", ["0", "1"]),
  fromKernel("expm1", Math.expm1, "e to the power x, less 1. It is accurate near 0.", ["1e-40", "1e-40"]),
  defineOperator({
    name: "exp10",
    effect: "x:number -- power",
    summary: "10 to the power x.",
    examples: { "3 exp10": "1000" },
    run: (math, x) => power(math, 10, x),
  }),
  defineOperator({
    name: "ln",
    effect: "x:number -- logarithm",
    summary: "The natural logarithm.",
    examples: { "2 ln": "0.693147180559945309417232121458" },
    run: naturalLog,
  }),
  defineOperator({
    name: "log",
    effect: "x:number base:number? -- logarithm",
    summary: "The logarithm to a base. Without one, the natural logarithm.",
    examples: { "1 log": "0", "8 2 log:2": "3" },
    run: (math, x, base) => (base === undefined ? naturalLog(math, x) : logarithm(math, "log", x, base)),
  }),
  ...[10, 2].map((base) =>
    defineOperator({
      name: `log${base}`,
      effect: "x:number -- logarithm",
      summary: `The logarithm to base ${base}.`,
      examples: { [`${base ** 3} log${base}`]: "3" },
      run: (math, x) => logarithm(math, `log${base}`, x, base),
    }),
  ),
  fromKernel("log1p", Math.log1p, "The natural logarithm of 1 + x. It is accurate near 0.", ["1e-40", "1e-40"], "lnp1"),
]);
