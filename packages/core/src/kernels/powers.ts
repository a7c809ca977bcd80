import type { Meter } from "../values/context";
import { type Precision, ZERO } from "./ball";
import * as complex from "./complex";
import {
  compare,
  type Exact,
  exact,
  lengthOf,
  magnitude,
  product,
  ratioOf,
  reciprocal,
  signOf,
  sum,
  trimmed,
} from "./exact";
import { abs, BITS_PER_DIGIT, bitLength, integerRoot, log2, raise } from "./integers";
import {
  approximate,
  beyond,
  digitsFor,
  guardExponent,
  type Rounded,
  roundExact,
  roundUnits,
  type Target,
} from "./rounding";

/** The root of x ≥ 0. Its work grows with the degree, so leave high ones to `power`. */
export function root(x: Exact, degree: number, target: Target, meter: Meter): Rounded {
  const order = x.coefficient ? magnitude(x) / degree : 0;
  meter.checkDigits(digitsFor(target, order));
  const exponent = guardExponent(target, order);
  const [top, bottom] = ratioOf(x, meter, -exponent * degree);
  const units = integerRoot(top / bottom, degree, meter);
  return roundUnits(units, raise(units, degree, meter) * bottom === top ? 0 : 1, exponent, target, meter);
}

/** The root of x > 0, if it is rational. x must be a decimal, or a fraction in lowest terms. */
export function exactRoot(x: Exact, degree: number, meter: Meter): Exact | undefined {
  if (degree === 1) return x;
  const { coefficient, exponent, denominator = 1n } = trimmed(x, meter);
  if (exponent % degree) return undefined;
  const [top, bottom] = [coefficient, denominator].map((n) => {
    const candidate = integerRoot(n, degree, meter);
    return raise(candidate, degree, meter) === n ? candidate : undefined;
  });
  return top && bottom ? exact(top, exponent / degree, bottom) : undefined;
}

/** x in lowest terms, if both of them are below 2^53. */
export function smallRatio(x: Exact, meter: Meter): [top: number, bottom: number] | undefined {
  if (x.coefficient && Math.abs(magnitude(x)) > 16) return undefined;
  const [top, bottom] = ratioOf(x, meter);
  let [divisor, rest] = [bottom, abs(top)];
  // Euclid's algorithm takes at most 78 steps on terms of 53 bits, whatever factor they share.
  for (let step = 0; rest && step < 80; step++) {
    meter.charge(5 + bitLength(rest) / 200);
    [divisor, rest] = [rest, divisor % rest];
  }
  const terms: [number, number] = [Number(top / divisor), Number(bottom / divisor)];
  return !rest && terms.every(Number.isSafeInteger) ? terms : undefined;
}

/** x^(top/bottom) for x > 0, if it is rational and takes at most `bits` bits to write. */
export function exactPower(x: Exact, top: number, bottom: number, bits: number, meter: Meter): Exact | undefined {
  const base = exactRoot(x, bottom, meter);
  if (!base) return undefined;
  const { coefficient, exponent, denominator = 1n } = trimmed(top < 0 ? reciprocal(base) : base, meter);
  const n = Math.abs(top);
  if ((log2(coefficient) + log2(denominator)) * n > bits) return undefined;
  return exact(raise(coefficient, n, meter), exponent * n, raise(denominator, n, meter));
}

/** x^y for x > 0. */
export function power(x: Exact, y: Exact, target: Target, meter: Meter): Rounded {
  const side = compare(x, exact(1n), meter) * signOf(y);
  if (!side) return roundExact(exact(1n), target, meter);
  const [top = 0, bottom = 0] = smallRatio(y, meter) ?? [];
  if (top === 1 && bottom <= 3) return root(x, bottom, target, meter);
  if (bottom) {
    // A rational power that is longer than this has too many digits to lie on a rounding boundary.
    const longest = 4 * BITS_PER_DIGIT * (digitsFor(target, (magnitude(x) * top) / bottom) + 2);
    if ("places" in target) meter.checkDigits(longest / BITS_PER_DIGIT / 4);
    const rational = exactPower(x, top, bottom, longest, meter);
    if (rational) return roundExact(rational, target, meter);
  }
  const calculate = (work: Precision): complex.ComplexBall => {
    const wide = work.wider(Math.min(magnitude(y) * BITS_PER_DIGIT, lengthOf(x) + 64) + 8);
    if (bottom !== 1 || Math.abs(top * magnitude(x)) > 1e14)
      return complex.pow(work, [wide.from(x), ZERO], [wide.from(y), ZERO]);
    return [wide.power(wide.from(top < 0 ? reciprocal(x) : x), Math.abs(top)), ZERO];
  };
  return approximate(calculate, target, meter, beyond(exact(1n), side, meter))[0];
}

/** The sum of squares. A term too small to change how its root rounds is made larger, which keeps the sum short. */
export function sumOfSquares(terms: readonly Exact[], digits: number, meter: Meter): Exact {
  const floor = Math.floor(Math.max(...terms.map(magnitude))) - digits - Math.max(...terms.map(lengthOf)) - 10;
  return terms.reduce((total, term) => {
    const kept = term.coefficient && magnitude(term) < floor ? exact(1n, floor) : term;
    return sum(total, product(kept, kept, meter), meter);
  }, exact(0n));
}
