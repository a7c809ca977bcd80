import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import { CALC_MODES, keys } from "@calc/macros";
import { expect, test } from "vitest";
import { shown, typed } from "../calculator";

const calc = createEngine({ plugins: [...plugins, keys] });
const DATA = "[[1,2,3,4,5],[5,7,9,11,14]]";

function top(typed) {
  const result = calc.run(calc.start(CALC_MODES), typed, { syntax: "keys" });
  return result.error?.message ?? calc.show(result.state).at(-1);
}

test.each([
  [`${DATA} a F 1 k;b,m RET t y`, "[b = 2.6, m = 2.2]"],
  [`${DATA} a F h 1 RET`, "2.90909090909 x"],
  [`${DATA} a F ' $ t + $$ RET RET`, "2.2 t + 2.6"],
  [`${DATA} a F ' a x + b y = 1 RET RET`, "0.361111111111 y - 0.777777777778 x = 1"],
  [`${DATA} ' a + b t RET a F $ RET`, "2.2 t + 2.6"],
  [`' a + b t RET s t Model1 RET ${DATA} a F u RET`, "2.2 t + 2.6"],
  [`${DATA} H a F 1 RET`, "2.6 +/- 0.382970843103 + (2.2 +/- 0.115470053838) x"],
  ["[[1,2,3]] [2,4,6] C-u a F 1 RET", "2 x"],
  ["[1,2,4,5] [4,9,126,709] 3 C-u 2 H a p", "[25.1825720004, 3.37235302233]"],
  ["' x^2 - 2 RET ' x RET [5..6] H a R RET", "[1.41421356237, 0.]"],
  ["' x^2 + 2 RET 1 a R x RET", "root(x^2 + 2, x, 1)"],
  ["' 4 x - x^2 RET 1 I a N x RET", "[2., 4.]"],
  ["5 s t x RET ' ninteg(x^2, x, 0, 3) RET", "9."],
  ["7 s t RandSeed RET 1000000 k r 8 s t RandSeed RET k a DEL 7 s t RandSeed RET k a -", "0"],
])("%s", (typed, expected) => expect(top(typed)).toBe(expected));

test("fits Hubbert's linearization to y / x", () =>
  expect(shown(typed("[[1,2,4],[9,16,24]] a F o RET t y"))).toBe("10 - x; [a = 10, b = 10]"));

test("takes the basis and the filters from FitRules", () => {
  const rule = "fitmodel(y = a + b g(x)) := fitsystem(y, [1, x^2], [fitdummy(1), fitdummy(2)]) :: hasfitvars(x)";
  expect(shown(typed(`' ${rule} RET s t FitRules RET [[0,1,2],[1,4,13]] a F ' a + b g(x) RET RET`))).toBe("3 g(x) + 1");
});
