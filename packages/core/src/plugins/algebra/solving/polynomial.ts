// The roots of polynomials.
import { isNumeric, symbol, type Value } from "@calc/core/kit";
import { complex, imaginaryPart, realPart } from "@calc/core/numbers";
import type { Algebra } from "../canonical/algebra";
import { gcd, HALF, rational } from "../canonical/rational";
import { contains, EXP, I, isNegativeNumber, isZero, PI } from "../canonical/term";
import { coefficientsOf, fromCoefficients } from "../polynomials/coefficients";
import { distribute } from "../polynomials/expand";
import { factorList } from "../polynomials/forms";
import { approximately } from "./approximate";
import { numericRoots } from "./numeric-roots";

const X = symbol("algebra:root");

/** With repeats: real roots first and the largest of those first, as far as that can be told. */
export function polynomialRoots(
  algebra: Algebra,
  coefficients: readonly Value[],
  numeric: boolean,
): Value[] | undefined {
  if (coefficients.length <= 2) return irreducibleRoots(algebra, coefficients, numeric);
  const roots: Value[] = [];
  for (const [base, count] of factorList(algebra, fromCoefficients(algebra, coefficients, X), X)[1]) {
    if (!contains(base, X)) continue;
    const own = irreducibleRoots(algebra, coefficientsOf(algebra, base, X) ?? [], numeric);
    if (!own) return undefined;
    for (let k = 0; k < count; k++) roots.push(...own);
  }
  return sortRoots(algebra, roots);
}

export function sortRoots(algebra: Algebra, roots: readonly Value[]): Value[] {
  const { numbers } = algebra;
  const ranked = roots.flatMap((root) => {
    const number = approximately(algebra, root);
    return number === undefined ? [] : [{ root, re: realPart(number), im: imaginaryPart(number) }];
  });
  if (ranked.length < roots.length) return [...roots];
  ranked.sort(
    (x, y) => Number(isZero(y.im)) - Number(isZero(x.im)) || numbers.compare(y.re, x.re) || numbers.compare(y.im, x.im),
  );
  return ranked.map(({ root }) => root);
}

function irreducibleRoots(algebra: Algebra, coefficients: readonly Value[], numeric: boolean): Value[] | undefined {
  const [c = 0, b = 1, a = 1] = coefficients;
  const degree = coefficients.length - 1;
  if (degree <= 1) return degree === 1 ? [algebra.div(algebra.neg(c), b)] : [];
  const numbers = numeric ? coefficients.map((each) => approximately(algebra, each)) : [];
  if (numeric && numbers.every(isNumeric)) return numericRoots(algebra.numbers, numbers);

  const stride = Number(
    coefficients.reduce<bigint>((common, each, at) => (isZero(each) ? common : gcd(common, BigInt(at))), 0n),
  );
  if (stride > 1) {
    const thinned = coefficients.filter((_, at) => at % stride === 0);
    return irreducibleRoots(algebra, thinned, numeric)?.flatMap((power) => allRootsOf(algebra, power, stride));
  }
  if (degree === 2) return [1, -1].map((sign) => quadraticRoot(algebra, [c, b, a], sign));
  const monic = coefficients.map((each) => algebra.div(each, coefficients.at(-1) ?? 1));
  return degree === 3 ? cubicRoots(algebra, monic) : degree === 4 ? quarticRoots(algebra, monic) : undefined;
}

export function quadraticRoot(algebra: Algebra, [c = 0, b = 0, a = 1]: readonly Value[], sign: Value): Value {
  if (isZero(b)) return algebra.mul(sign, algebra.sqrt(algebra.div(algebra.neg(c), a)));
  const discriminant = distribute(algebra, algebra.sub(algebra.pow(b, 2), algebra.mul(4, a, c)));
  return algebra.div(algebra.sub(algebra.mul(sign, algebra.sqrt(discriminant)), b), algebra.mul(2, a));
}

/** `exp(2 pi i turns)`, without the exponential where the angle is a multiple of 30 or 45 degrees. */
export function unitRoot(algebra: Algebra, turns: Value): Value {
  for (const [parts, sine, cosine] of [
    [4, 1, 0],
    [12, HALF, algebra.sqrt(rational(3, 4))],
    [8, algebra.sqrt(HALF), algebra.sqrt(HALF)],
  ] as const) {
    const count = algebra.mul(turns, parts);
    if (typeof count === "number")
      return distribute(algebra, algebra.pow(algebra.add(cosine, algebra.mul(complex(0, 1), sine)), count));
  }
  return algebra.pow(EXP, algebra.mul(2, turns, PI, I));
}

/** The real root comes first, if there is one. */
export function allRootsOf(algebra: Algebra, power: Value, degree: number): Value[] {
  algebra.math.checkItems(degree);
  const negative = isNegativeNumber(approximately(algebra, power));
  const size = algebra.pow(negative ? algebra.neg(power) : power, rational(1, degree));
  const first = !negative ? 0 : degree % 2 === 1 ? degree : 1;
  return Array.from({ length: degree }, (_, k) =>
    algebra.mul(size, unitRoot(algebra, rational((first + 2 * k) % (2 * degree), 2 * degree))),
  );
}

/** The coefficients of a monic polynomial after the shift that removes its second term, and that shift. */
function depress(algebra: Algebra, monic: readonly Value[]): [Value[], Value] {
  const shift = algebra.div(monic.at(-2) ?? 0, 1 - monic.length);
  const shifted = fromCoefficients(algebra, monic, algebra.add(X, shift));
  return [(coefficientsOf(algebra, shifted, X) ?? []).map((each) => distribute(algebra, each)), shift];
}

/** Cardano's formula. */
function cubicRoots(algebra: Algebra, monic: readonly Value[]): Value[] {
  const [[q = 0, p = 0], shift] = depress(algebra, monic);
  const [cube, third] = isZero(p) ? [algebra.neg(q), 0] : [undefined, algebra.div(p, -3)];
  const parts = allRootsOf(algebra, cube ?? quadraticRoot(algebra, [algebra.pow(third, 3), q, 1], 1), 3);
  return parts.map((part) => algebra.add(part, third === 0 ? 0 : algebra.div(third, part), shift));
}

/** Ferrari's method, in which a root of a cubic splits the quartic into two quadratics. */
function quarticRoots(algebra: Algebra, monic: readonly Value[]): Value[] | undefined {
  const [depressed, shift] = depress(algebra, monic);
  const [r = 0, q = 0, p = 0] = depressed;
  if (isZero(q)) return polynomialRoots(algebra, depressed, false)?.map((root) => algebra.add(root, shift));
  const resolvent = [
    algebra.neg(algebra.pow(q, 2)),
    algebra.sub(algebra.pow(p, 2), algebra.mul(4, r)),
    algebra.mul(2, p),
    1,
  ];
  const [square = 0] = polynomialRoots(algebra, resolvent, false) ?? [];
  return [1, -1].flatMap((side) => {
    const slope = algebra.mul(side, algebra.sqrt(square));
    const constant = algebra.mul(HALF, algebra.sub(algebra.add(p, square), algebra.div(q, slope)));
    return [1, -1].map((sign) => algebra.add(quadraticRoot(algebra, [constant, slope, 1], sign), shift));
  });
}
