import { createEngine } from "@calc/core";
import { createDc, dc } from "@calc/core/dc";
import { describe, expect, test } from "vitest";
import { printed, printedWithPauses, printing } from "../scaled/transcript";

const PROGRAMS = {
  "2k 1 3/p 7 3~f c 2vp _2 3^p 4 13 497|p": ".33 .01 2.33 .33 1.41 -8 445",
  "1.5_p bp $p 2@p 1Hp 2hp 1e_2p 1.2.3f": "-1.5 1.5 1 1.00 10.0 .100 .01 .3 1.2 .01 .100",
  "1 2(p 1 2{p 1 2)p 2 2}p 1 1Gp 0Np 1 0Mp 1 0mp": "0 0 1 1 1 1 0 1",
  "1 2 3rf R zp": "2 3 1 2",
  "1sa 2Sa 3Sa yap Lap lap Lap lap": "3 3 2 2 1",
  "5 3:a [s]0:a 3;ap 0;ap 2;ap Yap": "5 s 0 4",
  "[[y]p]sy [[n]p]sn 1 2>yen 1 2<yen 1 1=y 1 1!=yen 1 1!<y 1 2!>yen": "y n y n y n",
  "[a[b]\\]]dpZp 65ap [xy]ap 1.50Xp 100Zp [s]tp 1up 5xp": "a[b]] 5 A x 2 3 1 1 5",
  "[[1p q 2p]x 3p]x 4p": "1 4",
  "[[[1p q]x]x 3p]x 4p": "1 3 4",
  "[[[1p 3Q]x 2p]x 3p]x 4p": "1 4",
  "0aZp 0ax 1p": "0 1",
  "[1p q]x 2p": "1",
  ",p [[,p]x]x [,Q]x 9p": "1 3",
  "[10p]sa lax 16i lax Ip 2o Op": "10 16 16 10",
  "[d1-d1<f*]sf 20lfxp": "2432902008176640000",
  "5j ' 5j ' Gp # a comment": "1",
};

describe.each(Object.entries(PROGRAMS))("%s", (program, output) => {
  test("prints", () => expect(printed(dc, program)).toBe(output));
  test("prints the same when it is saved at every step", () => expect(printedWithPauses(dc, program, 1)).toBe(output));
});

test.each([
  ["+", "stack-underflow"],
  ["La", "stack-underflow"],
  ["1 0%", "division-by-zero"],
  ["[a]1+", "type"],
  ["1 1=a", "type"],
  ["17i", "setting"],
  ["[open", "incomplete"],
  ["w", "syntax"],
  ["[w]x", "syntax"],
  ["[dx]dx", "limit-steps"],
  ["[dx1]dx", "limit-calls"],
])("%s is an error", (program, code) => {
  expect(printing(dc, { limits: { steps: 200_000, calls: 1000 } }).run(program).error?.code).toBe(code);
});

test("a call at the end of a macro takes no room", () => {
  expect(printed(dc, "0 [1+ d 5000>a]dsax p", { limits: { calls: 3 } })).toBe("5000");
});

test("P writes any byte", () => {
  const { run, bytes } = printing(dc);
  run("255P 0P 50089P 200aP");
  expect([...bytes()]).toEqual([255, 0, 195, 169, 200]);
});

test("extended registers have long names", () => {
  expect(printed(createDc({ extendedRegisters: true }), "7 s total l total p gx p")).toBe("7 1");
});

test("? waits for a line if the host has none", () => {
  const engine = createEngine({ plugins: [dc] });
  const waiting = engine.run(engine.start(), "2 ? *", { syntax: "dc" });
  expect(waiting.status).toBe("waiting");
  expect(engine.show(engine.resume(engine.load(engine.save(waiting.state)), { input: "1.5 2+" }).state)).toEqual([
    "7.0",
  ]);
});

test("dc and RPN work on each other's numbers", () => {
  const engine = createEngine({ plugins: [dc] });
  const { state } = engine.run(engine.run(engine.start(), "0.25").state, "2.00 *", { syntax: "dc" });
  expect(engine.show(state)).toEqual(["0.50"]);
  expect(engine.show(engine.run(state, "4 /").state)).toEqual(["0.125"]);
});

test("text is split for highlighting", () => {
  const kinds = printing(dc)
    .engine.tokenize("1 [a] sa + # c", "dc")
    .map(({ kind }) => kind);
  expect(kinds).toEqual(["literal", "string", "symbol", "sign", "comment"]);
});
