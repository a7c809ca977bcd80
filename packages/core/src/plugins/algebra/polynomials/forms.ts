// The forms that a polynomial or a rational function can be put in.

import { isModuloForm } from "@calc/core/forms";
import { argumentsOf, formula, isFormula } from "@calc/core/formula";
import { isFloat, isFraction, isNumeric, isVector, type Value, vector } from "@calc/core/kit";
import { toFloat } from "@calc/core/numbers";
import type { Algebra } from "../canonical/algebra";
import { isRounded } from "../canonical/call";
import { comparisonOf } from "../canonical/logic";
import { present } from "../canonical/present";
import { lcm } from "../canonical/rational";
import {
  contains,
  distinct,
  isScalar,
  isSum,
  isZero,
  looksNegative,
  someNode,
  splitCoefficient,
  splitPower,
  termsOf,
} from "../canonical/term";
import { divideTerms, numericContent } from "../simplification/content";
import { coefficientsOf, fromCoefficients } from "./coefficients";
import { divideLong, mainPartOf } from "./division";
import { distribute } from "./expand";
import { atomsOf, Field, normalForm } from "./field";
import { gcdOfAll } from "./gcd";
import { partialFractions } from "./partial-fractions";

/** Applies a change to each item of a vector and to each side of an equation. */
export function eachSide(algebra: Algebra, value: Value, change: (side: Value) => Value): Value {
  if (isVector(value) || comparisonOf(value)) return algebra.map(value, (side) => eachSide(algebra, side, change));
  return change(value);
}

/** The number in front, and the irreducible factors with their exponents. With `x`, the factors without it stay together. */
export function factorList(algebra: Algebra, value: Value, x?: Value): [Value, [base: Value, exponent: number][]] {
  if (isScalar(value)) return [value, []];
  const field = new Field(algebra, [value], x);
  const [number, factors] = field.factors(field.read(value));
  const others = factors.filter(([base]) => x !== undefined && !contains(base, x));
  if (others.length === 0) return [number, factors];
  const rest = normalForm(algebra, algebra.product(others.map(([base, exponent]) => algebra.pow(base, exponent))));
  return [number, [[rest, 1], ...factors.filter((factor) => !others.includes(factor))]];
}

/** A polynomial that was written with floats gets monic factors with floats: `x^2 - 0.25` is `(x - 0.5) (x + 0.5)`. */
function floated(
  algebra: Algebra,
  original: Value,
  number: Value,
  factors: [Value, number][],
): [Value, [Value, number][]] {
  if (!someNode(original, isFloat)) return [number, factors];
  const { math, numbers } = algebra;
  const round = (x: Value): Value => (isFraction(x) ? toFloat(math, x) : x);
  const monic = factors.map(([base, exponent]): [Value, number] => {
    const terms = termsOf(base).map(splitCoefficient);
    const lead = terms[0]?.[0] ?? 1;
    number = numbers.mul(number, numbers.pow(lead, exponent));
    return [
      algebra.sum(terms.map(([coefficient, rest]) => algebra.mul(round(numbers.div(coefficient, lead)), rest))),
      exponent,
    ];
  });
  return [round(number), monic];
}

/** The factors as the user gets them: split further by `FactorRules`, and with floats if the value had any. */
export function factorsFor(algebra: Algebra, value: Value, x?: Value): [Value, [base: Value, exponent: number][]] {
  const [number, factors] = floated(algebra, value, ...factorList(algebra, value, x));
  const rules = algebra.math.variable("FactorRules");
  if (rules === undefined) return [number, factors];
  return [
    number,
    factors.flatMap(([base, exponent]) =>
      splitByRules(algebra, base, rules, x).map((part): [Value, number] => [part, exponent]),
    ),
  ];
}

/** The rules turn `thecoefs(x, [a, b, …])` into `thefactors(x, [f, g, …])`. */
function splitByRules(algebra: Algebra, value: Value, rules: Value, variable?: Value): readonly Value[] {
  const x = variable ?? mainPartOf(algebra, value);
  const coefficients = x === undefined ? undefined : coefficientsOf(algebra, value, x);
  if (x === undefined || !coefficients) return [value];
  const question = present(algebra, formula("thecoefs", [x, vector(coefficients)]));
  const [, factors] = argumentsOf(algebra.math.apply("rewrite", question, rules), "thefactors") ?? [];
  return isVector(factors) ? factors.items.map((factor) => algebra.read(factor)) : [value];
}

export function factored(algebra: Algebra, value: Value, x?: Value): Value {
  if (isFormula(value) && !["add", "mul", "pow"].includes(value.operator))
    return algebra.map(value, (part) => factored(algebra, part, x));
  const [number, factors] = factorsFor(algebra, value, x);
  const rest = algebra.product(factors.map(([base, exponent]) => algebra.pow(base, exponent)));
  // The default simplifications would multiply 2 (x + 3) out again.
  return isSum(rest) && number !== 1 && number !== -1 ? algebra.node("mul", [number, rest]) : algebra.mul(number, rest);
}

export function collected(algebra: Algebra, value: Value, x: Value): Value {
  return fromCoefficients(algebra, coefficientsOf(algebra, value, x, true) ?? [value], x);
}

/** A sum of partial fractions in `x`, or else in the main part of the denominator. */
export function decomposed(algebra: Algebra, value: Value, variable?: Value): Value {
  const field = new Field(algebra, [value]);
  const { top, bottom } = field.read(value);
  const x = variable ?? mainPartOf(algebra, field.expanded(bottom)) ?? mainPartOf(algebra, field.expanded(top));
  if (x === undefined) return value;
  const { polynomial, fractions } = partialFractions(algebra, value, x);
  const terms = fractions.map(({ numerator, base, count }) => {
    const above = distribute(algebra, fromCoefficients(algebra, numerator, x));
    const content = isSum(above) ? numericContent(algebra, numerator) : 1;
    return algebra.mul(
      content,
      numerator.length === 1 ? (numerator[0] ?? 0) : divideTerms(algebra, above, content),
      algebra.pow(base, -count),
    );
  });
  return algebra.add(fromCoefficients(algebra, polynomial, x), ...terms);
}

/** The highest total degree of a term, counting every part that is no number. */
export function totalDegree(algebra: Algebra, value: Value): number {
  const measure = (part: Value): number => {
    if (isScalar(part)) return 0;
    if (isFormula(part) && part.operator === "add")
      return part.args.reduce<number>((most, term) => Math.max(most, measure(term)), 0);
    if (isFormula(part) && part.operator === "mul")
      return part.args.reduce<number>((total, factor) => total + measure(factor), 0);
    const [, exponent] = splitPower(part);
    return typeof exponent === "number" && exponent > 0 ? exponent : Number.NaN;
  };
  return measure(distribute(algebra, value));
}

/** The greatest common divisor of polynomials whose coefficients may be fractions. */
export function commonDivisor(algebra: Algebra, values: readonly Value[]): Value | undefined {
  if (values.flatMap(atomsOf).some(isScalar)) return byEuclid(algebra, values);
  const field = new Field(algebra, values);
  const quotients = values.map((value) => field.read(value));
  const denominators = quotients.map(({ bottom }) => bottom);
  if (!denominators.every((bottom) => typeof bottom === "bigint")) return undefined;
  return field.expanded(
    gcdOfAll(
      field.ring,
      quotients.map(({ top }) => top),
    ),
    denominators.reduce(lcm, 1n),
  );
}

/** The monic divisor of polynomials in one variable whose coefficients are complex numbers or modulo forms. */
function byEuclid(algebra: Algebra, values: readonly Value[]): Value | undefined {
  const [x, other] = distinct(values.flatMap(atomsOf).filter((atom) => !isScalar(atom)));
  const isExact = (part: Value): boolean =>
    !isScalar(part) || isModuloForm(part) || (isNumeric(part) && !isRounded(part));
  if (
    x === undefined ||
    other !== undefined ||
    values.some((value) => someNode(value, (part) => !isExact(part)) || !coefficientsOf(algebra, value, x))
  )
    return undefined;
  const coefficients = (p: Value): Value[] =>
    (coefficientsOf(algebra, p, x) ?? []).map((each) => (isModuloForm(each) && isZero(each.value) ? 0 : each));
  const vanishes = (p: Value): boolean => coefficients(p).every(isZero);
  const divisor = values.reduce((p, q) => {
    while (!vanishes(q)) [p, q] = [q, divideLong(algebra, p, q, x)[1]];
    return p;
  });
  return divideTerms(algebra, divisor, coefficients(divisor).at(-1) ?? 1);
}

/** What the coefficients by a variable, or else all the numbers, have in common. It has the sign of the leading one, or of all the numbers. */
export function contentIn(algebra: Algebra, value: Value, x?: Value): Value | undefined {
  const coefficients =
    x === undefined
      ? termsOf(distribute(algebra, value)).map((term) => splitCoefficient(term)[0])
      : coefficientsOf(algebra, value, x);
  const common = coefficients && commonDivisor(algebra, coefficients);
  const negative = x === undefined ? coefficients?.every(looksNegative) : looksNegative(coefficients?.at(-1) ?? 0);
  return common !== undefined && negative ? algebra.neg(common) : common;
}
