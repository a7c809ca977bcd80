import { createEngine } from "@calc/core";
import { describe, expect, test } from "vitest";

const calc = createEngine({ limits: { steps: 2_000_000 } });

function shown(program, modes = {}) {
  const result = calc.run(calc.start({ precision: 10, ...modes }), program);
  return result.error?.code ?? calc.show(result.state).join(" ");
}

function table(title, modes, rows) {
  describe(title, () =>
    test.each(Object.entries(rows))("%s", (program, stack) => expect(shown(program, modes)).toBe(stack)),
  );
}

table(
  "exact arguments give exact results",
  { precision: 5 },
  {
    "10 40 ^ sqrt": "100000000000000000000",
    "-8/27 cbrt": "-2/3",
    "4/9 -3/2 ^": "27/8",
    "3+4j sqrt": "2+1j",
    "-4 3/2 ^": "-8j",
    "3 100000 ^ 3 log:2": "100000",
    "fractions-on 1/8 4 log:2": "-3/2",
    "1/3 1/4 hypot": "5/12",
    "21 gamma": "2432902008176640000",
    "degrees-on fractions-on 210 sin": "-1/2",
  },
);

table(
  "a result next to a rounding boundary is rounded the right way, within a small budget",
  { rounding: "down" },
  {
    "-1e-999999 exp": "0.9999999999",
    "1e-999999 sin": "9.999999999e-1000000",
    "1e-999999 gamma": "9.999999999e999998",
    "1e-999999 1 atan2": "9.999999999e-1000000",
    "300 erf": "0.9999999999",
    "-300 erfc": "1.999999999",
    "1e30 tanh": "0.9999999999",
    "2 -1e-999999 ^": "0.9999999999",
    "1 1e-999999 hypot": "1",
    "degrees-on 1e999999 atan": "89.99999999",
    "degrees-on 30.0 sin": "0.5",
    "0.25 -1.5 ^": "8",
    "-8 2/3 ^": "-2+3.464101615j",
    "0.6+0.8j ln": "0.927295218j",
  },
);

table(
  "a negative result is rounded in its own direction",
  { rounding: "floor" },
  {
    "-2 cbrt": "-1.25992105",
    "-1.23456789 3 ^": "-1.881676372",
  },
);

table(
  "large arguments",
  {},
  {
    "1e150 sin": "-0.9507438768",
    "degrees-on 1e9999999999 sin": "-0.984807753",
    "1e15 exp": "6.724362676e434294481903251",
    "-1e20 exp": "0",
    "1e6 erfc": "3.159347613e-434294481910",
    "-1000000.5 gamma": "-3.801569996e-5565712",
    "1e500 lgamma": "1.150292546e503",
    "1e20 exp": "overflow",
    "1e9999999999 sin": "limit-digits",
  },
);

table(
  "on a branch cut, the value is that of Common Lisp",
  { precision: 4 },
  {
    "2 asin": "1.571-1.317j",
    "-2 asin": "-1.571+1.317j",
    "2 acos": "1.317j",
    "-2 acos": "3.142-1.317j",
    "2j atan": "1.571+0.5493j",
    "-2j asinh": "-1.317-1.571j",
    "-2 acosh": "1.317+3.142j",
    "0.5 acosh": "1.047j",
    "2 atanh": "0.5493-1.571j",
    "-2 atanh": "-0.5493+1.571j",
  },
);

table(
  "poles and infinities",
  {},
  {
    "0 ln": "domain",
    "-3 gamma": "domain",
    "degrees-on 270 tan": "domain",
    "1j atan": "domain",
    "5 1 log:2": "domain",
    "inf sin": "domain",
    "0 -1 ^": "division-by-zero",
    "infinite-on 0 ln -1 atanh 0 log10": "-inf -inf -inf",
    "inf neg exp inf tanh 0.5 inf ^ inf neg 3 ^": "0 1 0 -inf",
    "degrees-on inf atan inf inf neg atan2": "90 135",
    "nan sin nan sqrt 2 nan ^": "nan nan nan",
  },
);

test("a domain error names the function and the argument", () => {
  expect(calc.run(calc.start(), "-1 log1p").error.message).toBe("log1p is undefined for -1");
});
