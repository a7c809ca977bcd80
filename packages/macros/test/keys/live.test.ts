import { pendingOf, press, trailOf } from "@calc/macros";
import { expect, test } from "vitest";
import { engine, fresh, pressed, shown, typed } from "../calculator";

test.each([
  ["1 2 .", { kind: "number", text: "12." }],
  ["5 p 1", { kind: "number", text: "5 +/- 1" }],
  ["' 2 SPC x y DEL", { kind: "text", label: "Algebraic", text: "2 x" }],
  ["' M - x R E T", { kind: "text", text: "M-xRET" }],
  ["' R E T SPC ; ;", { kind: "text", text: "RET ;;" }],
  ["M-3 I", { kind: "command", label: "M-3 I" }],
  ["s t", { kind: "key", label: "Store" }],
  ["3 Z < 2 *", { kind: "command", keys: "Z < 2*" }],
])("after %s something is pending", (keys, pending) => {
  expect(pendingOf(engine, pressed(keys))).toMatchObject(pending);
});

test("a prefix key offers the keys that follow, under the flags", () => {
  const summary = (keys: string) => pendingOf(engine, pressed(keys))?.choices.find(({ key }) => key === "Q")?.summary;
  expect(summary("f")).toBe(engine.operators.find("isqrt")?.operator.summary);
  expect(summary("I f")).toBe(engine.operators.find("square")?.operator.summary);
});

test("C-g drops what is pending and nothing else", () => {
  const state = pressed("1 RET ' 2 + C-g");
  expect([shown(state), pendingOf(engine, state)]).toEqual(["1", undefined]);
});

test.each([
  ["5", "+", "5", undefined],
  ["1 RET a", "SPC", "1", undefined],
  ["' 2 + *", "RET", "", "' 2+*"],
  ["2 Z < 1 +", "y", "2", "Z < 1+"],
])("after %s, the error of %s loses nothing", (before, key, stack, pending) => {
  const { status, state } = press(engine, pressed(before), key);
  expect([status, shown(state), pendingOf(engine, state)?.keys]).toEqual(["error", stack, pending]);
});

test("only one key can be pressed at a time", () => {
  expect(press(engine, fresh, "12").error?.message).toContain("not the name of one key");
});

test("the trail has the results, through undo, and a replay adds one line", () => {
  const { lines, pointer } = trailOf(engine, typed("2 RET 3 + U C-x ( * 1 + C-x ) 2 X"));
  expect(lines.map(({ label, value }) => `${label} ${value}`.trim())).toEqual([
    "2",
    "3",
    "add 5",
    "mul 6",
    "1",
    "add 7",
    "2",
    "15",
  ]);
  expect(pointer).toBe(7);
});
