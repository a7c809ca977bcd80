// Ways to see an equation in which the variable occurs several times as a polynomial, or as simpler equations.
import { isFormula } from "@calc/core/formula";
import { isFraction, isInteger, symbol, type Value } from "@calc/core/kit";
import { expandHyperbolic } from "../calculus/definitions";
import type { Algebra } from "../canonical/algebra";
import { gcd, isRational } from "../canonical/rational";
import {
  contains,
  distinct,
  EXP,
  factorsOf,
  findNodes,
  isScalar,
  operandOf,
  partition,
  same,
  splitPower,
  termsOf,
} from "../canonical/term";
import { replace } from "../evaluation/substitute";
import { replacePowers } from "../integration/substitution";
import { coefficientsOf } from "../polynomials/coefficients";
import { distribute, multiplyOut } from "../polynomials/expand";
import { atomsOf, Field } from "../polynomials/field";
import { factorList } from "../polynomials/forms";
import { numericContent } from "../simplification/content";
import { eliminate } from "../simplification/shortest";
import { toSinesAndCosines } from "../simplification/trigonometry";

const KERNEL = symbol("algebra:kernel");

/** A polynomial in some part of an equation, which is zero where the equation holds. */
export interface Hidden {
  readonly kernel: Value;
  readonly coefficients: readonly Value[];
}

/** The one part in which the variable occurs, counting powers of one base together, and the value by that part. */
function kernelOf(algebra: Algebra, value: Value, x: Value): [kernel: Value, replaced: Value] | undefined {
  const split = separateExponents(algebra, value, x);
  const powers = distinct(atomsOf(split).filter((atom) => contains(atom, x))).map(splitPower);
  const [[base, first] = [x, 1]] = powers;
  const ratios = powers.map(([other, exponent]) => (same(other, base) ? algebra.div(exponent, first) : x));
  if (!ratios.every(isRational)) return undefined;
  const step = algebra.mul(first, numericContent(algebra, ratios));
  const replaced = replacePowers(algebra, split, base, (exponent) => {
    const multiple = algebra.div(exponent, step);
    return isInteger(multiple) ? algebra.pow(KERNEL, multiple) : undefined;
  });
  return contains(replaced, x) ? undefined : [algebra.pow(base, step), replaced];
}

/** Writes `2^(x + 1)` as `2 2^x`, and `4^x` as `2^(2 x)` beside it. */
function separateExponents(algebra: Algebra, value: Value, x: Value): Value {
  const powers = distinct(atomsOf(value)).filter((atom) => contains(splitPower(atom)[1], x));
  const [least] = powers
    .map((power) => splitPower(power)[0])
    .filter((base) => typeof base === "number" && base > 1)
    .sort((p, q) => Number(p) - Number(q));
  return powers.reduce((result, power) => {
    const [base, exponent] = splitPower(power);
    const [varying, constant] = partition(termsOf(exponent), (term) => contains(term, x));
    const factor = algebra.pow(base, algebra.sum(constant));
    const multiple =
      least !== undefined && typeof base === "number" && base > 1 ? algebra.call("log", base, least) : undefined;
    const rest = isRational(multiple)
      ? algebra.pow(least ?? base, algebra.mul(multiple, algebra.sum(varying)))
      : algebra.pow(base, algebra.sum(varying));
    // The constant would be merged with the power again, unless it is a number.
    return replace(
      algebra,
      result,
      power,
      algebra.mul(isScalar(factor) ? factor : algebra.node("quote", [factor]), rest),
    );
  }, value);
}

export function polynomialIn(algebra: Algebra, value: Value, x: Value): Hidden | undefined {
  const direct = coefficientsOf(algebra, value, x);
  if (direct) return { kernel: x, coefficients: direct };
  const found = kernelOf(algebra, value, x);
  if (!found) return undefined;
  const [kernel, replaced] = found;
  const field = new Field(algebra, [replaced], KERNEL);
  const coefficients = coefficientsOf(algebra, field.expanded(field.read(replaced).top), KERNEL);
  return coefficients && { kernel, coefficients: coefficients.map((each) => unquote(algebra, each)) };
}

/** A value as a multiplier times a polynomial of the lowest degree in some part, unless that is the trivial one. */
export function generalPolynomial(
  algebra: Algebra,
  value: Value,
  x: Value,
): (Hidden & { multiplier: Value }) | undefined {
  const [kernel, replaced] = (contains(value, x) && kernelOf(algebra, value, x)) || [];
  if (kernel === undefined || replaced === undefined) return undefined;
  const expanded = distribute(algebra, replaced);
  const counts = termsOf(expanded).map((term) =>
    Number(
      factorsOf(term)
        .map(splitPower)
        .find(([base]) => base === KERNEL)?.[1] ?? 0,
    ),
  );
  const lowest = counts.reduce((p, q) => Math.min(p, q));
  const stride = Number(counts.reduce((common, count) => gcd(common, BigInt(count - lowest)), 0n));
  const all = coefficientsOf(algebra, multiplyOut(algebra, expanded, algebra.pow(KERNEL, -lowest)), KERNEL);
  if (!all || stride === 0) return undefined;
  const coefficients = all.filter((_, at) => at % stride === 0).map((each) => unquote(algebra, each));
  return { kernel: algebra.pow(kernel, stride), coefficients, multiplier: algebra.pow(kernel, lowest) };
}

function unquote(algebra: Algebra, value: Value): Value {
  return operandOf(value, "quote") ?? algebra.map(value, (part) => unquote(algebra, part));
}

/** Formulas of which one is zero wherever the given one is. */
type Rearrangement = (algebra: Algebra, value: Value, x: Value) => Value[] | undefined;

const byFactoring: Rearrangement = (algebra, value, x) => {
  const factors = factorList(algebra, value)[1].filter(([base]) => contains(base, x));
  const [[, count] = [0, 1]] = factors;
  return factors.length > 1 || count !== 1
    ? factors.flatMap(([base, exponent]) => (exponent > 0 ? [base] : []))
    : undefined;
};

/** `a b^u = c d^v` gives an equation of logarithms, and `f(u) = f(v)` gives `u = v`. */
const byTwoSides: Rearrangement = (algebra, value, x) => {
  const [left = 0, other, third] = termsOf(value);
  const right = other === undefined ? 0 : algebra.neg(other);
  if (third !== undefined) return undefined;
  if (isFormula(left) && ONE_TO_ONE.includes(left.operator) && operandOf(right, left.operator) !== undefined)
    return [algebra.sub(left.args[0] ?? 0, operandOf(right, left.operator) ?? 0)];
  const [varying, constant] = partition(factorsOf(right === 0 ? 0 : algebra.div(left, right)), (factor) =>
    contains(factor, x),
  );
  const powers = varying.map(splitPower);
  if (powers.length === 0 || powers.some(([base]) => contains(base, x))) return undefined;
  const logarithms = powers.map(([base, exponent]) => algebra.mul(exponent, algebra.call("ln", base)));
  return [algebra.add(...logarithms, algebra.call("ln", algebra.product(constant)))];
};

const ONE_TO_ONE = ["ln", "sinh", "tanh", "asin", "acos", "atan", "asinh", "acosh", "atanh"];

/** A sum of logarithms is the logarithm of a product. */
const byLogarithms: Rearrangement = (algebra, value, x) => {
  const [varying, constant] = partition(termsOf(distribute(algebra, value)), (term) => contains(term, x));
  const parts = varying.map((term) => partition(factorsOf(term), (factor) => contains(factor, x)));
  const unit = algebra.product(parts[0]?.[1] ?? []);
  const weights = parts.map(([, others]) => algebra.div(algebra.product(others), unit));
  const inners = parts.map(([logarithms]) => operandOf(algebra.product(logarithms), "ln"));
  if (!inners.every((inner) => inner !== undefined) || !weights.every(isRational)) return undefined;
  const content = numericContent(algebra, weights);
  const product = algebra.product(
    inners.map((inner, at) => algebra.pow(inner, algebra.div(weights[at] ?? 1, content))),
  );
  return [
    algebra.sub(product, algebra.pow(EXP, algebra.neg(algebra.div(algebra.sum(constant), algebra.mul(unit, content))))),
  ];
};

const byCases: Rearrangement = (algebra, value, x) => {
  const [call] = findNodes(value, (node) => contains(operandOf(node, "abs") ?? 0, x));
  return call === undefined
    ? undefined
    : [1, -1].map((sign) => replace(algebra, value, call, algebra.mul(sign, operandOf(call, "abs") ?? 0)));
};

/** Isolates a root and raises both sides to its degree. */
const byRaising: Rearrangement = (algebra, value, x) => {
  const [base, exponent] = splitPower(
    atomsOf(value).find((atom) => isFraction(splitPower(atom)[1]) && contains(atom, x)) ?? 0,
  );
  if (!isFraction(exponent)) return undefined;
  const degree = Number(exponent.denominator);
  const replaced = replacePowers(algebra, value, base, (power) => {
    const multiple = algebra.mul(power, degree);
    if (typeof multiple !== "number") return undefined;
    const whole = Math.floor(multiple / degree);
    return algebra.mul(algebra.pow(base, whole), algebra.pow(KERNEL, multiple - whole * degree));
  });
  const [offset = 0, slope, ...higher] = coefficientsOf(algebra, replaced, KERNEL) ?? [];
  if (slope === undefined || higher.length > 0) return undefined;
  return [
    distribute(
      algebra,
      algebra.sub(algebra.mul(algebra.pow(slope, degree), base), algebra.pow(algebra.neg(offset), degree)),
    ),
  ];
};

/** Leaves only the sine or only the cosine of an angle or, failing that, the tangent of half of it. */
const byOneWave: Rearrangement = (algebra, value, x) => {
  const plain = toSinesAndCosines(algebra, value);
  const angles = distinct(
    atomsOf(plain)
      .filter((atom) => contains(atom, x))
      .map((atom) => operandOf(atom, "sin") ?? operandOf(atom, "cos") ?? 0),
  );
  const [angle = 0] = angles;
  if (angles.length !== 1 || angle === 0) return undefined;
  const [sine, cosine] = [algebra.call("sin", angle), algebra.call("cos", angle)];
  const put = (y: Value, z: Value): Value => replace(algebra, replace(algebra, plain, sine, y), cosine, z);
  const homogeneous = factorList(algebra, put(algebra.mul(algebra.call("tan", angle), KERNEL), KERNEL))[1].filter(
    ([base]) => !same(base, KERNEL),
  );
  if (!homogeneous.some(([base]) => contains(base, KERNEL)))
    return [...homogeneous.flatMap(([base, count]) => (count > 0 ? [base] : [])), cosine];
  const single = (["cos", "sin"] as const)
    .map((name) => eliminate(algebra, plain, name))
    .find((form) => kernelOf(algebra, form, x));
  if (single !== undefined) return [single];
  const tangent = algebra.call("tan", algebra.div(angle, 2));
  const secant = algebra.add(algebra.pow(tangent, 2), 1);
  return [
    put(algebra.div(algebra.mul(2, tangent), secant), algebra.div(algebra.sub(2, secant), secant)),
    algebra.add(cosine, 1),
  ];
};

const byExponentials: Rearrangement = (algebra, value) => {
  const expanded = expandHyperbolic(algebra, value);
  return same(expanded, value) ? undefined : [expanded];
};

export const REARRANGEMENTS: readonly Rearrangement[] = [
  byFactoring,
  byTwoSides,
  byLogarithms,
  byCases,
  byRaising,
  byOneWave,
  byExponentials,
];
