import { expect, test } from "vitest";
import { algebraOf } from "../../../src/plugins/algebra/canonical/session";
import { parseFormula } from "../../../src/plugins/algebra/evaluation/literal";
import { Matcher } from "../../../src/plugins/algebra/patterns/matcher";
import { calc } from "./calculator";

const math = calc.context(calc.start());

test.each([
  ["a x + b x", "p q - r p", "a=q b=-r x=p"],
  ["f(x, x)", "f(1, 2)", undefined],
  ["f(x - 1, x)", "f(6, 7)", "x=7"],
  ["sin(x)^2 + cos(x)^2", "cos(t)^2 + sin(t)^2", "x=t"],
  ["f(a) + b", "p + f(q) + r", "a=q b=p + r"],
  ["f(-x)", "f(p)", "x=-p"],
  ["opt(a) f(x)^opt(n) + opt(b)", "f(p)", "a=1 b=0 n=1 x=p"],
  ["opt(a) f(x)", "-f(p)", "a=-1 x=p"],
  ["a f(x)", "f(p) / 2", "a=1/2 x=p"],
  ["a b", "p / q", undefined],
  ["plain(a - b)", "p + q", undefined],
  ["f(quote(x), pi)", "f(y, pi)", undefined],
  ["0 = a", "p = 0", "a=p"],
])("%s against %s gives %s", (pattern, subject, wanted) => {
  const found = new Matcher(algebraOf(math), true).first(parseFormula(math, pattern), parseFormula(math, subject));
  const written = found && [...found].map(([name, value]) => `${name}=${math.format(value, true).replace("$", "")}`);
  expect(written?.sort().join(" ")).toBe(wanted);
});
