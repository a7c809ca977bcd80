import { calcName, type Formula, isFormula, plainName } from "@calc/core/formula";
import { isSymbol, isVector, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { comparisonOf } from "../canonical/logic";
import { present } from "../canonical/present";
import { contains, isHeld, isVariable, isZero, same, splitPower } from "../canonical/term";
import { replace } from "../evaluation/substitute";
import { isDeclared } from "../knowledge/declarations";
import { Table } from "../patterns/table";

const DERIVATIVES = new Table({
  "ln(u)": "1 / u",
  "sin(u)": "cos(u)",
  "cos(u)": "-sin(u)",
  "tan(u)": "sec(u)^2",
  "cot(u)": "-csc(u)^2",
  "sec(u)": "sec(u) * tan(u)",
  "csc(u)": "-csc(u) * cot(u)",
  "asin(u)": "1 / sqrt(1 - u^2)",
  "acos(u)": "-1 / sqrt(1 - u^2)",
  "atan(u)": "1 / (u^2 + 1)",
  "sinh(u)": "cosh(u)",
  "cosh(u)": "sinh(u)",
  "tanh(u)": "sech(u)^2",
  "coth(u)": "-csch(u)^2",
  "sech(u)": "-sech(u) * tanh(u)",
  "csch(u)": "-csch(u) * coth(u)",
  "asinh(u)": "1 / sqrt(u^2 + 1)",
  "acosh(u)": "1 / sqrt(u^2 - 1)",
  "atanh(u)": "1 / (1 - u^2)",
  "erf(u)": "2 * exp(-u^2) / sqrt(pi)",
  "abs(u)": "sign(u)",
});

/** Functions of several arguments, by the first and by the second. */
const PARTIALS = [
  new Table({
    "mod(u, m)": "1",
    "betaB(u, a, b)": "u^(a - 1) * (1 - u)^(b - 1)",
    "betaI(u, a, b)": "u^(a - 1) * (1 - u)^(b - 1) / beta(a, b)",
    "atan2(u, x)": "x / (x^2 + u^2)",
  }),
  new Table({
    "besJ(n, u)": "(besJ(n - 1, u) - besJ(n + 1, u)) / 2",
    "besY(n, u)": "(besY(n - 1, u) - besY(n + 1, u)) / 2",
    "gammag(a, u)": "u^(a - 1) * exp(-u)",
    "gammaG(a, u)": "-u^(a - 1) * exp(-u)",
    "gammaP(a, u)": "u^(a - 1) * exp(-u) / gamma(a)",
    "gammaQ(a, u)": "-u^(a - 1) * exp(-u) / gamma(a)",
    "atan2(y, u)": "-y / (u^2 + y^2)",
  }),
];

/** The derivative, in radians. In a total derivative, other variables may depend on `x`. */
export function differentiate(algebra: Algebra, root: Value, x: Value, total = false): Value {
  const visit = (value: Value): Value => {
    algebra.math.charge(10);
    if (same(value, x)) return 1;
    if (isSymbol(value))
      return total && isVariable(value) && !isDeclared(algebra, value, "const")
        ? algebra.node("tderiv", [value, x])
        : 0;
    if (isVector(value) || comparisonOf(value)) return algebra.map(value, visit);
    if (!isFormula(value)) return 0;
    if (value.operator === "add") return algebra.sum(value.args.map(visit));
    if (value.operator === "mul") return productRule(value.args);
    if (value.operator === "pow") return powerRule(value, ...splitPower(value));
    return total || contains(value, x) ? (special(value) ?? chainRule(value)) : 0;
  };

  const productRule = (factors: readonly Value[]): Value =>
    algebra.sum(factors.map(visit).map((slope, at) => (slope === 0 ? 0 : algebra.product(factors.with(at, slope)))));

  const powerRule = (power: Value, base: Value, exponent: Value): Value => {
    const [inner, outer] = [visit(base), visit(exponent)];
    return algebra.add(
      isZero(inner) ? 0 : algebra.mul(exponent, algebra.pow(base, algebra.sub(exponent, 1)), inner),
      isZero(outer) ? 0 : algebra.mul(power, algebra.call("ln", base), outer),
    );
  };

  const special = (value: Formula): Value | undefined => {
    const { operator, args } = value;
    const [first = 0, second = 0, third, fourth] = args;
    if (plainName(operator) === "if" && args.length === 3)
      return algebra.node(operator, [
        first,
        ...args.slice(1).map((branch) => present(algebra, visit(algebra.read(branch)))),
      ]);

    if (operator === "integ" && args.length === 2 && same(second, x)) return first;
    if (
      operator === "integ" &&
      third !== undefined &&
      fourth !== undefined &&
      (same(second, x) || !contains(first, x))
    ) {
      const [low = 0, high = 0] = [third, fourth].map((end) =>
        algebra.mul(replace(algebra, first, second, end), visit(end)),
      );
      return algebra.sub(high, low);
    }
    const bound = ["summation", "integ"].includes(operator) && !args.slice(1).some((part) => contains(part, x));
    if (bound) return algebra.node(operator, args.with(0, visit(first)));
    const opaque = isHeld(value) || ["summation", "product_over", "integ", "deriv", "tderiv"].includes(operator);
    return opaque ? algebra.node(total ? "tderiv" : "deriv", [value, x]) : undefined;
  };

  /** The derivatives of a function that is not known are named `f'`, and by later arguments `f'2` and so on. */
  const chainRule = (call: Formula): Value => {
    const outer = (at: number): Value =>
      (call.args.length === 1 ? DERIVATIVES : PARTIALS[at])?.lookUp(algebra, call) ??
      algebra.node(`${calcName(call.operator, algebra.math.operators)}'${at > 0 ? at + 1 : ""}`, call.args);
    return algebra.sum(call.args.map(visit).map((slope, at) => (slope === 0 ? 0 : algebra.mul(outer(at), slope))));
  };

  return visit(root);
}
