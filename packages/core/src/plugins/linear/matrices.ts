import {
  CalcError,
  type Context,
  defineOperator,
  isVector,
  type Operator,
  rowsOf,
  type Value,
  type Vector,
  vector,
} from "@calc/core/kit";
import { divideByMatrix, dot, itemwise, sum } from "./arithmetic";
import {
  at,
  diagonal,
  flattened,
  identity,
  matrix,
  type Rows,
  squareRows,
  transposed,
  VECTOR_COST,
  wrongShape,
} from "./shape";
import { decompose, determinant } from "./solver";

function transpose(math: Context, value: Value): Value {
  if (!isVector(value) || value.items.length === 0) return value;
  math.checkItems(value.size);
  const rows = rowsOf(value) ?? [value.items];
  math.charge(VECTOR_COST * at(rows, 0).length);
  return matrix(transposed(rows));
}

/** The largest sum of absolute values along a row. */
function largestSum(math: Context, rows: Rows): Value {
  const sums = rows.map((row) =>
    sum(
      math,
      row.map((entry) => math.abs(entry)),
    ),
  );
  return sums.length === 0 ? 0 : sums.reduce((x, y) => math.apply("max", x, y));
}

function asColumn(x: Vector): Rows {
  return rowsOf(x) ?? transposed([x.items]);
}

function checkedSize(size: number): number {
  if (size < 0) throw new CalcError("domain", `A size cannot be negative, but found ${size}`);
  return size;
}

function entrywise(name: string, operator: string, verb: string, sample: string): Operator {
  return defineOperator({
    name,
    effect: "x y -- z",
    summary: `${verb} matching entries of vectors or matrices.`,
    examples: { [`[4 6] [2 3] ${name}`]: sample },
    run: (math, x, y) => itemwise(math, operator, [x, y]),
  });
}

export const matrices: Operator[] = [
  entrywise("emul", "mul", "Multiplies", "[8 18]"),
  entrywise("ediv", "div", "Divides", "[2 2]"),
  entrywise("epow", "pow", "Takes powers of", "[16 216]"),
  defineOperator({
    name: "det",
    aliases: ["determinant"],
    effect: "m:vector -- determinant",
    summary: "The determinant of a square matrix.",
    examples: { "[1 2; 3 4] det": "-2" },
    run: (math, m) => determinant(math, squareRows(math, "det", m)),
  }),
  defineOperator({
    name: "linsolve",
    effect: "a:vector b:vector -- x",
    summary: "The x for which the matrix a times x is b. `b a /` does the same.",
    examples: { "[2 1; 1 3] [5 10] linsolve": "[1 3]" },
    run: (math, a, b) => divideByMatrix(math, b, a),
  }),
  defineOperator({
    name: "lud",
    aliases: ["lu"],
    effect: "m:vector -- factors",
    summary: "A permutation, a lower and an upper triangular matrix whose product is m.",
    examples: { "[1 2; 2 2] lud": "[[0 1; 1 0] [1 0; 0.5 1] [2 2; 0 1]]" },
    run(math, m) {
      const rows = squareRows(math, "lud", m);
      math.charge(3 * VECTOR_COST * (rows.length + 1));
      return vector(decompose(math, rows).map(matrix));
    },
  }),
  defineOperator({
    name: "transpose",
    aliases: ["trn"],
    names: { calc: "trn" },
    effect: "m:vector -- transposed",
    summary: "Swaps rows and columns. A plain vector becomes a column.",
    examples: { "[1 2; 3 4] transpose": "[1 3; 2 4]" },
    run: transpose,
  }),
  defineOperator({
    name: "ctrn",
    effect: "m:vector -- adjoint",
    summary: "The conjugate transpose.",
    examples: { "[1 2j; 3 4] ctrn": "[1 3; -2j 4]" },
    run: (math, m) => math.apply("conj", transpose(math, m)),
  }),
  defineOperator({
    name: "trace",
    names: { calc: "tr" },
    effect: "m:vector -- trace",
    summary: "The sum of the diagonal of a square matrix.",
    examples: { "[1 2; 3 4] trace": "5" },
    run: (math, m) => sum(math, squareRows(math, "trace", m).map(at)),
  }),
  defineOperator({
    name: "dot",
    effect: "x:vector y:vector -- product",
    summary: "The sum of the products of matching items.",
    examples: { "[1 2 3] [4 5 6] dot": "32" },
    run(math, x, y) {
      if (x.items.length !== y.items.length) throw wrongShape(math, "dot needs vectors of the same length", x, y);
      return dot(math, x.items, y.items);
    },
  }),
  defineOperator({
    name: "cross",
    effect: "x:vector y:vector -- product",
    summary: "The right-handed cross product of vectors of three items.",
    examples: { "[1 0 0] [0 1 0] cross": "[0 0 1]" },
    run(math, x, y) {
      if (x.items.length !== 3 || y.items.length !== 3) throw wrongShape(math, "cross needs vectors of length 3", x, y);
      const pick = (offsets: number[]) => (row: Vector) => offsets.map((offset) => at(row.items, offset % 3));
      return vector([0, 1, 2].map((i) => determinant(math, [x, y].map(pick([i + 1, i + 2])))));
    },
  }),
  defineOperator({
    name: "kron",
    effect: "x y -- product",
    summary: "The Kronecker product: a copy of y for each entry of x, scaled by it.",
    examples: { "[1 2] [3 4] kron": "[3 4 6 8]" },
    run(math, x, y) {
      const [left = [], right = []] = [x, y].map((value) => rowsOf(value) ?? [flattened(math, [value])]);
      math.checkItems(left.flat().length * right.flat().length);
      const rows = left.flatMap((a) => right.map((b) => a.flatMap((p) => b.map((q) => math.mul(p, q)))));
      return rowsOf(x) || rowsOf(y) ? matrix(rows) : vector(rows.flat());
    },
  }),
  defineOperator({
    name: "norm",
    effect: "x -- length",
    summary: "The root of the sum of the squares of all entries, which `abs` also gives.",
    examples: { "[3 4] norm": "5" },
    run: (math, x) => math.abs(x),
  }),
  defineOperator({
    name: "rnorm",
    effect: "x:vector -- norm",
    summary: "The infinity norm: the largest absolute item of a vector, or absolute row sum of a matrix.",
    examples: { "[1 -2; 3 4] rnorm": "7" },
    run: (math, x) => largestSum(math, asColumn(x)),
  }),
  defineOperator({
    name: "cnorm",
    effect: "x:vector -- norm",
    summary: "The one norm: the sum of a vector's absolute items, or the largest absolute column sum of a matrix.",
    examples: { "[1 -2; 3 4] cnorm": "6" },
    run: (math, x) => largestSum(math, transposed(asColumn(x))),
  }),
  defineOperator({
    name: "identity",
    aliases: ["eye"],
    effect: "size:small -- matrix",
    summary: "The identity matrix of a size.",
    examples: { "2 identity": "[1 0; 0 1]" },
    run: (math, size) => matrix(identity(math, checkedSize(size))),
  }),
  defineOperator({
    name: "diag",
    effect: "items size:small? -- matrix",
    summary: "The diagonal matrix of a vector's items, or of one value repeated to a size.",
    examples: { "[1 2] diag": "[1 0; 0 2]", "3 2 diag:2": "[3 0; 0 3]" },
    run(math, items, size) {
      if (isVector(items) && items.items.length === (size ?? items.items.length))
        return matrix(diagonal(math, items.items));
      if (isVector(items) || size === undefined) {
        throw wrongShape(
          math,
          `diag needs a vector${size === undefined ? ", or a size" : ` of length ${size}`}`,
          items,
        );
      }
      math.checkItems(checkedSize(size) ** 2);
      return matrix(diagonal(math, new Array<Value>(size).fill(items)));
    },
  }),
  defineOperator({
    name: "shape",
    names: { calc: "mdims" },
    effect: "x:vector -- lengths",
    summary: "The length of a vector, or the numbers of rows and columns of a matrix, and so on.",
    examples: { "[1 2 3; 4 5 6] shape": "[2 3]" },
    run(math, x) {
      math.charge(x.size);
      const lengths = [x.items.length];
      for (let level = x; rowsOf(level); level = at(level.items, 0) as Vector) {
        lengths.push((at(level.items, 0) as Vector).items.length);
      }
      return vector(lengths);
    },
  }),
  defineOperator({
    name: "slice",
    effect: "v:vector start:small end:small -- part",
    summary: "The items from start up to end. Positions count from 0, and negative ones from the end.",
    examples: { "[5 6 7 8] 1 -1 slice": "[6 7]" },
    run(math, v, start, end) {
      math.checkItems(v.items.length);
      return vector(v.items.slice(start, end));
    },
  }),
  defineOperator({
    name: "flatten",
    names: { calc: "vflat" },
    effect: "x more... -- vector",
    summary: "The values inside any nesting of vectors, as a plain vector.",
    examples: { "[1 2; 3 4] flatten": "[1 2 3 4]" },
    run: (math, ...values) => vector(flattened(math, values)),
  }),
];
