// Taking parts of vectors. As in Calc, positions count from 1.
import { isInterval } from "@calc/core/forms";
import {
  CalcError,
  type Context,
  defineOperator,
  isFloat,
  isVector,
  type Operator,
  rowsOf,
  type Value,
  type Vector,
  vector,
} from "@calc/core/kit";
import { at, squareRows, VECTOR_COST, wrongShape } from "@calc/core/linear";

function isSet(math: Context, flag: Value): boolean {
  return flag !== false && !math.equal(flag, 0);
}

function offsetOf(math: Context, { items }: Vector, position: Value): number {
  const whole = isFloat(position) && position.isInteger() ? position.toNumber() : position;
  if (typeof whole === "number" && whole >= 1 && whole <= items.length) return whole - 1;
  throw new CalcError(
    "dimension",
    `The index must be an integer from 1 to ${items.length}, but is ${math.format(position)}`,
  );
}

function row(math: Context, v: Vector, index: Value): Value {
  if (isInterval(index)) return row(math, v, math.apply("venum", index));
  if (!isVector(index)) return at(v.items, offsetOf(math, v, index));
  math.checkItems(index.items.length);
  math.charge(VECTOR_COST);
  return vector(index.items.map((each) => row(math, v, each)));
}

function withoutRow(math: Context, v: Vector, index: Value): Value {
  math.checkItems(v.items.length);
  math.charge(VECTOR_COST);
  return vector(v.items.toSpliced(offsetOf(math, v, index), 1));
}

/** Does to each row of a matrix what `pick` does to a plain vector. */
function acrossRows(pick: typeof row): typeof row {
  return (math, v, index) => {
    math.checkItems(v.items.length);
    return rowsOf(v) ? vector(v.items.filter(isVector).map((each) => pick(math, each, index))) : pick(math, v, index);
  };
}

function picker(name: string, alias: string, summary: string, sample: string, pick: typeof row): Operator {
  return defineOperator({
    name,
    aliases: [alias],
    effect: "m:vector index -- part",
    summary,
    examples: { [`[1 2; 3 4] 2 ${name}`]: sample },
    run: pick,
  });
}

/** The offsets of a range. Positions of 0 or less count back from just past the end. */
function span(math: Context, { items }: Vector, start: number, end: Value = 0): [number, number] {
  const last = isFloat(end) && !end.isFinite() ? 0 : Number(math.apply("trunc", end));
  const offset = (position: number): number => Math.max(0, position > 0 ? position - 1 : items.length + position);
  math.checkItems(items.length);
  return [offset(start), Math.max(offset(start), offset(last))];
}

export const extracting: Operator[] = [
  picker("mrow", "row", "A row or item by its position from 1, or several by a vector or interval.", "[3 4]", row),
  picker(
    "mcol",
    "column",
    "A column by its position from 1, or several by a vector or interval.",
    "[2 4]",
    acrossRows(row),
  ),
  picker("mrrow", "remove_row", "Removes a row or item, by its position from 1.", "[[1 2]]", withoutRow),
  picker("mrcol", "remove_column", "Removes a column, by its position from 1.", "[1; 3]", acrossRows(withoutRow)),
  defineOperator({
    name: "subscr",
    effect: "v:vector index:real -- item",
    summary: "The item at a position from 1, which Calc's notation writes `v_index`.",
    examples: { "[5 6] 2 subscr": "6" },
    run: row,
  }),
  defineOperator({
    name: "getdiag",
    effect: "m:vector -- diagonal",
    summary: "The diagonal of a square matrix.",
    examples: { "[1 2; 3 4] getdiag": "[1 4]" },
    run: (math, m) => vector(squareRows(math, "getdiag", m).map(at)),
  }),
  defineOperator({
    name: "subvec",
    effect: "v:vector start:small end:real? -- part",
    summary: "The items from a position up to another, counting from 1. Positions of 0 or less count from the end.",
    examples: { "[5 6 7 8] 2 4 subvec": "[6 7]" },
    takes: () => 3,
    run: (math, v, start, end) => vector(v.items.slice(...span(math, v, start, end))),
  }),
  defineOperator({
    name: "rsubvec",
    effect: "v:vector start:small end:real? -- rest",
    summary: "The items that subvec leaves.",
    examples: { "[5 6 7 8] 2 4 rsubvec": "[5 8]" },
    takes: () => 3,
    run(math, v, start, end) {
      const [from, to] = span(math, v, start, end);
      return vector(v.items.toSpliced(from, to - from));
    },
  }),
  defineOperator({
    name: "vfind",
    names: { calc: "find" },
    effect: "v:vector target start:small? -- position",
    summary: "The position, from 1, of the first item that equals the target, or 0.",
    examples: { "[3 5 7] 5 vfind": "2" },
    run(math, v, target, start = 1) {
      math.charge(v.items.length);
      return v.items.findIndex((item, index) => index + 1 >= start && math.equal(item, target)) + 1;
    },
  }),
  defineOperator({
    name: "vmask",
    effect: "mask v:vector -- kept",
    summary: "The items of v in the places where the mask is not zero.",
    examples: { "[1 0 1] [5 6 7] vmask": "[5 7]" },
    run(math, mask, v) {
      if (!isVector(mask)) return math.truth(mask) ? v : vector([]);
      if (mask.items.length !== v.items.length)
        throw wrongShape(math, "vmask needs vectors of the same length", mask, v);
      math.checkItems(v.items.length);
      return vector(v.items.filter((_, index) => isSet(math, at(mask.items, index))));
    },
  }),
  defineOperator({
    name: "vexp",
    effect: "mask:vector v:vector filler? -- spread",
    summary: "Puts the items of v in the places where the mask is not zero, and the filler or its items in the others.",
    examples: { "[1 0 1] [5 6] vexp": "[5 0 6]" },
    run(math, mask, v, filler) {
      math.checkItems(mask.items.length);
      let [taken, filled] = [0, 0];
      const fill = (): Value | undefined => (isVector(filler) ? filler.items[filled++] : filler);
      return vector(mask.items.map((flag) => (isSet(math, flag) ? v.items[taken++] : fill()) ?? flag));
    },
  }),
];
