import { createEngine } from "@calc/core";
import { describe, expect, test } from "vitest";
import { after, calc, errorOf, stackAfter } from "../run";

describe("programs", () => {
  test.each([
    ["#xFF # a comment\n#b101", "255 5"],
    ["#!/usr/bin/env calc\r\n1\r\n2 +\r\n", "3"],
    ["{1 2}{3}[4]", "{1 2} {3} [4]"],
    ['{ 1   "a  # b" # note\n #xF + }', '{1 "a  # b" #xF +}'],
    ['"a\\tb\\u0041" repr', '"a\\tbA"'],
    ["[1 2 + pi floor, 4]", "[3 3 4]"],
    ["[[1 2]] [1; 2] [[1] [2 3]] []", "[[1 2]] [1; 2] [[1] [2 3]] []"],
    ["(1 + 2) a=[1,2] a max(1, 5) g(x)=x*2 4 g", "3 [1 2] 5 8"],
    ['infix"2 + 3" dup eval', 'infix"2 + 3" 5'],
    ["3 x set @x", "3"],
    ["$x 3 set x", "3"],
    ["x {1 2} set x", "{1 2}"],
    ['"hello" x set x', "hello"],
    ["5 X set 6 x set X x", "5 6"],
    ["{i +} body set 0 1 3 i body do", "6"],
    ["0 {i +} 1 3 i do", "6"],
    ["3 {7} times", "7 7 7"],
    ["twice {2 *} defmacro 4 twice", "8"],
    ["(x y) {x y -} $minus defun 5 3 minus", "2"],
    ["true 114 514 ifelse", "114"],
    ["{1} {2} {0} ifelse", "2"],
    ["9 i set 1 2 i {} do i", "9"],
    ["0 t set 1 3 i {t i + t set} do t", "6"],
    ["{} {1 3 i {i last set} do last} f defun f {last} {0} iferror", "3 0"],
    ["1 x set {x} {2 x global x} f defun 5 f x", "5 2"],
    ["1 x set {{x} {1 0 /} lambda 5 swap eval} {x} iferror", "1"],
    ["1 2 i {1 3 j {j 2 == {break} if j} do} do", "1 1"],
    ["macro = ==\n2 a set a a =", "true"],
    ["macro a b\nmacro b 1\na\nmacro b 2\na", "1 2"],
    ["macro go {1\n2} eval\ngo", "1 2"],
    ["{*} + defmacro 3 4 + 3 4 +:c", "12 7"],
    ["{3 4 +} f defmacro f {*} + defmacro f", "7 12"],
    ["[1 2 3] {dup} map", "[1 2 3]"],
    ["{2 >} [1 2 3] any", "true"],
    ["{1 2 3} sum", "6"],
    ["1 2 3 +:*", "6"],
    ["100 log10 :! apply", "2"],
    ["1 2 3 max:3", "3"],
    ["2 x set x:3", "2 2 2"],
    ["{2 *} double defmacro 1 double:3", "8"],
    ["{a b} {a b -} minus defun 5 3 minus:r", "-2"],
    ["10 1 2 -:! reduce:3r", "7"],
    ['"" str:! range(4):i reversed map:i join', "3210"],
    [":n 1 :s", "1"],
  ])("%j leaves %s", (program, stack) => expect(stackAfter(program)).toBe(stack));
});

describe("the name of a macro", () => {
  test.each([",", ";", "=", "^2", "->cm", "2dup", "it's", "a#b", ":", "@", "é"])("may be %s", (name) => {
    expect(stackAfter(`macro ${name} 42\n${name}`)).toBe("42");
    expect(stackAfter(`{42} "${name}" defmacro 1 ${name}`)).toBe("1 42");
  });

  test.each(["a:b", "x:2", ":p", "f(x)", "a=4", "5", "2k", "$x", "@x", "[a]", "a{b", "(", "'q'", "macro"])(
    "cannot be %s, which could never be called",
    (name) => {
      const engine = createEngine();
      for (const program of [`macro ${name} 42`, `{42} "${name}" defmacro`, `{} {42} "${name}" defun`])
        expect(engine.run(engine.start(), program).error?.message).toContain(`"${name}" cannot be a name`);
    },
  );
});

describe("errors", () => {
  test.each([
    ["1 }", "syntax", 3],
    ["[1 2}", "syntax", 5],
    ["1 {2 [3", "incomplete", 6],
    ["1 (2 +", "incomplete", 3],
    ["1 dup:z", "syntax", 3],
    ["1 2 rpn:keep", "syntax", 5],
    ["macro", "syntax", 1],
    ["1 [drop]", "stack-underflow", 3],
    ["[1] {drop} map", "stack-underflow", 12],
    ["1 2 sqrt:2", "arity", 5],
    ["{1} {2} f defun", "type", 11],
    ["break", "control", 1],
    ["undo", "control", 1],
    ['"a.calc" include', "host", 10],
    ['1 "b.txt" write-to-file', "host", 11],
    ['"no" error', "raised", 6],
    ["constructor", "unknown-name", 1],
    ["-1 dropn", "domain", 4],
  ])("%j is a %s error at column %d", (program, code, column) => {
    expect(errorOf(program)).toMatchObject({ code, position: { line: 1, column } });
  });

  test("an error names the calls that led to it, and suggests the user's own names", () => {
    const error = errorOf("{x} {x totl /} share defun\n{share} run defmacro\n5 total set 1 run", { file: "a.calc" });
    expect(error).toMatchObject({
      suggestion: "Did you mean `total` or `rotl`?",
      position: { file: "a.calc", line: 1, column: 8 },
    });
    expect(error.trace.map(({ name, position }) => `${name} ${position.line}`)).toEqual(["share 2", "run 3"]);
  });
});

test("printing words write to the host", () => {
  let output = "";
  const engine = createEngine({ host: { write: (text) => (output += text) } });
  after('"a" 1 print stack 2 +:=p echo 7 x set variables', { engine });
  expect(output).toBe('1\n["a" 1]\n3\n2\nx = 7\n');
});

test.each([
  ["{1 2", false],
  ['"a', false],
  ["[1 2;", false],
  ["1 }", true],
  ["nonsense", true],
])("isComplete(%j) is %s", (text, complete) => expect(calc.isComplete(text)).toBe(complete));
