import { expect, test } from "vitest";
import { MATCHERS } from "./matchers";

test.each([
  ["exact", "1.5", "1.5 ", "1.50"],
  ["same", "[1, 2.5, 1]", "[1 2.50 true]", "[1 2.51 true]"],
  ["same", "1200", "1.2e3", "1.2e4"],
  ["near", "1.41421356237", "1.41421356241", "1.414213572"],
  ["near", "123456789012", "123456789012", "123456789013"],
  ["loose", "2.00001 x", "2 x", "2.01 x"],
  ["value", "(x + 1)^2", "x^2 + 2 x + 1", "x^2 + 1"],
  ["value", "a / b c", "a / b / c", "(a / b) c"],
  ["form", "(x + 1) (x - 1)", "(x - 1)*(1 + x)", "x^2 - 1"],
  ["form", "f(x, y) - 1:2", "-0.5 + f(x, y)", "f(y, x) - 1:2"],
  ["roots", "[1, -sqrt(2)]", "[-1.41421356237, 1]", "[1, 1]"],
  ["antiderivative", "x cos(x^2)", "sin(x^2) / 2 + 7", "sin(x^2)"],
] as const)("%s: %s is matched by %s, and not by %s", (kind, expected, right, wrong) => {
  expect(MATCHERS[kind](right, expected)).toBe(true);
  expect(MATCHERS[kind](wrong, expected)).toBe(false);
});
