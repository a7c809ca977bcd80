import { bc, createBc } from "@calc/core/bc";
import { expect, test } from "vitest";
import { printed, printing } from "../scaled/transcript";

test.each(
  Object.entries({
    "s(1); c(1); a(1); e(1); l(2); j(1, 2)": ".8414709848 .5403023058 .7853981633 2.7182818284 .6931471805 .5767248077",
    "s(-1); j(-1, 2); j(1, -2); j(0, 0); e(0); l(1)":
      "-.8414709848 -.5767248077 -.5767248077 1.0000000000 1.0000000000 0",
    "l(0)": "-9999999999.0000000000",
    "p(4, .5); p(-2, 3); p(0, 0); l2(8); log(2, 4)": "2.0000000000 -8.0000000000 1.0000000000 3.0000000000 .5000000000",
    "cbrt(-27); root(2, 5); pi(3); t(1)": "-3.0000000000 1.1486983549 3.141 1.5574077246",
    "a2(0, -1); a2(-1, 0); a2(0, 1); r2d(1); d2r(180)": "3.1415926535 -1.5707963267 0 57.2957795130 3.1415926535",
    "r(-2.5, 0); r(1, 2); ceil(1.01, 1); max(1, 2); min(1, 2)": "-3 1.00 1.1 2 1",
    "f(-5.5); perm(5, 2); comb(5, 2); comb(2, 5); fib(90); gcd(12, -18); lcm(4, 6)":
      "120 20 10 0 2880067194370816120 6 12",
    "band(12, 10); bor(12, 10); bxor(12, 10); bshl(1, 70); bshr(9, 1)": "8 14 6 1180591620717411303424 4",
    "bnot(256); bnotn(1, 3); brev8(1); brol8(129, 9); bror(1, 1); bmod8(300)": "65279 16777214 128 3 128 44",
    "ubytes(256); sbytes(-128); sbytes(128); s2u(-129); s2un(-1, 2)": "2 1 2 65407 65535",
    "plznl(.5); hex(255); binary(5); output(255, 17)": "0.5 FF 101  15 00",
    "int16(-2); uint8(256)": "11111111 11111110 FF FE Error: 256 cannot fit into 1 unsigned byte(s).",
    "scale(frand(7)); i2rand(3, 3); abs(srand(4)); brand() < 2": "7 3 4 1",
    "define s(x) { return 5 }\ns(1)": "5",
  }),
)("%s", (program, output) => {
  expect(printed(bc, `scale = 10; ${program}`)).toBe(output);
});

test.each(["root(-4, 2)", "root(2, 0)", "log(2, 1)", "a2(0, 0)", "p(0, -1)", "p(-2, .5)"])(
  "%s has no value",
  (program) => {
    expect(printing(bc).run(program).error?.code).toMatch(/domain|division-by-zero/);
  },
);

test.each([
  "f(10 ^ 9)",
  "fib(10 ^ 12)",
  "e(10 ^ 9)",
  "pi(10 ^ 9)",
  "bshl(1, 10 ^ 12)",
  "bnotn(1, 10 ^ 9)",
  "uintn(1, 10 ^ 7)",
])("%s is refused at once", (program) => expect(printing(bc).run(program).error?.code).toMatch(/^limit/));

test("without the library, its functions say how to get it", () => {
  expect(printing(createBc({ library: false })).run("s(1)").error?.suggestion).toMatch(/-l/);
});
