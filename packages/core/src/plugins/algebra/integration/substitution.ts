// Integration by a change of variable.

import { isFormula } from "@calc/core/formula";
import { integer, isFraction, isInteger, type Value } from "@calc/core/kit";
import { differentiate } from "../calculus/derivative";
import type { Algebra } from "../canonical/algebra";
import { isReciprocal } from "../canonical/power";
import { denominatorOf, isRational, lcm, rational } from "../canonical/rational";
import {
  EXP,
  factorsOf,
  findNodes,
  isSum,
  isZero,
  operandOf,
  partition,
  same,
  sizeOf,
  splitPower,
} from "../canonical/term";
import { replace } from "../evaluation/substitute";
import { linearIn } from "../polynomials/coefficients";
import { distribute } from "../polynomials/expand";
import { Field, normalForm } from "../polynomials/field";
import { isRationalIn } from "../polynomials/partial-fractions";
import { numericContent } from "../simplification/content";
import { everyOf, type Method, type Problem } from "./problem";

/** Replaces every power of a base for which `power` has an answer. The base itself is its first power. */
export function replacePowers(
  algebra: Algebra,
  value: Value,
  base: Value,
  power: (exponent: Value) => Value | undefined,
): Value {
  const [own, exponent] = splitPower(value);
  return (
    (same(own, base) ? power(exponent) : undefined) ??
    algebra.map(value, (part) => replacePowers(algebra, part, base, power))
  );
}

/** Finds the integrand to be a function of some part of it, times the derivative of that part. */
export const byInnerDerivative: Method = (problem, integrand) => {
  const { algebra, x, fresh, depends } = problem;
  const parts = findNodes(integrand, (node) => isFormula(node) && depends(node) && !linearIn(algebra, node, x));
  const raised = factorsOf(integrand)
    .map(splitPower)
    .flatMap(([base, exponent]) =>
      same(base, x) && isInteger(exponent) && exponent > 0 ? [algebra.pow(x, algebra.add(exponent, 1))] : [],
    );
  for (const part of [
    ...parts.sort((p, q) => Number(isReciprocal(p)) - Number(isReciprocal(q)) || sizeOf(q) - sizeOf(p)),
    ...raised,
  ]) {
    const slope = differentiate(algebra, part, x);
    if (isZero(slope) || same(part, integrand)) continue;
    const [base, exponent] = splitPower(part);
    const quotient = replacePowers(algebra, algebra.div(integrand, slope), base, (other) => {
      const multiple = algebra.div(other, exponent);
      return exponent === 1 || isInteger(multiple) ? algebra.pow(fresh, multiple) : undefined;
    });
    const [stray, settled] = partition(factorsOf(quotient), depends);
    const left =
      stray.length > 1 && stray.some((factor) => isSum(splitPower(factor)[0]) && splitPower(factor)[1] === -1);
    const rest = left && isSum(slope) ? normalForm(algebra, algebra.product(stray)) : algebra.product(stray);
    const integral = depends(rest) ? undefined : problem.substitute(algebra.mul(rest, ...settled), part);
    if (integral !== undefined) return integral;
  }
  return undefined;
};

/** Puts the inverse of a part in the place of the variable, once the part itself is replaced. */
export function byInverse(problem: Problem, replaced: Value, part: Value, inverse: Value): Value | undefined {
  const { algebra, x, fresh } = problem;
  return problem.substitute(
    algebra.mul(replace(algebra, replaced, x, inverse), differentiate(algebra, inverse, fresh)),
    part,
  );
}

/** Substitutes a root of a linear expression, which makes all of its roots whole powers. */
export const byLinearRoot: Method = (problem, integrand) => {
  const { algebra, x, fresh, depends } = problem;
  const powers = findNodes(integrand, (node) => !isInteger(splitPower(node)[1]) && !depends(splitPower(node)[1])).map(
    splitPower,
  );
  for (const [base] of powers) {
    const line = linearIn(algebra, base, x);
    const exponents = powers.filter(([other]) => same(other, base)).map(([, exponent]) => exponent);
    const degree = integer(exponents.filter(isRational).map(denominatorOf).reduce(lcm, 1n));
    if (!line || (degree === 1 && same(base, x))) continue;
    const replaced = replacePowers(algebra, integrand, base, (exponent) =>
      algebra.pow(fresh, algebra.mul(exponent, degree)),
    );
    const inverse = algebra.div(algebra.sub(algebra.pow(fresh, degree), line[0]), line[1]);
    return byInverse(problem, replaced, algebra.pow(base, rational(1, degree)), inverse);
  }
  return undefined;
};

/** Substitutes an exponential of which all the others are powers. */
export const byExponential: Method = (problem, integrand) => {
  const { algebra, x, fresh, depends } = problem;
  const powers = findNodes(integrand, (node) => depends(splitPower(node)[1])).map(splitPower);
  if (powers.some(([base]) => base !== EXP && !depends(base)))
    return problem.explore(toExponentials(problem, integrand));
  const slopes = powers.flatMap(([, exponent]) => linearIn(algebra, exponent, x)?.slice(1) ?? []);
  const [first] = slopes;
  if (first === undefined) return undefined;
  const rate = algebra.mul(
    first,
    numericContent(
      algebra,
      slopes.map((slope) => algebra.div(slope, first)),
    ),
  );
  const replaced = replacePowers(algebra, integrand, EXP, (exponent) => {
    const line = linearIn(algebra, exponent, x);
    return line && algebra.mul(algebra.pow(EXP, line[0]), algebra.pow(fresh, algebra.div(line[1], rate)));
  });
  if (depends(replaced)) return undefined;
  return problem.substitute(algebra.div(replaced, algebra.mul(rate, fresh)), algebra.pow(EXP, algebra.mul(rate, x)));
};

/** Writes `2^x` as `exp(x ln(2))`. */
function toExponentials(problem: Problem, value: Value): Value {
  const { algebra, depends } = problem;
  const [base, exponent] = splitPower(value);
  if (depends(exponent) && !depends(base)) return algebra.pow(EXP, algebra.mul(exponent, algebra.call("ln", base)));
  return algebra.map(value, (part) => toExponentials(problem, part));
}

/** Substitutes `ln(x)`, as in `sin(ln(x))`. */
export const byLogarithm: Method = (problem, integrand) => {
  const { algebra, x, fresh } = problem;
  const [logarithm] = findNodes(integrand, (node) => same(operandOf(node, "ln") ?? 0, x));
  return (
    logarithm && byInverse(problem, replace(algebra, integrand, logarithm, fresh), logarithm, algebra.pow(EXP, fresh))
  );
};

/** Substitutes a root that can be undone: one of a quotient of lines, or of a tangent. */
export const byRootOfPart: Method = (problem, integrand) => {
  const { algebra, fresh, depends } = problem;
  const [root] = findNodes(integrand, (node) => isFraction(splitPower(node)[1]) && depends(node));
  const [base, exponent] = splitPower(root ?? 1);
  if (!isFraction(exponent)) return undefined;
  const degree = integer(exponent.denominator);
  const inverse = inverseOf(problem, base, algebra.pow(fresh, degree));
  if (inverse === undefined) return undefined;
  const replaced = replacePowers(algebra, integrand, base, (power) => algebra.pow(fresh, algebra.mul(power, degree)));
  return byInverse(problem, replaced, algebra.pow(base, rational(1, degree)), inverse);
};

/** The variable, where `part` has a value. */
function inverseOf({ algebra, x }: Problem, part: Value, value: Value): Value | undefined {
  const angle = operandOf(part, "tan");
  if (angle === undefined && !isRationalIn(part, x)) return undefined;
  const field = new Field(algebra, [part, value], x);
  const zero =
    angle === undefined
      ? field.expanded(field.read(algebra.sub(part, value)).top)
      : algebra.sub(angle, algebra.call("atan", value));
  const line = linearIn(algebra, zero, x);
  return line && algebra.neg(algebra.div(...line));
}

/** On each side of its zero, `abs` of a line is the line times a constant sign. The two integrals are made to meet there. */
export const bySign: Method = ({ algebra, x, depends, explore }, integrand) => {
  const [call, other] = findNodes(integrand, (node) => depends(operandOf(node, "abs") ?? 0));
  const inner = operandOf(call, "abs");
  const line = inner === undefined || other !== undefined ? undefined : linearIn(algebra, inner, x);
  if (call === undefined || inner === undefined || !line) return undefined;
  const [above, below] =
    everyOf([1, -1], (sign) => {
      const integral = explore(replace(algebra, integrand, call, algebra.mul(sign, inner)));
      return integral && algebra.sub(integral, replace(algebra, integral, x, algebra.neg(algebra.div(...line))));
    }) ?? [];
  if (above === undefined || below === undefined) return undefined;
  const half = (sum: Value): Value => distribute(algebra, algebra.div(sum, 2));
  return algebra.add(
    half(algebra.add(above, below)),
    algebra.mul(algebra.call("sign", inner), half(algebra.sub(above, below))),
  );
};
