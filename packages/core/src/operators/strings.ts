import { defineOperator } from "../registry/operator";
import type { Method } from "../registry/plugin";
import type { Context } from "../values/context";
import { typeOf, type Value } from "../values/value";
import { isVector } from "../values/vector";
import { takeWith } from "./mapping";
import { itemsOf } from "./sequences";
import { under } from "./topic";

function joined(math: Context, items: readonly Value[], separator: string): string {
  const texts = items.map((item) => math.format(item, true));
  math.checkItems(texts.reduce((length, text) => length + text.length + separator.length, 0) - separator.length);
  return texts.join(separator);
}

export const stringMethods: Record<string, Method> = {
  add(math, x, y) {
    if (typeof x !== "string" || typeof y !== "string") return undefined;
    math.checkItems(x.length + y.length);
    return x + y;
  },
  compare(math, x, y) {
    if (typeof x !== "string" || typeof y !== "string") return undefined;
    math.charge(Math.min(x.length, y.length) / 16);
    return x < y ? -1 : x > y ? 1 : 0;
  },
};

export const stringOperators = under("strings", [
  defineOperator({
    name: "str",
    effect: "x -- string",
    summary: "A value as it is shown.",
    examples: { '"a" 1 str +': "a1" },
    run: (math, x) => math.format(x, true),
  }),
  defineOperator({
    name: "repr",
    effect: "x -- string",
    summary: "A value as it is written, so a string has its quotes.",
    examples: { '"a" repr': '"a"' },
    run: (math, x) => math.format(x),
  }),
  defineOperator({
    name: "type",
    effect: "x -- string",
    summary: "The name of a value's type.",
    examples: { "1/2 type": "fraction" },
    run: (_, x) => typeOf(x),
  }),
  defineOperator({
    name: "join",
    effect: "items separator -- string",
    summary: "Joins the items with a string, which may come first. With a count, joins that many values.",
    examples: { '[1 2 3] "-" join': "1-2-3", '"+" 1 2 join:2': "1+2" },
    run(math, first, second) {
      const [items, separator] =
        typeof first === "string" && typeof second !== "string" ? [second, first] : [first, second];
      return joined(math, itemsOf(math, items).items, math.format(separator, true));
    },
    counted(machine, count) {
      const [separator, values] = takeWith(machine, count, (value) => typeof value === "string", "a string");
      machine.push(
        joined(machine, values.length === 1 && isVector(values[0]) ? values[0].items : values, String(separator)),
      );
    },
  }),
  defineOperator({
    name: "split",
    effect: "text:string separator:string -- parts...",
    summary: "Pushes the parts of a string.",
    examples: { '"a,b" "," split': "a b" },
    run(math, text, separator) {
      math.charge(8 * text.length);
      return separator === "" ? [...text] : text.split(separator);
    },
  }),
  defineOperator({
    name: "read-from-string",
    effect: "text:string -- block",
    summary: "Reads RPN text as a block, without running it.",
    examples: { '"3 4 +" read-from-string': "{3 4 +}" },
    control: (machine, text) => machine.compile({ text, syntax: "rpn" }),
  }),
]);
