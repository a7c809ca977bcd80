// Regular payments, at the end or the beginning of each period, and lump sums.
import { CalcError, type Calculator, isReal, type Operator, type Value } from "@calc/core/kit";
import { isZero, sign } from "@calc/core/numbers";
import { defineFinancial } from "./define";
import {
  accumulation,
  annuity,
  atPeriodEnd,
  discounted,
  growth,
  presentValue,
  type Timing,
  withLump,
} from "./interest";
import { noRate, solveRate } from "./solve";

export function payment(
  math: Calculator,
  timing: Timing,
  rate: Value,
  periods: Value,
  amount: Value,
  lump: Value,
): Value {
  if (isZero(periods)) throw new CalcError("domain", "A loan cannot be repaid in zero periods");
  const owed = withLump(math, amount, math.neg(discounted(math, rate, periods, lump)));
  return math.div(owed, annuity(math, timing, rate, periods));
}

/** The periods in which `from` grows to `to`. `failure` says why there may be none. */
function periodsToGrow(math: Calculator, rate: Value, from: Value, to: Value, failure: string): Value {
  const ratio = isZero(from) ? 0 : math.div(to, from);
  if (isZero(rate) || [ratio, math.add(1, rate)].some((value) => isReal(value) && sign(value) <= 0))
    throw new CalcError("no-solution", failure);
  return math.div(math.apply("ln", ratio), math.apply("ln", math.add(1, rate)));
}

function periods(math: Calculator, timing: Timing, rate: Value, each: Value, amount: Value, lump: Value): Value {
  if (isZero(rate) && !isZero(each)) return math.div(math.sub(amount, lump), each);
  const paid = atPeriodEnd(math, timing, rate, each);
  const [first, last] = [math.sub(paid, math.mul(amount, rate)), math.sub(paid, math.mul(lump, rate))];
  return periodsToGrow(math, rate, first, last, "The payment never repays the loan: it does not cover the interest");
}

type Examples = Readonly<Record<"fv" | "pv" | "pmt" | "nper" | "rate", Readonly<Record<string, string>>>>;

function family(timing: Timing, examples: Examples): Operator[] {
  const suffix = timing === "end" ? "" : "b";
  const named = (name: keyof Examples, word: string) => ({
    name: name + suffix,
    aliases: [timing === "end" ? word : `${word}_due`],
    examples: examples[name],
  });
  const payments = `payments at the ${timing} of each period`;
  return [
    defineFinancial({
      ...named("fv", "future_value"),
      effect: "rate:number periods:number payment:number initial:number? -- value",
      summary: `The future value of ${payments}, and of any initial sum.`,
      run: (math, rate, count, each, initial = 0) =>
        withLump(
          math,
          math.mul(accumulation(math, timing, rate, count), each),
          math.mul(initial, isZero(initial) ? 1 : growth(math, rate, count)),
        ),
    }),
    defineFinancial({
      ...named("pv", "present_value"),
      effect: "rate:number periods:number payment:number final:number? -- value",
      summary: `The present value of ${payments}, and of any final sum.`,
      run: (math, rate, count, each, final = 0) => presentValue(math, timing, rate, count, each, final),
    }),
    defineFinancial({
      ...named("pmt", "loan_payment"),
      effect: "rate:number periods:number amount:number final:number? -- payment",
      summary: `The size of the ${payments} that repay a loan, down to any final sum.`,
      run: (math, rate, count, amount, final = 0) => payment(math, timing, rate, count, amount, final),
    }),
    defineFinancial({
      ...named("nper", "loan_periods"),
      effect: "rate:number payment:number amount:number final:number? -- periods",
      summary: `How many ${payments} repay a loan, down to any final sum.`,
      unsolvedStays: true,
      run: (math, rate, each, amount, final = 0) => periods(math, timing, rate, each, amount, final),
    }),
    defineFinancial({
      ...named("rate", "loan_rate"),
      effect: "periods:real payment:real amount:real final:real? -- rate",
      summary: `The rate at which ${payments} repay a loan, down to any final sum.`,
      run: (math, count, each, amount, final = 0) =>
        solveRate(math, (rate) => math.sub(presentValue(math, timing, rate, count, each, final), amount)),
    }),
  ];
}

export const annuityOperators: readonly Operator[] = [
  ...family("end", {
    fv: { "0.1 2 100 fv": "210", "0 5 100 fv": "500" },
    pv: { "0.1 2 121 pv": "210" },
    pmt: { "0.1 2 210 pmt": "121" },
    nper: { "0.1 121 210 nper": "2" },
    rate: { "2 121 210 rate": "0.1" },
  }),
  ...family("beginning", {
    fv: { "0.1 2 100 fvb": "231" },
    pv: { "0.1 2 121 pvb": "231" },
    pmt: { "0.1 2 231 pmtb": "121" },
    nper: { "0.1 121 231 nperb": "2" },
    rate: { "2 121 231 rateb": "0.1" },
  }),
  defineFinancial({
    name: "fvl",
    aliases: ["future_value_lump", "pmtl"],
    effect: "rate:number periods:number amount:number -- value",
    summary: "The future value of a lump sum.",
    examples: { "0.1 2 100 fvl": "121" },
    run: (math, rate, count, amount) => math.mul(growth(math, rate, count), amount),
  }),
  defineFinancial({
    name: "pvl",
    aliases: ["present_value_lump"],
    effect: "rate:number periods:number amount:number -- value",
    summary: "The present value of a lump sum.",
    examples: { "0.1 2 121 pvl": "100" },
    run: discounted,
  }),
  defineFinancial({
    name: "nperl",
    aliases: ["growth_periods"],
    effect: "rate:number future:number present:number -- periods",
    summary: "How many periods a lump sum takes to grow to a future value.",
    examples: { "0.1 121 100 nperl": "2" },
    run: (math, rate, future, present) =>
      math.equal(future, present)
        ? 0
        : periodsToGrow(math, rate, present, future, "At this rate the sum never reaches that value"),
  }),
  defineFinancial({
    name: "ratel",
    aliases: ["growth_rate"],
    effect: "periods:number future:number present:number -- rate",
    summary: "The rate at which a lump sum grows to a future value.",
    examples: { "2 121 100 ratel": "0.1" },
    run(math, count, future, present) {
      const ratio = isZero(present) || isZero(count) ? -1 : math.div(future, present);
      if (isReal(ratio) && sign(ratio) < 0) throw noRate();
      return math.sub(math.pow(ratio, math.div(1, count)), 1);
    },
  }),
];
