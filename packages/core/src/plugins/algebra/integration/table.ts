import { isFormula, operatorCalled } from "@calc/core/formula";
import { HALF } from "../canonical/rational";
import { EXP, looksNegative, PI, same, splitPower } from "../canonical/term";
import type { Bindings } from "../patterns/pattern";
import { Table } from "../patterns/table";
import { coefficientsOf, degreeBound, linearIn } from "../polynomials/coefficients";
import type { Method } from "./problem";
import { positiveRoot } from "./quadratic";

/** `u` and `v` are linear in the variable, with the slopes `a` and `b`. `c` is a constant. */
const INTEGRALS = new Table({
  "1 / u": "ln(u) / a",
  "u^c": "u^(c + 1) / (a * (c + 1))",
  "c^u": "c^u / (a * ln(c))",
  "ln(u)": "(u * ln(u) - u) / a",
  "abs(u)": "u * abs(u) / (2 * a)",
  "sign(u)": "abs(u) / a",
  "sin(u)": "-cos(u) / a",
  "cos(u)": "sin(u) / a",
  "tan(u)": "-ln(cos(u)) / a",
  "cot(u)": "ln(sin(u)) / a",
  "sec(u)": "ln(sec(u) + tan(u)) / a",
  "csc(u)": "ln(tan(u / 2)) / a",
  "1 / cos(u)": "ln(sec(u) + tan(u)) / a",
  "1 / sin(u)": "ln(tan(u / 2)) / a",
  "sec(u)^2": "tan(u) / a",
  "csc(u)^2": "-cot(u) / a",
  "sec(u)^3": "(sec(u) * tan(u) + ln(sec(u) + tan(u))) / (2 * a)",
  "sec(u) * tan(u)": "sec(u) / a",
  "csc(u) * cot(u)": "-csc(u) / a",
  "sinh(u)": "cosh(u) / a",
  "cosh(u)": "sinh(u) / a",
  "tanh(u)": "ln(cosh(u)) / a",
  "coth(u)": "ln(sinh(u)) / a",
  "sech(u)^2": "tanh(u) / a",
  "csch(u)^2": "-coth(u) / a",
  "sinh(u)^2": "(sinh(2 * u) - 2 * u) / (4 * a)",
  "cosh(u)^2": "(sinh(2 * u) + 2 * u) / (4 * a)",
  "tanh(u)^2": "(u - tanh(u)) / a",
  "acosh(u)": "(u * acosh(u) - sqrt(u^2 - 1)) / a",
  "exp(u) * sin(v)": "exp(u) * (a * sin(v) - b * cos(v)) / (a^2 + b^2)",
  "exp(u) * cos(v)": "exp(u) * (a * cos(v) + b * sin(v)) / (a^2 + b^2)",
});

export const byTable: Method = ({ algebra, x, depends }, integrand) => {
  const withSlopes = (found: Bindings): Bindings | undefined => {
    const constant = found.get("c");
    if (constant !== undefined && depends(constant)) return undefined;
    const bindings = new Map(found);
    for (const [name, slopeName] of [["u", "a"] as const, ["v", "b"] as const]) {
      const line = found.get(name);
      const slope = line === undefined ? 0 : linearIn(algebra, line, x)?.[1];
      if (slope === undefined) return undefined;
      bindings.set(slopeName, slope);
    }
    return bindings;
  };
  if (same(integrand, x)) return algebra.mul(HALF, algebra.pow(x, 2));
  return INTEGRALS.lookUp(algebra, integrand, withSlopes);
};

/** `exp` of a quadratic that opens downwards, by completing the square. */
export const gaussian: Method = ({ algebra, x }, integrand) => {
  const [base, exponent] = splitPower(integrand);
  const [c = 0, b = 0, a] =
    base === EXP && degreeBound(exponent, x) === 2 ? (coefficientsOf(algebra, exponent, x) ?? []) : [];
  if (a === undefined || !looksNegative(a)) return undefined;
  const root = positiveRoot(algebra, algebra.neg(a));
  const shift = algebra.div(b, algebra.mul(2, a));
  const height = algebra.pow(EXP, algebra.sub(c, algebra.mul(a, algebra.pow(shift, 2))));
  const area = algebra.call("erf", algebra.mul(root, algebra.add(x, shift)));
  return algebra.mul(HALF, height, algebra.sqrt(PI), algebra.pow(root, -1), area);
};

/** The derivative of a function that is not known, as in `f'(2 x)`. */
export const byPrime: Method = ({ algebra, x }, integrand) => {
  if (!isFormula(integrand) || integrand.args.length !== 1 || !integrand.operator.endsWith("'")) return undefined;
  const slope = linearIn(algebra, integrand.args[0] ?? 0, x)?.[1];
  const name = operatorCalled(integrand.operator.slice(0, -1), 1, algebra.math.operators);
  return slope && algebra.div(algebra.node(name, integrand.args), slope);
};
