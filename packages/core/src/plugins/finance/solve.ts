// Finds the rate at which a balance is zero.
import { CalcError, type Calculator, isReal, type Real, type Value } from "@calc/core/kit";
import { float, isZero, sign } from "@calc/core/numbers";

type Balance = (rate: Real) => Value;

interface Point {
  readonly rate: Real;
  readonly balance: Real;
}

function real(value: Value): Real {
  if (isReal(value) && !Number.isNaN(sign(value))) return value;
  throw new CalcError("domain", "A rate can only be found for real, finite amounts");
}

/** Trial values of `ln(1 + rate)`: close together near zero, where real rates lie, and out to a factor of 10^15. */
function* trials(direction: 1 | -1): Generator<Real> {
  for (let force = 1 / 256; force < 35; force *= 1.25) yield float(Math.expm1(direction * force));
}

/** The Illinois variant of false position (Dowell and Jarratt, 1971), which keeps the root between its points. */
function refine(math: Calculator, at: (rate: Real) => Point, low: Point, high: Point): Real {
  const tolerance = float(`1e${6 - math.modes.precision}`);
  const smallest = float(`1e-${math.modes.precision}`);
  let [older, newer] = [low, high];
  for (;;) {
    const width = math.sub(newer.rate, older.rate);
    const step = math.div(math.mul(newer.balance, width), math.sub(newer.balance, older.balance));
    const guess = real(math.sub(newer.rate, step));
    const stalled = math.equal(guess, newer.rate) || math.equal(guess, older.rate);
    const next = at(stalled ? real(math.sub(newer.rate, math.div(width, 2))) : guess);
    const allowed = math.add(math.abs(math.mul(next.rate, tolerance)), smallest);
    if (isZero(next.balance) || math.compare(math.abs(width), allowed) <= 0) return next.rate;
    const sameSide = sign(next.balance) === sign(newer.balance);
    older = sameSide ? { rate: older.rate, balance: real(math.div(older.balance, 2)) } : newer;
    newer = next;
  }
}

/** The smallest rate above zero that balances, or else the nearest one below it. */
export function solveRate(math: Calculator, balance: Balance): Real {
  const at = (rate: Real): Point => ({ rate, balance: real(balance(rate)) });
  const origin = at(0);
  if (isZero(origin.balance)) return 0;
  for (const direction of [1, -1] as const) {
    let previous = origin;
    for (const rate of trials(direction)) {
      const point = at(rate);
      if (isZero(point.balance)) break;
      if (sign(point.balance) !== sign(previous.balance)) return refine(math, at, previous, point);
      previous = point;
    }
  }
  throw noRate();
}

export function noRate(): CalcError {
  return new CalcError("no-solution", "No rate balances these amounts", {
    suggestion: "Check the signs: cash flows must go both ways, and a loan and its payments are both positive.",
  });
}
