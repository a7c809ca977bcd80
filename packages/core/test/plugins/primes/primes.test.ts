import { createEngine } from "@calc/core";
import { primes } from "@calc/core/primes";
import fc from "fast-check";
import { expect, test } from "vitest";

const calc = createEngine({ plugins: [primes] });

function shown(program, engine = calc) {
  const result = engine.run(engine.start(), program);
  return result.error?.code ?? engine.show(result.state).join(" ");
}

test.each([
  // Strong pseudoprimes to base 2, a strong Lucas pseudoprime, and the square of a Wieferich prime.
  ["3825123056546413051 isprime 25326001 isprime 161027 isprime 1194649 isprime", "false false false false"],
  ["2 521 ^ 1 - isprime -7 isprime 1 isprime", "true false false"],
  ["999999999948000000000451 prime_factors", "[999999999959 999999999989]"],
  ["2 64 ^ 1 + prime_factors", "[274177 67280421310721]"],
  ["2 61 ^ 1 - 3 ^ prime_factors", "[2305843009213693951 2305843009213693951 2305843009213693951]"],
  ["-12 prime_factors -1 prime_factors 0 prime_factors", "[-1 2 2 3] [-1] [0]"],
  ["-5 nextprime 7.5 nextprime 7.5 prevprime 2 prevprime 10 20 ^ nextprime", "2 11 7 2 100000000000000000039"],
  ["0 totient 1 totient 504886 totient 1 moebius 255 moebius", "0 1 252442 1 -1"],
  ["12 -18 egcd 0 5 egcd", "[6 -1 -1] [5 0 1]"],
  ["0 moebius", "domain"],
])("%s", (program, stack) => expect(shown(program)).toBe(stack));

test("primality agrees with trial division", () => {
  const byTrial = (n) => Array.from({ length: Math.floor(Math.sqrt(n)) - 1 }).every((_, k) => n % (k + 2));
  const odd = fc.integer({ min: 1, max: 5_000_000 }).map((k) => 2 * k + 1);
  fc.assert(
    fc.property(odd, (n) => shown(`${n} isprime`) === `${byTrial(n)}`),
    { numRuns: 400 },
  );
});

test("factors are prime and multiply back", () => {
  fc.assert(
    fc.property(fc.bigInt(2n, 10n ** 20n), (n) => {
      const factors = shown(`${n} prime_factors`).slice(1, -1).split(" ");
      expect(factors.reduce((product, factor) => product * BigInt(factor), 1n)).toBe(n);
      for (const factor of factors) expect(shown(`${factor} isprime`)).toBe("true");
    }),
    { numRuns: 40 },
  );
});

test("a number that is too hard to factor ends at the step limit", () => {
  const limited = createEngine({ plugins: [primes], limits: { steps: 2_000_000 } });
  expect(shown("2 127 ^ 1 - 2 107 ^ 1 - * prime_factors", limited)).toBe("limit-steps");
});
