// Integration by parts.

import { isFormula } from "@calc/core/formula";
import type { Value } from "@calc/core/kit";
import { differentiate } from "../calculus/derivative";
import { factorsOf, isZero, partition, same, splitPower } from "../canonical/term";
import { degreeBound, linearIn } from "../polynomials/coefficients";
import { distribute } from "../polynomials/expand";
import { normalForm } from "../polynomials/field";
import type { Method, Problem } from "./problem";

/** Functions with simpler derivatives. */
const INVERSES: ReadonlySet<string> = new Set(["ln", "asin", "acos", "atan", "asinh", "acosh", "atanh", "erf"]);

/** Differentiates `part` and integrates the rest. */
function split(
  problem: Problem,
  integrand: Value,
  part: Value,
  go: (value: Value) => Value | undefined,
): Value | undefined {
  const { algebra, x } = problem;
  const outer = problem.explore(algebra.div(integrand, part));
  const rest = outer === undefined ? undefined : go(algebra.mul(outer, differentiate(algebra, part, x)));
  return outer === undefined || rest === undefined ? undefined : algebra.sub(algebra.mul(part, outer), rest);
}

/** A logarithm or an inverse function, or a power of one, is differentiated. */
export const byPartsOfInverse: Method = (problem, integrand) => {
  const part = factorsOf(integrand).find((factor) => {
    const [base, count] = splitPower(factor);
    return isFormula(base) && INVERSES.has(base.operator) && typeof count === "number" && count > 0;
  });
  return part && split(problem, integrand, part, problem.explore);
};

/** A polynomial is differentiated until nothing is left of it, while the rest is integrated as often. */
export const byPartsOfPolynomial: Method = (problem, integrand) => {
  const { algebra, x } = problem;
  const [polynomials, others] = partition(factorsOf(integrand), (factor) => degreeBound(factor, x) < Infinity);
  if (polynomials.length === 0 || others.length === 0) return undefined;
  const terms: Value[] = [];
  let rest: Value | undefined = algebra.product(others);
  for (
    let part = distribute(algebra, algebra.product(polynomials));
    !isZero(part);
    part = algebra.neg(differentiate(algebra, part, x))
  ) {
    rest = problem.explore(distribute(algebra, rest));
    if (rest === undefined) return keepingOne(problem, integrand, polynomials);
    terms.push(algebra.mul(part, rest));
  }
  return algebra.sum(terms);
};

/** In `x^3 sin(x^2)` one x has to stay with the rest. */
function keepingOne(problem: Problem, integrand: Value, [only = 1, ...others]: readonly Value[]): Value | undefined {
  const [base, count] = splitPower(only);
  if (others.length > 0 || !same(base, problem.x) || count === 1) return undefined;
  return split(problem, integrand, problem.algebra.div(only, base), problem.explore);
}

/** A power of a line below the bar is integrated, which is what `x exp(x) / (x + 1)^2` needs. */
export const byPartsOfDenominator: Method = (problem, integrand) => {
  const { algebra, x } = problem;
  const power = factorsOf(integrand).find((factor) => {
    const [base, count] = splitPower(factor);
    return typeof count === "number" && count < -1 && linearIn(algebra, base, x);
  });
  return (
    power &&
    split(problem, integrand, algebra.div(integrand, power), (rest) => problem.explore(normalForm(algebra, rest)))
  );
};
