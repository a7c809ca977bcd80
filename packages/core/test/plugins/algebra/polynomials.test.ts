import { describe } from "vitest";
import { formulas } from "./calculator";

describe("expanding and collecting", () => {
  formulas(`
    expand((a + 4 b)^3) → a^3 + 12 a^2 b + 48 a b^2 + 64 b^3
    expand((x + y + 9) (x - y)) → x^2 - y^2 + 9 x - 9 y
    expand((x + 1) / (y + 2)^2) → x / (y^2 + 4 y + 4) + 1 / (y^2 + 4 y + 4)
    expand((sqrt(x + 1) + 1)^2) → x + 2 sqrt(x + 1) + 2
    expand((x + i)^2) → x^2 + 2 i x - 1
    expand(f((x + 1)^2)) → f(x^2 + 2 x + 1)
    expand((a + b) (c + d), 1) → a*(c + d) + b*(c + d)
    collect(1 + 2 x + 3 y + 4 x y^2, y) → 4 x y^2 + 3 y + 2 x + 1
    collect(a ln(x) + b ln(x) + x, ln(x)) → ln(x) (a + b) + x
  `);
});

describe("factoring", () => {
  formulas(`
    factor(6 x^2 + 5 x + 1) → (2 x + 1) (3 x + 1)
    factor(1 - x^2) → (x + 1) (1 - x)
    factor(x^2 / 4 - 1) → (x - 2) (x + 2) / 4
    factor(x^2 - 0.25) → (x - 0.5) (x + 0.5)
    factor(x^4 + 4) → (x^2 - 2 x + 2) (x^2 + 2 x + 2)
    factor(x^4 + 1) → x^4 + 1
    factor(x^4 - 10 x^2 + 1) → x^4 - 10 x^2 + 1
    factor(x^12 - 1) → (x - 1) (x + 1) (x^2 + 1) (x^2 + x + 1) (x^2 - x + 1) (x^4 - x^2 + 1)
    factor(x^5 + x^4 - 33 x^3 + 63 x^2) → x^2 (x - 3)^2 (x + 7)
    factor(a^3 + b^3 + c^3 - 3 a b c) → (a + b + c) (a^2 - a b - a c + b^2 - b c + c^2)
    factor(x^6 - y^6) → (x + y) (x - y) (x^2 + x y + y^2) (x^2 - x y + y^2)
    factor(expand((x y + z)^2 (x - y)^3)) → (x - y)^3 (x y + z)^2
    factor(x^2 - 10^40) → (x - 100000000000000000000) (x + 100000000000000000000)
    factor(sin(x)^2 - 1) → (sin(x) - 1) (sin(x) + 1)
    factor((x^2 - 1) / (x^2 + 4 x + 4)) → (x - 1) (x + 1) / (x + 2)^2
  `);
});

describe("quotients", () => {
  formulas(`
    nrat(1 + 1 / (1 + 1 / x)) → (2 x + 1) / (x + 1)
    nrat((x^2 - y^2) / (x + y)) → x - y
    nrat(1 / ((x + 1)^2 - x^2 - 2 x - 1)) → nrat(1 / ((x + 1)^2 - x^2 - 2 x - 1))
    apart((x^3 + 1) / (2 x^2 + 3 x + 1)) → x / 2 + 7 / (4 (2 x + 1)) - 3/4
    apart((x + 3) / ((x + 1)^2 (x^2 + 1))) → 3 / (2 (x + 1)) + 1 / (x + 1)^2 + (1 - 3 x) / (2 (x^2 + 1))
    apart(1 / (x^2 - a^2), x) → 1 / (2 a*(x - a)) - 1 / (2 a*(a + x))
    pdivrem(x^2 + 1, 2 x + 1) → [$(x / 2 - 1/4) 5/4]
    pdivrem(x^2 + y^2, x + y) → [$(x - y) $(2 y^2)]
    pdivrem(a x^2 + 1, b x + 1, x) → [$(a x / b - a / b^2) $(a / b^2 + 1)]
    pdiv(x, 0) → pdiv(x, 0)
    pgcd(2 x + 2, 4 x^2 - 4) → 2 x + 2
    pgcd(x^2 - y^2, x^2 + 2 x y + y^2) → x + y
  `);
});

describe("taking apart", () => {
  formulas(`
    poly((x + 1)^4, x) → [1 4 6 4 1]
    poly(0, x) → []
    poly(sin(x), x) → poly(sin(x), x)
    gpoly(x + 1 / x - 1, x) → [$x [1 -1 1] $(1 / x)]
    gpoly(x^(2 a) + 2 x^a + 5, x) → [$(x^a) [5 2 1] 1]
    pdeg(0) → -inf
    pcont(-4 x - 6) → -2
    lin(x y / 3 - 2, x) → [-2 $(y / 3) $x]
  `);
});
