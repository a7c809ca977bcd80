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
  ["' f(x) := g(x) :: remember RET s t R RET ' f(a) RET a r R RET DEL s r R RET v h", "quote(f(a)) := g(a)"],
  [
    "' [f(0) := 1, f(n) := n f(n - 1) :: n > 0 :: remember] RET s t EvalRules RET ' f(3) RET s r EvalRules RET v h",
    "6; f(3) := 6",
  ],
  ["' sqrt(x) := 6 :: x = 13 RET s t EvalRules RET 13 Q ' sqrt(13) RET 16 Q ' 1 / 0 RET", "6; 6; 4; 1/0"],
  [
    "' thecoefs(x, [-2, 0, 1]) := thefactors(x, [x + r, x - r]) RET s t FactorRules RET ' x^3 - 2 x RET a f",
    "x*(x + r) (x - r)",
  ],
  [
    "' [sqrt(a) := integsubst(sqrt(x), x), integtry(x g(x), x) := h(x)] RET s t IntegRules RET ' g(sqrt(t)) RET a i t RET",
    "2 h(sqrt(t))",
  ],
  [
    "' [integtry(g(p(x)), x) := integsubst(p(x), x, x^2), integtry(x g(x), x) := h(x)] RET s t IntegRules RET ' g(p(t)) RET a i t RET",
    "2 h(p(t))",
  ],
  ["' integtry(exp(x) / x, x) := Ei(x) RET s t IntegRules RET ' exp(exp(x)) RET a i x RET", "Ei(exp(x))"],
  ["' a*(b + c) RET j D ' a + b RET j 1 j D j c", "a b + a c; a + b"],
])("%s leaves %s", (keys, stack) => expect(shown(typed(keys))).toBe(stack));
