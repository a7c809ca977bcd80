import { createEngine } from "@calc/core";
import { finance } from "@calc/core/finance";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const calc = createEngine({ plugins: [finance] });

function show(text: string): string {
  const result = calc.run(calc.start(), text);
  return result.status === "error"
    ? `${result.error.code}: ${result.error.message}`
    : calc.show(result.state).join(" ");
}

describe("finance", () => {
  test.each([
    ["5.4% 5 1000 fvb 2 round:2", "5870.73"],
    ["9% 4 2000 pv 2 round:2", "6479.44"],
    ["0 10 50 pv 0 10 500 pmt 0 50 500 nper 10 50 500 rate", "500 50 10 0"],
    ["0 10 500 100 pmt:4 0 40 500 100 nper:4", "40 10"],
    ["1e-40 12 100 fv", "1200"],
    ["1/10 2 100 fv", "210"],
    ["[-100 300] irr [-100 50] irr", "2 -0.5"],
    ["[-100 230 -132] irr", "0.1"],
    ["1 90 100 rate", "-0.1"],
    ["12000 2000 5 5 ddb 12000 2000 5 6 syd", "0 0"],
    ["0 3 100 amortize", "[1 33.33 0 33.33 66.67; 2 33.33 0 33.33 33.34; 3 33.34 0 33.34 0]"],
  ])("%s leaves %s", (text, stack) => expect(show(text)).toBe(stack));

  test.each([
    ["[100 200] irr", /^no-solution/],
    ["[-100 100 -100] irr", /^no-solution/],
    ["10 100 -500 rate", /^no-solution/],
    ["0.1 1 100 nper", /^no-solution: .*interest/],
    ["0.1 0 100 pmt", /^domain: .*zero periods/],
    ["100 10 0 sln", /^domain: .*life/],
    ["0.1 100000000 5 amortize", /^limit-items/],
  ])("%s is refused", (text, error) => expect(show(text)).toMatch(error));

  test("rate and nper undo pmt", () => {
    const loans = [fc.integer({ min: 1, max: 99 }), fc.integer({ min: 2, max: 60 }), fc.constantFrom("", "b")] as const;
    fc.assert(
      fc.property(...loans, (thousandths, periods, form) => {
        const rate = thousandths / 1000;
        const payment = `${rate} ${periods} 5000 300 pmt${form}:4`;
        expect(show(`${periods} ${payment} 5000 300 rate${form}:4`)).toBe(String(rate));
        expect(show(`${rate} ${payment} 5000 300 nper${form}:4`)).toBe(String(periods));
      }),
      { numRuns: 20 },
    );
  });
});
