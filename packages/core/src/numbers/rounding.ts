import type { Rounding } from "../values/context";
import { magnitude } from "./digits";

export const ROUNDINGS: readonly Rounding[] = ["half-even", "half-up", "half-down", "up", "down", "ceiling", "floor"];

/**
 * Whether an inexact result moves away from zero. The sign of `excess` says how the part that is cut off compares with
 * half a unit, and `odd` describes the part that is kept.
 */
export function roundsAway(rounding: Rounding, negative: boolean, excess: number, odd: boolean): boolean {
  switch (rounding) {
    case "half-even":
      return excess > 0 || (excess === 0 && odd);
    case "half-up":
      return excess >= 0;
    case "half-down":
      return excess > 0;
    default:
      return rounding === "up" || rounding === (negative ? "floor" : "ceiling");
  }
}

/** The quotient of two integers, rounded to an integer. */
export function roundedQuotient(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend - quotient * divisor;
  if (remainder === 0n) return quotient;
  const negative = dividend < 0n !== divisor < 0n;
  const excess = Number(2n * magnitude(remainder) - magnitude(divisor));
  return roundsAway(rounding, negative, excess, (quotient & 1n) === 1n) ? quotient + (negative ? -1n : 1n) : quotient;
}
