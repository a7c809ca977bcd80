// @calc/core/primes: primality, factoring and the functions of number theory that rest on them.
import { undefinedAt } from "@calc/core/kernels";
import { defineOperator, definePlugin, integer, type Operator, vector } from "@calc/core/kit";
import { roundToInteger } from "@calc/core/numbers";
import { primeFactors } from "./factoring";
import { extendedGcd } from "./modular";
import { isPrime, nearestPrime } from "./primality";

// Calc's functions take a number of rounds for their probabilistic test. It is accepted, and none are needed.
const operators: Operator[] = [
  defineOperator({
    name: "isprime",
    aliases: ["prime"],
    names: { calc: "prime" },
    effect: "n:integer rounds:small? -- flag",
    summary: "Whether n is prime, by the Baillie–PSW test, which no composite number is known to pass.",
    examples: { "2 61 ^ 1 - isprime": "true", "561 isprime": "false" },
    run: (math, n) => isPrime(BigInt(n), math),
  }),
  defineOperator({
    name: "nextprime",
    effect: "x:real rounds:small? -- prime",
    summary: "The least prime above x.",
    examples: { "100 nextprime": "101" },
    run: (math, x) => integer(nearestPrime(BigInt(roundToInteger(math, x, "floor")), 1n, math)),
  }),
  defineOperator({
    name: "prevprime",
    effect: "x:real rounds:small? -- prime",
    summary: "The greatest prime below x, or 2 if there is none.",
    examples: { "100 prevprime": "97" },
    run(math, x) {
      const n = BigInt(roundToInteger(math, x, "ceiling"));
      return n > 2n ? integer(nearestPrime(n, -1n, math)) : 2;
    },
  }),
  defineOperator({
    name: "prime_factors",
    aliases: ["prfac"],
    names: { calc: "prfac" },
    effect: "n:integer -- factors",
    summary: "The prime factors of n in increasing order, after -1 if it is negative. 0 and 1 stand for themselves.",
    examples: { "360 prime_factors": "[2 2 2 3 3 5]" },
    run(math, n) {
      if (n === 0 || n === 1) return vector([n]);
      return vector([...(n < 0 ? [-1] : []), ...primeFactors(BigInt(n < 0 ? -n : n), math).map(integer)]);
    },
  }),
  defineOperator({
    name: "totient",
    effect: "n:integer -- count",
    summary: "Euler's totient: how many of the integers from 1 to n have no factor in common with n.",
    examples: { "36 totient": "12" },
    run(math, n) {
      if (n < 0) throw undefinedAt(math, "totient", [n], "It needs an integer of 0 or more.");
      const distinct = n ? [...new Set(primeFactors(BigInt(n), math))] : [];
      return integer(distinct.reduce((count, p) => count - count / p, BigInt(n)));
    },
  }),
  defineOperator({
    name: "moebius",
    effect: "n:integer -- mu",
    summary: "The Möbius function: 0 if a square divides n, and otherwise -1 to the number of its prime factors.",
    examples: { "30 moebius": "-1", "12 moebius": "0" },
    run(math, n) {
      if (n < 1) throw undefinedAt(math, "moebius", [n], "It needs a positive integer.");
      const factors = primeFactors(BigInt(n), math);
      return new Set(factors).size < factors.length ? 0 : (-1) ** factors.length;
    },
  }),
  defineOperator({
    name: "egcd",
    effect: "x:integer y:integer -- [g,a,b]",
    summary: "The greatest common divisor g of x and y, with integers a and b for which g = a x + b y.",
    examples: { "42 120 egcd": "[6 3 -1]" },
    run: (math, x, y) => vector(extendedGcd(BigInt(x), BigInt(y), math).map(integer)),
  }),
];

const report = defineOperator({
  name: "primes:report",
  effect: "n:integer -- n",
  summary: "Writes whether n is prime.",
  run(math, n) {
    const verdict = isPrime(BigInt(n), math) ? (n < 2n ** 64n ? "prime" : "almost certainly prime") : "not prime";
    math.host.write?.(`${math.format(n)} is ${verdict}\n`);
    return n;
  },
});

export const primes = definePlugin({
  name: "primes",
  operators: [report, ...operators.map((operator) => ({ ...operator, elementwise: true }))],
});
