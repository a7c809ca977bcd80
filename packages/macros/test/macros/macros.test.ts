import {
  asKeys,
  asWords,
  effectOf,
  libraries,
  macroOf,
  modesFor,
  parseMacro,
  standardKeys,
  stepsOf,
} from "@calc/macros";
import { describe, expect, test } from "vitest";
import { done, engine, fresh, shown, typed } from "../calculator";

const plain = engine.start();
const math = engine.context(plain);

test.each([
  ["rpn", "dup * swap dup * + sqrt", [2, 1]],
  ["rpn", "dup 0 < {neg} if", [1, 1]],
  ["rpn", "{+} {-} ifelse", [3, 1]],
  ["rpn", "3 {2 *} times", [1, 1]],
  ["rpn", "{1} if", undefined],
  ["rpn", "clear", undefined],
  ["rpn", "nonsense", undefined],
  ["keys", "RET 0 a < Z [ n Z : 1 + Z ]", [1, 1]],
  ["keys", "Z { RET 0 a = Z / TAB LFD % Z } DEL", [2, 1]],
  ["keys", "0 RET 1 RET M-TAB Z ( + 1 Z )", [1, 1]],
  ["keys", "M-3 + K Q t 1", [3, 1]],
  ["keys", "' $$ - $ RET", [2, 1]],
  ["keys", "Z < 1 RET Z >", undefined],
  ["keys", "~ DEL", undefined],
])("the effect of %s %s", (syntax, text, expected) => {
  const effect = effectOf(engine.parse(text, { syntax }), math);
  expect(effect && [effect.takes, effect.leaves]).toEqual(expected);
});

describe.each([
  ["2 * 1 +", "2 * 1 +"],
  ["RET * TAB RET * + Q", "dup * swap dup * + sqrt"],
  ["RET 0 RET a < Z [ n Z : 3 RET Z < _2.5 * Z > Z ]", "dup 0 < {neg} {3 {-2.5 *} times} ifelse"],
])("%s is %s", (keys, words) => {
  test("as words", () => expect(asWords(engine.parse(keys, { syntax: "keys" }), math)).toBe(words));
  test("as keys", () => expect(asKeys(engine.parse(words), math, standardKeys)).toBe(keys));
});

test("what one syntax cannot write is not translated", () => {
  expect(asWords(engine.parse("t y", { syntax: "keys" }), math)).toBeUndefined();
  expect(asKeys(engine.parse('"text" {dup}'), math, standardKeys)).toBeUndefined();
});

test("steps go into macros and loops, with the stack after each", () => {
  const steps = stepsOf(engine, typed("1 RET C-x ( 2 Z < n Z > 3 + C-x )"), "play");
  expect([...steps].map(({ text, state }) => `${text}: ${shown(state)}`)).toEqual([
    "play: 4",
    "2: 4; 2",
    "Z < n Z >: 4",
    "n: -4",
    "n: 4",
    "3: 4; 3",
    "+: 7",
  ]);
});

test.each([
  ["1 2", "swap dup", []],
  ["5", "1.2 *", ["rounding", "precision"]],
  ["100", "1.2 * 2 roundn", ["rounding", "precision"]],
  ["6", "3 /", ["rounding", "precision", "fractions", "symbolic"]],
  ["0", "sin", ["rounding", "precision", "degrees", "symbolic"]],
  ["0", "sin x set", ["rounding", "precision", "degrees", "symbolic"]],
  ["degrees-on 1", "dup", ["degrees"]],
])("after %s, the recording %s depends on %j", (before, text, names) => {
  const modes = modesFor(engine, done(engine.run(plain, before)), engine.parse(text));
  expect(Object.keys(modes).sort()).toEqual(names.toSorted());
});

test.each(["dup 1000 > {sin} if", "input sin", "x x *"])(
  "%s cannot be tried in full, and so keeps every mode",
  (text) => {
    expect(modesFor(engine, engine.define(plain, "x", 2), engine.parse(text))).toMatchObject({
      degrees: false,
      "word-size": 32,
    });
  },
);

describe("a macro file", () => {
  const defined = (text: string, state = plain) =>
    engine.define(
      state,
      "macro1",
      macroOf(parseMacro(text), ({ text, ...options }) => engine.parse(text, options)),
    );

  test("reads the same with a byte order mark, CRLF, comments and spaces", () => {
    const file = parseMacro(
      "\uFEFF# Mine\r\n\r\ncalc-macro: 1\r\n# so\r\n description : VAT: 20%\r\n \r\n1.2 *\r\n\r\n2 +\r\n",
    );
    expect(file).toMatchObject({ description: "VAT: 20%", body: { text: "1.2 *\n\n2 +", syntax: "rpn", line: 7 } });
  });

  test.each([
    ["", 1, "starts with"],
    ["1.2 *", 1, "starts with"],
    ["calc-macro: 2\nnew: thing", 1, "format 2"],
    ["calc-macro: 1\n1.2 *", 2, "blank line"],
    ["calc-macro: 1\nkey: a\nkey: b", 3, "twice"],
    ["calc-macro: 1\nmodes: degrees", 2, "precision=12"],
    ["calc-macro: 1\nsyntax: keys\n\n1 +\nZ ]", 5, "Z ["],
  ])("%j is refused with its line", (text, line, message) => {
    const refusal = { message: expect.stringContaining(message), position: expect.objectContaining({ line }) };
    expect(() => defined(text)).toThrow(expect.objectContaining(refusal));
  });

  test("runs under its own modes, and leaves the caller's alone", () => {
    const state = defined("calc-macro: 1\nsyntax: keys\nmodes: precision=5 degrees=true\n\nS 3 /");
    expect(shown(done(engine.run(state, "30 macro1 0.5 asin 6 * 2 roundn")))).toBe("0.16667; 3.14");
  });

  test("keeps a mode that it sets itself", () => {
    const state = done(
      engine.run(defined("calc-macro: 1\nmodes: precision=5 degrees=false\n\n50 precision", fresh), "macro1"),
    );
    expect(engine.modes(state)).toMatchObject({ precision: 50, degrees: true });
  });
});

test.each([
  ["logic", "10 20 1 mux , 10 20 0 mux , 0 0 nor , 1 2 nand , 3 not", "20; 10; 1; 0; 0"],
  ["logic", "1 2 < 2 2 <= 1 2 > 2 2 >= 1 1 = 1 1 != 1e-13 0 ~ 1 5 xor 1 0 implies", "1; 1; 0; 1; 1; 0; 1; 0; 0"],
  ["bmi", "5 ft 8 in + , 250 lb , bmi dup 2 roundn swap classify-bmi 14 st ->kg 1 roundn", "38.01; 4; 88.9"],
  ["bmi", "18.4 underweight 18.5 normal-weight 25 overweight 29.9 obese", "1; 1; 1; 0"],
  ["percent", "80 20 add-tax 96 20 remove-tax 96 20 tax-included 80 25 less-percent", "96; 80; 16; 60"],
  ["percent", "80 100 markup 80 100 margin 100 15 3 split-bill 100 10 2 compound", "25; 20; 38.33; 121"],
  ["geometry", "3 4 5 heron 2 4 3 trapezoid-area 1 1 4 5 point-distance", "6; 9; 5"],
  ["geometry", "3 sphere-volume 3 roundn 3 2 cone-volume 3 roundn 1 circumference 3 roundn", "113.097; 18.85; 6.283"],
  [
    "number-theory",
    "10 fibonacci-number 10 lucas-number 5 catalan-number 4 triangular 27 collatz-steps",
    "55; 123; 42; 10; 111",
  ],
  [
    "number-theory",
    "987 digit-sum 987 digital-root 120 reverse-digits 3 12 divides 4 6 coprime",
    "24; 6; 21; true; false",
  ],
])("%s: %s", (name, program, stack) => {
  const loaded = done(engine.run(plain, libraries.get(name) ?? ""));
  expect(shown(done(engine.run(loaded, program)))).toBe(stack);
});
