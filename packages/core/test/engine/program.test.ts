import { CalcError, toArray, toBigInt, toBoolean, toDecimal, toNumber } from "@calc/core";
import { Decimal } from "decimal.js";
import { expect, test } from "vitest";
import { after, calc } from "../run";

const infix = (text, state) => calc.compile(text, { syntax: "infix", state });

test.each([
  [0.1, "0.3"],
  [2n ** 70n, "3541774862152233910272"],
  ["19.99", "59.97"],
  [" -1e3 ", "-3000"],
  [new Decimal("1.1"), "3.3"],
  [true, "3"],
])("evaluate takes %s", (x, result) => expect(calc.format(infix("3 x").evaluate({ x }))).toBe(result));

test("results convert back", () => {
  const value = (text) => infix(text).evaluate({ v: [1, ["2.5"]] });
  expect(toNumber(value("1/4"))).toBe(0.25);
  expect(toBigInt(value("2^70"))).toBe(2n ** 70n);
  expect(toBigInt(value("1e25"))).toBe(10n ** 25n);
  expect(toDecimal(value("0.1 + 0.2")).plus(1).toString()).toBe("1.3");
  expect(toBoolean(value("1 < 2"))).toBe(true);
  expect(toArray(toArray(value("v"))[1]).map(toNumber)).toEqual([2.5]);
  expect(() => toBigInt(value("0.5"))).toThrow(CalcError);
  expect(() => toNumber(value('"a"'))).toThrow(CalcError);
});

test("a program lists the variables that it reads", () => {
  expect(infix("t = qty * price; f(x) = x * rate; f(t) + pi + max(count, 1)").variables).toEqual([
    "qty",
    "price",
    "rate",
    "count",
  ]);
  expect(calc.compile("{x} {x k *} f defun 1 n i {i f} do").variables).toEqual(["k", "n"]);
  expect(infix("taxed(net) + fee", after("2 fee set {x} {x rate *} taxed defun")).variables).toEqual(["net", "rate"]);
});

test("evaluations leave nothing behind, even when they fail", () => {
  const program = infix("y = 1 / x; y + random() * 0");
  expect(toNumber(program.evaluate({ x: 4 }))).toBe(0.25);
  expect(() => program.evaluate({})).toThrow(/Unknown name `x`/);
  expect(() => program.evaluate({ x: 0 })).toThrow(expect.objectContaining({ code: "division-by-zero" }));
  expect(() => program.evaluate({ x: null })).toThrow(/`x` must be/);
  expect(() => program.evaluate(Object.create({ x: 1 }))).toThrow(/Unknown name/);
  expect(toNumber(program.evaluate({ x: 2 }))).toBe(0.5);
});

test("a program takes its modes from a state, and values on its stack", () => {
  expect(calc.format(calc.compile("/", { state: calc.start({ precision: 3 }) }).evaluate({}, [2, 3]))).toBe("0.667");
});
