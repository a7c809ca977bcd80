import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const calc = createEngine({ plugins });
const start = calc.start({ notation: "calc", precision: 12, rounding: "half-up" });

function shown(text, syntax = "calc", state = start) {
  const result = calc.run(state, text, { syntax });
  if (result.status === "error") throw result.error;
  return calc.show(result.state).join(" | ");
}

describe("what Calc's normal language means", () => {
  it.each([
    ["a b / c d", "div(mul(a, b), mul(c, d))"],
    ["-x^2", "neg(pow(x, 2))"],
    ["2^-x y", "mul(pow(2, neg(x)), y)"],
    ["a - b - c", "sub(sub(a, b), c)"],
    ["5% + x", "mod(5, x)"],
    ["(5%) + x", "add(percent(5), x)"],
    ["a!b", "mul(fact(a), b)"],
    ["a_1_2", "subscr(subscr(a, 1), 2)"],
    ["f (x) 2e", "mul(f(x), mul(2, e))"],
    ["a <= x < b", "land(leq(a, x), lt(x, b))"],
    ["a ? b : c || !d", "if(a, b, lor(c, lnot(d)))"],
    ["f(x) := y :: x > 0", "condition(assign(f(x), y), gt(x, 0))"],
    ["!!! a &&& b ||| c", "por(pand(pnot(a), b), c)"],
    ["1 +/- 2 mod 3", "sdev(1, makemod(2, 3))"],
    ["[a .. b)", "intv(2, a, b)"],
    ["(.. 2]", "intv(1, -inf, 2)"],
    ["(a, b)", "add(a, mul(b, i))"],
    ["[a -b 2c]", "[a, neg(b), mul(2, c)]"],
    ["[a - b]", "[sub(a, b)]"],
    ["[a b, c]", "[mul(a, b), c]"],
    ["{a b}", "[mul(a, b)]"],
    ["[1 2; 3 4]", "[[1, 2], [3, 4]]"],
    ["[[1 2][3 4]]", "[[1, 2], [3, 4]]"],
    ["<x, y : x + y>", "lambda(x, y, add(x, y))"],
    ["<#1 + #2>", "lambda(#1, #2, add(#1, #2))"],
    ["x² × y", "mul(pow(x, 2), y)"],
    ["f((a + b %% unfinished", "f(add(a, b))"],
    ["2h + 3m", "add(mul(2, h), mul(3, m))"],
  ])("%s is %s", (text, expected) => {
    expect(shown(text, "calc:quoted", calc.configure(start, { language: "unformatted" }))).toBe(expected);
  });
});

describe("entries", () => {
  it.each([
    ["266 / 3 * 10", "8.86666666667"],
    ["1:2:3, _4, 16#A:B", "5:3 | -4 | 10:11"],
    ["16#FF.8, 2#1.1e3, 16##FFFFFFFF", "255.5 | 12. | -1"],
    ["1.23456789012345", "1.23456789012"],
    ["(1 + 2, 3)", "(3, 3)"],
    ['"a\\n\\101\\^B"', "[97, 10, 65, 2]"],
    ["2 > 1 ? 7 : 1 / 0", "7"],
    ["1@ 2' 3\"", "1@ 2' 3\""],
    ["<Jan 2, 1991> + 1", "<Thu Jan 3, 1991>"],
    ["seq(4, 0), dup(1), f(2)", "seq(4, 0) | dup(1) | f(2)"],
    [Array(3000).fill("1").join(" + "), "3000"],
  ])("%.40s gives %s", (text, expected) => expect(shown(text)).toBe(expected));

  it.each([
    ["$ * 2", "10 | 20 | 60"],
    ["$$$ - $", "-20"],
    ["$, $$", "10 | 30 | 20"],
    ["[$1, 1 + $3]", "10 | 20 | 30 | [30, 11]"],
    ["$ > 0 ? $$ : $$$", "20"],
  ])("%s on 10 20 30 leaves %s", (text, expected) => {
    expect(shown(text, "calc", calc.run(start, "10 20 30").state)).toBe(expected);
  });

  it.each([
    ["1 +", "incomplete", 4],
    ["1 ; 2", "syntax", 3],
    ["1.2.3", "syntax", 4],
    ["8#19", "syntax", 1],
    ["37#1", "syntax", 1],
    ["x, 1:0", "division-by-zero", 4],
    ["1e99999999999999999", "overflow", 1],
    ["$$", "stack-underflow", 1],
    ["(".repeat(5000), "limit-nesting", 1001],
  ])("%.20s is a %s error at column %i", (text, code, column) => {
    expect(calc.run(start, text, { syntax: "calc" }).error).toMatchObject({ code, position: { column } });
  });

  it("answers any text with a result or an error of its own", () => {
    const pieces = fc.constantFrom(
      ...'12 .:#_$<>()[]{},;"\\+-*/^!%?=|&xe',
      "..",
      "mod",
      "+/-",
      "f(",
      "\\frac",
      " over ",
    );
    const syntaxes = fc.constantFrom("calc", "c", "pascal", "fortran", "tex", "eqn", "mathematica", "maple");
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 12 }), syntaxes, (parts, syntax) => {
        const { error } = calc.run(start, parts.join(""), { syntax: `${syntax}:quoted` });
        expect(error?.code).not.toBe("operator-failed");
      }),
      { numRuns: 2000 },
    );
  });
});
