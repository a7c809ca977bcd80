import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import { selectedSpans } from "@calc/core/selections";
import { CALC_MODES, keys } from "@calc/macros";
import fc from "fast-check";
import { expect, it } from "vitest";

const calc = createEngine({ plugins: [...plugins, keys] });
const type = (text, state = calc.start(CALC_MODES)) => calc.run(state, text, { syntax: "keys" });

/** The stack, with each line of a selected part between « and ». */
function highlighted(state) {
  const bracket = (text, { start, end }) => `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;
  return calc
    .stack(state)
    .map((value) => selectedSpans(value, calc.context(state)).reduceRight(bracket, calc.format(value, state)))
    .join(" | ");
}

it.each([
  ["a + b - c", "j 3", "a + b - «c»"],
  ["a + b - c", "j b j 1", "«a + b» - c"],
  ["a b c + x", "j 1 j 2 j n", "a b «c» + x"],
  ["a b c + x", "j 1 j 3 j m j n", "a b c + «x»"],
  ["[1, 2, 3]", "j p", "[1, 2, «3»]"],
  ["(a^2 + b) / c", "d B j 1 j 1", " «2»\n«a»  + b\n------\n  c"],
  ["a + b", "j 2 5 *", "a + «5 b»"],
  ["a + b", "j 2 RET", "a + «b» | b"],
  ["a + b", "j 2 5 TAB", "a + «5» | b"],
  ["a + b", "j 2 M-1 Q", "a + «sqrt(b)»"],
  ["a + b", "j 2 j ' 2 $ RET", "a + «2 b»"],
  ["a + b", "j 2 j ` ^2 RET", "a + «b^2»"],
  ["a + b", "j 2 j e 1 +", "a + b + 1"],
  ["a + b", "j o 1 +", "a + b + 1"],
  ["a + b", "C-x ( j 2 2 * j c C-x ) X", "a + 4 b"],
  ["f([1, 4], x)", "j 1 V M Q", "f(«[1, 2]», x)"],
  ["17 x y + z", "j 1 j 2 DEL", "17 y + z"],
  ["a + b = c", "j 2 DEL", "a + b"],
  ["[a, b, c]", "j 2 j DEL", "[a, c]"],
  ["a + b - c", "j 1 j R j R", "b - c + «a»"],
  ["a + b - c", "j 3 M-0 j L", "-«c» + a + b"],
  ["a < b", "j C", "b > a"],
  ["a*(b - c)", "j 2 j D", "a «b» - a c"],
  ["ln(a^b)", "j 1 j D", "ln(«a») b"],
  ["a b + a c + x", "j 2 j M", "a*(b + «c») + x"],
  ["exp(a - b)", "j 1 j N", "1 / exp(«b - a»)"],
  ["a - ln(b)", "j 2 j 1 j &", "a + ln(«1 / b»)"],
  ["a + sin(x^2)", "j 2 j U C", "a + «cos(x^2)»"],
  ["a + b = c + d", "j 2 j 1 j E", "a + b - «c» = d"],
  ["sin(x) + 3 = y", "j 1 j 1 j I", "«sin(x)» = y - 3"],
  ["a < b", "j * -2 RET", "-2 a > -2 b"],
  ["1 / (sqrt(a) + 1)", "j * sqrt(a) - 1 RET", "(sqrt(a) - 1) / (a - 1)"],
])("%s with %s", (text, typed, expected) => {
  const { state, error } = type(`' ${text} RET ${typed}`);
  expect(error?.message ?? highlighted(state)).toBe(expected);
});

it.each([
  ["j 3", /no part 3/],
  ["j 2 j n", /no later part/],
  ["j 1 j L", /cannot move that far to the left/],
  ["j 1 j E", /inside an equation/],
  ["j 1 ' c + d RET j 1 +", /more than one of its arguments/],
])("a + b with %s is refused", (typed, message) =>
  expect(type(`' a + b RET ${typed}`).error?.message).toMatch(message),
);

it("saves a selection with the state", () => {
  const { state } = type("' a + b RET j 2");
  expect(highlighted(type("2 *", calc.load(JSON.parse(JSON.stringify(calc.save(state))))).state)).toBe("a + «2 b»");
});

it("keeps the value of a formula that it rearranges", () => {
  const formulas = fc.constantFrom(
    ...[
      "x - y*(x + 2 - y) + 3 x y",
      "(x + y)^3 / (x y)",
      "ln(x y^2) - ln(y) + 2 ln(x)",
      "exp(x - y) exp(2 x) sqrt(x / y)",
    ],
    ...["sin(x + y) - cos(2 x) tan(x - y)", "x / y - 2 / (x + 1)", "x^y x^2 - (x y)^y", "cosh(x - y) + tanh(x + y)"],
  );
  const path = fc.array(fc.constantFrom("j 1", "j 2", "j 3"), { minLength: 1, maxLength: 3 });
  const change = fc.constantFrom("j D", "M-0 j D", "j M", "j N", "j &", "j C", "j + y RET", "j * y RET");
  const start = type("m r 1.3 s t x RET 0.7 s t y RET").state;
  const evaluated = (state) => Number(calc.stack(type("j c =", state).state)[0]);
  fc.assert(
    fc.property(formulas, path, change, (text, steps, typed) => {
      const before = type(`' ${text} LFD`, start).state;
      const after = type(`${steps.join(" ")} ${typed}`, before);
      fc.pre(after.status === "done");
      expect(evaluated(after.state)).toBeCloseTo(evaluated(before), 8);
    }),
    { numRuns: 200 },
  );
});
