// What the numerical methods share: how they ask for a function's values, and the arithmetic that they do.
import { CalcError, type Calculator, isReal, type Numeric, type Real, type Value } from "@calc/core/kit";
import {
  absolute,
  add,
  compareReals,
  divide,
  float,
  fromScaled,
  isFiniteNumber,
  mapParts,
  multiply,
  subtract,
  toFloat,
} from "@calc/core/numbers";

/**
 * A method that yields each point at which it needs the function, and is sent the value there. It is deterministic,
 * so the values that it was sent are all that must be saved to pause it.
 */
export type Search<Result> = Generator<readonly Numeric[], Result, Value>;

/** Begins a search on an operator's arguments. */
export type Start = (work: Workspace, ...inputs: Value[]) => Search<Value>;

/** Near a minimum or a double root, a function's digits fix only half as many of its argument's. */
export function workingPrecision(digits: number): number {
  return 2 * digits + 10;
}

export function isFiniteReal(x: Value | undefined): x is Real {
  return isReal(x) && isFiniteNumber(x);
}

export function noSolution(message: string, suggestion?: string): CalcError {
  return new CalcError("no-solution", message, { suggestion });
}

/** Floating-point arithmetic with guard digits, for a result of `digits` digits. */
export class Workspace {
  readonly math: Calculator;
  /** A relative error that does not show in the result. */
  readonly tolerance: Real;

  constructor(
    outer: Calculator,
    readonly digits = outer.modes.precision,
  ) {
    const precision = workingPrecision(digits);
    this.math = outer.with({ precision, rounding: "half-even", fractions: false, symbolic: false, polar: false });
    this.tolerance = this.tenTo(-digits - 3);
  }

  tenTo(exponent: number): Real {
    return fromScaled({ coefficient: 1n, exponent: Math.round(exponent) });
  }

  float<T extends Numeric>(x: T): T {
    return mapParts(x, (part) => toFloat(this.math, part)) as T;
  }

  add<T extends Numeric>(x: T, y: T | Real): Result<T> {
    return add(this.math, x, y) as Result<T>;
  }

  sub<T extends Numeric>(x: T, y: T | Real): Result<T> {
    return subtract(this.math, x, y) as Result<T>;
  }

  mul<T extends Numeric>(x: T, y: T | Real): Result<T> {
    return multiply(this.math, x, y) as Result<T>;
  }

  div<T extends Numeric>(x: T, y: T | Real): Result<T> {
    return divide(this.math, x, y) as Result<T>;
  }

  /** from + share × (to − from). */
  between(from: Real, to: Real, share: Real | string): Real {
    return this.add(from, this.mul(this.sub(to, from), typeof share === "string" ? float(share) : share));
  }

  /** The sum of the magnitudes. */
  size(...values: Numeric[]): Real {
    return values.reduce<Real>((total, x) => this.add(total, isReal(x) ? absolute(x) : (this.math.abs(x) as Real)), 0);
  }

  less(x: Real, y: Real): boolean {
    return compareReals(this.math, x, y) < 0;
  }

  /** Whether x would not show beside `scale`. */
  negligible(x: Numeric, scale: Real): boolean {
    return !this.less(this.mul(this.size(scale), this.tolerance), this.size(x));
  }

  /** The size of a starting point, as a unit for steps and tolerances. */
  scaleOf(...point: Numeric[]): Real {
    const size = this.size(...point);
    return this.less(0, size) ? size : 1;
  }
}

type Result<T> = T extends Real ? Real : Numeric;
