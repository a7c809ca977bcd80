// Linear systems of integers and fractions, by fraction-free elimination (Bareiss, 1968): every entry along the way is
// a minor of the matrix, so divisions are exact and no common factors need to be found.
import { type Context, integer, isFraction, type Value } from "@calc/core/kit";
import { digitCount, gcd, productCost, type Rational, toRatio } from "@calc/core/numbers";
import { at, type Rows } from "./shape";

/** Clears the denominators of each row, and returns the product of the factors that it took. */
function cleared(math: Context, rows: Rows<Rational>): { rows: bigint[][]; scale: bigint } {
  let scale = 1n;
  const whole = rows.map((row) => {
    const ratios = row.map((entry) => toRatio(math, entry));
    let common = 1n;
    for (const { denominator } of ratios) if (denominator > 1n) common *= denominator / gcd(math, common, denominator);
    scale *= common;
    return ratios.map(({ numerator, denominator }) => numerator * (common / denominator));
  });
  return { rows: whole, scale };
}

/** Charges for some products of minors, which are no longer than the entries of `row`. */
function chargeProducts(math: Context, row: readonly bigint[], count: number): void {
  const digits = row.reduce((most, entry) => Math.max(most, digitCount(entry)), 1);
  math.checkDigits(2 * digits);
  math.charge(count * (4 + productCost(digits)));
}

/** Makes the square part upper triangular in place, and returns its determinant. */
function eliminate(math: Context, rows: bigint[][]): bigint {
  let [previous, sign] = [1n, 1n];
  for (let k = 0; k < rows.length; k++) {
    const found = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (found < 0) return 0n;
    const top = at(rows, found);
    if (found !== k) [rows[found], rows[k], sign] = [at(rows, k), top, -sign];
    const pivot = at(top, k);
    for (const row of rows.slice(k + 1)) {
      chargeProducts(math, [pivot, ...row.slice(k)], 3 * (top.length - k));
      const factor = at(row, k);
      for (let j = k + 1; j < top.length; j++) row[j] = (at(row, j) * pivot - factor * at(top, j)) / previous;
    }
    previous = pivot;
  }
  return sign * previous;
}

/** Fractions in, or fraction mode, give fractions out; otherwise the last division is as `/` makes it. */
function divider(math: Context, rows: Rows<Rational>): (top: bigint, bottom: bigint) => Value {
  const exact = rows.some((row) => row.some(isFraction)) ? math.with({ fractions: true }) : math;
  return (top, bottom) => exact.div(integer(top), integer(bottom));
}

export function exactDeterminant(math: Context, square: Rows<Rational>): Value {
  const { rows, scale } = cleared(math, square);
  return divider(math, square)(eliminate(math, rows), scale);
}

/** Solves for the columns that follow the square part, or returns nothing if that is singular. */
export function exactSolution(math: Context, augmented: Rows<Rational>): Rows | undefined {
  const { rows } = cleared(math, augmented);
  const determinant = eliminate(math, rows);
  if (determinant === 0n) return undefined;
  const size = rows.length;
  // By Cramer's rule, the determinant times each unknown is an integer.
  for (let i = size - 1; i >= 0; i--) {
    const row = at(rows, i);
    chargeProducts(math, [determinant, ...row], (row.length - size) * (size - i + 1));
    for (let j = size; j < row.length; j++) {
      let sum = at(row, j) * determinant;
      for (let k = i + 1; k < size; k++) sum -= at(row, k) * at(at(rows, k), j);
      row[j] = sum / at(row, i);
    }
  }
  const divide = divider(math, augmented);
  return rows.map((row) => row.slice(size).map((entry) => divide(entry, determinant)));
}
