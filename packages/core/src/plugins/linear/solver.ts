// Determinants, linear systems and inverses, each by the method that suits the entries.
import { CalcError, type Context, isComplex, isFraction, isInteger, isNumeric, type Value } from "@calc/core/kit";
import { mapParts, narrow, type Rational, toFloat } from "@calc/core/numbers";
import { backSubstitute, factor, isSingular, working } from "./elimination";
import { exactDeterminant, exactSolution } from "./exact-solver";
import { at, identity, type Rows, tabulate } from "./shape";

/** Up to this size, entries that are not numbers are never divided: formulas stay tidy, and any modulus will do. */
const LARGEST_BY_MINORS = 6;

function isRational(rows: Rows): rows is Rows<Rational> {
  return rows.every((row) => row.every((entry) => isInteger(entry) || isFraction(entry)));
}

function takesMinors(rows: Rows): boolean {
  return rows.length <= LARGEST_BY_MINORS && !rows.every((row) => row.every(isNumeric));
}

/** Brings the results of `working` back to the modes: fractions stay only if they were asked for or went in. */
function settler(math: Context, rows: Rows): (value: Value) => Value {
  const hasFraction = (x: Value): boolean => isFraction(x) || (isComplex(x) && (isFraction(x.re) || isFraction(x.im)));
  const keep = math.modes.fractions || rows.some((row) => row.some(hasFraction));
  return (value) => {
    if (!isNumeric(value)) return value;
    return mapParts(narrow(math, value), (x) => (isFraction(x) && !keep ? toFloat(math, x) : x));
  };
}

function without(rows: Rows, row: number, column: number): Rows {
  return rows.filter((_, i) => i !== row).map((entries) => entries.filter((_, j) => j !== column));
}

/** Laplace's expansion along the first row, as its signed products. */
function terms(math: Context, rows: Rows): { product: Value; negative: boolean }[] {
  math.charge(10 * rows.length ** 2);
  return at(rows, 0).flatMap((entry, j) => {
    if (entry === 0) return [];
    if (rows.length === 1) return { product: entry, negative: false };
    return terms(math, without(rows, 0, j)).map(({ product, negative }) => ({
      product: math.mul(entry, product),
      negative: negative !== (j % 2 === 1),
    }));
  });
}

function expansion(math: Context, rows: Rows): Value {
  if (rows.length === 0) return 1;
  const [first, ...rest] = terms(math, rows).sort((x, y) => Number(x.negative) - Number(y.negative));
  if (!first) return 0;
  const start = first.negative ? math.neg(first.product) : first.product;
  return rest.reduce((sum, { product, negative }) => math.apply(negative ? "sub" : "add", sum, product), start);
}

export function determinant(math: Context, rows: Rows): Value {
  if (isRational(rows)) return exactDeterminant(math, rows);
  if (takesMinors(rows)) return expansion(math, rows);
  const wide = working(math);
  const factors = factor(wide, rows);
  const product = factors.rows.reduce<Value>((result, row, k) => wide.mul(result, at(row, k)), factors.odd ? -1 : 1);
  return settler(math, rows)(product);
}

/** Cramer's rule. */
function solveByMinors(math: Context, rows: Rows, right: Rows): Rows | undefined {
  const whole = expansion(math, rows);
  if (math.equal(math.apply("eq", whole, 0), true)) return undefined;
  const replaced = (column: number, j: number): Rows => rows.map((row, i) => row.with(column, at(at(right, i), j)));
  return rows.map((_, i) => at(right, 0).map((_, j) => math.div(expansion(math, replaced(i, j)), whole)));
}

function solveByElimination(math: Context, augmented: Rows): Rows | undefined {
  const wide = working(math);
  const factors = factor(wide, augmented);
  if (isSingular(math, factors)) return undefined;
  const settle = settler(math, augmented);
  return backSubstitute(wide, factors).map((row) => row.map(settle));
}

/** The X for which `rows × X = right`. */
export function solve(math: Context, rows: Rows, right: Rows): Rows {
  const augmented = rows.map((row, i) => [...row, ...at(right, i)]);
  const solution = isRational(augmented)
    ? exactSolution(math, augmented)
    : takesMinors(augmented)
      ? solveByMinors(math, rows, right)
      : solveByElimination(math, augmented);
  if (solution) return solution;
  throw new CalcError("no-solution", "The matrix is singular: its rows depend on each other, so it has no inverse");
}

export function inverse(math: Context, rows: Rows): Rows {
  return solve(math, rows, identity(math, rows.length));
}

/** A permutation, a lower triangle with a unit diagonal and an upper triangle, whose product is the matrix. */
export function decompose(math: Context, source: Rows): Rows[] {
  const { rows, order } = factor(working(math), source);
  const settle = settler(math, source);
  return [
    rows.map((_, i) => tabulate(rows.length, (j) => Number(order[j] === i))),
    rows.map((row, i) => row.map((entry, j) => (j < i ? settle(entry) : Number(j === i)))),
    rows.map((row, i) => row.map((entry, j) => (j < i ? 0 : settle(entry)))),
  ];
}
