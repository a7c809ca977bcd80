import { integerRoot } from "@calc/core/kernels";
import type { Meter } from "@calc/core/kit";
import { bitLength, gcd } from "@calc/core/numbers";
import { ellipticDivisor } from "./elliptic";
import { modularCost } from "./modular";
import { isPrime, smallDivisor } from "./primality";

const TRIAL_LIMIT = 1024;

/** Rho's longest cycle, which finds most factors of up to 8 digits. Elliptic curves are faster beyond. */
const LONGEST_CYCLE = 2 ** 13;
const BATCH = 32;

/** A divisor of n by Brent's variant of Pollard's rho: 1 if it gave up, and n if it met all factors at once. */
function rho(n: bigint, offset: bigint, meter: Meter): bigint {
  let hare = 2n;
  for (let length = 1; length <= LONGEST_CYCLE; length *= 2) {
    meter.charge(2 * length * modularCost(n));
    const tortoise = hare;
    let product = 1n;
    for (let step = 1; step <= length; step++) {
      hare = (hare * hare + offset) % n;
      product = (product * (hare - tortoise)) % n;
      const divisor = step % BATCH && step < length ? 1n : gcd(meter, product, n);
      if (divisor > 1n) return divisor;
    }
  }
  return 1n;
}

/** A proper divisor of a composite number without small factors. */
function divisorOf(n: bigint, meter: Meter): bigint {
  for (let degree = 2; degree * Math.log2(TRIAL_LIMIT) < bitLength(n); degree++) {
    const root = integerRoot(n, degree, meter);
    if (root ** BigInt(degree) === n) return root;
  }
  for (let offset = 1n; ; offset++) {
    const divisor = rho(n, offset, meter);
    if (divisor < n) return divisor > 1n ? divisor : ellipticDivisor(n, meter);
  }
}

/** The prime factors of n > 0 in increasing order, each as often as it divides. */
export function primeFactors(n: bigint, meter: Meter): bigint[] {
  const factors: bigint[] = [];
  let rest = n;
  for (let d = smallDivisor(rest, 2, TRIAL_LIMIT, meter); d; d = smallDivisor(rest, d, TRIAL_LIMIT, meter)) {
    factors.push(BigInt(d));
    rest /= BigInt(d);
  }
  const pending = rest > 1n ? [rest] : [];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (isPrime(part, meter)) factors.push(part);
    else {
      const divisor = divisorOf(part, meter);
      pending.push(divisor, part / divisor);
    }
  }
  return factors.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));
}
