import { integerRoot } from "@calc/core/kernels";
import type { Meter } from "@calc/core/kit";
import { bitLength } from "@calc/core/numbers";
import { jacobi, modularCost, powerModulo } from "./modular";

/** Marks each number up to `limit` with 1 if it is composite, by the sieve of Eratosthenes. */
export function sieve(limit: number, meter: Meter): Uint8Array {
  meter.charge(limit / 2);
  const composite = new Uint8Array(limit + 1).fill(1, 0, 2);
  for (let p = 2; p * p <= limit; p++) {
    if (!composite[p]) for (let multiple = p * p; multiple <= limit; multiple += p) composite[multiple] = 1;
  }
  return composite;
}

/** The least divisor of n from `from` up to `limit`. n has none below `from`. */
export function smallDivisor(n: bigint, from: number, limit: number, meter: Meter): number | undefined {
  const cost = 2 + bitLength(n) / 200;
  for (let d = from; d <= limit && d * d <= n; d += d > 2 ? 2 : 1) {
    meter.charge(cost);
    if (n % BigInt(d) === 0n) return d;
  }
  return undefined;
}

/** n > 0 as odd × 2^twos. */
function oddPart(n: bigint): [odd: bigint, twos: number] {
  const twos = bitLength(n & -n) - 1;
  return [n >> BigInt(twos), twos];
}

function passesMillerRabin(n: bigint, meter: Meter): boolean {
  const [odd, twos] = oddPart(n - 1n);
  meter.charge(twos * modularCost(n));
  let x = powerModulo(2n, odd, n, meter);
  if (x === 1n) return true;
  for (let step = 1; step < twos && x !== n - 1n; step++) x = (x * x) % n;
  return x === n - 1n;
}

/** The strong Lucas test with Selfridge's parameters, for an odd n that is not a square. */
function passesLucas(n: bigint, meter: Meter): boolean {
  meter.charge(4 * bitLength(n) * modularCost(n));
  let d = 5n;
  while (jacobi(d, n) === 1) d = d > 0n ? -d - 2n : 2n - d;
  const q = (1n - d) / 4n;
  const [odd, twos] = oddPart(n + 1n);
  const halve = (x: bigint): bigint => ((x % 2n ? x + n : x) / 2n) % n;
  let [u, v, power] = [0n, 2n, 1n];
  for (const bit of odd.toString(2)) {
    [u, v, power] = [(u * v) % n, (v * v - 2n * power) % n, (power * power) % n];
    if (bit === "1") [u, v, power] = [halve(u + v), halve(d * u + v), (power * q) % n];
  }
  if (!u) return true;
  for (let step = 1; step < twos && v; step++) [v, power] = [(v * v - 2n * power) % n, (power * power) % n];
  return !v;
}

const TRIAL_LIMIT = 200;

/** The Baillie–PSW test. It is proven below 2^64, and no composite number is known to pass it. */
export function isPrime(n: bigint, meter: Meter): boolean {
  if (n < 2n || smallDivisor(n, 2, TRIAL_LIMIT, meter)) return false;
  if (n < TRIAL_LIMIT ** 2) return true;
  return passesMillerRabin(n, meter) && integerRoot(n, 2, meter) ** 2n !== n && passesLucas(n, meter);
}

/** The nearest prime beyond n in a direction. Going down, n must be above 2. */
export function nearestPrime(n: bigint, direction: 1n | -1n, meter: Meter): bigint {
  let candidate = n < 2n ? 2n : n + direction;
  while (!isPrime(candidate, meter)) candidate += direction;
  return candidate;
}
