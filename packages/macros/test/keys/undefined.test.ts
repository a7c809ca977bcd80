// Where a function has no value, Calc's notation keeps the call and plain notation reports it.
import { expect, test } from "vitest";
import { engine, fresh, shown, typed } from "../calculator";

test.each([
  ["1 RET 0 /", "1/0"],
  ["0 L", "ln(0)"],
  ["5 RET 0 %", "5 % 0"],
  ["1 RET 0 / m i =", "uinf"],
  ["[1,0,2] V M &", "[1, inv(0), 0.5]"],
  ["[_1 .. 4] &", "inv([-1 .. 4])"],
])("%s leaves %s", (keys, stack) => {
  expect(shown(typed(keys))).toBe(stack);
});

test.each(["1 0 /", "0 ln", "[1 2; 2 4] inv"])("%s is an error in plain notation", (program) => {
  expect(engine.run(engine.start(), program).status).toBe("error");
});

test("a wrong shape is an error in Calc's notation too", () => {
  expect(engine.run(fresh, "[1,2] [1,2,3] +", { syntax: "keys" })).toMatchObject({ error: { code: "dimension" } });
});
