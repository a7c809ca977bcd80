import { describe } from "vitest";
import { formulas } from "./calculator";

describe("sums and products", () => {
  formulas(`
    a + b + 2 a → 3 a + b
    x y + y x → 2 x y
    5 + x + 12 - x → 17
    x^3 x^4 / x → x^6
    (x + y) (y + x) → (x + y)^2
    2 (x + 3) → 2 x + 6
    2 (x + y) → 2 (x + y)
    -(x - y) → y - x
    2 (x + y) - (x + y) - x → y
    x / 2 + x / 3 → 5 x / 6
    a x^2 b / (c x^3 d) → a b / (c d x)
    (4 x + 6) / (8 x) → (2 x + 3) / (4 x)
    exp(x) exp(y) / exp(x) → exp(y)
    x^a x^b → x^(a + b)
    1 / x^2 → 1 / x^2
    (2 x y)^3 → 8 x^3 y^3
    1 / 0 → division-by-zero
    x / (y - y) → division-by-zero
  `);
});

describe("roots", () => {
  formulas(`
    sqrt(8) → 2 sqrt(2)
    sqrt(2/3) → sqrt(6) / 3
    sqrt(2) sqrt(6) → 2 sqrt(3)
    1 / sqrt(3) → sqrt(3) / 3
    54^(1/3) → 3 2^(1/3)
    4^(1/4) → sqrt(2)
    sqrt(-12) → 2j sqrt(3)
    sqrt(-1/4) x → 1j x / 2
    sqrt(8 x) → 2 sqrt(2 x)
    sqrt(x)^2 → x
    sqrt(x^2) → sqrt(x^2)
    sqrt(x) sqrt(y) → sqrt(x) sqrt(y)
    sqrt(1000003^2 5) → 1000003 sqrt(5)
  `);
});

describe("functions", () => {
  formulas(`
    sin(pi / 6) → 1/2
    cos(5 pi / 4) → -sqrt(2) / 2
    tan(pi / 3) → sqrt(3)
    sin(pi / 10) → sqrt(5) / 4 - 1/4
    sin(x + pi) → -sin(x)
    cos(x + pi / 2) → -sin(x)
    sin(-x) + cos(-x) → cos(x) - sin(x)
    asin(1/2) → pi / 6
    acos(-sqrt(2) / 2) → 3 pi / 4
    atan2(1, -1) → 3 pi / 4
    sin(acos(x)) → sqrt(1 - x^2)
    sin(x) / cos(x) → tan(x)
    exp(2 ln(x)) → x^2
    exp(i pi) → -1
    ln(e^x) → x
    ln(exp(x)) → ln(exp(x))
    asin(sin(x)) → asin(sin(x))
    abs(1 - sqrt(2)) → sqrt(2) - 1
    floor(10 pi) → 31
    conj(a + b i) → conj(a) - i conj(b)
    (x - 23) % 10 → (x + 7) % 10
    max(x, 2, 3) → max(x, 3)
    !(a <= b) → a > b
    pi < sqrt(10) → true
    1 ? a : 1 / 0 → a
  `);
});

describe("on request", () => {
  formulas(`
    simplify(sin(x)^2 + cos(x)^2) → 1
    simplify(cosh(x)^2 - sinh(x)^2) → 1
    simplify(sec(x)^2 - tan(x)^2) → 1
    simplify((x^2 - 1) / (x - 1)) → x + 1
    simplify((x + 1)^2 - x^2) → 2 x + 1
    simplify((x + 1)^20) → (x + 1)^20
    simplify(3 x + 10 = 7 x + y) → 10 = 4 x + y
    simplify(a x = b x) → a x = b x
    simplify(abs(x) >= 0) → true
    esimplify(a x = b x) → a = b
    esimplify(ln(exp(x))) → x
    esimplify(sqrt(1 - sin(x)^2)) → cos(x)
    esimplify(sqrt(a^2 b^3 + a^3 b^2)) → a b sqrt(b + a)
  `);
});

describe("with declarations", () => {
  formulas(
    `
    sqrt(x^2) → abs(x)
    sqrt(p^2) → p
    ln(exp(x)) → x
    (-1)^(2 n + 1) → -1
    sin(y + 2 n pi) → sin(y)
    (2 n + 1) % 2 → 1
    floor(n + 1) → n + 1
    x^2 + 1 > 0 → true
    [k < 3, k = 7.5, k > 5, k > 7] → [false false true $(k > 7)]
    roots(x^4 - 1, x) → [1 -1]
    solve(p^2 = 4, p) → p = 2
    solve(a < x p, x) → x > a / p
    [dint(n / 2), dint(n + 1/2), dodd(2 n + 1), dpos(p + x)] → [$(dint(n / 2)) false true $(dpos(p + x))]
  `,
    { before: "$x $real declare $p $pos declare $n $int declare $k [$int [6 .. 9]] declare" },
  );
});

describe("with matrices", () => {
  formulas(
    `
    b a → b a
    a b a → a b a
    expand((a + b)^2) → a^2 + a b + b^2 + b a
  `,
    { before: '"matrix" matrix' },
  );
});

describe("numbers that move or merge", () =>
  formulas(`
2^x 3^x → 6^x
erfc(-x) → 2 - erfc(x)
hypot(x, 0) → abs(x)
tan(pi / 12) → 2 - sqrt(3)
cot(7 pi / 12) → sqrt(3) - 2
simplify((4 x + 6) / (8 x)) → (2 x + 3) / (4 x)
simplify((n + 2)! / n!) → (n + 1) (n + 2)
simplify(2 x + 4 = 6 y + 8) → x = 3 y + 2
esimplify(sqrt(x^2 + 2 x + 1)) → x + 1
esimplify(sqrt(4 - 4 sin(x)^2)) → 2 cos(x)
`));
