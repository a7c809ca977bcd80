// The default simplifications of functions whose arguments are not all numbers.

import { argumentsOf, isFormula } from "@calc/core/formula";
import { isComplex, isReal, isSymbol, type Value } from "@calc/core/kit";
import { estimate } from "../knowledge/estimate";
import { isKnown, isWhole, NEGATIVE, NONNEGATIVE, NONPOSITIVE, POSITIVE, REAL } from "../knowledge/signs";
import type { Algebra } from "./algebra";
import { rational } from "./rational";
import type { Rule, Rules } from "./rules";
import {
  distinct,
  EXP,
  factorsOf,
  I,
  isScalar,
  isSum,
  isZero,
  looksNegative,
  operandOf,
  PI,
  partition,
  same,
  splitPower,
  termsOf,
} from "./term";

/** Whether it is the base of natural logarithms. */
export function isEuler(value: Value): boolean {
  return value === EXP || (isSymbol(value) && value.name === "e");
}

/** The angle of 180 degrees, in the current unit. */
export function halfTurn(algebra: Algebra): Value {
  return algebra.math.modes.degrees ? 180 : PI;
}

/** Rounds what is an integer already, or a constant that is not near a place where the result changes. */
function rounding(round: (x: number) => number): Rule {
  return (algebra, x) => {
    const size = estimate(algebra, x);
    const [low, high] = [round(size * (1 - 1e-7)), round(size * (1 + 1e-7))];
    return isWhole(algebra, x) ? x : low === high && Number.isSafeInteger(low) ? low + 0 : undefined;
  };
}

function absolute(algebra: Algebra, x: Value): Value | undefined {
  if (isComplex(x)) return algebra.sqrt(algebra.add(algebra.pow(x.re, 2), algebra.pow(x.im, 2)));
  if (isKnown(algebra, x, NONNEGATIVE)) return x;
  if (isKnown(algebra, x, NONPOSITIVE)) return algebra.neg(x);
  return looksNegative(x) ? algebra.call("abs", algebra.neg(x)) : undefined;
}

function conjugate(algebra: Algebra, x: Value): Value | undefined {
  if (isKnown(algebra, x, REAL)) return x;
  if (same(x, I)) return algebra.neg(I);
  if (!isFormula(x)) return undefined;
  const distributes = isSum(x) || x.operator === "mul" || (x.operator === "pow" && isWhole(algebra, splitPower(x)[1]));
  return distributes ? algebra.map(x, (part) => algebra.call("conj", part)) : operandOf(x, "conj");
}

/** The real or the imaginary part, which are linear over the reals. */
function component(name: "re" | "im"): Rule {
  return (algebra, x) => {
    if (isKnown(algebra, x, REAL)) return name === "re" ? x : 0;
    if (isSum(x)) return algebra.sum(termsOf(x).map((term) => algebra.call(name, term)));
    const [real, rest] = partition(factorsOf(x), (factor) => isKnown(algebra, factor, REAL));
    if (real.length > 0) return algebra.mul(...real, algebra.call(name, algebra.product(rest)));
    const [units, others] = partition(rest, (factor) => same(factor, I));
    if (units.length === 0) return undefined;
    const turned = algebra.product(others);
    return name === "re" ? algebra.neg(algebra.call("im", turned)) : algebra.call("re", turned);
  };
}

function argument(algebra: Algebra, x: Value): Value | undefined {
  if (isComplex(x)) return algebra.call("atan2", x.im, x.re);
  if (isKnown(algebra, x, POSITIVE)) return 0;
  if (isKnown(algebra, x, NEGATIVE)) return halfTurn(algebra);
  const height = algebra.div(x, I);
  const side = isKnown(algebra, height, POSITIVE) ? 2 : isKnown(algebra, height, NEGATIVE) ? -2 : undefined;
  return side && algebra.div(halfTurn(algebra), side);
}

function logarithm(algebra: Algebra, x: Value): Value | undefined {
  const [base, exponent] = splitPower(x);
  // Calc takes ln(e^x) for x, and leaves ln(exp(x)) to the simplifications that know whether x is real.
  return isEuler(base) && (base !== EXP || isKnown(algebra, exponent, REAL)) ? exponent : undefined;
}

/** `max` or `min`: nested calls are merged, and only the best of the numbers is kept. */
function extreme(name: string): Rule {
  return (algebra, ...args) => {
    const [numbers, others] = partition(distinct(args.flatMap((arg) => argumentsOf(arg, name) ?? [arg])), isReal);
    if (numbers.length > 0) others.push(numbers.reduce((x, y) => algebra.numbers.apply(name, x, y)));
    const [x = 0, y] = others;
    if (y === undefined) return args.length > 1 ? x : undefined;
    const lead = name === "max" ? algebra.sub(x, y) : algebra.sub(y, x);
    if (others.length === 2 && isKnown(algebra, lead, NONNEGATIVE)) return x;
    return others.length === 2 && isKnown(algebra, lead, NONPOSITIVE) ? y : algebra.node(name, others);
  };
}

export const FUNCTIONS: Rules = {
  abs: absolute,
  sign: (algebra, x) => (isKnown(algebra, x, POSITIVE) ? 1 : isKnown(algebra, x, NEGATIVE) ? -1 : undefined),
  floor: rounding(Math.floor),
  ceil: rounding(Math.ceil),
  round: rounding(Math.round),
  trunc: rounding(Math.trunc),
  conj: conjugate,
  re: component("re"),
  im: component("im"),
  arg: argument,
  atan2: (algebra, y, x) => {
    if (isKnown(algebra, x, POSITIVE)) return algebra.call("atan", algebra.div(y, x));
    const side = isKnown(algebra, y, NEGATIVE) ? -1 : isKnown(algebra, y, NONNEGATIVE) ? 1 : undefined;
    if (side === undefined || !(x === 0 || isKnown(algebra, x, NEGATIVE))) return undefined;
    const turn = algebra.mul(side, halfTurn(algebra));
    return x === 0 ? algebra.div(turn, 2) : algebra.add(algebra.call("atan", algebra.div(y, x)), turn);
  },
  cbrt: (algebra, x) => (isKnown(algebra, x, POSITIVE) && isScalar(x) ? algebra.pow(x, rational(1, 3)) : undefined),
  ln: logarithm,
  exp10: (algebra, x) => (isScalar(x) ? undefined : algebra.pow(10, x)),
  principal_root: (algebra, x, degree) => (isScalar(x) ? undefined : algebra.pow(x, algebra.pow(degree, -1))),
  log: (algebra, ...[x = 1, base]) => {
    if (base === undefined || isEuler(base)) return algebra.call("ln", x);
    return same(x, base) || x === 1 ? Number(x !== 1) : undefined;
  },
  hypot: (algebra, x, y) => {
    if (isZero(x) || isZero(y)) return algebra.call("abs", isZero(x) ? y : x);
    return isScalar(x) && isScalar(y) ? algebra.sqrt(algebra.add(algebra.pow(x, 2), algebra.pow(y, 2))) : undefined;
  },
  max: extreme("max"),
  min: extreme("min"),
};
