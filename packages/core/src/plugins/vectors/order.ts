// An order for all values, as Calc sorts them: reals and intervals first, then other numbers, variables and formulas.
import { endsOf, isErrorForm, isInterval, isModuloForm, isPolar } from "@calc/core/forms";
import { isFormula } from "@calc/core/formula";
import {
  type Context,
  defineOperator,
  isComplex,
  isFloat,
  isReal,
  isSymbol,
  isVector,
  type Operator,
  typeOf,
  type Value,
  vector,
} from "@calc/core/kit";
import { at, tabulate } from "@calc/core/linear";
import { compareReals } from "@calc/core/numbers";

const MEASURED = ["hms", "date", "quantity"];
const TYPES = [
  "boolean",
  ...MEASURED,
  "complex",
  "polar",
  "modulo",
  "error-form",
  "string",
  "symbol",
  "formula",
  "vector",
];

/** Positive infinity comes after everything, so that it can end a set of dates too. */
function rankOf(value: Value): number {
  if (isFloat(value) && !value.isFinite()) return value.isNaN() ? TYPES.length + 2 : value.s * (TYPES.length + 1);
  return isReal(value) ? -1 : (TYPES.indexOf(typeOf(value)) + TYPES.length + 1) % (TYPES.length + 1);
}

function partsOf(value: Value): readonly Value[] | undefined {
  if (isVector(value)) return value.items;
  if (isFormula(value)) return [value.operator, ...value.args];
  if (isSymbol(value)) return [value.name];
  if (isComplex(value)) return [value.re, value.im];
  if (isPolar(value)) return [value.radius, value.angle];
  if (isErrorForm(value)) return [value.mean, value.error];
  return isModuloForm(value) ? [value.value, value.modulus] : undefined;
}

function compareLists(math: Context, x: readonly Value[], y: readonly Value[]): number {
  for (let i = 0; i < x.length && i < y.length; i++) {
    const order = compareValues(math, at(x, i), at(y, i));
    if (order !== 0) return order;
  }
  return x.length - y.length;
}

function intervalKey(value: Value): Value[] {
  const [low, high] = endsOf(value);
  return [low.value, Number(!low.closed), high.value, Number(high.closed)];
}

/** Negative, zero or positive. Numbers of equal value are equal, whatever their types. */
export function compareValues(math: Context, x: Value, y: Value): number {
  math.charge(2);
  if (typeof x === "number" && typeof y === "number") return x - y;
  if (isInterval(x) || isInterval(y)) return compareLists(math, intervalKey(x), intervalKey(y));
  const gap = rankOf(x) - rankOf(y);
  if (gap !== 0) return gap;
  if (isReal(x) && isReal(y)) return compareReals(math, x, y) || 0;
  if (MEASURED.includes(typeOf(x))) return math.compare(x, y);
  const [left, right] = [partsOf(x), partsOf(y)];
  if (left && right) return compareLists(math, left, right);
  const [a = "", b = ""] = [x, y].map((value) => (typeof value === "string" ? value : math.format(value)));
  math.charge(Math.min(a.length, b.length) >> 4);
  return a < b ? -1 : Number(a > b);
}

/** The offsets of the items in ascending order. Equal items keep theirs. */
function graded(math: Context, items: readonly Value[]): number[] {
  math.checkItems(items.length);
  return tabulate(items.length, (index) => index).sort((i, j) => compareValues(math, at(items, i), at(items, j)));
}

type Pick = (items: readonly Value[], offset: number) => Value;

function sorter(name: string, summary: string, sample: string, pick: Pick): Operator {
  return defineOperator({
    name,
    effect: "v:vector -- ordered",
    summary,
    examples: { [`[5 9 7] ${name}`]: sample },
    run(math, { items }) {
      const offsets = graded(math, items);
      return vector((name.startsWith("r") ? offsets.reverse() : offsets).map((offset) => pick(items, offset)));
    },
  });
}

export const sorting: Operator[] = [
  sorter("sort", "Sorts values of any types upwards: numbers, then names, then formulas.", "[5 7 9]", at),
  sorter("rsort", "Sorts values of any types downwards.", "[9 7 5]", at),
  sorter("grade", "The positions, from 1, of the items in ascending order.", "[1 3 2]", (_, offset) => offset + 1),
  sorter("rgrade", "The positions, from 1, of the items in descending order.", "[2 3 1]", (_, offset) => offset + 1),
];
