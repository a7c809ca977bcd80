import { describe, expect, test } from "vitest";
import { formulas, shown } from "./calculator";

describe("derivatives", () => {
  formulas(`
    deriv(x^x, x) → x^x + x^x ln(x)
    deriv(e^(2 x), x) → 2 e^(2 x)
    deriv((x + 1) / (x - 1), x) → -2 / (x - 1)^2
    deriv(atan(2 x) + tan(x), x) → 2 / (4 x^2 + 1) + sec(x)^2
    deriv(log(x, 2), x) → 1 / (x ln(2))
    deriv(f(2 x), x) → 2 f'(2 x)
    deriv(f(x, x^2), x) → f'(x, x^2) + 2 x f'2(x, x^2)
    deriv(integ(f(t), t, 0, x^2), x) → 2 x f(x^2)
    deriv([x^2, y], x) → [$(2 x) 0]
    deriv(x > 0 ? x^2 : 0, x) → x > 0 ? 2 x : 0
  `);
});

describe("in degrees", () => {
  formulas(
    `
    deriv(sin(x), x) → pi cos(x) / 180
    deriv(atan(x), x) → 180 / (pi*(x^2 + 1))
    integ(cos(x), x) → 180 sin(x) / pi
    integ(1 / (x^2 + 1), x) → pi atan(x) / 180
    integ(sin(x), x, 0, 180) → 360 / pi
    solve(2 sin(x) = 1, x) → x = 30
  `,
    { before: "degrees-on" },
  );
});

describe("integrals", () => {
  formulas(`
    integ(x (x^2 + 1)^10, x) → (x^2 + 1)^11 / 22
    integ(x^n, x) → x^(n + 1) / (n + 1)
    integ(1 / (x^2 + a^2), x) → atan(x / a) / a
    integ(1 / (x^3 + 1), x) → ln(x + 1) / 3 - ln(x^2 - x + 1) / 6 + sqrt(3) atan(sqrt(3) (2 x - 1) / 3) / 3
    integ(x / (x^4 + 1), x) → atan(x^2) / 2
    integ(x^2 exp(-x^2), x) → sqrt(pi) erf(x) / 4 - x exp(-x^2) / 2
    integ(sin(2 x) cos(3 x), x) → cos(x) / 2 - cos(5 x) / 10
    integ(1 / (2 + sin(x)), x) → 2 sqrt(3) atan(sqrt(3) (2 tan(x / 2) + 1) / 3) / 3
    integ(ln(x)^2, x) → x ln(x)^2 - 2 x ln(x) + 2 x
    integ(1 / (x ln(x)), x) → ln(ln(x))
    integ(sqrt(a^2 - x^2), x) → x sqrt(a^2 - x^2) / 2 + a^2 asin(x / a) / 2
    integ(1 / (1 + sqrt(x)), x) → 2 sqrt(x) - 2 ln(sqrt(x) + 1)
    integ(exp(x) / (exp(2 x) + 1), x) → atan(exp(x))
    integ(sin(ln(x)), x) → x*(sin(ln(x)) - cos(ln(x))) / 2
    integ(exp(x) / x, x) → integ(exp(x) / x, x)
    integ(x^x, x) → integ(x^x, x)
  `);
});

describe("definite integrals", () => {
  formulas(`
    integ(sin(x), x, 0, pi) → 2
    integ(sqrt(1 - x^2), x, -1, 1) → pi / 2
    integ(1 / x, x, -2, -1) → -ln(2)
    integ(ln(x), x, 0, 1) → -1
    integ(x exp(-x), x, 0, inf) → 1
    integ(exp(-x^2), x, -inf, inf) → sqrt(pi)
    integ(1 / x, x, 1, inf) → inf
    integ(1 / (x^2 + x), x, 1, inf) → ln(2)
    integ(1 / x^2, x, -1, 1) → integ(1 / x^2, x, -1, 1)
    integ(tan(x), x, 0, 2) → integ(tan(x), x, 0, 2)
    integ(1 / (2 + cos(x)), x, 0, 2 pi) → integ(1 / (cos(x) + 2), x, 0, 2 pi)
    integ(sin(x), x, 0, inf) → integ(sin(x), x, 0, inf)
  `);
});

describe("series", () => {
  formulas(`
    taylor(tan(x), x, 7) → x + x^3 / 3 + 2 x^5 / 15 + 17 x^7 / 315
    taylor(ln(x), x = 1, 2) → x - (x - 1)^2 / 2 - 1
    taylor((1 - cos(x)) / x, x, 4) → x / 2 - x^3 / 24
    taylor(1 / x - 1 / sin(x), x, 3) → -x / 6 - 7 x^3 / 360
    taylor(1 / x, x, 2) → taylor(1 / x, x, 2)
    taylor(sqrt(x), x, 2) → taylor(sqrt(x), x, 2)
  `);
});

describe("sums and products", () => {
  formulas(`
    sum(k^3, k, 1, n) → n^4 / 4 + n^3 / 2 + n^2 / 4
    sum(x^k, k, 0, n) → (x^(n + 1) - 1) / (x - 1)
    sum(k 2^k, k, 1, n) → n 2^(n + 1) - 2^(n + 1) + 2
    sum(1 / (k (k + 1)), k, 1, n) → n / (n + 1)
    sum(1 / 2^k, k, 0, inf) → 2
    sum((-1)^k / 2^k, k, 0, inf) → 2/3
    sum((-1)^k, k, 0, inf) → summation((-1)^k, k, 0, inf)
    sum(k, k, 1, inf) → inf
    sum(x^k, k, 0, inf) → summation(x^k, k, 0, inf)
    sum(x^k / k!, k, 0, inf) → exp(x)
    sum(1 / k^2, k, 1, inf) → pi^2 / 6
    sum(k, k, 1, 10^12) → 500000000000500000000000
    sum(k, k, 1, 1000, 7) → 71214
    sum(i^2, i, 1, 10) → 385
    sum(k, k, 5, 1) → 0
    sum(k != 2 ? 1 / (k - 2) : 0, k, 1, 4) → 1/2
    sum(f(k), k, 1, n) → summation(f(k), k, 1, n)
    asum(x^k / k!, k, 1, 5, 2) → x - x^3 / 6 + x^5 / 120
    prod(2 k, k, 1, n) → 2^n n!
    table(k^2, k, [2 .. 5)) → [4 9 16]
  `);
});

describe("special functions, and parts as variables", () =>
  formulas(`
deriv(atan2(y, x), x) → -y / (x^2 + y^2)
deriv(sin(x)^2, sin(x)) → 2 sin(x)
deriv(x^2, sin(x)) → deriv(x^2, sin(x))
integ(x^2, 2 x) → integ(x^2, 2 x)
`));

describe("integrals in pieces, by signs and by inverses", () =>
  formulas(`
integ(2 f(x) + x, x) → 2 integ(f(x), x) + x^2 / 2
integ(f'(2 x), x) → f(2 x) / 2
integ((x^2 + 1)^-1.5, x) → x / sqrt(x^2 + 1)
integ(x exp(x) / (x + 1)^2, x) → exp(x) / (x + 1)
integ(x abs(x - 1), x, 0, 2) → 1
`));

describe("closed forms agree with their terms", () => {
  test.each([
    ["summation", "sin(2 k + 1)"],
    ["summation", "3 cos(k)"],
    ["summation", "sinh(k) - cosh(2 k)"],
    ["summation", "ln(2 k + 4)"],

    ["product_over", "1 + 1 / k"],
    ["product_over", "1 - 1 / (k + 1)^2"],
    ["product_over", "k + a"],
    ["product_over", "a - k"],
  ])("%s of %s", (word, term) => {
    const closed = `$(${term}) $k 1 $n ${word}`;
    expect(shown(closed)).not.toMatch(/\bk\b/);
    const value = (text) => Number(shown(`${text} $([n = 6, a = 9]) given float`));
    expect(value(closed) / value(`$(${term}) $k 1 6 ${word}`)).toBeCloseTo(1, 12);
  });
  formulas(`
sum(2^k, k, -inf, 0) → 2
sum(f(k), k, 0, 2 n, n) → f(0) + f(n) + f(2 n)
sum(2 f(k) + 1, k, 1, n) → 2 summation(f(k), k, 1, n) + n
`);
});
