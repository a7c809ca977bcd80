import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import { CALC_MODES, keys } from "@calc/macros";
import { expect, it } from "vitest";

const calc = createEngine({ plugins: [...plugins, keys] });
const type = (text) => calc.run(calc.start(CALC_MODES), text, { syntax: "keys" });

it.each([
  ["[0.,100.,.01,.00123,1e11,1e12]", "[0., 100., 0.01, 1.23e-3, 100000000000., 1e12]"],
  ["[.00123,99.999_,1e15] d f 2 RET", "[1.2e-3, -100.00, 1000000000000000.00]"],
  [".00123 RET M-- 2 d f", "0.00"],
  ["[7.4298,7.43,999.96] M-4 d s", "[7.430e0, 7.43e0, 1.0000e3]"],
  ["[1234.5678,.5] M-3 d e", "[1.23e3, 500e-3]"],
  ["123456789012. RET M-- 2 d n", "123456789000."],
  ["1234.5678 RET M-- 3 d g", "1,234.567,8"],
  ["1234567 d g d , SPC", "1 234 567"],
  ["[.01,.001,8:3_] d 6", "[16#0.028F5C28F6, 16#4.189374BC*16.^-3, -16#8:3]"],
  ["[5_,300] b w 8 RET O d 2", "[2##11111011, 2#100101100]"],
  ["300 d 6 d z d g", "16#0000,012C"],
  ["[(0,1_),(2,1),(0,2.5)] d i", "[-i, 2 + i, 2.5 i]"],
  ["[3,1:8,1.5] d o :6 RET", "[18:6, 3:24, 1.5]"],
  ["8:3 d o +/ RET", "2+2/3"],
  ["[[1,2],[3,4]] v ] C RET", "1, 2\n3, 4"],
  ["[[1,222],[33,4]] v ] OC RET", "[ 1,  222;\n  33,  4  ]"],
  ["[[1,2]]", "[[ 1, 2 ]]"],
  ["[1,2] v /", "[ 1,\n  2 ]"],
  ["' [(a b)], [a + b, -1] LFD v ,", "[(a b)] | [(a + b) -1]"],
  ['[10,34,1] d "', '"\\n\\"\\^A"'],
  ["' sin(x) LFD M-1 d F", "SIN(X)"],
  ["d M ' Sqrt[16] RET", "4"],
  ["5 RET M-6 d > d } (1) RET", "     5 (1)"],
  ["5 d { x = RET", "x = 5"],
  ["v x 8 RET M-12 d b", "[1, 2, 3, 4,\n  5, 6, 7,\n  8]"],
  ["1 RET 2 RET 3 d [ + d ]", "3 | 3"],
  ["' a + b + c RET Z C foo RET RET DEL ' 2 foo(1, 2, 3) RET", "2 (1 + 2 + 3)"],
  ["' a + eval(b + c) RET Z C foo RET RET DEL ' foo(1, 2, 3) RET d C", "1 + 5"],
  ["' a + b RET Z C foo RET RET DEL ' foo(1, 2) RET 0 Z C foo RET DEL", "foo(1, 2)"],
  [
    "' foo(a) + 1 RET Z C foo RET RET",
    "<formula that cannot be shown: A display format is defined in terms of itself>",
  ],
  ["Z S #/185 foo #/186 := f(#1, #2) RET ' 2 + 3 foo 4 * 5 foo 6 RET", "f(f(3, 20), 6) + 2"],
  ["Z S s ( # , # = # .. # ) := g(#1, #2, #3, #4) RET ' s(k^2, k = 1 .. n RET", "g(k^2, k, 1, n)"],
  ["d C Z S # *= # := f(#1, #2) RET Z S # ++ := g(#1) RET ' a*b *= c++ RET", "f(a*b, g(c))"],
  ["Z S foo ( { { # }*, }*; ) := f(#1) RET ' foo(1, 2; 3) RET", "f([[1, 2], [3]])"],
  ["Z S foo ( # , { also }?. # ) := f(#1, #2) RET ' foo(1, also 2), foo(3, 4) RET", "f(1, 2) | f(3, 4)"],
  ["Z S foo # := f(x) :: #1 > 0 :: let(x := #1 + 1) RET Z S foo # := g(#1) RET ' foo 3, foo 0 RET", "f(4) | g(0)"],
  ["Z S foo ( ) := 2 RET Z S RET ' foo() RET", "foo()"],
])("%s shows %s", (text, expected) => {
  const { state, error } = type(text);
  expect(error?.message ?? calc.show(state).join(" | ")).toBe(expected);
});

it.each([
  ["d r 37 RET", /radix.*36/],
  ["d o 8 RET", /not a format for fractions/],
  ["Z S # # := 1 RET", /must start with a token/],
  ["v ] X RET", /letters R, O, C and P/],
  ["1 RET M-2 d t", /cannot be cut there/],
])("%s is refused", (text, message) => expect(type(text).error?.message).toMatch(message));
