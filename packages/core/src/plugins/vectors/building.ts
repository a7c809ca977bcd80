import { argumentsOf, formula, isSymbolic } from "@calc/core/formula";
import {
  CalcError,
  type Context,
  defineOperator,
  isFloat,
  isNumeric,
  isVector,
  type Method,
  type Operator,
  rowsOf,
  type Value,
  type Vector,
  vector,
} from "@calc/core/kit";
import { at, flattened, tabulate, VECTOR_COST, wrongShape } from "@calc/core/linear";

function joined(math: Context, x: readonly Value[], y: readonly Value[]): Vector {
  math.checkItems(x.length + y.length);
  return vector([...x, ...y]);
}

/** A scalar is one item, and a plain vector beside a matrix is one row. */
function concatenate(math: Context, x: Value, y: Value): Value {
  if (math.modes.notation === "calc" && (isSymbolic(x) || isSymbolic(y))) return formula("vconcat", [x, y]);
  const items = (side: Value, other: Value): readonly Value[] =>
    isVector(side) && (rowsOf(side) || !rowsOf(other)) ? side.items : [side];
  return joined(math, items(x, y), items(y, x));
}

function repeated(math: Context, value: Value, count: Value): Vector {
  if (typeof count !== "number" || count < 0) {
    throw new CalcError("domain", `A length is an integer of 0 or more, but found ${math.format(count)}`);
  }
  math.checkItems(count);
  return vector(new Array<Value>(count).fill(value));
}

function progression(math: Context, count: Value, start: Value | undefined, step: Value | undefined): Vector {
  const signed = Number(math.apply("trunc", count));
  const geometric = signed < 0 && start !== undefined;
  math.checkItems(Math.abs(signed));
  let next = start ?? Math.min(signed, 1);
  if (isFloat(count)) next = math.apply("float", next);
  return vector(
    tabulate(Math.abs(signed), (index) => {
      if (index > 0) next = geometric ? math.mul(next, step ?? 2) : math.add(next, step ?? 1);
      return next;
    }),
  );
}

function cut(name: string, summary: string, sample: string, take: (items: readonly Value[]) => Value): Operator {
  return defineOperator({
    name,
    effect: "v:vector -- part",
    summary,
    examples: { [`[1 2 3] ${name}`]: sample },
    run(math, v) {
      if (v.items.length === 0) throw wrongShape(math, `${name} needs a vector with items`, v);
      const part = take(v.items);
      if (isVector(part)) math.checkItems(part.items.length);
      return part;
    },
  });
}

/** Lets `idn(a)`, a multiple of an identity matrix of any size, take the size of the matrix that it meets, or meet a number as `a`. */
function meetingIdentity(name: string): Method {
  return (math, ...values) => {
    const [factor] = values.flatMap((value) => argumentsOf(value, "idn") ?? []);
    const size = values.find(isVector)?.items.length;
    if (factor === undefined) return undefined;
    if (size === undefined) {
      const isSum = (name === "add" || name === "sub") && values.some(isNumeric);
      return isSum ? math.apply(name, ...values.map((value) => (isNumeric(value) ? value : factor))) : undefined;
    }
    return math.apply(name, ...values.map((value) => (isVector(value) ? value : math.apply("diag", factor, size))));
  };
}

export const identityMethods = Object.fromEntries(
  ["add", "sub", "mul", "div"].map((name) => [name, meetingIdentity(name)]),
);

export const building: Operator[] = [
  defineOperator({
    name: "vconcat",
    aliases: ["|"],
    effect: "x y -- joined",
    summary: "Joins vectors, or the rows of matrices. Any other value joins as one item.",
    examples: { "[1 2] 3 vconcat": "[1 2 3]" },
    run: concatenate,
  }),
  defineOperator({
    name: "vappend",
    names: { calc: "append" },
    effect: "x:vector y:vector -- joined",
    summary: "The items of x and then those of y.",
    examples: { "[1] [2 3] vappend": "[1 2 3]" },
    run: (math, x, y) => joined(math, x.items, y.items),
  }),
  defineOperator({
    name: "cons",
    effect: "item v:vector -- longer",
    summary: "Puts an item in front of a vector.",
    examples: { "1 [2 3] cons": "[1 2 3]" },
    run: (math, item, v) => joined(math, [item], v.items),
  }),
  defineOperator({
    name: "rcons",
    effect: "v:vector item -- longer",
    summary: "Puts an item at the end of a vector.",
    examples: { "[1 2] 3 rcons": "[1 2 3]" },
    run: (math, v, item) => joined(math, v.items, [item]),
  }),
  cut("head", "The first item.", "1", (items) => at(items, 0)),
  cut("tail", "All items but the first.", "[2 3]", (items) => vector(items.slice(1))),
  cut("rhead", "All items but the last.", "[1 2]", (items) => vector(items.slice(0, -1))),
  cut("rtail", "The last item.", "3", (items) => at(items, items.length - 1)),
  defineOperator({
    name: "vec",
    effect: "items... -- vector",
    summary: "A vector of the arguments.",
    examples: { "1 2 vec:2": "[1 2]" },
    run: (_, ...items) => vector(items),
  }),
  defineOperator({
    name: "cvec",
    effect: "x lengths... -- vector",
    summary: "A vector of copies of x, or with two lengths a matrix.",
    examples: { "7 3 cvec": "[7 7 7]", "0 2 2 cvec:3": "[0 0; 0 0]" },
    takes: () => 2,
    run: (math, x, ...lengths) => lengths.reduceRight((inner, length) => repeated(math, inner, length), x),
  }),
  defineOperator({
    name: "iota",
    names: { calc: "index" },
    effect: "n:real start? step? -- vector",
    summary: "The integers from 1 to n, or n values from a start. With a start, a negative n makes the step a factor.",
    examples: { "3 iota": "[1 2 3]", "-3 1 10 iota:3": "[1 10 100]" },
    run: progression,
  }),
  defineOperator({
    name: "idn",
    effect: "factor size:small? -- matrix",
    summary: "A multiple of the identity matrix. Without a size, it takes that of the matrix that it meets.",
    examples: { "[1 2; 3 4] 10 idn +": "[11 2; 3 14]" },
    run: (math, factor, size) => (size === undefined ? formula("idn", [factor]) : math.apply("diag", factor, size)),
  }),
  defineOperator({
    name: "arrange",
    aliases: ["reshape"],
    effect: "v:vector columns:small -- matrix",
    summary: "Lays all the entries out in rows of a length, or for 0 as a plain vector.",
    examples: { "[1 2 3 4] 2 arrange": "[1 2; 3 4]" },
    run(math, v, columns) {
      const entries = flattened(math, [v]);
      if (columns <= 0) return vector(entries);
      math.charge(2 * entries.length + VECTOR_COST * Math.ceil(entries.length / columns));
      const row = (index: number): Value => vector(entries.slice(index * columns, (index + 1) * columns));
      return vector(tabulate(Math.ceil(entries.length / columns), row));
    },
  }),
  defineOperator({
    name: "vrev",
    names: { calc: "rev" },
    effect: "v:vector -- reversed",
    summary: "The items, or the rows of a matrix, in the opposite order.",
    examples: { "[1 2 3] vrev": "[3 2 1]" },
    run: (math, v) => joined(math, v.items.toReversed(), []),
  }),
  defineOperator({
    name: "vlen",
    effect: "v -- length",
    summary: "The number of items in a vector, or 0 for a number.",
    examples: { "[1 2; 3 4] vlen": "2" },
    run: (_, v) => (isVector(v) ? v.items.length : isSymbolic(v) ? formula("vlen", [v]) : 0),
  }),
];
