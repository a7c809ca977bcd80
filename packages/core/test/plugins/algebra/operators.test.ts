import { createEngine } from "@calc/core";
import { algebra } from "@calc/core/algebra";
import { describe, expect, test } from "vitest";
import { calc, run, shown } from "./calculator";

const table = (rows, options) => test.each(rows)("%s", (text, wanted) => expect(shown(text, options)).toBe(wanted));

describe("ordinary operators build formulas", () => {
  table([
    ["$x 1 + 2 ^ sin", "sin((x + 1)^2)"],
    ["$x $y < not", "x >= y"],
    ["$x $x ==", "true"],
    ["$x 1 < {1} {2} ifelse", "2"],
    ["[1 2] $x *", "[$x $(2 x)]"],
    ["[$a 1; 2 $d] det", "a d - 2"],
    ["0 1 3 k {$x k ^ +} do", "x + x^2 + x^3"],
    ["$(exp(3 x)) dup $x deriv swap $x integ", "3 exp(3 x) ; exp(3 x) / 3"],
    ["$(2 x + 6) factor", "2 (x + 3)"],
    ["$(exp(x)) $x 2 taylor", "1 + x + x^2 / 2"],
    ["$(1.5 x = 3) $x solve", "x = 2"],
    ['"none" simplification $x $x +', "x + x"],
    ['"extended" simplification $x 2 ^ sqrt', "x"],
  ]);
});

describe("a literal is kept as it is written", () => {
  table([
    ["$(1 + 2)", "1 + 2"],
    ["$(6 / 2 * 3) evaluate", "9"],
    ["$(x (x + 1)) expand", "x^2 + x"],
    ["$(2 × π − √4 ÷ x²) symbolic-on evaluate", "2 pi - 2 / x^2"],
    ["$(x + ", "incomplete"],
    ["$(x + 1]", "syntax"],
  ]);
});

describe("variables take their values", () => {
  table([
    ["3 x set $(x / 2) evaluate", "1.5"],
    ["3 x set $(deriv(x^2, x)) evaluate", "6"],
    ["3 k set $(sum(k, k, 1, 4)) evaluate", "10"],
    ["$(x + 1) x set $x evaluate", "x + 1"],
    ["$(<t : t^2>) f set $(f(y + 1)) evaluate", "(y + 1)^2"],
    ["$(<t : f(t)>) f set $(f(1)) evaluate", "limit-calls"],
    ["{t} {t t * 1 +} f defun $(f(y) + f(2)) evaluate", "y^2 + 6"],
    ["{t} {t 0 < {1} {2} ifelse} f defun $(f(2)) evaluate", "f(2)"],
    ["$(x + 1) evalto 5 x set", "x + 1 => 6"],
    ["1 x set $(1 / x) evalto 0 x set", "1 / x => 1"],
    ["1 x set $(x + 1) evalto auto-recompute-off 5 x set", "x + 1 => 2"],
  ]);
});

describe("infix in symbolic mode", () => {
  table(
    [
      ["sqrt(8) + 1/3 + tau", "2 sqrt(2) + 2 pi + 1/3"],
      ["solve(x^2 = 4, x)", "x = 2"],
      ["g(t) = t^2 + 1; deriv(g(y), y)", "2 y"],
      ["g(t) = 2 t; h(t) = sin(g(t)) + pi; deriv($(h(y)), y)", "2 cos(2 y)"],
      ["sum(k, k, 1, 4) + prod(k, k, 1, 4) + sum(a, b)", "a + b + 34"],
      ["x(x + 1) + f(x)", "x*(x + 1) + f(x)"],
      ["sqrt(2.0) > 1.4", "true"],
    ],
    { syntax: "infix", symbolic: true },
  );

  test("without it, an unknown name is an error", () =>
    expect(shown("x + 1", { syntax: "infix" })).toBe("unknown-name"));
});

test.each([
  ["$(x^2) 3 deriv", "`deriv` needs a variable such as $x, but got the integer 3"],
  ['"x + 1" expand', '`expand` needs a formula such as $(x + 1), but got the string "x + 1"'],
  ['$x "a" +', 'A formula cannot be combined with the string "a"'],
  ["$x 3 given", "`given` needs equations such as x = 3, but got 3"],
])("%s is refused", (text, message) => expect(run(text).error.message).toBe(message));

describe("what explodes ends at a limit, with the stack kept", () => {
  test.each([
    "$((a + b + c + d + e + f)^50) expand",
    "$((x + 1)^100000) expand",
    "$(x^1000000000 - 1) factor",
    "$(1 / k) $k 1 1e12 summation",
  ])("%s", (text) => {
    const { error, state } = calc.run(run("7").state, text);
    expect([error.code, calc.show(state)]).toEqual(["limit-items", ["7"]]);
  });

  test.each(["$x 100 {dup sin *} times", "$(tan(x)) $x 500 taylor", "$(x^300 + x + 1) $x roots"])("%s", (text) => {
    const frugal = createEngine({ plugins: [algebra], limits: { steps: 1e6 } });
    expect(frugal.run(frugal.start(), text).error.code).toBe("limit-steps");
  });
});

test("a sum of more terms than the limit on nesting is still one formula", () => {
  expect(shown("$((x - y + 1)^45) expand $([x = 2, y = 1]) given")).toBe(String(2 ** 45));
});

test("mapping over an equation can pause anywhere", () => {
  let result = calc.run(calc.start(), "$(x = y) {1 + 2 ^} mapeq", { pauseAfter: 1 });
  while (result.status === "paused") result = calc.resume(calc.load(calc.save(result.state)), { pauseAfter: 1 });
  expect(calc.show(result.state)).toEqual(["(x + 1)^2 = (y + 1)^2"]);
});
