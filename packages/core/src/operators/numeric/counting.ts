import { CalcError } from "../../errors/calc-error";
import { narrow, widened } from "../../numbers/arithmetic";
import { log10, reserveDigits } from "../../numbers/digits";
import { toFloat } from "../../numbers/float";
import { gcd } from "../../numbers/gcd";
import { coprimeFraction, fraction, product, type Ratio, toRatio } from "../../numbers/rational";
import { roundToInteger } from "../../numbers/whole";
import { defineOperator, type Operator } from "../../registry/operator";
import type { Context } from "../../values/context";
import {
  type Integer,
  integer,
  isFloat,
  isFraction,
  isInteger,
  type Numeric,
  type Real,
  type Value,
} from "../../values/value";

/** The product of `count` integers that go down from `top`. Halving keeps the factors of equal size. */
function descend(top: bigint, count: number): bigint {
  if (count > 8) {
    const half = Math.floor(count / 2);
    return descend(top, half) * descend(top - BigInt(half), count - half);
  }
  let result = 1n;
  for (let i = 0; i < count; i++) result *= top - BigInt(i);
  return result;
}

/** n (n - 1) … (n - k + 1), for a `k` that is not negative. */
function falling(math: Context, n: Integer, k: Integer): bigint {
  if (n >= 0 && k > n) return 0n;
  const count = Number(k);
  const largest = n < 0 ? BigInt(k) - BigInt(n) : n;
  // By Stirling's formula, the factors' geometric mean is between largest / e and largest.
  const digits = count * Math.max(0, log10(largest) - Math.LOG10E * Math.min(1, count / Number(largest))) || 0;
  reserveDigits(math, digits);
  math.charge(4 * count + Math.ceil((digits * Math.log2(digits + 1)) / 8));
  return descend(BigInt(n), count);
}

function combinations(math: Context, n: Integer, k: Integer): bigint {
  if (k < 0 || (n >= 0 && k > n)) return 0n;
  if (n < 0) return (BigInt(k) % 2n === 0n ? 1n : -1n) * combinations(math, BigInt(k) - BigInt(n) - 1n, k);
  const rest = BigInt(n) - BigInt(k);
  const fewer = rest < k ? rest : k;
  return falling(math, n, fewer) / falling(math, fewer, fewer);
}

function factorial(math: Context, x: Value): Value {
  if (!isInteger(x)) return math.apply("gamma", widened(math).add(x, 1));
  if (x >= 0) return integer(falling(math, x, x));
  if (math.modes.infinite) return math.div(1, 0);
  throw new CalcError("domain", `The factorial of a negative integer is undefined, and found ${math.format(x)}`);
}

/** Counts exactly where both numbers are whole, and otherwise divides n! by the factorials of `below`. */
function count(math: Context, n: Numeric, k: Numeric, exact: typeof falling, below: (wide: Context) => Value[]): Value {
  if (isInteger(n) && isInteger(k)) return integer(exact(math, n, k));
  const [top, bottom] = [n, k].map((x) => (isFloat(x) && x.isInteger() && x.e < 15 ? x.toNumber() : x));
  if (isInteger(top) && isInteger(bottom)) return toFloat(math, exact(math, top, bottom));
  const wide = widened(math);
  if (isFraction(n) && typeof k === "number" && k >= 0) {
    // k! / exact(k, k) is the divisor: k! for combinations, and 1 for permutations.
    let result = fraction(math, exact(math, k, k), falling(math, k, k));
    for (let i = 0; i < k; i++) result = math.mul(result, math.sub(n, i)) as typeof result;
    return result;
  }
  const quotient = below(wide).reduce((rest, x) => wide.div(rest, factorial(wide, x)), factorial(wide, n));
  return narrow(math, quotient as Numeric);
}

function exactRatio(math: Context, name: string, x: Real): Ratio {
  if (!isFloat(x)) return toRatio(math, x);
  if (x.isInteger()) return toRatio(math, roundToInteger(math, x, "down"));
  throw new CalcError("type", `${name} needs integers or fractions, but found ${math.format(x)}`);
}

function lcm(math: Context, x: bigint, y: bigint): bigint {
  const multiple = x === 0n || y === 0n ? 0n : product(math, x / gcd(math, x, y), y);
  return multiple < 0n ? -multiple : multiple;
}

/** For fractions, the numerators and the denominators combine in opposite ways. */
function divisibility(name: string, summary: string, sample: string, above: typeof lcm, below: typeof lcm): Operator {
  return defineOperator({
    name,
    effect: "x:real y:real -- n",
    summary,
    associative: true,
    examples: { [`4 6 ${name}`]: sample },
    run(math, x, y) {
      const [a, b] = [exactRatio(math, name, x), exactRatio(math, name, y)];
      return coprimeFraction(above(math, a.numerator, b.numerator), below(math, a.denominator, b.denominator));
    },
  });
}

export const counting: Operator[] = [
  divisibility("gcd", "The greatest common divisor of x and y.", "2", gcd, lcm),
  divisibility("lcm", "The least common multiple of x and y.", "12", lcm, gcd),
  defineOperator({
    name: "fact",
    aliases: ["!", "factorial"],
    effect: "n:number -- n!",
    summary: "The product of the integers from 1 to n; for other numbers, gamma(n + 1).",
    examples: { "4 !": "24" },
    run: factorial,
  }),
  defineOperator({
    name: "choose",
    aliases: ["comb", "binomial"],
    effect: "n:number k:number -- count",
    summary: "The number of ways to choose k of n things, in any order.",
    examples: { "52 5 comb": "2598960", "1/2 3 comb": "1/16" },
    run: (math, n, k) => count(math, n, k, combinations, (wide) => [k, wide.sub(n, k)]),
  }),
  defineOperator({
    name: "perm",
    effect: "n:number k:number -- count",
    summary: "The number of ways to line up k of n things.",
    examples: { "5 2 perm": "20" },
    run(math, n, k) {
      if (isInteger(k) && k < 0) throw new CalcError("domain", `perm needs a k of 0 or more, but found ${k}`);
      return count(math, n, k, falling, (wide) => [wide.sub(n, k)]);
    },
  }),
];
