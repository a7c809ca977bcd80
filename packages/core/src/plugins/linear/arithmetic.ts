// What the standard operators do to vectors and matrices.
import {
  type Context,
  type Handler,
  isInteger,
  isNumeric,
  isVector,
  type Method,
  rowsOf,
  typeOf,
  type Value,
  type Vector,
  vector,
} from "@calc/core/kit";
import { narrow, powerBySquaring, widened } from "@calc/core/numbers";
import { at, flattened, identity, matrix, type Rows, squareRows, transposed, VECTOR_COST, wrongShape } from "./shape";
import { inverse, solve } from "./solver";

/** Applies an operator to matching items. A value that is not a vector goes with every item. */
export function itemwise(math: Context, name: string, values: readonly Value[]): Value {
  const [first, ...others] = values.filter(isVector);
  if (!first) return math.apply(name, ...values);
  const odd = others.find(({ items }) => items.length !== first.items.length);
  if (odd) throw wrongShape(math, `${name} needs vectors of the same length`, first, odd);
  math.checkItems(first.items.length);
  math.charge(VECTOR_COST + 10 * first.items.length);
  const column = (index: number): Value[] => values.map((value) => (isVector(value) ? at(value.items, index) : value));
  return vector(first.items.map((_, index) => itemwise(math, name, column(index))));
}

export const elementwise: Handler = (math, { operator, results }, values) =>
  operator.elementwise && results === 1 ? itemwise(math, operator.name, values) : undefined;

/** Calculates with guard digits if all the values are numbers, and rounds once. */
export function accurately(math: Context, values: readonly Value[], calculate: (math: Context) => Value): Value {
  if (!values.every(isNumeric)) return calculate(math);
  const result = calculate(widened(math));
  return isNumeric(result) ? narrow(math, result) : result;
}

/** Starts from the first term, not from 0, which could not be added to a quantity. */
export function sum(math: Context, terms: readonly Value[]): Value {
  return terms.length === 0 ? 0 : terms.reduce((x, y) => math.add(x, y));
}

export function dot(math: Context, x: readonly Value[], y: readonly Value[]): Value {
  math.charge(2 * x.length);
  return accurately(math, [...x, ...y], (wide) =>
    sum(
      wide,
      x.map((item, index) => wide.mul(item, at(y, index))),
    ),
  );
}

function matrixProduct(math: Context, left: Rows, right: Rows): Rows {
  const columns = transposed(right);
  math.checkItems(left.length * columns.length);
  return left.map((row) => columns.map((column) => dot(math, row, column)));
}

/** A plain vector is a row on the left and a column on the right, unless only the other way fits. */
function multiplyVectors(math: Context, x: Vector, y: Vector): Value {
  const [left, right] = [rowsOf(x), rowsOf(y)];
  const inner = left ? at(left, 0).length : x.items.length;
  if (inner === y.items.length) {
    if (left && right) return matrix(matrixProduct(math, left, right));
    if (left) return vector(left.map((row) => dot(math, row, y.items)));
    return right ? vector(at(matrixProduct(math, [x.items], right), 0)) : dot(math, x.items, y.items);
  }
  if (left && !right && inner === 1) return matrix(matrixProduct(math, left, [y.items]));
  if (!left && right?.length === 1) return matrix(matrixProduct(math, transposed([x.items]), right));
  throw wrongShape(math, "A product needs the length of the left rows to equal that of the right columns", x, y);
}

/** Solves `divisor × X = dividend`, or `X × divisor = dividend` if only that fits. */
export function divideByMatrix(math: Context, dividend: Value, divisor: Value): Value {
  const rows = squareRows(math, "Division", divisor);
  if (!isVector(dividend)) return itemwise(math, "mul", [dividend, matrix(inverse(math, rows))]);
  const right = rowsOf(dividend);
  if (dividend.items.length === rows.length) {
    const solution = solve(math, rows, right ?? transposed([dividend.items]));
    return right ? matrix(solution) : vector(solution.flat());
  }
  if (right?.[0]?.length === rows.length) return matrix(transposed(solve(math, transposed(rows), transposed(right))));
  throw wrongShape(math, "A linear system needs sides of matching size", dividend, divisor);
}

function power(math: Context, base: Value, exponent: Value): Value | undefined {
  const isMatrix = rowsOf(base) !== undefined;
  // In Calc's notation, the square of a plain vector is its dot product with itself.
  if (!isMatrix && (math.modes.notation !== "calc" || !isInteger(exponent) || exponent < 1)) return undefined;
  const count = isNumeric(exponent) ? math.apply("trunc", exponent) : undefined;
  if (!isInteger(count) || !math.equal(count, exponent)) {
    throw wrongShape(math, "A matrix has only whole powers (epow raises each entry)", exponent);
  }
  const times = (x: Value, y: Value): Value => math.mul(x, y);
  if (!isMatrix) return powerBySquaring(base, count, times);
  const rows = squareRows(math, "A power", base);
  if (count === 0) return matrix(identity(math, rows.length));
  return count > 0 ? powerBySquaring(base, count, times) : powerBySquaring(matrix(inverse(math, rows)), -count, times);
}

function squaredNorm(math: Context, x: Value): Value {
  return sum(
    math,
    flattened(math, [x]).map((item) => (isNumeric(item) ? math.apply("abssqr", item) : math.square(math.abs(item)))),
  );
}

function eachItem(name: string): Method {
  return (math, ...values) => itemwise(math, name, values);
}

/** In Calc's notation a variable may stand for a vector itself, so whether it goes with each item is left to algebra. */
function paired(math: Context, name: string, x: Value, y: Value): Value | undefined {
  const isOpen =
    math.modes.notation === "calc" && [x, y].some((value) => ["symbol", "formula"].includes(typeOf(value)));
  return isOpen ? undefined : itemwise(math, name, [x, y]);
}

/** The arithmetic reaches the items before the methods of any other operand's type do. */
export const vectorMethods: Readonly<Record<string, Method>> = {
  ...Object.fromEntries(["float", "int"].map((name) => [name, eachItem(name)])),
  add: (math, x = 0, y = 0) => paired(math, "add", x, y),
  sub: (math, x = 0, y = 0) => paired(math, "sub", x, y),
  mul: (math, x = 0, y = 0) => (isVector(x) && isVector(y) ? multiplyVectors(math, x, y) : paired(math, "mul", x, y)),
  div: (math, x = 0, y = 0) => (rowsOf(y) ? divideByMatrix(math, x, y) : paired(math, "div", x, y)),
  pow: (math, x = 0, y = 0) => power(math, x, y) ?? itemwise(math, "pow", [x, y]),
  // The algebra plug-in's word, which users also try on a matrix.
  solve: (math, a = 0, b = 0) => (rowsOf(a) && isVector(b) ? divideByMatrix(math, b, a) : undefined),
  square: (math, x = 0) => math.pow(x, 2),
  inv: (math, x = 0) => (rowsOf(x) ? matrix(inverse(math, squareRows(math, "inv", x))) : undefined),
  abs: (math, x = 0) => accurately(math, flattened(math, [x]), (wide) => wide.sqrt(squaredNorm(wide, x))),
  abssqr: (math, x = 0) => accurately(math, flattened(math, [x]), (wide) => squaredNorm(wide, x)),
};

/** A number is its own transpose. */
export const scalarMethods: Readonly<Record<string, Method>> = {
  transpose: (_, x) => x,
  ctrn: (math, x = 0) => math.apply("conj", x),
};
