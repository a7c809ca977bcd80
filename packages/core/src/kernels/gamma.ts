import type { Meter } from "../values/context";
import { ball, estimate, IMPRECISE, isZero, type Precision, ZERO } from "./ball";
import * as complex from "./complex";
import { type ComplexBall, UNIT, whole } from "./complex";
import { pi } from "./constants";

/** The tangent numbers 1, 2, 16, 272, …, by the recurrence of Brent and Harvey (2011). */
export function tangentNumbers(count: number, meter: Meter): bigint[] {
  meter.charge(count * count * (3 + (count * Math.log2(count + 1)) / 500));
  const numbers: bigint[] = [];
  for (let k = 0, factorial = 1n; k < count; factorial *= BigInt(++k)) numbers.push(factorial);
  for (let k = 1; k < count; k++) {
    let previous = 0n;
    for (let j = k; j < count; j++) {
      numbers[j] = previous = BigInt(j - k) * previous + BigInt(j - k + 2) * (numbers[j] as bigint);
    }
  }
  return numbers;
}

/** ln Γ(z) by Stirling's series, for a large z in the right half-plane. DLMF 5.11(ii) bounds what is left out. */
function stirling(work: Precision, z: ComplexBall): ComplexBall {
  const order = complex.size(z) - 2;
  let count = 0;
  for (let gained = order; gained < work.bits; gained += 2 * (order - Math.log2(count / Math.PI)) - 1) {
    if (++count > work.bits) throw IMPRECISE;
  }
  let total = complex.sub(work, complex.mul(work, complex.sub(work, z, whole(1, -1)), complex.ln(work, z)), z);
  total = complex.add(work, total, complex.shift(complex.ln(work, complex.shift([pi(work), ZERO], 1)), -1));
  let power = complex.div(work, UNIT, z);
  const step = complex.neg(complex.mul(work, power, power));
  for (const [index, tangent] of tangentNumbers(count, work.meter).entries()) {
    const divisor = BigInt(2 * index + 1) * ((4n << BigInt(2 * index)) - 1n);
    const coefficient = work.div(ball(tangent, -2 * index - 2), ball(divisor));
    total = complex.add(work, total, complex.mul(work, power, [coefficient, ZERO]));
    power = complex.mul(work, power, step);
  }
  return complex.blur(work, total, -work.bits, isZero(z[1]));
}

/** Γ(z) as e^logarithm / divisor, so that it has a value even where it would overflow. */
function gammaParts(work: Precision, z: ComplexBall): [logarithm: ComplexBall, divisor: ComplexBall] {
  // The tangent numbers take quadratic time, so at high precision it pays to start the series further out.
  const start = 20 + work.bits * Math.min(0.6 + work.bits / 12000, 8);
  const re = estimate(z[0]);
  if (re < -start) {
    const half: ComplexBall = [pi(work), ZERO];
    const [logarithm] = gammaParts(work, complex.sub(work, UNIT, z));
    return [complex.neg(logarithm), complex.div(work, complex.sin(work, complex.mul(work, half, z)), half)];
  }
  const steps = Math.max(0, Math.ceil((Math.abs(estimate(z[1])) > start ? 1 : start) - re));
  const rising = (from: number, to: number): ComplexBall => {
    if (to - from < 2) return to > from ? complex.add(work, z, whole(from)) : UNIT;
    const middle = Math.floor((from + to) / 2);
    return complex.mul(work, rising(from, middle), rising(middle, to));
  };
  return [stirling(work, complex.add(work, z, whole(steps))), rising(0, steps)];
}

/** Γ(z), away from its poles. */
export function gamma(work: Precision, z: ComplexBall): ComplexBall {
  const wide = work.wider(Math.min(Math.max(complex.size(z), 8), 64) + 8);
  const [logarithm, divisor] = gammaParts(wide, z);
  return complex.div(work, complex.exp(work, logarithm), divisor);
}

/** A logarithm of Γ(z). Its imaginary part may be off the principal one by a multiple of 2π. */
export function logGamma(work: Precision, z: ComplexBall): ComplexBall {
  const [logarithm, divisor] = gammaParts(work, z);
  return complex.sub(work, logarithm, complex.ln(work, divisor));
}
