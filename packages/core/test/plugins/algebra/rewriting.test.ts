import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { after, stackAfter } from "../../run";

const engine = createEngine({ plugins });
const shown = (program) => stackAfter(program, { engine });
const rows = (table) =>
  table
    .trim()
    .split("\n")
    .map((row) => row.split("→").map((cell) => cell.trim()));

/** Rows of a formula, rules, and what the formula becomes. */
function rewrites(table, word = "rewrite") {
  it.each(rows(table))("%s by %s is %s", (value, rules, result) => {
    expect(shown(`$(${value}) $(${rules}) ${word}`)).toBe(shown(`$(${result})`));
  });
}

describe("conditions", () =>
  rewrites(`
    f(0, 4) + f(-3, 2) + f(1, a) → f(x, y) := g(x) :: x + y > 0 → g(0) + f(-3, 2) + f(1, a)
    f(1) + f(-1) → f(x :: x > 0) := g(x) → g(1) + f(-1)
    f(3) + f(2.5) + f(y) → f(n) := g(n) :: integer(n) && n > 2 → g(3) + f(2.5) + f(y)
    f(0) + f(y) → f(a) := g(b) :: let(b := 1 / a) → f(0) + g(1 / y)
    f(6, 8) + f(6, 9) → f(y, x + 1) := g(x) :: let(x := y + 1) → g(7) + f(6, 9)
    f(g(3)) + f(3) → f(x) := h(y) :: matches(x, g(y)) → h(3) + f(3)
    f([1]) → f(x) := g(x) :: x → f([1])
  `));

describe("algebraic matching", () =>
  rewrites(`
    r + a x + s + b x → a x + b x := g(a, b, x) → g(a, b, x) + r + s
    a x - b x → a x + b x := g(a, b, x) → g(a, -b, x)
    x + 2 + f(y) → r + f(a) := g(r, a) :: real(r) → g(2, y) + x
    2 y h(z) → opt(a) h(x) := k(a, x) → k(2 y, z)
    f(-y) → f(opt(a) x) := g(a, x) → g(-1, y)
    f(-y) → f(a x) := g(a, x) → f(-y)
    f(y) → f(x^opt(n) + opt(b)) := g(x, n, b) → g(y, 1, 0)
    s(y)^2 + 6 c(y)^2 → opt(a) s(x)^2 + opt(a) c(x)^2 := a → s(y)^2 + 6 c(y)^2
    f(6, 7) + f(6, 8) → f(x - 1, x) := g(x) → g(7) + f(6, 8)
    f(y + 1) + f(y) → f(x + 1) + f(x) := g(x) → g(y)
    f(a - b) + f(a + b) → f(plain(x + y)) := g(x, y) → f(a - b) + g(a, b)
    f(sqrt(a)) → [f(x^n) := h(x), f(x^(1/2)) := g(x)] → g(a)
    f(pi) + f(a) → f(pi) := g(0) → g(0) + f(a)
    tan(y) → tan(x) := sin(x) / cos(x) → sin(y) / cos(y)
  `));

describe("pattern operators", () =>
  rewrites(`
    f(y) + f(z) → f(quote(y)) := 0 → f(z)
    f(1) + f(1, 2) + f(1, 2, 3) → f(opt(a, 0), b, opt(c, b)) := g(a, b, c) → g(0, 1, b) + g(1, 2, b) + g(1, 2, 3)
    f([1, 2, 3]) + f([]) → f(cons(a, x) &&& rcons(y, b)) := g(a, b) → g(1, 3) + f([])
    g(a + b) → g(apply(f, x)) := h(f, x) → h(add, [a, b])
    p(y + 2) + q(y + 2) → apply(f, [x + n]) := n apply(f, [x]) :: in(f, [p]) :: integer(n) → 2 p(y) + q(y + 2)
    g(x, y) + h(z) → g(a, b) ||| (h(a) :: let(b := 2)) := k(a, b) → k(x, y) + k(z, 2)
    f(1, 1) + f(1, 2) → f(!!!a, a) := g(a) → f(1, 1) + g(2)
    f(2 +/- 1) + f([1 .. 3]) → [f(a +/- b) := g(a, b), f([a .. b]) := h(a, b)] → g(2, 1) + h(1, 3)
    2 (a + b)^2 → select(x)^n := select(g(x)) → 2 g(a + b)
    f([1, 2, 3]) → f(v) := reduce(add, map(<x : x^2>, v)) → 14
    f(y) → f(x) := evalextsimp(sqrt(x^2)) + 1 → y + 1
  `));

describe("sets of rules", () => {
  rewrites(`
    f(1) → [iterations(3), f(x) := f(x + 1)] → f(4)
    f(1) → [phase(1), g(x) := h(x), phase(2), f(x) := g(x)] → g(1)
    f(1) → [schedule(2, 1), phase(1), g(x) := h(x), phase(2), f(x) := g(x)] → h(1)
    f(1) → [schedule([1, 2]), phase(1), g(x) := h(x), phase(2), f(x) := g(x)] → h(1)
    f(1) → [phase(2), f(x) := g(x), phase(all), g(x) := h(x)] → h(1)
    f(y) → [schedule(1, expand), f(x) := (x + 1)^2] → y^2 + 2 y + 1
    f(1) + f(-1) → [f(x), g(x), x > 0] → g(1) + f(-1)
    f(1100) → [f(0) := 0, f(n) := n + f(n - 1)] → 605550
  `);
  rewrites("f(f(1)) → f(x) := g(x) → g(f(1))", "-5 rewrite:3");

  it("imports rules under other names", () => {
    const rules = "$(f(a + b) := f(a) + f(b)) additive set";
    expect(shown(`${rules} $(g(x + y) + f(x + y)) $([import(additive, f, g)]) rewrite`)).toBe("g(x) + g(y) + f(x + y)");
  });

  it("prints each change when asked to", () => {
    let output = "";
    const writing = createEngine({ plugins, host: { write: (text) => (output += text) } });
    after("trace-rewrites-on $(f(f(1))) $(f(x) := x + 1) rewrite", { engine: writing });
    expect(output).toBe("f(f(1)) -> f(1) + 1\nf(1) -> 2\n");
  });
});

describe("stored rules", () => {
  it.each(
    rows(`
      $(f(n) := n > 0 ? n f(n - 1) : 1) EvalRules set $(f(5) + f(y)^0) evaluate → 121
      $(g(a) + g(b) := g(a b)) EvalRules set $(g(x)) $(g(y)) + → g(x y)
      $(f(x) := x :: f(x / 2) > 0) EvalRules set $(f(8)) evaluate → f(8)
      $([f(0, s) := s, f(n, s) := f(n - 1, s + n)]) EvalRules set $(f(1100, 0)) evaluate → 605550
      5 EvalRules set $(f(y)) 2 * → 2 f(y)
      $(f(x) := x^2) AlgSimpRules set "default" simplification $(f(y)) 2 * dup simplify → 2 f(y) 2 y^2
      $(f(x) := x^2) ExtSimpRules set $(f(y)) simplify dup esimplify → f(y) y^2
      $(integtry(s(x), x) := c(x)) IntegRules set $(4 s(2 y + 1)) $y integ → 2 c(2 y + 1)
      $(integtry(t(u), x) := t(integ(u))) IntegRules set $(t(cos(y))) $y integ → t(sin(y))
      $(t(x) := 2 x) IntegSimpRules set $(t(y)) $y integ → y^2
      $(sin(x) := s(x)) IntegAfterRules set $(cos(y)) $y integ → s(y)
    `),
  )("%s leaves %s", (program, stack) => expect(shown(program)).toBe(stack));
});

describe("refusals", () => {
  const frugal = createEngine({ plugins, limits: { steps: 1_000_000 } });
  it.each(
    rows(`
      $(f(x) := f(x + 1)) rewrite → limit-steps
      $(f(x) := g(f(x))) rewrite → limit-
      $(f(x) := f([x, x])) rewrite → limit-
      $(f(x) := rewrite(f(x), again)) again set again rewrite → limit-calls
      $([import(again)]) again set again rewrite → limit-nesting
      $(f(n) := n f(n + 1)) EvalRules set evaluate → limit-calls
      $(f(n) := f(n + 1)) EvalRules set evaluate → limit-steps
      $(f(x) := [f(x)]) rewrite → limit-
      $missing rewrite → domain
      $(g(x)) rewrite → type
      $([phase(x), f(x) := x]) rewrite → type
      $(f(x) := x) 1.5 rewrite:3 → type
    `),
  )("%s ends in the error %s, and keeps the stack", (program, code) => {
    const result = frugal.run(after("$(f(1))", { engine: frugal }), program);
    expect(result.error.code).toContain(code);
    expect(frugal.show(result.state)).toEqual(["f(1)"]);
  });
});

it("keeps the value of a formula when the rules are identities", () => {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("x", "y", "2", "3"),
      fc.tuple(tie("term"), fc.constantFrom("+", "-", "*"), tie("term")).map((parts) => `(${parts.join(" ")})`),
    ),
  }));
  const identities = fc.constantFrom(
    "a * (b + c) := a b + a c",
    "opt(a) x + opt(b) x := (a + b) x",
    "(a - b)^2 := a^2 - 2 a b + b^2",
  );
  const at = "$([x = 5, y = -7]) given";
  fc.assert(
    fc.property(term, identities, (text, rule) => {
      expect(shown(`$(${text}) $(${rule}) 5 rewrite:3 ${at}`)).toBe(shown(`$(${text}) ${at}`));
    }),
    { seed: 9, numRuns: 100 },
  );
});
