import { createEngine } from "@calc/core";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const calc = createEngine();

const ROUNDINGS = {
  "half-even": Decimal.ROUND_HALF_EVEN,
  "half-up": Decimal.ROUND_HALF_UP,
  "half-down": Decimal.ROUND_HALF_DOWN,
  up: Decimal.ROUND_UP,
  down: Decimal.ROUND_DOWN,
  ceiling: Decimal.ROUND_CEIL,
  floor: Decimal.ROUND_FLOOR,
};

/** The real and imaginary parts of a program's result. */
function parts(program, precision, rounding = "half-even") {
  const result = calc.run(calc.start({ precision, rounding }), `${program} dup re swap im`);
  if (result.error) throw result.error;
  return calc.show(result.state).map((text) => new Decimal(text));
}

/** Decimals below 10 in size, whose last digit keeps them away from exact values and poles. */
const decimal = fc
  .tuple(fc.integer({ min: -999_999, max: 999_999 }), fc.integer({ min: -10, max: -6 }))
  .map(([digits, exponent]) => `${digits}7e${exponent}`);
const complex = fc.tuple(decimal, decimal).map(([re, im]) => `${re} ${im} complex`);

const UNARY = `sqrt cbrt exp expm1 exp10 ln log1p log2 log10 sin cos tan sec csc cot asin acos atan sinh cosh tanh sech
  csch coth asinh acosh atanh gamma erf erfc`.split(/\s+/);

describe("at precision p a function equals itself at 2p + 20, rounded", () => {
  const argumentsOf = (name) =>
    UNARY.includes(name) ? fc.oneof(decimal, complex) : fc.tuple(decimal, decimal).map((pair) => pair.join(" "));
  test.each([...UNARY, "pow", "atan2", "hypot", "log:2"])("%s", (name) => {
    const law = (operands, precision, rounding) => {
      const finer = parts(
        `${operands} ${name}`,
        2 * precision + 20,
        rounding.startsWith("half") ? "half-even" : rounding,
      );
      const rounded = finer.map((part) => part.toSignificantDigits(precision, ROUNDINGS[rounding]));
      expect(parts(`${operands} ${name}`, precision, rounding).map(String)).toEqual(rounded.map(String));
    };
    const rounding = fc.constantFrom(...Object.keys(ROUNDINGS));
    fc.assert(fc.property(argumentsOf(name), fc.integer({ min: 2, max: 70 }), rounding, law), { numRuns: 15 });
  });
});

function expectSame(left, right, precision) {
  const [error] = parts(`${left} ${right} / 1 - abs`, precision);
  expect(error.lt(`1e${15 - precision}`), `${left} against ${right}`).toBe(true);
}

describe("identities", () => {
  test.each([
    ["ln exp", ""],
    ["sqrt square", ""],
    ["log1p expm1", ""],
    ["asin sin", ""],
    ["acos cos", ""],
    ["atan tan", ""],
    ["asinh sinh", ""],
    ["acosh cosh", ""],
    ["atanh tanh", ""],
    ["2 * sin", "dup sin swap cos * 2 *"],
    ["1 + gamma", "dup gamma *"],
    ["dup gamma 1 rot - gamma *", "pi * sin pi swap /"],
    ["erfc", "neg erfc 2 swap -"],
  ])("z %s is z %s", (left, right) => {
    const small = fc.oneof(decimal, complex).map((z) => `${z} 3 /`);
    fc.assert(
      fc.property(small, (z) => expectSame(`${z} ${left}`, `${z} ${right}`, 50)),
      { numRuns: 12 },
    );
  });

  test.each([["ln exp"], ["atan tan"], ["asin sin"]])("%s undoes itself where series are split", (both) => {
    expectSame(`0.7654321 ${both}`, "0.7654321", 4500);
  });
});
