import { expect, it } from "vitest";
import { shown, typed } from "../calculator";

it.each([
  ["' f(y) RET a r f(x) := g(x), g(x) := 2 x RET", "2 y"],
  ["' f(y) RET a r [f(x) := 2 x] RET", "2 y"],
  ["' f(y) RET a r f(x) RET g(x) RET", "g(y)"],
  ["' f(y) + f(z) RET ' f(quote(y)) := 0 RET a r RET", "f(z)"],
  ["' f(1) RET a r f(x) := f(x + 1) RET", "f(101)"],
  ["' f(1) RET M-5 a r [iterations(1), f(x) := f(x + 1)] RET", "f(6)"],
  ["' f(a + b) RET a r f(x + y) := g(x, y) RET", "g(b, a)"],
  ["' rewrite(f(f(1)), f(x) := g(x)) RET", "g(f(1))"],
  ["m O ' f(x) - y RET a r a + f(b) := f(a + b) RET", "f(x - y)"],
  ["m O ' f(2) RET a r f(x) := g(x + 3, eval(x + 3)) RET", "g(2 + 3, 5)"],
  ["' [f(1), g(2), h(3)] RET a m [f(x), h(x)] RET", "[f(1), h(3)]"],
  ["' [f(1), g(2)] RET ' f(x) RET I a m RET", "[g(2)]"],
  ["' vmatches(f(1, 2), f(a, b)) RET", "[a := 1, b := 2]"],
  ["' f(a) + f(b) RET j 2 a r f(x) := g(x) RET j c", "f(a) + g(b)"],
  ["' f(a) + f(b) RET j r select(f(x)) := g(x) RET", "g(a) + f(b)"],
  ["' select(x)^n := select(x) RET s t R RET ' a^2 + b^2 RET j 2 j 1 j r R RET 3 * j c", "a^2 + 3 b"],
  ["' a^2 + b RET j 1 j 1 ' select(x)^2 := f(select(x), select(x)) RET j r RET", "f(a, a) + b"],
  ["' f(select(a + b)) := f(select(a)) f(b) RET s t DistribRules RET ' f(x + y) RET j 1 j D j c", "f(y) f(x)"],
  ["' f(select(a + b)) := f(select(a)) f(b) RET s t DistribRules RET ' c*(x + y) RET j 2 j D j c", "c x + c y"],
  ["' select(f(a, b)) := select(f(b, a)) RET s t CommuteRules RET ' f(x, y) RET j C j c", "f(y, x)"],
  ["' f(x) := 2 x RET s t UnitSimpRules RET ' f(y) RET RET u s", "f(y); 2 y"],
  ["m v ' q(2) q(1) RET a r q(a) q(b) := g(a, b) RET", "g(2, 1)"],
])("%s leaves %s", (keys, stack) => expect(shown(typed(keys))).toBe(stack));
