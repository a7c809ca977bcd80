import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calc, run, shown } from "./calculator";

const numRuns = Number(process.env.RUNS ?? 20);
const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns });

const small = fc.integer({ min: -5, max: 6 }).map((n) => `(${n})`);
const nonzero = fc.constantFrom("1", "2", "3", "(-1)", "(-2)", "(1/2)");
const leaf = fc.oneof(small, fc.constantFrom("x", "x", "y", "z"));
const joined = (part, signs) => fc.tuple(part, fc.constantFrom(...signs), part).map((parts) => `(${parts.join(" ")})`);
const raised = (part, powers) => fc.tuple(part, fc.constantFrom(...powers)).map(([x, n]) => `(${x}^(${n}))`);
const called = (part, names) => fc.tuple(fc.constantFrom(...names), part).map(([name, x]) => `${name}(${x})`);
const grown = (depth, grow) => (depth === 0 ? leaf : fc.oneof(...grow(grown(depth - 1, grow))));

const polynomial = grown(3, (part) => [part, joined(part, "+-*"), joined(part, "+-*"), raised(part, [2])]);
const rational = grown(3, (part) => [part, joined(part, "+-*/"), joined(part, "+-*/"), raised(part, [2, -1])]);
const FUNCTIONS = ["sin", "cos", "tan", "sec", "exp", "ln", "sqrt", "abs", "sinh", "tanh", "atan"];
const general = (names) =>
  grown(3, (part) => [
    joined(part, "+-*/"),
    joined(part, "+-*/"),
    raised(part, [2, 3, -1, "1/2", "2/3"]),
    called(part, names),
  ]);

const POINTS = [
  "x = 0.73, y = 1.29, z = 0.41",
  "x = -1.37, y = 0.59, z = -0.83",
  "x = 0.3 + 0.7j, y = -0.6 - 0.2j, z = 1.1j + 0.2",
];

/** The value at a point of what a program leaves, as a pair of floats. There is none where it is not defined. */
function valueAt(program, point) {
  const { status, state } = run(`symbolic-on ${program} symbolic-off $([${point}]) given dup re swap im`);
  const parts =
    status === "done"
      ? calc.show(state).map((text) =>
          text
            .split("/")
            .map(Number)
            .reduce((p, q) => p / q),
        )
      : [];
  return parts.length === 2 && Math.hypot(...parts) < 1e9 ? parts : undefined;
}

function expectAgreement(original, changed, points = POINTS) {
  for (const point of points) {
    const wanted = valueAt(original, point);
    if (!wanted) continue;
    const got = valueAt(changed, point) ?? [Number.NaN, 0];
    expect(Math.hypot(got[0] - wanted[0], got[1] - wanted[1]), point).toBeLessThan(1e-9 * (1 + Math.hypot(...wanted)));
  }
}

describe("a transformation keeps the value at real and complex points", () => {
  test.each(["evaluate", "simplify", "expand", "nrat", "unfold", "$x collect"])("%s", (words) => {
    holds(general(FUNCTIONS), (text) => expectAgreement(`$(${text})`, `$(${text}) ${words}`));
  });

  test.each(["factor", "apart", "$x apart:2"])("%s", (words) => {
    holds(rational, (text) => expectAgreement(`$(${text})`, `$(${text}) ${words}`));
  });
});

test("factors multiply back, and a product has as many as its parts together", () => {
  const isConstant = (text) => ["0", "-inf"].includes(shown(`$(${text}) expand pdeg`));
  holds(polynomial, polynomial, (p, q) => {
    const product = `$(${p} * ${q}) expand`;
    fc.pre(!isConstant(p) && !isConstant(q));
    expect(shown(`${product} dup factor - expand`)).toBe("0");
    const signs = (text) => Number(shown(`$(${text}) expand pprim factors`).startsWith("[-1 1"));
    const count = (text) => Number(shown(`$(${text}) expand pprim factors [0 1] * sum`)) - signs(text);
    expect(count(`${p} * ${q}`)).toBe(count(p) + count(q));
  });
});

test("a dividend is the quotient times the divisor plus the remainder", () => {
  holds(polynomial, polynomial, (p, q) => {
    fc.pre(shown(`$(${q}) expand`) !== "0");
    expect(shown(`$(pdiv(${p}, ${q}) * ${q} + prem(${p}, ${q}) - ${p}) evaluate expand`)).toBe("0");
  });
});

test("the gcd divides both, and holds every common factor", () => {
  holds(polynomial, polynomial, polynomial, (p, q, r) => {
    fc.pre([p, q, r].every((each) => shown(`$(${each}) expand`) !== "0"));
    const common = `pgcd(${p} * ${r}, ${q} * ${r})`;
    expect(
      shown(`$([prem(${p} * ${r}, ${common}), prem(${q} * ${r}, ${common}), prem(${common}, ${r})]) evaluate`),
    ).toBe("[0 0 0]");
  });
});

test("a derivative is the slope", () => {
  holds(general(FUNCTIONS.filter((name) => name !== "abs")), (text) => {
    const at = (x) => `$(${text}) $x $(x + ${x}) subst`;
    expectAgreement(`${at("1e-12")} ${at("-1e-12")} - 2e-12 /`, `$(${text}) $x deriv`, POINTS.slice(2));
  });
});

describe("the derivative of an integral is the integrand", () => {
  const line = fc.tuple(nonzero, small).map(([a, b]) => `(${a} * x + ${b})`);
  const quadratic = fc.tuple(nonzero, small, small).map(([a, b, c]) => `(${a} * x^2 + ${b} * x + ${c})`);
  const wave = called(line, ["sin", "cos"]);
  const product = (...parts) => fc.tuple(...parts).map((factors) => factors.join(" * "));
  const power = raised(fc.constant("x"), [0, 1, 2, 3]);

  test.each([
    ["rational functions", product(power, raised(line, [-1, -2]), raised(quadratic, [-1, -2]))],
    ["polynomials times exponentials and waves", product(power, called(line, ["exp"]), raised(wave, [0, 1, 2]))],
    ["products of waves", product(raised(wave, [1, 2, 3]), wave)],
    [
      "powers of the sine and cosine",
      product(...["sin(x)", "cos(x)"].map((f) => raised(fc.constant(f), [-3, -2, -1, 0, 1, 2, 3, 4]))),
    ],
    ["polynomials times inverse functions", product(power, called(line, ["ln", "atan", "asin"]))],
    ["roots of lines", product(raised(fc.constant("x"), [-1, 1, 2]), raised(line, ["1/2", "-1/2", "3/2"]))],
    [
      "roots of quadratics",
      product(
        raised(fc.constant("x"), [-2, -1, 0, 1, 2]),
        raised(
          fc.tuple(nonzero, nonzero).map(([a, c]) => `(${a} * x^2 + x + ${c} * 3)`),
          ["1/2", "-1/2", "-3/2"],
        ),
      ),
    ],
  ])("%s, which are all integrated", (_, integrands) => {
    holds(integrands, (text) => {
      expect(shown(`$(${text}) $x integ`, { symbolic: true })).not.toMatch(/integ|limit/);
      const real = POINTS.slice(0, 2).filter((point) => valueAt(`$(${text})`, point)?.[1] === 0);
      expectAgreement(`$(${text})`, `$(${text}) $x integ $x deriv`, real);
    });
  });
});

describe("solutions satisfy their equation", () => {
  test("a polynomial has as many roots as its degree", () => {
    holds(fc.array(small, { minLength: 1, maxLength: 6 }), fc.boolean(), (coefficients, exact) => {
      const text = [...coefficients, "2"].map((c, at) => `${c} * x^${at}`).join(" + ");
      const mode = exact && coefficients.length <= 3 ? "symbolic-on" : "";
      const errors = `${mode} $(${text}) $x roots numeric symbolic-off {$(${text}) swap $x swap subst abs 1e-20 <} map`;
      expect(shown(errors)).toBe(`[${coefficients.map(() => "true").join(" ")}]`);
    });
  });

  test("a linear system", () => {
    holds(fc.array(small, { minLength: 6, maxLength: 6 }), ([a, b, c, d, e, f]) => {
      fc.pre(shown(`$(${a} * ${e} - ${b} * ${d}) evaluate`) !== "0");
      const sides = `$([${a} * x + ${b} * y - ${c}, ${d} * x + ${e} * y - ${f} * z])`;
      expect(shown(`${sides} dup [$x $y] solve given expand`, { symbolic: true })).toBe("[0 0]");
    });
  });

  test("any equation that is solved at all", () => {
    holds(general(["exp", "ln", "sqrt", "sinh", "sin", "abs"]), small, (text, value) => {
      const left = `$(${text.replace(/\b[yz]\b/g, "x")}) symbolic-on evaluate symbolic-off`;
      fc.pre(shown(`${left} ${value.slice(1, -1)} - $x solve`).startsWith("x = "));
      expect(
        shown(`${left} dup ${value.slice(1, -1)} - $x solve given numeric ${value.slice(1, -1)} - abs 1e-9 <`),
      ).toBe("true");
    });
  });
});

test("a closed form of a sum agrees with adding its terms", () => {
  holds(fc.nat(4), nonzero, small, fc.nat(6), (degree, ratio, shift, n) => {
    const term = `$((k + ${shift})^${degree} * ${ratio}^k) $k 1`;
    expect(shown(`${term} $n summation $n ${n} subst`, { symbolic: true })).toBe(
      shown(`${term} ${n} summation`, { symbolic: true }),
    );
  });
});

test("a printed formula reads back", () => {
  holds(general(FUNCTIONS), (text) => {
    const { status, state } = run(`$(${text}) evaluate`, { symbolic: true });
    fc.pre(status === "done");
    const printed = calc.show(state)[0].replace(/^\$/, "");
    expect(shown(`$(${printed}) evaluate`, { symbolic: true })).toBe(calc.show(state)[0]);
  });
});

test("a formula is saved with the state", () => {
  holds(general(FUNCTIONS), (text) => {
    const { state } = run(`$(${text})`);
    expect(calc.show(calc.load(JSON.parse(JSON.stringify(calc.save(state)))))).toEqual(calc.show(state));
  });
});
