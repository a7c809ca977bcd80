// Formulas seen as polynomials in one of their parts, with any formulas as coefficients.
import type { Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { contains, factorsOf, isSum, isZero, same, sizeOf, splitPower, termsOf } from "../canonical/term";
import { distribute } from "./expand";

/**
 * The coefficients from the constant up; the last is not zero. Parts without `x` are not expanded. Where `x` occurs in
 * any other way than in a power, there are none, unless `lenient` has such parts count as constants.
 */
export function coefficientsOf(algebra: Algebra, root: Value, x: Value, lenient = false): Value[] | undefined {
  const visit = (value: Value): Value[] | undefined => {
    algebra.math.charge(20 + 2 * sizeOf(value));
    if (same(value, x)) return [0, 1];
    if (!contains(value, x)) return [value];
    const [base, exponent] = splitPower(value);
    if (typeof exponent === "number" && exponent > 1) return raised(visit(base), exponent);
    const parts = isSum(value) ? termsOf(value) : factorsOf(value);
    if (parts.length === 1) return lenient ? [value] : undefined;
    const rows = parts.map(visit);
    if (!rows.every((row) => row !== undefined)) return undefined;
    return isSum(value) ? addRows(algebra, rows) : rows.reduce((p, q) => multiplyRows(algebra, p, q));
  };
  const raised = (row: Value[] | undefined, exponent: number): Value[] | undefined => {
    if (!row || exponent === 1) return row;
    algebra.math.checkItems(row.length * exponent);
    const half = raised(row, Math.floor(exponent / 2)) ?? [];
    const square = multiplyRows(algebra, half, half);
    return exponent % 2 === 1 ? multiplyRows(algebra, square, row) : square;
  };
  const row = visit(root);
  return row && trimmed(algebra, row);
}

function trimmed(algebra: Algebra, row: readonly Value[]): Value[] {
  return row.slice(0, row.findLastIndex((value, at) => !isZero(at === 0 ? value : distribute(algebra, value))) + 1);
}

function addRows(algebra: Algebra, rows: readonly Value[][]): Value[] {
  const columns: Value[][] = [];
  for (const row of rows) {
    algebra.math.charge(4 * row.length);
    for (const [at, value] of row.entries()) {
      columns[at] ??= [];
      if (value !== 0) columns[at].push(value);
    }
  }
  return columns.map((column) => algebra.sum(column));
}

function multiplyRows(algebra: Algebra, left: readonly Value[], right: readonly Value[]): Value[] {
  algebra.math.checkItems(8 * (left.length + right.length));
  const columns = Array.from({ length: left.length + right.length - 1 }, (): Value[] => []);
  for (const [i, p] of left.entries()) {
    if (p === 0) continue;
    algebra.math.charge(right.length);
    for (const [j, q] of right.entries()) if (q !== 0) columns[i + j]?.push(algebra.mul(p, q));
  }
  return columns.map((column) => algebra.sum(column));
}

/** The polynomial with these coefficients, highest power first. */
export function fromCoefficients(algebra: Algebra, coefficients: readonly Value[], x: Value): Value {
  return algebra.sum(
    coefficients.map((value, at) => (value === 0 ? 0 : algebra.mul(value, algebra.pow(x, at)))).reverse(),
  );
}

/** A value as `offset + slope x`, with a slope that is not zero. */
export function linearIn(algebra: Algebra, value: Value, x: Value): [offset: Value, slope: Value] | undefined {
  const [offset = 0, slope, ...higher] = degreeBound(value, x) <= 2 ? (coefficientsOf(algebra, value, x) ?? []) : [];
  return slope !== undefined && higher.length === 0 ? [offset, slope] : undefined;
}

/** The degree that shows without expanding anything, or infinity for what is no polynomial. */
export function degreeBound(value: Value, x: Value): number {
  if (same(value, x)) return 1;
  if (!contains(value, x)) return 0;
  if (isSum(value)) return termsOf(value).reduce<number>((most, term) => Math.max(most, degreeBound(term, x)), 0);
  const factors = factorsOf(value);
  if (factors.length > 1) return factors.reduce<number>((total, factor) => total + degreeBound(factor, x), 0);
  const [base, exponent] = splitPower(value);
  return typeof exponent === "number" && exponent > 1 ? exponent * degreeBound(base, x) : Infinity;
}
