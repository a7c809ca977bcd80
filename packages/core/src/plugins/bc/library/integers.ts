// Rounding and counting.
import { type Calculator, integer, type Rounding, type Value } from "@calc/core/kit";
import { powerOfTen, productCost, reserveDigits, roundedQuotient } from "@calc/core/numbers";
import { arithmetic, fixed, unpack } from "@calc/core/scaled";
import { type Body, defineFunctions, natural, size } from "./define";

const DIGITS_PER_FIBONACCI = 0.209;

function rounded(rounding: Rounding): Body<Calculator> {
  return (math, value, wanted) => {
    const { units, scale, bound } = unpack(math, value);
    const places = size(math, wanted);
    if (places >= scale) return arithmetic.withScale(math, value, places);
    math.charge(3 * productCost(bound + scale));
    return fixed(roundedQuotient(units, powerOfTen(scale - places), rounding), places);
  };
}

/** One of the standard operators, on the arguments as natural numbers. */
function onNaturals(operator: string): Body<Calculator> {
  return (math, ...values) => math.apply(operator, ...values.map((value) => integer(natural(math, value))));
}

function selections(operator: string): Body<Calculator> {
  return (math, n, k) => (natural(math, k) > natural(math, n) ? 0 : onNaturals(operator)(math, n, k));
}

/** By doubling: F(2k) = F(k) (2 F(k+1) - F(k)), and F(2k+1) = F(k)² + F(k+1)². */
function fibonacci(math: Calculator, value: Value): Value {
  const n = natural(math, value);
  reserveDigits(math, Number(n) * DIGITS_PER_FIBONACCI);
  let [low, high] = [0n, 1n];
  for (const bit of n.toString(2)) {
    [low, high] = [low * (2n * high - low), low * low + high * high];
    if (bit === "1") [low, high] = [high, low + high];
  }
  return low;
}

export const integerFunctions = defineFunctions({
  "r(x, places)": rounded("half-up"),
  "ceil(x, places)": rounded("up"),
  "max(a, b)": (math, a, b) => (arithmetic.compare(math, a, b) > 0 ? a : b),
  "min(a, b)": (math, a, b) => (arithmetic.compare(math, a, b) < 0 ? a : b),
  "f(n)": onNaturals("fact"),
  "perm(n, k)": selections("perm"),
  "comb(n, k)": selections("choose"),
  "fib(n)": fibonacci,
  "gcd(a, b)": onNaturals("gcd"),
  "lcm(a, b)": onNaturals("lcm"),
});
