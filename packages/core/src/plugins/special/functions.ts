// Incomplete gamma, beta and Bessel functions.
import { balls, besselJ, besselY, correctlyRounded } from "@calc/core/kernels";
import { type Context, defineOperator, isInteger, type Numeric, type Operator, type Value } from "@calc/core/kit";
import { isZero, narrow, widened } from "@calc/core/numbers";
import { demand, infinitySign, isPole, isPositive, isWholeNumber } from "./domain";
import { beta, incompleteBeta, incompleteGamma, type Part } from "./incomplete";

function gammaPart(name: string, calc: string, summary: string, shown: string, part: Part): Operator {
  return defineOperator({
    name,
    names: { calc },
    effect: "a:number x:number -- y",
    summary,
    examples: { [`3 2 ${name}`]: shown },
    run(math, a, x) {
      if (infinitySign(x) > 0) return part.upper ? 0 : part.regularized ? 1 : math.apply("gamma", a);
      demand(math, isZero(x) ? isPositive(a) : part.upper || part.regularized || !isPole(a), name, [a, x]);
      return correctlyRounded(math, name, [a, x], (work, ...values) => incompleteGamma(work, ...values, part));
    },
  });
}

function betaPart(name: string, calc: string, summary: string, shown: string, regularized: boolean): Operator {
  return defineOperator({
    name,
    names: { calc },
    effect: "x:number a:number b:number -- y",
    summary,
    examples: { [`0.5 2 1 ${name}`]: shown },
    run(math, ...values) {
      const [x, a, b] = values;
      const diverges = isPole(a) || (isZero(x) && !isPositive(a)) || (math.equal(x, 1) && !isPositive(b));
      demand(math, !diverges && !(regularized && isPole(widened(math).add(a, b) as Numeric)), name, values);
      return correctlyRounded(math, name, values, (work, z, ...shape) =>
        incompleteBeta(work, z, balls.sub(work, balls.UNIT, z), ...shape, { upper: false, regularized }),
      );
    },
  });
}

/** Beyond this, a product of n factors costs more than the gamma functions do. */
const LONGEST_PRODUCT = 200;

/** B(a, n) = (n − 1)! / (a (a + 1) … (a + n − 1)), which is rational, and finite even where Γ(a) is not. */
function wholeBeta(math: Context, a: Numeric, n: number): Value {
  const wide = widened(math);
  let rising: Value = 1;
  for (let k = 0; k < n; k++) rising = wide.mul(rising, wide.add(a, k));
  demand(math, !isZero(rising), "beta", [a, n]);
  return narrow(math, wide.div(math.apply("fact", n - 1), rising) as Numeric);
}

function eulerBeta(math: Context, a: Numeric, b: Numeric): Value {
  for (const [other, n] of [
    [a, b],
    [b, a],
  ] as const) {
    if (isInteger(n) && n > 0 && n <= LONGEST_PRODUCT) return wholeBeta(math, other, Number(n));
  }
  demand(math, !isPole(a) && !isPole(b), "beta", [a, b]);
  return correctlyRounded(math, "beta", [a, b], beta);
}

export const specialFunctions: Operator[] = [
  gammaPart(
    "gamma_p",
    "gammaP",
    "The regularized lower incomplete gamma function P(a, x).",
    "0.323323583816936540530002525138",
    { upper: false, regularized: true },
  ),
  gammaPart(
    "gamma_q",
    "gammaQ",
    "The regularized upper incomplete gamma function, 1 − P(a, x).",
    "0.676676416183063459469997474862",
    { upper: true, regularized: true },
  ),
  gammaPart("gamma_lower", "gammag", "The integral of t^(a−1) e^−t from 0 to x.", "0.646647167633873081060005050275", {
    upper: false,
    regularized: false,
  }),
  gammaPart(
    "gamma_upper",
    "gammaG",
    "The integral of t^(a−1) e^−t from x to infinity.",
    "1.35335283236612691893999494972",
    { upper: true, regularized: false },
  ),
  defineOperator({
    name: "beta",
    effect: "a:number b:number -- y",
    summary: "Euler's beta function, gamma(a) gamma(b) / gamma(a + b).",
    examples: { "4 2 beta": "0.05" },
    run: eulerBeta,
  }),
  betaPart("beta_i", "betaI", "The regularized incomplete beta function.", "0.25", true),
  betaPart("beta_lower", "betaB", "The integral of t^(a−1) (1−t)^(b−1) from 0 to x.", "0.125", false),
  defineOperator({
    name: "bessel_j",
    names: { calc: "besJ" },
    effect: "order:number x:number -- y",
    summary: "The Bessel function of the first kind.",
    examples: { "0 1 bessel_j": "0.765197686557966551449717526103" },
    run(math, order, x) {
      if (infinitySign(x)) return 0;
      demand(math, !isZero(x) || isPositive(order) || isWholeNumber(order), "bessel_j", [order, x]);
      return correctlyRounded(math, "bessel_j", [order, x], besselJ);
    },
  }),
  defineOperator({
    name: "bessel_y",
    names: { calc: "besY" },
    effect: "order:number x:number -- y",
    summary: "The Bessel function of the second kind.",
    examples: { "0 1 bessel_y": "0.0882569642156769579829267660235" },
    run(math, order, x) {
      if (infinitySign(x)) return 0;
      demand(math, !isZero(x), "bessel_y", [order, x]);
      return correctlyRounded(math, "bessel_y", [order, x], besselY);
    },
  }),
];
