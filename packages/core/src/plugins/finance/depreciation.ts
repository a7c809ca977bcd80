import { CalcError, type Calculator, type Operator, type Value } from "@calc/core/kit";
import { defineFinancial } from "./define";

function isWithin(math: Calculator, life: Value, period: Value): boolean {
  if (!(math.compare(life, 0) > 0))
    throw new CalcError("domain", `An asset's life must be above zero, but found ${math.format(life)}`);
  return math.compare(period, 1) >= 0 && math.compare(period, life) <= 0;
}

/** The book value after some periods of double declining balance. It stops at the salvage value. */
function bookValue(math: Calculator, cost: Value, salvage: Value, life: Value, periods: number): Value {
  if (periods === 0) return cost;
  const kept = math.compare(life, 2) > 0 ? math.div(math.sub(life, 2), life) : 0;
  const value = math.mul(cost, math.pow(kept, periods));
  if (math.compare(value, salvage) > 0) return value;
  return math.compare(salvage, cost) < 0 ? salvage : cost;
}

export const depreciationOperators: readonly Operator[] = [
  defineFinancial({
    name: "sln",
    aliases: ["straight_line"],
    effect: "cost:number salvage:number life:real period:real? -- depreciation",
    summary: "Straight-line depreciation in each period of an asset's life.",
    examples: { "12000 2000 5 sln": "2000" },
    run: (math, cost, salvage, life, period) =>
      isWithin(math, life, period ?? life) || period === undefined ? math.div(math.sub(cost, salvage), life) : 0,
  }),
  defineFinancial({
    name: "syd",
    aliases: ["sum_of_years"],
    effect: "cost:number salvage:number life:real period:real -- depreciation",
    summary: "Sum-of-years'-digits depreciation in one period.",
    examples: { "12000 2000 5 3 syd": "2000" },
    run(math, cost, salvage, life, period) {
      if (!isWithin(math, life, period)) return 0;
      const share = math.mul(2, math.add(math.sub(life, period), 1));
      return math.div(math.mul(math.sub(cost, salvage), share), math.mul(life, math.add(life, 1)));
    },
  }),
  defineFinancial({
    name: "ddb",
    aliases: ["declining_balance"],
    effect: "cost:real salvage:real life:real period:small -- depreciation",
    summary: "Double-declining-balance depreciation in one period.",
    examples: { "12000 2000 5 4 ddb": "592" },
    run: (math, cost, salvage, life, period) =>
      isWithin(math, life, period)
        ? math.sub(bookValue(math, cost, salvage, life, period - 1), bookValue(math, cost, salvage, life, period))
        : 0,
  }),
];
