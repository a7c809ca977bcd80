import { formula } from "@calc/core/formula";
import { defineOperator, isNumeric, isVector, type Operator, type Value, vector } from "@calc/core/kit";
import { defineFinancial } from "./define";

function marked(x: Value): Value {
  return isVector(x) ? vector(x.items.map(marked)) : formula("percent", [x]);
}

export const percentOperators: readonly Operator[] = [
  defineOperator({
    name: "percent",
    effect: "x:number -- part",
    summary: "So many hundredths.",
    examples: { "68 25 percent *": "17" },
    elementwise: true,
    run: (math, x) => math.div(x, 100),
  }),
  defineFinancial({
    name: "percent_change",
    aliases: ["relch"],
    names: { calc: "relch" },
    effect: "old:number new:number -- change",
    summary: "The change from one value to another, as a part of the first.",
    examples: { "40 50 percent_change": "0.25" },
    run: (math, from, to) => math.div(math.sub(to, from), from),
  }),
  defineOperator({
    name: "finance:mark-percent",
    effect: "x -- formula",
    summary: "Puts a percent sign after a value, and leaves it unevaluated.",
    run: (math, x) => {
      math.chargeFor(x);
      return marked(x);
    },
  }),
  defineOperator({
    name: "finance:show-percent",
    effect: "x -- formula",
    summary: "Shows a number as a percentage.",
    run: (math, x) => (isNumeric(x) ? formula("percent", [math.mul(x, 100)]) : x),
  }),
];
