import { createEngine, defineOperator, definePlugin } from "@calc/core";
import { expect, test } from "vitest";
import { calc, errorOf, stackAfter } from "../run";

const operator = (name, run, more = {}) =>
  defineOperator({ name, effect: "x:integer -- y", summary: name, run, ...more });
const engineWith = (operators, more = {}) =>
  createEngine({ plugins: [definePlugin({ name: "mine", operators, ...more })] });

test("an operator works in both syntaxes, and in its own engine only", () => {
  const engine = engineWith([operator("Half", (_, x) => x / 2, { aliases: ["½"] })]);
  expect(stackAfter("5 half 4 ½ HALF(2.0)", { engine })).toBe("2.5 2 1");
  expect(errorOf("2.5 half", { engine })?.message).toBe("`½` needs an integer, but got the float 2.5");
  expect(errorOf("5 half")?.code).toBe("unknown-name");
});

test("a clash of names is an error unless it is declared", () => {
  const add = defineOperator({ name: "add", effect: "x y -- z", summary: "", run: () => 42 });
  expect(() => engineWith([add])).toThrow(/`add`.*`mine`.*`standard`/);
  const engine = engineWith([add], { overrides: ["add"] });
  expect(stackAfter("1 2 + (1 + 2)", { engine })).toBe("42 42");
  expect(calc.show(calc.run(calc.start(), "1 2 +").state)).toEqual(["3"]);
});

test("a plug-in's own failure becomes an error with a place", () => {
  const engine = engineWith([operator("boom", () => JSON.parse("{")), operator("nothing", () => undefined)]);
  expect(errorOf("1 boom", { engine })).toMatchObject({ code: "operator-failed", position: { column: 3 } });
  expect(errorOf("1 nothing", { engine })?.message).toMatch(/did not return/);
});

test("plug-ins can be listed, disabled and brought back", () => {
  const engine = engineWith([operator("one", () => 1), operator("two", () => 2)]);
  expect(stackAfter("plugins", { engine })).toBe('["standard" "mine"]');
  expect(stackAfter('"one" disable_plugin 0 two {one} {9} iferror', { engine })).toBe("2 9");
  for (const disable of ['"mine" disable_plugin', "disable_all_plugins"]) {
    expect(errorOf(`${disable} 0 two`, { engine })?.message).toMatch(/disabled/);
    expect(stackAfter([disable, "enable_all_plugins 0 two"], { engine })).toBe("2");
  }
});
