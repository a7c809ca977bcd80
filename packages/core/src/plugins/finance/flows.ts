// Cash flows that differ from period to period.
import { CalcError, defineOperator, isVector, type Operator, type Value, vector } from "@calc/core/kit";
import { payment } from "./annuities";
import { defineFinancial, guarded } from "./define";
import { netPresentValue, type Timing } from "./interest";
import { noRate, solveRate } from "./solve";

function flatten(values: readonly Value[]): Value[] {
  return values.flatMap((value) => (isVector(value) ? flatten(value.items) : [value]));
}

function netPresentValueOperator(
  name: string,
  word: string,
  timing: Timing,
  examples: Record<string, string>,
): Operator {
  return defineFinancial({
    name,
    aliases: [word],
    effect: "rate:number flows more... -- value",
    summary: `The net present value of cash flows at the ${timing} of each period.`,
    examples,
    elementwise: false,
    run: (math, rate, ...flows) => netPresentValue(math, timing, rate, flatten(flows)),
  });
}

export const flowOperators: readonly Operator[] = [
  netPresentValueOperator("npv", "net_present_value", "end", { "0.1 [110 121] npv": "200" }),
  netPresentValueOperator("npvb", "net_present_value_due", "beginning", { "0.1 [100 110] npvb": "200" }),
  defineFinancial({
    name: "irr",
    // When the flows fall within their periods only scales the balance, so it does not move the root.
    aliases: ["internal_rate", "irrb"],
    effect: "flows more... -- rate",
    summary: "The internal rate of return: the rate at which the net present value of cash flows is zero.",
    examples: { "[-200 110 121] irr": "0.1" },
    elementwise: false,
    run(math, ...values) {
      const flows = flatten(values);
      if (![1, -1].every((side) => flows.some((flow) => math.compare(flow, 0) === side))) throw noRate();
      return solveRate(math, (rate) => netPresentValue(math, "end", rate, flows));
    },
  }),
  defineOperator({
    name: "amortize",
    aliases: ["amortise"],
    effect: "rate:real periods:small amount:real places:small? -- table",
    summary: "A loan's table of period, payment, interest, principal and balance, in cents or to other places.",
    examples: { "0.1 2 210 amortize": "[1 121 21 100 110; 2 121 11 110 0]" },
    run(math, rate, periods, amount, places = 2) {
      if (periods < 1) throw new CalcError("domain", `A loan needs at least one period, but found ${periods}`);
      math.checkItems(5 * periods);
      const fine = guarded(math, [rate]);
      const rounded = (value: Value): Value => fine.apply("round", value, places);
      const regular = rounded(payment(fine, "end", rate, periods, amount, 0));
      const rows: Value[] = [];
      let balance: Value = amount;
      for (let period = 1; period <= periods; period++) {
        const interest = rounded(fine.mul(balance, rate));
        const scheduled = math.sub(regular, interest);
        // The last payment takes up what rounding has left, and none overpays.
        const isLast = period === periods || math.compare(math.abs(scheduled), math.abs(balance)) > 0;
        const principal: Value = isLast ? balance : scheduled;
        balance = math.sub(balance, principal);
        rows.push(vector([period, math.add(interest, principal), interest, principal, balance]));
      }
      return vector(rows);
    },
  }),
];
