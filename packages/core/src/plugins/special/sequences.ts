// The Bernoulli, Euler and Stirling numbers, and double factorials.
import { tangentNumbers } from "@calc/core/kernels";
import {
  type Context,
  defineOperator,
  integer,
  isInteger,
  isNumeric,
  type Operator,
  type Real,
  type Value,
} from "@calc/core/kit";
import {
  digitCount,
  fraction,
  isExact,
  narrow,
  productCost,
  reserveDigits,
  toFloat,
  toNumber,
} from "@calc/core/numbers";
import { demand, isWholeNumber } from "./domain";

/** The k-th term of a sequence whose signed tangent numbers are known. */
type Term = (math: Context, k: number, tangents: readonly bigint[]) => Real;

function signedTangents(math: Context, n: number): bigint[] {
  math.checkDigits(Math.ceil(n * Math.log10(n + 1)));
  return tangentNumbers(Math.ceil(n / 2), math).map((tangent, index) => (index % 2 ? -tangent : tangent));
}

const bernoulli: Term = (math, k, tangents) => {
  if (k % 2 || !k) return k > 1 ? 0 : k ? fraction(math, -1, 2) : 1;
  const power = 1n << BigInt(k);
  return fraction(math, BigInt(k) * (tangents[k / 2 - 1] ?? 0n), power * (power - 1n));
};

/** The k-th Euler polynomial at 0, times 2^k. */
function doubledEuler(k: number, tangents: readonly bigint[]): bigint {
  return k % 2 ? -(tangents[(k - 1) / 2] ?? 0n) : k ? 0n : 1n;
}

function* binomials(math: Context, n: number): Generator<[k: number, binomial: bigint]> {
  for (let k = 0, binomial = 1n; k <= n; binomial = (binomial * BigInt(n - k)) / BigInt(++k)) {
    math.charge(productCost(n * Math.log10(n + 1), n / 3));
    yield [k, binomial];
  }
}

/** The sum of C(n, k) term(k) x^(n−k). Its terms cancel, so a float gets guard digits. A formula is left expanded. */
function polynomial(math: Context, n: number, x: Value, term: Term): Value {
  const tangents = signedTangents(math, n);
  const wide = isNumeric(x) ? math.with({ precision: 2 * math.modes.precision + 2 * n }) : math;
  let total: Value = 0;
  for (const [k, binomial] of binomials(math, n)) {
    const coefficient = wide.mul(integer(binomial), term(math, k, tangents));
    if (isNumeric(x)) total = wide.add(wide.mul(total, x), coefficient);
    else if (coefficient !== 0)
      total = math.add(total, k < n ? math.mul(coefficient, math.pow(x, n - k)) : coefficient);
  }
  return isNumeric(total) ? narrow(math, total) : total;
}

function eulerNumber(math: Context, n: number): Real {
  const tangents = signedTangents(math, n);
  let total = 0n;
  for (const [k, binomial] of binomials(math, n)) total += binomial * doubledEuler(k, tangents);
  return integer(total);
}

function sequence(
  name: string,
  calc: string,
  examples: Record<string, string>,
  number: (math: Context, n: number) => Real,
  term: Term,
): Operator {
  const title = name.charAt(0).toUpperCase() + name.slice(1);
  return defineOperator({
    name,
    names: { calc },
    effect: "n:real x? -- y",
    summary: `The n-th ${title} number or, given x, the n-th ${title} polynomial of x.`,
    examples,
    run(math, n, x) {
      demand(math, isWholeNumber(n) && toNumber(n) >= 0, name, [n], "a whole number of 0 or more");
      if (x !== undefined) return polynomial(math, toNumber(n), x, term);
      const value = toNumber(n) % 2 && toNumber(n) > 1 ? 0 : number(math, toNumber(n));
      return isExact(n) ? value : toFloat(math, value);
    },
  });
}

/** A triangle in which T(n + 1, k) = weight(n, k) T(n, k) + T(n, k − 1). Only the band that leads to (n, m) is filled. */
function stirling(
  name: string,
  calc: string,
  summary: string,
  shown: string,
  weight: (n: number, k: number) => number,
): Operator {
  return defineOperator({
    name,
    names: { calc },
    effect: "n:small m:small -- count",
    summary,
    examples: { [`5 2 ${name}`]: shown },
    run(math, n, m) {
      demand(math, n >= 0 && m >= 0, name, [n, m], "whole numbers of 0 or more");
      if (m >= n || !m) return m === n ? 1 : 0;
      const digits = Math.ceil(Math.min(n, 2 * (n - m)) * Math.log10(n));
      math.checkDigits(digits);
      math.charge((n - m + 1) * m * (4 + digits / 100));
      const band = new Array<bigint>(m + 1).fill(1n);
      band[0] = 0n;
      for (let excess = 1; excess <= n - m; excess++) {
        for (let k = 1; k <= m; k++)
          band[k] = BigInt(weight(k + excess - 1, k)) * (band[k] ?? 0n) + (band[k - 1] ?? 0n);
      }
      return integer(band[m] ?? 0n);
    },
  });
}

/** (2k)!! = 2^k k!, and (2k − 1)!! = (2k)! / (2^k k!). */
function doubleFactorial(math: Context, n: number): Value {
  if (n < 0) return math.div((n + 1) % 4 ? -1 : 1, n < -1 ? doubleFactorial(math, -n - 2) : 1);
  const k = Math.ceil(n / 2);
  reserveDigits(math, k * Math.max(1, digitCount(n) - 2));
  if (n % 2 === 0) return math.mul(math.apply("fact", k), math.pow(2, k));
  return math.div(math.apply("perm", 2 * k, k), math.pow(2, k));
}

export const sequences: Operator[] = [
  sequence(
    "bernoulli",
    "bern",
    { "10 bernoulli": "5/66", "2 3 bernoulli:2": "37/6" },
    (math, n) => bernoulli(math, n, signedTangents(math, n)),
    bernoulli,
  ),
  sequence("euler", "euler", { "6 euler": "-61", "2 3 euler:2": "6" }, eulerNumber, (math, k, tangents) =>
    fraction(math, doubledEuler(k, tangents), 1n << BigInt(k)),
  ),
  stirling(
    "stirling1",
    "stir1",
    "The Stirling number of the first kind: but for its sign, the permutations of n things with m cycles.",
    "-50",
    (n) => -n,
  ),
  stirling(
    "stirling2",
    "stir2",
    "The Stirling number of the second kind: the ways to split n things into m sets.",
    "15",
    (_, k) => k,
  ),
  defineOperator({
    name: "dfact",
    aliases: ["double_factorial"],
    effect: "n:real -- n!!",
    summary: "The double factorial: n (n − 2) (n − 4) …, down to 1 or 2.",
    examples: { "7 dfact": "105" },
    run(math, n) {
      const count = toNumber(n);
      demand(
        math,
        isWholeNumber(n) && (count >= 0 || count % 2 === -1),
        "dfact",
        [n],
        "a whole number that is not both negative and even",
      );
      math.checkDigits(Math.abs(count));
      const value = doubleFactorial(math, count) as Real;
      return isInteger(n) ? value : toFloat(math, value);
    },
  }),
];
