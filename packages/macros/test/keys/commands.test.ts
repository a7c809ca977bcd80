import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import { binary, CALC_MODES, createKeys, defineKeys, keys } from "@calc/macros";
import { describe, expect, test } from "vitest";
import { done, engine, fresh, reloaded, shown, typed } from "../calculator";

const CASES: Record<string, Record<string, string>> = {
  numbers: {
    "1e-3 RET 1e+3 RET 1e3n RET e2 RET .5": "1e-3; 1000.; 1e-3; 100.; 0.5",
    "_1:2:3 RET 16#ff n RET 8#1.4e2 RET 36#zz": "-5:3; -255; 96.; 1295",
    "1.5.2 RET 2#12": "1.52; 1",
    "1.23456789012345678": "1.23456789012",
    "d 6 #ff RET d 0": "255",
    "1h2m3.5s RET 1@ 3\" RET 1@ 2' n": "1@ 2' 3.5\"; 1@ 0' 3\"; -1@ 2' 0\"",
    '_2.5"': "-0@ 0' 2.5\"",
    "5 p SPC 1 RET 5 M 7 RET 3 M M": "5 +/- 1; 5 mod 7; 3 mod 7",
    "12 DEL DEL 3 RET 4 p DEL 5 RET 6 C-g": "3; 45",
    "2 ' +3 RET": "5",
  },
  formulas: {
    "2 RET 3 RET ' $1+$2 RET": "2; 3; 5",
    "2 RET 3 K ' $+$$ RET": "2; 3; 5",
    "' 1+2 LFD ' pi M-RET": "1 + 2; 3.14159265359",
    "' 1+2 RET ' ' *2 RET": "3; 5",
    "' 2 3 RET ' 2 SPC 3 RET ' 24 DEL 3 RET ' 3 C-a 2 RET": "6; 6; 23; 23",
    '" ab RET': "[97, 98]",
    "12 RET ` +1 RET": "13",
    "' 1 + ;; a comment\n 2": "3",
  },
  "incomplete objects": {
    "[ 1 , , 2 ] [ , 2 ] [ ] [ 1 , 2 , DEL 3 ]": "[1, 1, 2]; [0, 2]; []; [1, 3]",
    "[ [ 1 , 2 ; 3 , 4 ] ] V D": "-2",
    "( 1 RET 2 ) ( 1 ) ( 2 ; 30 )": "(1, 2); 1; (2; 30)",
    "[1..3) [ 1.5 .. ] ( .. 3 ]": "[1 .. 3); [1.5 .. inf]; (-inf .. 3]",
    "[ 1 , 2": "[1 ...; 2",
  },
  prefixes: {
    "1 RET 2 RET 3 RET C-u -2 TAB": "2; 3; 1",
    "1 RET 2 RET 3 RET ESC 2 RET": "1; 2; 3; 2; 3",
    "1 RET 2 RET 3 RET M-DEL": "1; 3",
    "1 RET 2 RET 3 RET M-0 n M-0 + M-1 -": "-1; -2; -3; 0",
    "1 RET 2 RET 3 RET K M-3 + M-2 u M": "1; 2; 4.5",
    "C-u C-u ~ M-12 ~": "16; 12",
    "1 RET 2 RET 3 RET 2 Z < 2 ~ + Z >": "6",
    "M-1 m g 2 + ~ p 3 &": "0.33333333333333",
    "I I 4 Q I Q": "4",
  },
  "last arguments, undo and the trail": {
    "1 RET 2 + 4 * M-2 M-RET": "12; 1; 2",
    "1 RET 2 + 5 * U M-RET": "3; 5; 1; 2",
    "1 RET 3 / m f U /": "1:3",
    "1 RET 2 RET 3 RET M-3 U M-2 D": "1; 2",
    "1 RET 2 + U t y": "1; 2; 3",
    "1 RET 2 + t [ t n t y M-3 t y": "3; 2; 1",
    "7 RET t m here RET 8 RET t r here RET t p t y": "7; 8; 7",
    "1 RET 2 RET t k t y": "1; 2; 1",
    "1 RET 2 C-k C-y C-y": "1; 2; 2",
  },
  variables: {
    "5 t 1 M-2 s ] 1 I s [ 1 r 1": "-6",
    "5 t 1 2 s s - 1 r 1": "2; 3",
    "5 t 1 2 I s m - 1 s m A 1 s c 1 b RET s r b RET": "3",
    "' [a=7, b=8] RET s t RET s r b RET": "8",
    "s s a=6 RET s x a=7 RET s r a RET": "6; 7",
    "s r i RET s r gamma RET": "(0, 1); 0.577215664902",
    "5 t 1 s e 1 0 RET r 1": "50",
    "p 20 RET 3 & t 1 p 5 RET r 1": "0.33333",
  },
  modes: {
    "m g": "[12, 32, 0, 10, 12, 1, 0, 0, 0, -1, 3, -1]",
    "m a 2+3 RET 4 RET *": "20",
    "m t sqrt(4) RET M-m t 1 +": "3",
    "m i 0 & M-0 m i 0 &": "uinf; inf",
    "m B 2 RET 40 ^ 1 -": "4294967295",
    "p 20 RET C-u Z ` 3 & Z ' 3 &": "0.333333333333; 0.33333333333333333333",
  },
  logic: { "5 RET 3 a & 0 RET 4 a | 0 a ! 0 RET 5 RET 6 a :": "3; 4; 1; 6" },
  words: {
    "b w 8 RET 5 b t M-- M-2 b t 200 RET 2 H b R": "130; 242",
    "b w -8 RET _3 b R 200 RET M-4 b n": "-2; 7",
    "3 M 16 b n 3 M 16 RET 2 H b l": "12 mod 16; 12 mod 16",
    "b w 0 RET 5 b n 1 RET M-40 b l": "-6; 1099511627776",
  },
  "operators as answers": {
    "[1,2] V M ' x+1 RET RET V R ' <a, b : a b> RET": "6",
    "[1,2] ' x+1 RET V M $ RET": "[2, 3]",
    "[4,9] V M I Q V M 1 x f RET": "[f(16), f(81)]",
    "1 RET [1,2] ' 2 x RET C-x ( V M $ RET C-x ) ' x+1 RET X": "1; [3, 5]",
  },
  programming: {
    "3 RET 1 Z ( _1 Z ) 3 RET 1 RET M-1 Z ( 1 Z )": "3; 2; 1",
    "1 RET 10 Z ( RET 2 a > Z / 1 Z )": "1; 2; 3",
    "' x RET Z [ 3 Z : 4 Z ]": "4",
    "1 RET C-x ( 2 * C-x ) M-3 X U": "2",
    "C-x ( 2 C-x ) C-u C-x ( 3 * C-x ) X": "2; 6; 6",
    "1 RET C-x ( 2 * M-3 C-x )": "8",
    "1 RET C-x ( 2 * 5 + U U C-x ) X": "4",
    "2 RET 3 C-x ( + M-RET C-x ) X": "5; 5; 2; 3",
    "m a C-x ( 2+3 RET C-x ) m a X": "5; 5",
    "1 RET C-x ( 2 * C-x ) Z K d double RET M-3 z d x double RET ' double($) RET": "64",
    "1 RET C-x ( 2 * C-x ) Z K d RET Z E d DEL + RET z d": "4",
    "' 2 x RET Z F d twice RET RET RET y DEL 3 z d ' a RET z d": "6; twice(a)",
    "4 Z D s sqrt RET z s": "2",
    "3 RET 4 Z D t calc-times RET z t x change-sign RET x imaginary RET": "(0, -12)",
    "1 RET C-x ( 2 * C-x ) Z K d power RET x power RET": "4",
    "1 RET M-3 Z { 2 * Z }": "8",
    "2 Q M-5 N": "1.4142",
    "' 1, 2 RET M-2 n M-0 DEL M-3 t y M-2 t y": "1; -1",
    "5 t 1 Z { Z ` 7 t 1 Z ` p 5 RET 1 Z / Z ' Z ' Z } r 1 3 /": "1.66666666667",
    "5 t 1 Z ` 6 t 1 3 Z < 1 Z / Z > r 1 Z ' r 1": "6; 5",
    "5 t 1 C-x ( Z ` 7 t 1 m v 0 Z / Z ' C-x ) Z { X 1 Z / Z } r 1": "5",
    "1 RET 2 RET 2 RET K v p": "1; 2; 2; [1, 2]",
    "1 RET 2 RET M-- v p M-RET": "(1, 2); 1; 2",
    "7 RET M-0 f x M-0 | M-0 a &": "7; -inf; []; 1",
    "[1,0] [2,3] 9 a : [0,1] [2,3] [4,5] V M a :": "[2, 9]; [4, 3]",
    "[1,2] [3,4] [5,6] V M 3 + [1,5,3] V A X [1,2,3] V A x f RET": "[9, 12]; 5; f(1, 2, 3)",
    "s k pi RET a RET s r a RET M--2 d n M-5 m g d n": "3.14159265359; 10",
    "' a+2b RET Z F m RET yow RET RET n 10 RET 100 z m ' yow(1, 2) RET Z G m": "a + 2 b; 210; 5; <a, b : a + 2 b>",
  },
};

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  test.each(Object.entries(cases))("%s", (text, stack) => expect(shown(typed(text))).toBe(stack));
});

test.each([
  ["1 RET y", "unknown-name", "`y` is not bound", "y"],
  ["1 RET z q", "unknown-name", "`z q` is not bound", "z q"],
  ["1 RET M-3 +", "stack-underflow", "`+` needs 3 values", "M-3 +"],
  ["1 RET Z [ 2", "incomplete", "no `Z ]`", "Z ["],
  ["1 RET Z >", "syntax", "no `Z <`", "Z >"],
  ["1 RET a", "incomplete", "end after `a`", ""],
  ["1e RET", "syntax", '"1e" is not', "1e RET"],
  ["p many RET", "syntax", 'an integer, not "many"', "p many RET"],
  ["[ 1 )", "control", "does not close", ")"],
  ["1 RET ,", "control", "unfinished vector", ","],
  ["s r sum RET", "unknown-name", "`sum` has no value", "s r sum RET"],
  ["1.5 ~ DEL", "type", "1.5", "~ DEL"],
  ["1 RET 2 RET C-x ( 1 + + C-x ) X", "stack-underflow", "needs 2 values", "+"],
  ["1 Z [ ".repeat(2000), "limit-nesting", "nested too deeply", " "],
])("error %#: %s", (text, code, message, place) => {
  const { error, state } = engine.run(fresh, text, { syntax: "keys" });
  const { excerpt = "", start, end } = error?.position ?? {};
  expect([error?.code, excerpt.slice(start, end)]).toEqual([code, place]);
  expect(error?.message).toContain(message);
  expect(state).toBe(fresh);
});

test("a long number is read within the usual budget", () => {
  expect(shown(typed(`${"9".repeat(200_000)} RET 1 + H L`))).toBe("200000");
});

test("an endless loop runs out of steps", () => {
  const bounded = createEngine({ plugins: [keys], limits: { steps: 100_000 } });
  expect(bounded.run(bounded.start(), "Z { Z }", { syntax: "keys" }).error?.code).toBe("limit-steps");
});

test("Z # waits for an answer, also across a save", () => {
  const waiting = engine.run(fresh, "5 RET 2 Z < Z # Factor RET * Z >", { syntax: "keys" });
  expect(waiting).toMatchObject({ status: "waiting", prompt: "Factor: " });
  const again = engine.resume(reloaded(waiting.state), { input: "1 + 2" });
  expect(shown(done(engine.resume(again.state, { input: "$1" })))).toBe("225");
});

test("Z = writes a message and leaves the stack", () => {
  const written: string[] = [];
  const talking = createEngine({ plugins: [keys], host: { write: (text) => written.push(text) } });
  expect(talking.show(typed("5 Z = So far RET", talking.start(CALC_MODES), talking))).toEqual(["5"]);
  expect(written).toEqual(["So far: 5\n"]);
});

test("an app's tables add keys and replace them", () => {
  const table = defineKeys("Mine", { "Y h": binary("hypot"), "+": binary("mul") });
  const own = createEngine({ plugins: [...plugins, createKeys({ tables: [table] })] });
  expect(own.show(typed("3 RET 4 Y h 2 +", own.start(CALC_MODES), own))).toEqual(["10"]);
});

test("a key whose plug-in is not loaded says so", () => {
  const bare = createEngine({ plugins: [keys] });
  expect(bare.run(bare.start(), "12 k f", { syntax: "keys" }).error?.code).toBe("plugin-missing");
});
