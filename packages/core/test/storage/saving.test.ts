import { readFileSync } from "node:fs";
import { createEngine, defineOperator, definePlugin } from "@calc/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { after, calc, stackAfter, throughJson } from "../run";

const copy = (state) => JSON.parse(JSON.stringify(calc.save(state)));
const codeOf = (data, engine = calc) => {
  try {
    engine.load(data);
  } catch (error) {
    return error.code;
  }
};

test("every kind of value survives", () => {
  const state = after(
    '34 precision 1 -2.5 1e-400 1e400 -inf nan -1/3 1+2j 7 5000 ^ neg true "a\\n" $x [1 [2.5 "b"]] {1 +} {x} {x} lambda',
  );
  expect(calc.show(throughJson(state))).toEqual(calc.show(state));
});

test("what is shared is written once, and history as differences", () => {
  const state = after(["1 20000 seq dup:1 dup dup v set 1 5000 i {i} do", ...Array(200).fill("1 +")]);
  expect(JSON.stringify(calc.save(state)).length).toBeLessThan(200_000);
  expect(calc.depth(after("undo:200", { state: throughJson(state) }))).toBe(5003);
});

test("a run that waits for input goes on after a save", () => {
  const waiting = calc.run(calc.start(), '"Age?" input:1 int 1 +');
  expect(waiting).toMatchObject({ status: "waiting", prompt: "Age?" });
  const state = throughJson(waiting.state);
  expect(calc.resume(state).status).toBe("waiting");
  expect(calc.show(calc.resume(state, { input: "41" }).state)).toEqual(["42"]);
  expect(calc.resume(state, { input: null }).error?.code).toBe("host");
  expect(calc.show(calc.cancel(state))).toEqual([]);
});

test("an error says whether a file is damaged, edited or newer", () => {
  const saved = copy(after("1 2"));
  expect(
    [null, [], "text", {}, { ...saved, stack: 3 }, { ...saved, modes: { precision: 0 } }].map((data) => codeOf(data)),
  ).toEqual(Array(6).fill("state-damaged"));
  expect(codeOf({ ...saved, version: 99, stack: 3 })).toBe("state-newer");
  expect(codeOf({ ...saved, stack: [1, 3] })).toBe("state-edited");
  expect(calc.show(calc.load({ ...saved, stack: [1, 3], checksum: undefined }))).toEqual(["1", "3"]);
  expect(codeOf(Object.fromEntries(Object.entries(saved).reverse()))).toBeUndefined();
});

test("a state names the plug-ins that it needs, and only those", () => {
  const seven = definePlugin({
    name: "lucky",
    operators: [defineOperator({ name: "seven", effect: "-- n", summary: "7", run: () => 7 })],
  });
  const engine = createEngine({ plugins: [seven] });
  expect(codeOf(engine.save(after("seven", { engine })))).toBeUndefined();
  expect(() => calc.load(engine.save(after("{seven}", { engine })))).toThrow(/plug-in.*lucky/);
});

test("names that mean something to JavaScript are only names", () => {
  const state = throughJson(after("1 __proto__ set 2 constructor set"));
  expect(stackAfter("__proto__ constructor", { state })).toBe("1 2");
  const data = { ...copy(state), checksum: undefined, modes: JSON.parse('{"__proto__": {"polluted": true}}') };
  expect(codeOf(data)).toBe("state-damaged");
  expect({}.polluted).toBeUndefined();
});

test("a mutated state is refused with our error, or loads and runs without throwing", () => {
  const engine = createEngine({ limits: { steps: 100_000 } });
  const paused = calc.run(
    after(["1/3 2j", "record 1 x set"]),
    "{n} {[1 2] {{n +} {0} iferror} map} f defun 1 3 i {i f} do",
    { pauseAfter: 110 },
  );
  const json = JSON.stringify({ ...calc.save(paused.state), checksum: undefined });
  const atoms = [...json.matchAll(/"[^"]*":?|-?\d+|null|true|false/g)].filter(([atom]) => !atom.endsWith(":"));
  const other = fc.constantFrom(
    "null",
    "0",
    "-1",
    "3",
    "1e99",
    "0.5",
    '"x"',
    '"push"',
    "[]",
    "{}",
    "true",
    '{"shared":0}',
  );
  fc.assert(
    fc.property(fc.constantFrom(...atoms), other, ({ 0: atom, index }, replacement) => {
      const text = json.slice(0, index) + replacement + json.slice(index + atom.length);
      const code = codeOf(JSON.parse(text), engine);
      if (code) expect(code).toMatch(/^(state|plugin|limit)-/);
      else engine.save(engine.resume(engine.load(JSON.parse(text))).state);
    }),
    { numRuns: 600 },
  );
});

test("a state of format version 1 opens whole", () => {
  const state = calc.load(JSON.parse(readFileSync(new URL("../fixtures/state-v1.json", import.meta.url), "utf8")));
  const done = calc.resume(state, { input: "5" }).state;
  expect(calc.show(done)).toEqual([
    "1/3",
    "1+2j",
    "2.5",
    "1267650600228229401496703205376",
    "text",
    "x",
    "[1 2; 3 4]",
    "[10 50]",
  ]);
  expect(stackAfter("clear 3 square2 rate 4 play", { state: done })).toBe("9 0.2 5");
  expect(calc.show(after("undo", { state: done }))).toHaveLength(7);
  expect(calc.modes(done).precision).toBe(20);
});
