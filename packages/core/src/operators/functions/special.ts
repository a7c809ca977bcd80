import { rounded } from "../../functions/bridge";
import { gamma, logGamma } from "../../functions/gamma";
import { type Ball, ONE, type Precision, shift, ZERO } from "../../kernels/ball";
import { pi } from "../../kernels/constants";
import { exp } from "../../kernels/real";
import { defineOperator, type Operator } from "../../registry/operator";
import { family, fromKernel } from "./family";

function constant(name: string, summary: string, shown: string, calculate: (work: Precision) => Ball): Operator {
  return defineOperator({
    name,
    effect: "-- x",
    summary,
    topic: "constants",
    examples: { [name]: shown },
    run: (math) => rounded(math, (work) => [calculate(work), ZERO]),
  });
}

/** The error function where it is rational. */
const erf = (x: number): number => (x && Number.isFinite(x) ? NaN : Math.sign(x));

export const specialOperators = [
  ...family("special functions", [
    defineOperator({
      name: "gamma",
      effect: "x:number -- y",
      summary: "Euler's gamma function. For a whole x, it is the factorial of x − 1.",
      examples: { "5 gamma": "24", "0.5 gamma": "1.77245385090551602729816748334" },
      run: gamma,
    }),
    defineOperator({
      name: "lgamma",
      effect: "x:real -- y",
      summary: "The natural logarithm of |gamma(x)|.",
      examples: { "3 lgamma": "0.693147180559945309417232121458" },
      run: logGamma,
    }),
    fromKernel("erf", erf, "The error function.", ["1", "0.842700792949714869341220635083"]),
    fromKernel("erfc", (x) => 1 - erf(x), "1 − erf(x). It is accurate for large x.", ["0", "1"]),
  ]),
  constant("pi", "The ratio of a circle's circumference to its diameter.", "3.14159265358979323846264338328", pi),
  constant("tau", "A full turn in radians: 2 pi.", "6.28318530717958647692528676656", (work) => shift(pi(work), 1)),
  constant("e", "The base of natural logarithms.", "2.71828182845904523536028747135", (work) => exp(work, ONE)),
];
