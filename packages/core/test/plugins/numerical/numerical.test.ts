import { createEngine } from "@calc/core";
import { numerical } from "@calc/core/numerical";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const calc = createEngine({ plugins: [numerical] });
const start = calc.start({ precision: 12 });

const outcome = (result) => result.error?.code ?? calc.show(result.state).join(" ");
const shown = (program) => outcome(calc.run(start, program));

function table(title, rows) {
  describe(title, () => test.each(Object.entries(rows))("%s", (program, stack) => expect(shown(program)).toBe(stack)));
}

table("integrals", {
  "$(1/sqrt(1 - x^2)) $x -1 1 ninteg": "3.14159265359",
  "$(sin(x)/x) $x -1 1 ninteg": "1.89216614073",
  "$(x^3/(exp(x) - 1)) $x 0 inf ninteg": "6.49393940227",
  "$(exp(-(x - 50)^2)) $x inf neg inf ninteg": "1.77245385091",
  "$(abs(x - 0.3)) $x 1 0 ninteg": "-0.29",
  "$(sin(x)) $x 0 $(2 pi) ninteg": "0",
  "3 k set 5 x set $(k x^2) $x 0 2 ninteg": "8",
  "$(k x) $x 0 1 ninteg": "ninteg(k x, x, 0, 1)",
  "$(1/x) $x 0 1 ninteg": "no-solution",
  "$(1/x) $x -1 1 ninteg": "no-solution",
  "$(1/x) $x 1 inf ninteg": "no-solution",
});

table("roots", {
  "$(cos(x) == x) $x [0 .. 1] find_root": "[0.739085133215 0]",
  "$(x^2 + 2) $x 1+1j find_root": "[1.41421356237j 0]",
  "$(x^2) $x 1 find_root": "[0 0]",
  "$((x - 1)^2) $x [0 .. 3] find_root": "[1 0]",
  "$(ln(x) + 5) $x 3 find_root": "[0.00673794699909 0]",
  "$(x^2 - 2) $x [5 .. 6] wide_find_root": "[1.41421356237 0]",
  "$([x + y == 3, x y == 1]) $([x, y]) [2 0] find_root": "[2.61803398875 0.38196601125; 0 0]",
  "$(x^2 - 2) $x [5 .. 6] find_root": "no-solution",
  "$(1/x) $x [-1 .. 2] find_root": "no-solution",
  "$(x^2 + 2) $x 1 find_root": "no-solution",
  '$(x^2) $x "one" find_root': "type",
});

table("minima and maxima", {
  "$(gamma(x)) $x [1 .. 2] minimize": "[1.46163214497 0.885603194411]",
  "$(x exp(-x/2)) $x 9 maximize": "[2 0.735758882343]",
  "$(17 x) $x [2 .. 3] minimize": "[2 34]",
  "$((1 - x)^2 + 100 (y - x^2)^2) $([x, y]) [-1 1] minimize": "[[1 1] 0]",
  "$(17 x) $x (2 .. 3] minimize": "no-solution",
  "$(17 x) $x 1 minimize": "no-solution",
});

table("fits", {
  "2 [1 2 3 4 5; 5 7 9 11 13] fit": "2 x + 3",
  "1 [1 2 3 4 5; 7 2 3 5 2; 14.5 15 18.5 22.5 24] fit": "3 x + 0.5 y + 8",
  '"power" [1 2 3 4 5; 5 7 9 11 14] fit': "4.77421507665 x^0.621072057803",
  '"quadratic" [1 2 3 4 5; 5 7 9 11 14] fit': "0.142857142857 (x + 4.7)^2 + 0.444285714286",
  '"homogeneous linear" $t [1 2; 2 5] fit:3': "2.4 t",
  "$(a x^b + c) [1 2 3 4 5; 5 11 21 35 53] fit": "2 x^2 + 3",
  "0 [1 2; 4+/-1 6+/-1] xfit": "[5+/-0.707106781187 [5] [[0.5]] [] 2 0.15729920705]",
  "1 [2 2 2; 1 2 3] fit": "no-solution",
  '"wavy" [1 2; 3 4] fit': "domain",
  "1 [1 2 3] fit": "dimension",
});

table("interpolation", {
  "[1 2 4 5; 4 9 126 709] 3 polint": "[-28.8333333333 -78.5]",
  "[1 2 4 5; 4 9 126 709] [3 4] ratint": "[25.1825720004 3.37235302233; 126 0]",
  "[1 1; 2 3] 5 polint": "domain",
});

describe("a search on a block", () => {
  test("gives the same result when it is saved and loaded along the way", () => {
    const program = "{dup cos -} 1 root_of {dup *} 0 3 integral_of";
    let result = calc.run(start, program, { pauseAfter: 3000 });
    let pauses = 0;
    for (; result.status === "paused"; pauses++) {
      result = calc.resume(calc.load(JSON.parse(JSON.stringify(calc.save(result.state)))), {
        pauseAfter: 10_000,
      });
    }
    expect(pauses).toBeGreaterThan(3);
    expect(pauses).toBeLessThan(60);
    expect(outcome(result)).toBe("[0.739085133215 0] 9");
  });

  test("leaves the precision as it was", () => {
    expect(outcome(calc.run(calc.start(), "{dup *} 1 root_of drop 1 3 / 3 *"))).toBe("1");
    expect(shown("{{1 0 /} 1 root_of} {2 3 /} iferror")).toBe("0.666666666667");
  });

  test("refuses a block that leaves no value", () => expect(shown("{drop} 1 root_of")).toBe("control"));
});

test("the integral of a polynomial is that of its antiderivative", () => {
  const small = fc.integer({ min: -9, max: 9 });
  const law = (a, b, to) =>
    shown(`$(3 (${a}) x^2 + 2 (${b}) x + 1) $x 0 ${to} ninteg`) === `${a * to ** 3 + b * to ** 2 + to}`;
  fc.assert(fc.property(small, small, small, law), { numRuns: 8 });
});
