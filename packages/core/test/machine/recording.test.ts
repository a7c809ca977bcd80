import { expect, test } from "vitest";
import { after, calc, stackAfter, throughJson } from "../run";

test.each([
  [["1 record {2 *} 3 times stop recorded"], "8 {{2 *} 3 times}"],
  [["1 record", "2 * # double", "1 +", "stop recorded"], "3 {2 * 1 +}"],
  [["1 record 2 * stop recorded double defmacro", "record 1 + stop double play"], "7"],
  [["1 {record 2 * stop} eval recorded"], "2 {2 *}"],
  [["1 true {record} if 2 * stop recorded"], "2 {2 *}"],
  [["1 record", "5 *", "undo 2 *", "stop recorded"], "2 {2 *}"],
  [["1 record", "5 *", "undo", "redo", "stop recorded"], "5 {5 *}"],
  [["record stop play recorded"], "{}"],
])("%j leaves %s", (entries, stack) => expect(stackAfter(entries)).toBe(stack));

test("a failed entry is not recorded", () => {
  const { state } = calc.run(after("1 record 2 *"), "0 /");
  expect(stackAfter("stop recorded", { state })).toBe("2 {2 *}");
});

test("a recording through the API can mix syntaxes and survives a save", () => {
  let state = calc.record(after("3")).state;
  state = throughJson(after("x set", { state }));
  state = after("x^2 + 1", { state, syntax: "infix" });
  expect(calc.status(state).recording).toHaveLength(2);
  state = calc.stop(state).state;
  expect(calc.format(calc.recorded(state))).toBe('{x set infix"x^2 + 1" eval}');
  expect(calc.show(calc.play(state, { times: 2 }).state)).toEqual(["10202"]);
});

test("a macro cannot record its own replay", () => {
  expect(calc.run(after("1 record 2 * stop record"), "play").error?.code).toBe("recording");
});
