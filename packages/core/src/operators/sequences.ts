import { CalcError } from "../errors/calc-error";
import { describeValue } from "../machine/dispatch";
import { toNumber } from "../numbers/whole";
import { type Calculator, defineOperator, type Operator } from "../registry/operator";
import { isBlock } from "../values/block";
import { isFloat, type Real, type Value } from "../values/value";
import { isVector, type Vector, vector } from "../values/vector";
import { under } from "./topic";

/** A vector, the characters of a string, or the values of a block that only pushes them. */
export function itemsOf(math: Calculator, value: Value): Vector {
  if (isVector(value)) return value;
  if (typeof value === "string") {
    math.charge(8 * value.length);
    return vector([...value]);
  }
  if (isBlock(value)) {
    math.charge(4 * value.instructions.length);
    const items = value.instructions.flatMap((instruction) => (instruction.op === "push" ? [instruction.value] : []));
    if (items.length === value.instructions.length) return vector(items);
  }
  throw new CalcError("type", `Expected a vector or a string, but got ${describeValue(math, value)}`);
}

const isSequence = (value: Value | undefined): boolean => isVector(value) || isBlock(value);

function itemAt(math: Calculator, sequence: Value, index: number): Value {
  const { items } = itemsOf(math, sequence);
  const item = items.at(index);
  if (item === undefined)
    throw new CalcError("domain", `There is no item ${index} among ${items.length}: they count from 0`);
  return item;
}

/** `count` values from `first` on. Each is calculated afresh, so rounding errors do not add up. */
function progression(math: Calculator, first: Real, step: Real, count: number): Vector {
  math.checkItems(count);
  const small =
    typeof first === "number" && typeof step === "number" && Math.abs(first) + Math.abs(step) * count < 2 ** 53;
  const items: Value[] = [];
  for (let at = 0; at < count; at++) items.push(small ? first + at * step + 0 : math.add(first, math.mul(at, step)));
  return vector(items);
}

function stepsBetween(math: Calculator, first: Real, last: Real, step: Real, rounding: "ceil" | "floor"): number {
  if (math.compare(step, 0) === 0) throw new CalcError("domain", "A step cannot be 0");
  const exact = math.with({ fractions: true, infinite: false });
  return toNumber(math.apply(rounding, exact.div(math.sub(last, first), step)) as Real);
}

function extreme(name: string, order: number, summary: string, example: string): Operator {
  return defineOperator({
    name,
    effect: "x others... -- extreme",
    summary,
    examples: { [`3 4 ${name}`]: order > 0 ? "4" : "3", [`[1 5 3] ${name}`]: example },
    takes: (top) => (isSequence(top) ? 1 : 2),
    run(math, ...values) {
      const items = values.flatMap((value) => {
        const some = isSequence(value) ? itemsOf(math, value).items : [value];
        math.charge(4 * some.length);
        return some;
      });
      if (items.length === 0) throw new CalcError("domain", `\`${name}\` needs at least one item`);
      // A matrix has the extreme of its rows' extremes, and other types may have methods for two values.
      return items
        .map((item) => (isVector(item) ? math.apply(name, item) : item))
        .reduce((best, item) => {
          if (values.length === 1 && (isBoxed(best) || isBoxed(item))) return math.apply(name, best, item);
          const found = math.compare(item, best);
          return found === order || (Number.isNaN(found) && isFloat(item) && item.isNaN()) ? item : best;
        });
    },
  });
}

const isBoxed = (value: Value): boolean => typeof value === "object" && !isFloat(value);

function total(
  name: string,
  aliases: string[],
  operator: string,
  empty: number,
  summary: string,
  example: string,
): Operator {
  return defineOperator({
    name,
    aliases,
    effect: "items more... -- total",
    summary,
    examples: { [`[2 3 4] ${name}`]: example, [`2 3 4 ${name}:*`]: example },
    run(math, first, ...more) {
      const items = more.length === 0 && isSequence(first) ? itemsOf(math, first).items : [first, ...more];
      const [only] = items;
      if (items.length < 2) return typeof only === "boolean" ? Number(only) : (only ?? empty);
      return items.reduce((sum, item) => (operator === "add" ? math.add(sum, item) : math.mul(sum, item)));
    },
  });
}

export const sequenceOperators = under("vectors", [
  defineOperator({
    name: "len",
    aliases: ["length"],
    effect: "items -- count",
    summary: "How many items a vector has, or characters a string.",
    examples: { "[4 5 6] len": "3", '"año" len': "3" },
    run: (math, items) => itemsOf(math, items).items.length,
  }),
  defineOperator({
    name: "list",
    effect: "items -- vector",
    summary: "A string's characters, or a lone value, as a vector. With a count, packs that many values.",
    examples: { '"ab" list': '["a" "b"]', "1 2 3 list:2": "1 [2 3]" },
    run: (math, items) => (isSequence(items) || typeof items === "string" ? itemsOf(math, items) : vector([items])),
    counted(machine, count) {
      if (count === 1) machine.invoke("list");
      else machine.push(vector(machine.take(count)));
    },
  }),
  defineOperator({
    name: "getitem",
    effect: "items index:small -- item",
    summary: "An item. The first is 0 and the last is -1. In infix: `items[index]`.",
    examples: { "[7 8 9] 1 getitem": "8" },
    run: itemAt,
  }),
  defineOperator({
    name: "nth",
    effect: "items index:small -- items item",
    summary: "As `getitem`, but keeps the vector.",
    examples: { "[7 8 9] -1 nth": "[7 8 9] 9" },
    run: (math, items, index) => [items, itemAt(math, items, index)],
  }),
  defineOperator({
    name: "seq",
    effect: "first:real last:real step:real? -- vector",
    summary: "The numbers from first to last.",
    examples: { "1 5 seq": "[1 2 3 4 5]", "0 1 0.5 seq:3": "[0 0.5 1]" },
    run: (math, first, last, step = 1) =>
      progression(math, first, step, Math.max(0, stepsBetween(math, first, last, step, "floor") + 1)),
  }),
  defineOperator({
    name: "range",
    effect: "first:real end:real? step:real? -- vector",
    summary: "The numbers from first up to but not including end. With one argument, from 0 up to it.",
    examples: { "3 range": "[0 1 2]", "9 3 -2 range:3": "[9 7 5]" },
    run(math, bound, end, step = 1) {
      const first = end === undefined ? 0 : bound;
      return progression(math, first, step, Math.max(0, stepsBetween(math, first, end ?? bound, step, "ceil")));
    },
  }),
  defineOperator({
    name: "reversed",
    effect: "items -- vector",
    summary: "The items in the opposite order.",
    examples: { "[1 2 3] reversed": "[3 2 1]" },
    run(math, sequence) {
      const { items } = itemsOf(math, sequence);
      math.checkItems(items.length);
      return vector(items.slice().reverse());
    },
  }),
  defineOperator({
    name: "sorted",
    effect: "items -- vector",
    summary: "The items in rising order.",
    examples: { "[3 1 2] sorted": "[1 2 3]" },
    run(math, sequence) {
      const { items } = itemsOf(math, sequence);
      math.charge(items.length * (2 + Math.log2(items.length + 1)));
      return vector(items.slice().sort((a, b) => math.compare(a, b)));
    },
  }),
  defineOperator({
    name: "zip",
    effect: "first second more... -- matrix",
    summary: "Pairs the items of vectors, as far as the shortest goes.",
    examples: { "[1 2] [3 4] zip": "[1 3; 2 4]" },
    run(math, ...sequences) {
      const columns = sequences.map((sequence) => itemsOf(math, sequence).items);
      const length = Math.min(...columns.map((items) => items.length));
      math.checkItems(length * columns.length);
      math.charge(30 * length);
      return vector(Array.from({ length }, (_, at) => vector(columns.map((items) => items[at] as Value))));
    },
  }),
  defineOperator({
    name: "enumerate",
    effect: "items -- matrix",
    summary: "Pairs each item with its index.",
    examples: { "[7 8] enumerate": "[0 7; 1 8]" },
    run: (math, items) => math.apply("zip", math.apply("range", math.apply("len", items)), items),
  }),
  total("sum", ["fsum"], "add", 0, "The sum of a vector, or with a count of that many values.", "9"),
  total("prod", ["product"], "mul", 1, "The product of a vector, or with a count of that many values.", "24"),
  extreme("max", 1, "The largest of two values, or of a vector.", "5"),
  extreme("min", -1, "The smallest of two values, or of a vector.", "1"),
]);
