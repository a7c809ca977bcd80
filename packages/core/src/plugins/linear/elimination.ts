// Gaussian elimination with partial pivoting, for entries of any type. Floats carry guard digits, so that what
// is left of a cancellation can be told from a small value.
import { type Context, isComplex, isFloat, isNumeric, isReal, type Numeric, type Value } from "@calc/core/kit";
import { isFiniteNumber, isZero, multiply, orderOfMagnitude, subtract, ZERO } from "@calc/core/numbers";
import { at, type Rows, tabulate } from "./shape";

const GUARD_DIGITS = 20;

export interface Factors {
  /** The upper triangle and, below the diagonal, the multipliers. */
  readonly rows: Rows;
  /** For each row, its index in the matrix. */
  readonly order: readonly number[];
  readonly odd: boolean;
}

/** The decimal exponent of a number, roughly. Other values count as 1. */
function sizeOf(value: Value): number {
  if (isFloat(value)) return value.isZero() ? -Infinity : value.e;
  if (isComplex(value)) return Math.max(sizeOf(value.re), sizeOf(value.im));
  return isReal(value) ? orderOfMagnitude(value) : 0;
}

function vanishes(math: Context, value: Value): boolean {
  return isNumeric(value) ? isZero(value) : math.truth(math.apply("eq", value, 0));
}

export function working(math: Context): Context {
  return math.with({ precision: math.modes.precision + GUARD_DIGITS, rounding: "half-even", fractions: true });
}

/** Subtracts a multiple of `top` from `row`, from a column on. */
function reduce(wide: Context, row: Value[], factor: Value, top: readonly Value[], from: number): void {
  const noise = wide.modes.precision - GUARD_DIGITS / 2;
  for (let j = from; j < row.length; j++) {
    const entry = at(row, j);
    const above = at(top, j);
    if (above === 0) continue;
    if (isNumeric(entry) && isNumeric(above) && isNumeric(factor)) {
      const rest: Numeric = subtract(wide, entry, multiply(wide, factor, above));
      const cancelled = typeof rest === "object" && sizeOf(rest) < sizeOf(entry) - noise && isInexact(rest);
      row[j] = cancelled ? ZERO : rest;
    } else row[j] = wide.sub(entry, wide.mul(factor, above));
  }
}

function isInexact(value: Value): boolean {
  return isComplex(value) ? isFloat(value.re) || isFloat(value.im) : isFloat(value);
}

function pivotRow(wide: Context, rows: Rows, k: number): number {
  let best = k;
  for (let i = k + 1; i < rows.length; i++) {
    const [entry, held] = [at(at(rows, i), k), at(at(rows, best), k)];
    const larger = isNumeric(entry) && isNumeric(held) && wide.compare(size(wide, entry), size(wide, held)) > 0;
    if (larger || vanishes(wide, held)) best = i;
  }
  return best;
}

function size(wide: Context, x: Numeric): Value {
  return isComplex(x) ? wide.add(wide.abs(x.re), wide.abs(x.im)) : wide.abs(x);
}

/** Factors the square part of a matrix. Columns beyond it undergo the same row operations. */
export function factor(wide: Context, source: Rows): Factors {
  const rows = source.map((row) => [...row]);
  const order = tabulate(rows.length, (index) => index);
  let odd = false;
  wide.charge(rows.length ** 2 * at(rows, 0).length);
  for (let k = 0; k < rows.length; k++) {
    const best = pivotRow(wide, rows, k);
    const top = at(rows, best);
    if (best !== k)
      [rows[best], rows[k], order[best], order[k], odd] = [at(rows, k), top, at(order, k), at(order, best), !odd];
    for (const row of rows.slice(k + 1)) {
      if (vanishes(wide, at(row, k))) continue;
      const multiplier = wide.div(at(row, k), at(top, k));
      row[k] = multiplier;
      reduce(wide, row, multiplier, top, k + 1);
    }
  }
  return { rows, order, odd };
}

/** Whether a pivot is zero, or no larger than the last digit of the terms that cancelled to make it. */
export function isSingular(math: Context, { rows }: Factors): boolean {
  return rows.some((row, k) => {
    const pivot = at(row, k);
    if (vanishes(math, pivot)) return true;
    if (!isInexact(pivot) || !isFiniteNumber(pivot as Numeric)) return false;
    const terms = tabulate(k, (j) => sizeOf(math.mul(at(row, j), at(at(rows, j), k))));
    return terms.some((term) => sizeOf(pivot) <= term - math.modes.precision + 1);
  });
}

/** The solution for the columns that follow the square part. */
export function backSubstitute(wide: Context, { rows }: Factors): Rows {
  const solution = rows.map((row) => row.slice(rows.length));
  for (let i = rows.length - 1; i >= 0; i--) {
    const [row, unknowns] = [at(rows, i), at(solution, i)];
    for (let k = i + 1; k < rows.length; k++) reduce(wide, unknowns, at(row, k), at(solution, k), 0);
    solution[i] = unknowns.map((entry) => wide.div(entry, at(row, i)));
  }
  return solution;
}
