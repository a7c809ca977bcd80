import { CalcError, type Float, integer, isFloat, isInteger, type Value } from "@calc/core/kit";
import { fraction, toRatio } from "@calc/core/numbers";
import type { Algebra } from "../canonical/algebra";
import { denominatorOf, isRational, magnitude, numeratorOf, type Rational, rational } from "../canonical/rational";
import { compareBases, factorsOf, isSum, keyOf, splitCoefficient, splitPower, termsOf } from "../canonical/term";
import { sortTerms } from "./expand";
import { factorize } from "./factor";
import { polynomialGcd } from "./gcd";
import { fromSlots, leadingInteger, type Polynomial, Ring } from "./ring";

/** A quotient in lowest terms, whose denominator has a positive leading coefficient. */
export interface Quotient {
  readonly top: Polynomial;
  readonly bottom: Polynomial;
}

export function whole(top: Polynomial): Quotient {
  return { top, bottom: 1n };
}

/** The simplest fraction that a float can stand for: 0.333333333333 is 1/3, by continued fractions. */
export function simplestFraction({ math }: Algebra, x: Float): Rational {
  const { numerator, denominator } = toRatio(math, x);
  const { precision } = math.modes;
  if (x.sd() < precision - 2) return fraction(math, numerator, denominator);
  const size = magnitude(numerator);
  const tolerance = 10n ** BigInt(precision - 1);
  let [top, bottom, lastTop, lastBottom] = [1n, 0n, 0n, 1n];
  for (let [p, q] = [size, denominator]; q !== 0n; [p, q] = [q, p % q]) {
    math.charge(20 + precision);
    [top, bottom, lastTop, lastBottom] = [(p / q) * top + lastTop, (p / q) * bottom + lastBottom, top, bottom];
    if (magnitude(top * denominator - size * bottom) * tolerance <= size * bottom) break;
  }
  const convincing = top * bottom * 1000n < tolerance;
  return convincing ? fraction(math, numerator < 0n ? -top : top, bottom) : fraction(math, numerator, denominator);
}

/** Rational functions over the integers. Whatever is not a sum, product or integer power counts as a variable. */
export class Field {
  readonly ring: Ring;
  private readonly atoms: Value[] = [];
  private readonly places = new Map<string, number>();

  /** The variables are numbered in the order of products, after `main`, which is variable 0. */
  constructor(
    readonly algebra: Algebra,
    values: readonly Value[],
    main?: Value,
  ) {
    this.ring = new Ring(algebra.math);
    const atoms = values.flatMap(atomsOf).map((atom) => integerPowerOf(algebra, atom)[0]);
    for (const atom of [...(main === undefined ? [] : [main]), ...atoms.sort(compareBases)]) this.atom(atom);
  }

  read(value: Value): Quotient {
    this.algebra.math.charge(40);
    if (this.places.has(keyOf(value))) return this.atom(value);
    if (isFloat(value) && value.isFinite()) return this.read(simplestFraction(this.algebra, value));
    if (isRational(value)) return { top: numeratorOf(value), bottom: denominatorOf(value) };
    if (isSum(value))
      return termsOf(value).reduce<Quotient>((total, term) => this.add(total, this.read(term)), whole(0n));
    const factors = factorsOf(value);
    if (factors.length > 1)
      return factors.reduce<Quotient>((total, factor) => this.mul(total, this.read(factor)), whole(1n));
    const [base, count] = integerPowerOf(this.algebra, value);
    if (count === 1) return this.atom(value);
    const { top, bottom } = count < 0 ? this.div(whole(1n), this.read(base)) : this.read(base);
    return { top: this.ring.pow(top, Math.abs(count)), bottom: this.ring.pow(bottom, Math.abs(count)) };
  }

  /** A polynomial, divided by an integer, as an expanded sum. */
  expanded(p: Polynomial, divisor = 1n): Value {
    const { algebra } = this;
    const terms = (part: Polynomial, powers: Value[]): Value[] => {
      if (typeof part === "bigint")
        return part === 0n ? [] : [algebra.product([fraction(algebra.math, part, divisor), ...powers])];
      const atom = this.atoms[part.variable] ?? 1;
      return part.coefficients
        .flatMap((slot, at) => (slot === 0n ? [] : terms(slot, [...powers, algebra.pow(atom, at)])))
        .reverse();
    };
    return sortTerms(algebra, algebra.sum(terms(p, [])));
  }

  /** One expanded polynomial over another. */
  write({ top, bottom }: Quotient): Value {
    return this.algebra.mul(this.expanded(top), this.algebra.pow(this.expanded(bottom), -1));
  }

  /** The number in front, and the irreducible factors with their exponents, which are negative below the line. */
  factors({ top, bottom }: Quotient): [Value, [base: Value, exponent: number][]] {
    const { ring } = this;
    const side = (p: Polynomial, sign: number): [Value, number][] =>
      factorize(ring, p).map(({ base, count }) => [this.expanded(base), sign * count]);
    return [
      fraction(this.algebra.math, ring.integerContent(top), ring.integerContent(bottom)),
      [...side(top, 1), ...side(bottom, -1)],
    ];
  }

  add(x: Quotient, y: Quotient): Quotient {
    const { ring } = this;
    if (x.bottom === 1n && y.bottom === 1n) return whole(ring.add(x.top, y.top));
    if (x.top === 0n) return y;
    const common = polynomialGcd(ring, x.bottom, y.bottom);
    const [left, right] = [ring.cancel(x.bottom, common), ring.cancel(y.bottom, common)];
    return this.reduce(ring.add(ring.mul(x.top, right), ring.mul(y.top, left)), ring.mul(x.bottom, right));
  }

  sub(x: Quotient, y: Quotient): Quotient {
    return this.add(x, { top: this.ring.mul(-1n, y.top), bottom: y.bottom });
  }

  mul(x: Quotient, y: Quotient): Quotient {
    const { ring } = this;
    // Cancelling crosswise first keeps the polynomials small.
    const [first, second] = [this.reduce(x.top, y.bottom), this.reduce(y.top, x.bottom)];
    return { top: ring.mul(first.top, second.top), bottom: ring.mul(first.bottom, second.bottom) };
  }

  div(x: Quotient, y: Quotient): Quotient {
    if (y.top === 0n) throw new CalcError("division-by-zero", "The formula divides by a polynomial that is zero");
    return this.reduce(this.ring.mul(x.top, y.bottom), this.ring.mul(x.bottom, y.top));
  }

  private reduce(top: Polynomial, bottom: Polynomial): Quotient {
    if (bottom === 1n) return whole(top);
    const { ring } = this;
    ring.meter.charge(100);
    const common = ring.mul(polynomialGcd(ring, top, bottom), leadingInteger(bottom) < 0n ? -1n : 1n);
    return { top: ring.cancel(top, common), bottom: ring.cancel(bottom, common) };
  }

  private atom(value: Value): Quotient {
    const key = keyOf(value);
    const place = this.places.get(key) ?? this.atoms.push(value) - 1;
    // Each variable is a level of recursion in every operation.
    if (place >= MOST_VARIABLES)
      throw new CalcError("limit-nesting", `A polynomial may have at most ${MOST_VARIABLES} variables`);
    this.places.set(key, place);
    return whole(fromSlots(place, [0n, 1n]));
  }
}

const MOST_VARIABLES = 300;

/** A factor as an integer power: `x^(3/2)` is the cube of `sqrt(x)`, and `exp(2 x)` the square of `exp(x)`. */
function integerPowerOf(algebra: Algebra, factor: Value): [base: Value, count: number] {
  const [base, exponent] = splitPower(factor);
  const [coefficient, rest] = splitCoefficient(exponent);
  const count = isRational(coefficient) ? integer(numeratorOf(coefficient)) : 1;
  if (!isRational(coefficient) || typeof count !== "number" || count === 1) return [factor, 1];
  if (isInteger(exponent)) return [base, count];
  const root = algebra.mul(rational(1, denominatorOf(coefficient)), rest);
  return [algebra.node("pow", [base, root]), count];
}

/** The parts of a value that a rational function takes for variables, with repeats. */
export function atomsOf(value: Value): Value[] {
  if (isRational(value) || (isFloat(value) && value.isFinite())) return [];
  const parts = isSum(value) ? termsOf(value) : factorsOf(value);
  if (parts.length > 1) return parts.flatMap(atomsOf);
  const [base, exponent] = splitPower(value);
  if (exponent !== 1 && typeof exponent === "number") return atomsOf(base);
  return [value];
}

/** A value as one quotient in lowest terms. */
export function normalForm(algebra: Algebra, value: Value): Value {
  const field = new Field(algebra, [value]);
  return field.write(field.read(value));
}
