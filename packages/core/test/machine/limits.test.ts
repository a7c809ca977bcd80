import { createEngine } from "@calc/core";
import { expect, test } from "vitest";
import { after, calc, errorOf, stackAfter } from "../run";

test.each([
  [{ steps: 1000 }, "{true} {} while", "limit-steps"],
  [{ steps: 1000 }, "{{true} {} while} {1} iferror", "limit-steps"],
  [{ digits: 50 }, "2 {dup *} 10 times", "limit-digits"],
  [{ precision: 50 }, "51 precision", "limit-precision"],
  [{ items: 5 }, "1 2 3 4 5 6", "limit-items"],
  [{ items: 5 }, "1 6 seq", "limit-items"],
  [{ items: 5 }, '"abc" dup +', "limit-items"],
  [{ items: 100 }, "1 {dup list:2} 10 times", "limit-items"],
  [{ calls: 50 }, "macro a a\na", "limit-calls"],
  [{ nesting: 3 }, "{{{{}}}}", "limit-nesting"],
  [{ nesting: 3 }, "1 {0 list:2} 4 times", "limit-nesting"],
])("with %o, %j ends with %s and names the limit", (limits, program, code) => {
  expect(errorOf(program, { engine: createEngine({ limits }) })).toMatchObject({
    code,
    message: expect.stringContaining(code.slice(6)),
  });
});

test("what is just within a limit works", () => {
  const engine = createEngine({ limits: { items: 5, nesting: 3 } });
  expect(stackAfter("1 2 3 4 {{{}}}", { engine })).toBe("1 2 3 4 {{{}}}");
  expect(stackAfter(`${"[".repeat(1000)}${"]".repeat(1000)} dup ==`)).toBe("true");
  expect(stackAfter(`${"(".repeat(999)}1${")".repeat(999)}`, { syntax: "infix" })).toBe("1");
});

test("the step budget spans pauses", () => {
  const engine = createEngine({ limits: { steps: 1000 } });
  let result = engine.run(engine.start(), "{true} {} while", { pauseAfter: 100 });
  for (let round = 0; round < 20 && result.status === "paused"; round++)
    result = engine.resume(result.state, { pauseAfter: 100 });
  expect(result.error?.code).toBe("limit-steps");
});

test("only so many undo steps are kept", () => {
  const engine = createEngine({ limits: { undo: 4 } });
  const state = after(
    Array.from({ length: 23 }, (_, at) => `clear ${at}`),
    { engine },
  );
  expect(stackAfter("undo:4", { engine, state })).toBe("18");
  expect(engine.run(state, "undo:5").error?.code).toBe("control");
});

test("deep recursion does not use the JavaScript stack", () => {
  expect(calc.show(after("f(n) = n == 0 ? 0 : 1 + f(n - 1); f(300000)", { syntax: "infix" }))).toEqual(["300000"]);
});
