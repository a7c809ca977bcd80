import { isZero } from "../numbers/compare";
import { defineOperator, type Operator, type Primitive } from "../registry/operator";
import { isNumeric } from "../values/value";
import { isVector } from "../values/vector";
import { under } from "./topic";

function ordering(
  name: string,
  signs: string[],
  calc: string,
  primitive: Primitive,
  holds: (order: number) => boolean,
): Operator {
  return defineOperator({
    name,
    aliases: signs,
    names: { calc },
    primitive,
    effect: "x y -- boolean",
    summary: `Whether x ${signs[0]} y.`,
    examples: { [`1 2 ${signs[0]} 2 2 ${signs[0]}`]: `${holds(-1)} ${holds(0)}` },
    run: (math, x, y) => holds(math.compare(x, y)),
  });
}

export const logicOperators = under("logic", [
  defineOperator({
    name: "true",
    effect: "-- boolean",
    summary: "True, which is 1 in arithmetic.",
    examples: { "true true +": "2" },
    run: () => true,
  }),
  defineOperator({
    name: "false",
    effect: "-- boolean",
    summary: "False, which is 0 in arithmetic.",
    examples: { false: "false" },
    run: () => false,
  }),
  defineOperator({
    name: "eq",
    aliases: ["=="],
    primitive: "equal",
    effect: "x y -- boolean",
    summary: "Whether two values are equal. Numbers are compared by value.",
    examples: { "0.5 1/2 ==": "true", '[1 "a"] [1 "b"] ==': "false" },
    run: (math, x, y) => math.equal(x, y),
  }),
  defineOperator({
    name: "ne",
    aliases: ["!=", "≠"],
    names: { calc: "neq" },
    primitive: "unequal",
    effect: "x y -- boolean",
    summary: "Whether two values differ.",
    examples: { "1 0 !=": "true" },
    run: (math, x, y) => math.apply("not", math.apply("eq", x, y)),
  }),
  ordering("lt", ["<"], "lt", "less", (order) => order < 0),
  ordering("le", ["<=", "≤"], "leq", "at-most", (order) => order <= 0),
  ordering("gt", [">"], "gt", "greater", (order) => order > 0),
  ordering("ge", [">=", "≥"], "geq", "at-least", (order) => order >= 0),
  defineOperator({
    name: "bool",
    effect: "x -- boolean",
    summary: "A value as a condition. Zero, an empty string and an empty vector are false.",
    examples: { '2 bool "" bool': "true false" },
    run: (_, x) => (isNumeric(x) ? !isZero(x) : isVector(x) ? x.items.length > 0 : Boolean(x)),
  }),
  defineOperator({
    name: "not",
    names: { calc: "lnot" },
    aliases: ["not_"],
    effect: "x -- boolean",
    summary: "Whether a condition is false.",
    examples: { "true not": "false" },
    run: (math, x) => !math.truth(x),
  }),
  defineOperator({
    name: "and",
    names: { calc: "land" },
    effect: "x y -- boolean",
    summary: "Whether both conditions are true.",
    examples: { "true false and": "false" },
    run: (math, x, y) => math.truth(x) && math.truth(y),
  }),
  defineOperator({
    name: "or",
    names: { calc: "lor" },
    effect: "x y -- boolean",
    summary: "Whether either condition is true.",
    examples: { "true false or": "true" },
    run: (math, x, y) => math.truth(x) || math.truth(y),
  }),
  defineOperator({
    name: "nand",
    effect: "x y -- boolean",
    summary: "Whether either condition is false.",
    examples: { "1 1 nand": "false" },
    run: (math, x, y) => !(math.truth(x) && math.truth(y)),
  }),
]);
