// The limits that definite integrals and infinite sums need at their ends.
import { argumentsOf, isFormula } from "@calc/core/formula";
import { isFloat, isReal, type Value } from "@calc/core/kit";
import { INFINITY, toNumber } from "@calc/core/numbers";
import type { Algebra } from "../canonical/algebra";
import { attempt } from "../canonical/call";
import { HALF } from "../canonical/rational";
import {
  contains,
  factorsOf,
  isNegativeNumber,
  isZero,
  operandOf,
  PI,
  partition,
  same,
  splitPower,
  termsOf,
} from "../canonical/term";
import { replace } from "../evaluation/substitute";
import { NEGATIVE, POSITIVE, signsOf, ZERO } from "../knowledge/signs";
import { coefficientsOf, degreeBound } from "../polynomials/coefficients";
import { distribute } from "../polynomials/expand";
import { simplify } from "../simplification/simplify";

export function isInfinite(value: Value | undefined): boolean {
  return isFloat(value) && !value.isFinite() && !value.isNaN();
}

/** The value at a point, or the limit there if it is plain to see. */
export function limitAt(algebra: Algebra, value: Value, x: Value, point: Value): Value | undefined {
  const at = (part: Value): Value | undefined => attempt(() => simplify(algebra, replace(algebra, part, x, point)));
  if (isInfinite(point))
    return limitAtInfinity(algebra, isNegativeNumber(point) ? replace(algebra, value, x, algebra.neg(x)) : value, x);
  const direct = at(value);
  if (direct !== undefined) return direct;
  const terms = termsOf(distribute(algebra, value)).map((term) => {
    // A power of x outweighs any power of its logarithm.
    const [logarithms, others] = partition(factorsOf(term), (factor) =>
      same(operandOf(splitPower(factor)[0], "ln") ?? 1, x),
    );
    const vanishes = isZero(point) && logarithms.length > 0 && others.some((factor) => same(splitPower(factor)[0], x));
    return vanishes && isZero(at(algebra.product(others))) ? 0 : at(term);
  });
  return terms.every((term) => term !== undefined) ? algebra.sum(terms) : undefined;
}

/** How something behaves for large x: as `scale x^degree`, where an infinite degree stands for an exponential. */
interface Growth {
  readonly degree: number;
  /** There is none if it oscillates or is a logarithm, which only a falling power can outweigh. */
  readonly scale?: Value;
}

function signOf(algebra: Algebra, value: Value): number {
  const place = [NEGATIVE, ZERO, POSITIVE].indexOf(signsOf(algebra, value));
  return place < 0 ? Number.NaN : place - 1;
}

function limitAtInfinity(algebra: Algebra, value: Value, x: Value): Value | undefined {
  const limitOf = (part: Value): Value | undefined => {
    const { degree, scale } = growthOf(algebra, part, x);
    if (degree <= 0) return degree < 0 ? 0 : scale;
    const sign = degree > 0 && scale !== undefined ? signOf(algebra, scale) : Number.NaN;
    return sign === 1 || sign === -1 ? algebra.mul(sign, INFINITY) : undefined;
  };
  const terms = termsOf(distribute(algebra, value));
  const [logarithms, others] = partition(
    terms,
    (term) => operandOf(dependentPart(algebra, term, x), "ln") !== undefined,
  );
  const balanced = balanceLogarithms(algebra, logarithms, x);
  const limits = balanced === undefined ? terms.map(limitOf) : [balanced, ...others.map(limitOf)];
  const total = limits.every((limit) => limit !== undefined) ? algebra.sum(limits) : undefined;
  // Where infinities of both signs meet, the fastest term decides.
  return isFloat(total) && total.isNaN() ? limitOf(value) : total;
}

function dependentPart(algebra: Algebra, term: Value, x: Value): Value {
  return algebra.product(factorsOf(term).filter((factor) => contains(factor, x)));
}

/** The limit of multiples of logarithms whose growths cancel, as in `ln(x - 1) - ln(x + 1)`. */
function balanceLogarithms(algebra: Algebra, terms: readonly Value[], x: Value): Value | undefined {
  const [growths, limits]: [Value[], Value[]] = [[], []];
  for (const term of terms) {
    const logarithm = dependentPart(algebra, term, x);
    const { degree, scale } = growthOf(algebra, operandOf(logarithm, "ln") ?? x, x);
    if (scale === undefined || isZero(scale) || !Number.isInteger(degree)) return undefined;
    const weight = algebra.div(term, logarithm);
    growths.push(algebra.mul(weight, degree + 0));
    limits.push(algebra.mul(weight, algebra.call("ln", scale)));
  }
  return isZero(algebra.sum(growths)) ? algebra.sum(limits) : undefined;
}

const UNKNOWN: Growth = { degree: Number.NaN };

function growthOf(algebra: Algebra, value: Value, x: Value): Growth {
  if (!contains(value, x)) return { degree: 0, scale: value };
  if (degreeBound(value, x) < Infinity) {
    const coefficients = coefficientsOf(algebra, value, x) ?? [];
    return { degree: coefficients.length - 1, scale: coefficients.at(-1) ?? 0 };
  }
  if (!isFormula(value)) return UNKNOWN;
  if (argumentsOf(value, "pow")) return growthOfPower(algebra, ...splitPower(value), x);
  const parts = value.args.map((part) => growthOf(algebra, part, x));
  const scales = (some: readonly Growth[]): Value[] | undefined => {
    const all = some.map(({ scale }) => scale);
    return all.every((scale) => scale !== undefined) ? all : undefined;
  };
  if (value.operator === "mul") {
    const factors = scales(parts);
    return {
      degree: parts.reduce((total, { degree }) => total + degree, 0),
      scale: factors && algebra.product(factors),
    };
  }
  if (value.operator === "add") {
    const degree = parts.reduce((most, part) => Math.max(most, part.degree), -Infinity);
    const leading = scales(parts.filter((part) => part.degree === degree));
    const scale = leading && algebra.sum(leading);
    return scale === undefined || isZero(scale) || (leading?.length !== 1 && !Number.isFinite(degree))
      ? UNKNOWN
      : { degree, scale };
  }
  return growthOfCall(algebra, value.operator, parts.length === 1 ? (parts[0] ?? UNKNOWN) : UNKNOWN);
}

function growthOfPower(algebra: Algebra, base: Value, exponent: Value, x: Value): Growth {
  if (!contains(base, x)) {
    const { degree, scale } = growthOf(algebra, exponent, x);
    if (scale === undefined || !(degree > 0)) return degree < 0 ? { degree: 0, scale: 1 } : UNKNOWN;
    const rate = signOf(algebra, algebra.sub(algebra.call("abs", base), 1)) * signOf(algebra, scale);
    return { degree: rate === 0 ? 0 : rate * Infinity, scale: rate !== 0 && signOf(algebra, base) > 0 ? 1 : undefined };
  }
  const { degree, scale } = growthOf(algebra, base, x);
  if (!isReal(exponent) || (scale === undefined && isNegativeNumber(exponent)) || isZero(scale)) return UNKNOWN;
  return { degree: degree * toNumber(exponent), scale: scale === undefined ? undefined : algebra.pow(scale, exponent) };
}

function growthOfCall(algebra: Algebra, operator: string, { degree, scale }: Growth): Growth {
  if (operator === "sin" || operator === "cos") return { degree: 0 };
  if (scale === undefined || Number.isNaN(degree)) return UNKNOWN;
  if (operator === "ln" && degree !== 0)
    return Number.isFinite(degree) ? { degree: LOGARITHMIC, scale: Math.sign(degree) } : UNKNOWN;
  if (degree <= 0)
    return { degree: 0, scale: attempt(() => simplify(algebra, algebra.call(operator, degree < 0 ? 0 : scale))) };
  const bound = { atan: algebra.mul(HALF, PI), erf: 1, tanh: 1 }[operator];
  const sign = signOf(algebra, scale);
  return bound === undefined || Number.isNaN(sign) ? UNKNOWN : { degree: 0, scale: algebra.mul(sign, bound) };
}

/** A logarithm grows more slowly than any power that is written with ordinary numbers. */
const LOGARITHMIC = 1e-12;
