import { evaluate, integerRoot, power, root } from "@calc/core/kernels";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const meter = { charge() {}, checkDigits() {}, checkItems() {} };
const number = (coefficient, exponent = 0) => ({ coefficient, exponent });
const places = (count) => ({ places: count, rounding: "down" });

describe("truncation to decimal places", () => {
  test.each([
    ["exp", number(1n), 10, 27182818284n],
    ["exp", number(100n), 2, 2688117141816135448412625551580013587361111877n],
    ["exp", number(-1000000n), 5, 0n],
    ["exp", number(0n), 3, 1000n],
    ["ln", number(5n, -1), 8, -69314718n],
    ["ln", number(1n), 4, 0n],
    ["cos", number(1n, -5000), 6, 999999n],
    ["sin", number(-1n, -6), 6, 0n],
    ["atan", number(1n), 0, 0n],
  ])("%s of %o to %i places", (name, x, count, coefficient) => {
    expect(evaluate(name, x, places(count), meter)).toEqual({ coefficient, exponent: 0 - count });
  });

  test("exact roots and powers are not cut short", () => {
    expect(root(number(625n, -2), 2, places(3), meter).coefficient).toBe(2500n);
    expect(power(number(32n), number(4n, -1), places(2), meter).coefficient).toBe(400n);
    expect(power(number(2n), number(1005n, -1), places(1), meter).coefficient).toBe(17927286711931564773994220232786n);
  });
});

test("an integer root is the floor of the true one", () => {
  const bases = fc.bigInt(0n, 2n ** 400n);
  fc.assert(
    fc.property(bases, fc.integer({ min: 1, max: 9 }), fc.bigInt(0n, 1n), (base, degree, less) => {
      const n = (base + 1n) ** BigInt(degree) - less;
      expect(integerRoot(n, degree, meter)).toBe(base + 1n - less);
    }),
  );
});

test("what is cached changes neither a result nor its cost", () => {
  const run = (digits) => {
    let steps = 0;
    const counting = { ...meter, charge: (count) => (steps += count) };
    return [evaluate("exp", number(77n), { digits, rounding: "half-even" }, counting), steps];
  };
  const cold = run(700);
  run(3000);
  expect(run(700)).toEqual(cold);
});

test("a constant is still right after its calculation was interrupted", () => {
  const target = { digits: 6000, rounding: "down" };
  let heartbeats = 0;
  const impatient = {
    ...meter,
    charge(steps) {
      if (steps === 0 && ++heartbeats > 20) throw new Error("interrupted");
    },
  };
  expect(() => evaluate("acos", number(-1n), target, impatient)).toThrow("interrupted");
  // Six nines in a row start at the 762nd place of pi.
  expect(`${evaluate("acos", number(-1n), target, meter).coefficient}`.slice(761, 769)).toBe("49999998");
});
