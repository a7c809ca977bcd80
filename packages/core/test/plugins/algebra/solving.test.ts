import { describe, expect, test } from "vitest";
import { formulas, shown } from "./calculator";

describe("equations", () => {
  formulas(`
    solve(a x + 2 = b, x) → x = (b - 2) / a
    solve((x + 2) / (x - 4) = y, x) → x = (4 y + 2) / (y - 1)
    solve(a x^2 + b x + c, x) → x = (sqrt(b^2 - 4 a c) - b) / (2 a)
    solve(x^3 = -8, x) → x = -2
    solve(2^x = 8, x) → x = 3
    solve(4^x - 3 2^x = 4, x) → x = 2
    solve(2^(x + 1) = 3^x, x) → x = -ln(2) / (ln(2) - ln(3))
    solve(ln(x) + ln(x + 1) = ln(6), x) → x = 2
    solve(sqrt(x) = x - 2, x) → x = 4
    solve(sqrt(x + 5) + sqrt(x) = 5, x) → x = 4
    solve(abs(x) = 2 x + 3, x) → x = -1
    solve(sin(x) = cos(x), x) → x = pi / 4
    solve(sqrt(x) = -3, x) → solve(sqrt(x) = -3, x)
    solve(x = cos(x), x) → solve(x = cos(x), x)
    fsolve(sin(x) = y, x) → x = (-1)^n1 asin(y) + n1 pi
    fsolve(exp(x) = y, x) → x = ln(y) + 2 i n1 pi
    finv(exp(2 x) + 1, x) → ln(x - 1) / 2
  `);
});

describe("all roots", () => {
  formulas(`
    roots(x^2 - x - 1, x) → [$(sqrt(5) / 2 + 1/2) $(1/2 - sqrt(5) / 2)]
    roots((x - 1)^2 (x + 2), x) → [1 1 -2]
    roots(x^3 - 1, x) → [1 $(1j sqrt(3) / 2 - 1/2) $((-1j) sqrt(3) / 2 - 1/2)]
    roots(x^4 - 10 x^2 + 1, x) → [$(sqrt(2 sqrt(6) + 5)) $(sqrt(5 - 2 sqrt(6))) $(-sqrt(5 - 2 sqrt(6))) $(-sqrt(2 sqrt(6) + 5))]
    roots((x^2 - 1) / (x - 1), x) → [-1]
    roots(x^5 - x - 1, x) → roots(x^5 - x - 1, x)
  `);
});

describe("all roots as numbers", () => {
  formulas(
    `
    roots(x^5 - x - 1, x) → [1.16730397826 0.18123244447+1.08395410132j 0.18123244447-1.08395410132j -0.764884433601+0.352471546032j -0.764884433601-0.352471546032j]
    roots(x^2 + 10^8 x + 1, x) → [-1e-8 -100000000]
    roots(x^2 + 2, x) → [1.41421356237j -1.41421356237j]
  `,
    { before: "symbolic-off 12 precision" },
  );
});

describe("inequalities", () => {
  formulas(`
    solve(3 - 2 x < 7, x) → x > -2
    solve(a < b x, x) → solve(a < b x, x)
    solve(x^2 <= 2, x) → x >= -sqrt(2) && x <= sqrt(2)
    solve((x - 1) / (x + 2) >= 0, x) → x < -2 || x >= 1
    solve(abs(x - 1) > 2, x) → x < -1 || x > 3
    solve(ln(x) < 1, x) → x > 0 && x < e
    solve(x^2 <= 0, x) → x = 0
    solve(x^2 + 1 < 0, x) → false
    solve(sin(x) > 0, x) → solve(sin(x) > 0, x)
  `);
});

describe("systems", () => {
  formulas(`
    solve([x + y = a, x - y = b], [x, y]) → [$(x = (a + b) / 2) $(y = (a - b) / 2)]
    solve([a x + b y = 1, c x + d y = 0], [x, y]) → [$(x = d / (a d - b c)) $(y = -c / (a d - b c))]
    solve([x + y = 1, x + y = 2], [x, y]) → solve([x + y = 1, x + y = 2], [x, y])
    solve([x + y = a, x - y = b], [y, elim(x)]) → [$(y = (a - b) / 2)]
    roots([x^2 + y^2 = 25, x y = 12], [x, y]) → [4 3; 3 4; -3 -4; -4 -3]
    roots([x^2 + y^2 = 1, (x - 1)^2 + y^2 = 1], [x, y]) → [1/2 $(sqrt(3) / 2); 1/2 $(-sqrt(3) / 2)]
  `);
});

describe("a power with a float exponent ends its domain", () => formulas(`solve(x^1.5 < 8, x) → x >= 0 && x < 4`));

describe("quotients in inequalities", () => {
  formulas(`solve((x^2 - 2 x + 1) / (x - 1) >= 0, x) → x > 1`);
  test("a steep one keeps all of its roots", () =>
    expect(shown("$(10^25 (x + 1) (2 x + 1) / x < 3) $x solve $(x = -0.6) given")).toBe("false"));
});
