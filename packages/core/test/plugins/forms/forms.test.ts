import { createEngine } from "@calc/core";
import { forms } from "@calc/core/forms";
import fc from "fast-check";
import { expect, test } from "vitest";
import { after, errorOf, stackAfter, throughJson } from "../../run";

const engine = createEngine({ plugins: [forms] });
const stack = (program) => stackAfter(program, { engine });

test.each([
  ["2±1 3+/-1 ^ 8+/-1 2 log:2", "8+/-13.219265974 3+/-0.180336880111"],
  ["2+/-1 inv -2+/-1 abs 3+/-1 0 * 1+/-0.1 exp", "0.5+/-0.25 2+/-1 0 2.71828182846+/-0.271828182846"],
  ["100+/-1 tanh 1e-30+/-1e-31 cos", "1+/-5.53558610695e-87 1+/-1e-61"],
  ["[-1 .. 9] [2 .. 8) * [0 .. 2] (0 .. 1] / (0 .. 1) 0 *", "(-8 .. 72) [0 .. inf) 0"],
  ["[-1 .. 2] 3 ^ [-3 .. 2) abs [1 .. 2] -1 ^ 2 [1 .. 3] ^", "[-1 .. 8] [0 .. 3] [0.5 .. 1] [2 .. 8]"],
  ["[1 .. 3) floor (1.5 .. 3.5) round [1 .. 5] 3 % [4 .. 5] 3 %", "[1 .. 2] [2 .. 3] [0 .. 3) [1 .. 2]"],
  ["degrees-on (30 .. 150) sin [0 .. 100] tan [45 .. 90) tan", "(0.5 .. 1] [-inf .. inf] [1 .. inf)"],
  ["[1 .. 2] sqrt (0 .. 1] ln", "[1 .. 1.41421356238] (-inf .. 0]"],
  ["[1 .. 2] [2 .. 3] <= [1 .. 2) 2 < [1 .. 3] [2 .. 4) max", "true true [2 .. 4)"],
  ["[3 .. 3] [3 .. 2] infinite-on [0 .. 2] inv", "3 [3 .. 3) [0.5 .. inf]"],
  ["2mod6 4mod6 / 3mod7 -1 ^ 3mod7 neg 3mod7 2 % 3mod7 10 ==", "5mod6 5mod7 4mod7 1mod2 true"],
  ["degrees-on 2∠30 -2 * 2∠90 dup * 2∠30 1∠60 + 2∠90 1j +", "4∠-150 -4 2.90931291118∠39.896090639 3j"],
  ["degrees-on polar-on -4 sqrt 1j 2 *", "2∠90 2j"],
  ["infinite-on undirected-on 1 0 / 0 0 / uinf 0 * uinf inf + uinf -1 ^", "uinf nan nan nan 0"],
  ["0.333333333333 rationalize -2.718281828 5 rationalize:2 3.14159 0.01 rationalize:2", "1/3 -193/71 22/7"],
  ["1.999999 4 clean:2 1e-11 -2 clean:2 0.0 incr", "2 0 1e-12"],
])("at 12 digits, %s leaves %s", (program, expected) => expect(stack(`12 precision ${program}`)).toBe(expected));

test.each([
  ["1+/-0.1 asin", /no slope/],
  ["2.5+/-1 floor", /needs a real/],
  ["[-1 .. 2] inv", /by zero/],
  ["[-1 .. 4] sqrt", /not real/],
  ["[1 .. 3] [2 .. 4] <", /overlap/],
  ["1mod4 2mod4 /", /share a factor/],
  ["3mod7 1mod5 +", /moduli/],
  ["3 0 makemod", /above zero/],
])("%s is refused", (program, message) => expect(errorOf(program, { engine })?.message).toMatch(message));

test("forms are saved, and read back as they are shown", () => {
  const program = "10+/-0.3 (1/2 .. inf] 3mod7 2∠0.5 uinf";
  expect(engine.show(throughJson(after(program, { engine }), engine)).join(" ")).toBe(program);
});

test("an interval's image holds the image of each of its points", () => {
  const triple = fc.array(fc.integer({ min: -900, max: 900 }), { minLength: 3, maxLength: 3 });
  const ranges = triple.map((values) => values.sort((x, y) => x - y).map((value) => value / 100));
  const words = ["sin", "cos", "tan", "exp", "cosh", "atan", "square", "3 ^", "abs sqrt", "7 /", "0.7 %", "round"];
  const programs = fc.constantFrom(...words, "Y +", "Y -", "Y *", "Y abs 1 + /");
  fc.assert(
    fc.property(ranges, ranges, programs, ([a, x, b], [c, y, d], program) => {
      fc.pre(a < b);
      const image = stack(`5 precision [${a} .. ${b}] ${program.replace("Y", `[${c} .. ${d}]`)} bounds`).split(" ");
      const point = Number(stack(`${x} ${program.replace("Y", y)}`));
      const [low, high] = image.map((end) => Number(end.replace("inf", "Infinity")));
      expect([low <= point, point <= high]).toEqual([true, true]);
    }),
    { numRuns: 300 },
  );
});
